// Runs the *.test.ts files of one folder. They are compiled first, since Node 20 reads no TypeScript.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { build } from "esbuild";

const [folder = "test", ...options] = process.argv.slice(2);
const tests = readdirSync(folder).filter((file) => file.endsWith(".test.ts"));
await build({
  entryPoints: tests.map((file) => `${folder}/${file}`),
  outdir: `out/${folder}`,
  bundle: true,
  packages: "external",
  platform: "node",
  sourcemap: true,
});
const compiled = tests.map((file) => `out/${folder}/${file.replace(/ts$/, "js")}`);
const runner = [
  "--enable-source-maps",
  "--test",
  "--test-reporter=spec",
  "--test-concurrency=1",
  ...options,
];
process.exitCode =
  spawnSync(process.execPath, [...runner, ...compiled], { stdio: "inherit" }).status ?? 1;
