import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import * as path from "node:path";
import { type Browser, chromium } from "playwright-core";

/** Long enough for a slow machine. A test that passes never waits this long. */
export const PATIENCE_MILLIS = 60_000;

export const VSIX = path.resolve("orbit.vsix");
export const JAR = path.resolve("dist/orbit.jar");

const CHROMIUM = onPath("chromium") ?? onPath("chromium-browser") ?? onPath("google-chrome");

/** The `node_modules` folder into which `npm run e2e:setup` puts code-server and its Node. */
export function editorPackages(): string {
  const folder = execFileSync("sh", ["e2e/editor/install.sh", "--where"], { encoding: "utf8" });
  return path.join(folder.trim(), "node_modules");
}

/** Returns the options that skip a suite for want of a program, or throws where none may be missing. */
export function needing(...programs: ("code-server" | "chromium")[]): { skip: string | false } {
  const missing: string[] = [];
  if (!existsSync(VSIX) || !existsSync(JAR)) missing.push("orbit.vsix (npm run package)");
  if (!onPath("java")) missing.push("java");
  if (programs.includes("chromium") && !CHROMIUM) missing.push("chromium");
  if (
    programs.includes("code-server") &&
    !(process.platform === "linux" && existsSync(editorPackages()))
  ) {
    missing.push("code-server (npm run e2e:setup, on Linux)");
  }
  if (missing.length === 0) return { skip: false };
  const reason = `skipped for want of ${missing.join(" and ")}`;
  if (process.env.ORBIT_REQUIRE_TOOLS) throw new Error(`These tests may not be ${reason}.`);
  return { skip: reason };
}

/** Starts a browser that can reach nothing but this machine. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-gpu",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

function onPath(program: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.map((folder) => path.join(folder, program)).find((file) => existsSync(file));
}
