// Builds orbit.vsix. With the path of a jar as its argument, it bundles that one and runs no Maven.
import { execFileSync } from "node:child_process";
import { copyFile, readdir, readFile, rm, writeFile } from "node:fs/promises";
import * as path from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const jar = process.argv[2] ?? buildServer();
await rm("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
await copyFile(jar, "dist/orbit.jar");
await copyFile("../examples/tour.srs", "dist/tour.srs");
await writeFile("dist/THIRD-PARTY-NOTICES.txt", await notices(Object.keys(metafile.inputs)));
await createVSIX({
  packagePath: "orbit.vsix",
  dependencies: false,
  skipLicense: true,
  allowMissingRepository: true,
});

function buildServer() {
  if (process.platform === "win32") {
    execFileSync("mvn -q -DskipTests package", { cwd: "..", stdio: "inherit", shell: true });
  } else {
    execFileSync("../srs", ["--version"], { stdio: "inherit" });
  }
  return "../server/target/orbit.jar";
}

/**
 * Gathers the licence of each package that has a file in the bundle.
 * @param {string[]} bundledFiles
 */
async function notices(bundledFiles) {
  const folders = new Set(
    bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
  );
  const sections = [
    "extension.js bundles the packages below. The notices of the server's libraries are in orbit.jar.",
  ];
  for (const folder of [...folders].sort()) {
    const files = (await readdir(folder)).filter((file) =>
      /^(licen[cs]e|notice|thirdpartynotices)/i.test(file),
    );
    if (files.length === 0)
      throw new Error(`${folder} is bundled, but has no licence file to pass on.`);
    const texts = await Promise.all(files.map((file) => readFile(path.join(folder, file), "utf8")));
    sections.push([folder.replace(/^.*node_modules\//, ""), ...texts].join("\n\n"));
  }
  return sections.join(`\n\n${"=".repeat(80)}\n`);
}
