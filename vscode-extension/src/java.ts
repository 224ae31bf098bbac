import { execFile } from "node:child_process";
import { stat } from "node:fs/promises";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST_JAVA = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

export interface Java {
  executable: string;
  version: number;
}

/** A reason why the server cannot start, which a change to `setting` can cure. */
export class SetupError extends Error {
  constructor(
    message: string,
    readonly setting: "java" | "memory",
  ) {
    super(message);
  }
}

/** Finds Java where the setting says or, if that is empty, in `JAVA_HOME` and then on `PATH`. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<Java> {
  const chosen = unquoted(setting).replace(/^~(?=[/\\])/, homedir);
  const findings: string[] = [];
  for (const executable of candidates(chosen, environment)) {
    if (!(await isFile(executable))) continue;
    const version = await versionOf(executable);
    if (version && version >= OLDEST_JAVA) return { executable, version };
    findings.push(version ? `${executable} is Java ${version}` : `${executable} does not run`);
  }
  const needed = `Orbit needs Java ${OLDEST_JAVA} or later, but`;
  if (chosen) {
    const finding = findings[0] ?? `there is none at ${chosen}`;
    const remedy = "Set orbit.java to the full path of such a Java, or empty it.";
    throw new SetupError(`${needed} ${finding}. ${remedy}`, "java");
  }
  const finding = findings.join(", and ") || "there is none in JAVA_HOME or on the PATH";
  const remedy = `Install ${suggestedPackage()}, or set orbit.java to the folder of one that you have.`;
  throw new SetupError(`${needed} ${finding}. ${remedy}`, "java");
}

/** Returns the arguments that make Java run the server in a heap of the given size. */
export function serverArguments(jar: string, memory: string): string[] {
  return [
    // The same tuning as in the `srs` launcher; a JVM that lacks an option may ignore it.
    "-XX:+IgnoreUnrecognizedVMOptions",
    "-XX:+UseSerialGC",
    // Questions may lease three quarters of the heap, which must fit in the old generation.
    "-XX:NewRatio=7",
    "-XX:MaxNewSize=64m",
    "-XX:PretenureSizeThreshold=32k",
    "-XX:FreqInlineSize=100",
    ...(process.platform === "linux"
      ? ["-XX:ThreadPriorityPolicy=1", "-XX:CompilerThreadPriority=5", "-XX:-PrintWarnings"]
      : []),
    `-Xmx${megabytes(memory)}m`,
    // The JVM's own messages go to standard output by default, where they would corrupt the protocol.
    "-XX:+DisplayVMOutputToStderr",
    "-Xlog:disable",
    "-Xlog:all=warning:stderr",
    "-jar",
    jar,
    "lsp",
  ];
}

function megabytes(size: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([mg])b?$/.exec(size.trim().toLowerCase()) ?? [];
  const total = Math.round(Number(amount) * (unit === "g" ? 1024 : 1));
  if (total >= 64) return total;
  throw new SetupError(
    "orbit.memory must be a size of at least 64m, such as 512m or 4g.",
    "memory",
  );
}

function candidates(chosen: string, environment: NodeJS.ProcessEnv): Set<string> {
  const inHome = (home: string) => path.join(home, "bin", PROGRAM);
  const folders = (environment.PATH ?? "").split(path.delimiter);
  const onPath = folders.map((folder) => path.join(unquoted(folder), PROGRAM));
  const all = chosen
    ? [
        chosen,
        inHome(chosen),
        path.join(chosen, PROGRAM),
        inHome(path.join(chosen, "Contents", "Home")),
      ]
    : [inHome(unquoted(environment.JAVA_HOME ?? "")), ...onPath];
  // A relative path could lead into the workspace, which must not choose the executable.
  return new Set(all.filter((candidate) => path.isAbsolute(candidate)));
}

async function versionOf(executable: string): Promise<number | undefined> {
  try {
    const options = { timeout: 60_000, windowsHide: true };
    const { stdout, stderr } = await promisify(execFile)(executable, ["-version"], options);
    // Java 8 calls itself 1.8.
    const version = /version "(?:1\.)?(\d+)/.exec(stdout + stderr)?.[1];
    return version === undefined ? undefined : Number(version);
  } catch {
    return undefined;
  }
}

function isFile(file: string): Promise<boolean> {
  return stat(file).then(
    (entry) => entry.isFile(),
    () => false,
  );
}

function unquoted(text: string): string {
  return text.trim().replace(/^"(.*)"$/, "$1");
}

function suggestedPackage(): string {
  switch (process.platform) {
    case "win32":
      return 'it with "winget install EclipseAdoptium.Temurin.21.JRE"';
    case "darwin":
      return 'it with "brew install --cask temurin"';
    default:
      return "your system's OpenJDK (on Debian and Ubuntu, default-jre-headless)";
  }
}
