import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import { findJava, serverArguments } from "../src/java";

describe(
  "finding Java",
  { skip: process.platform === "win32" && "the stand-ins for Java need sh" },
  () => {
    const folder = mkdtempSync(path.join(tmpdir(), "orbit java "));
    after(() => rmSync(folder, { recursive: true }));

    function home(name: string, script: string): string {
      mkdirSync(path.join(folder, name, "bin"), { recursive: true });
      writeFileSync(path.join(folder, name, "bin", "java"), `#!/bin/sh\n${script}\n`, {
        mode: 0o755,
      });
      return path.join(folder, name);
    }

    const java8 = home("8", `echo 'java version "1.8.0_402"' >&2`);
    const java11 = home("11", `echo 'openjdk version "11.0.2" 2019-01-15' >&2`);
    const java17 = home("17", `echo 'openjdk version "17.0.9" 2023-10-17' >&2`);
    const java21 = home("21", `echo 'openjdk version "21-ea"' >&2`);
    const broken = home("broken", "exit 1");
    const onPath = (...homes: string[]) =>
      homes.map((each) => path.join(each, "bin")).join(path.delimiter);

    it("prefers the setting to JAVA_HOME, and JAVA_HOME to PATH", async () => {
      assert.equal((await findJava(java21, { JAVA_HOME: java17 })).version, 21);
      assert.equal((await findJava("", { JAVA_HOME: java17, PATH: onPath(java21) })).version, 17);
    });

    it("takes the program itself as the setting, in quotes too", async () => {
      assert.equal((await findJava(`"${java17}/bin/java"`, {})).version, 17);
    });

    it("passes over a Java that is old or broken", async () => {
      const java = await findJava("", { JAVA_HOME: java8, PATH: onPath(broken, java11, java17) });
      assert.equal(java.executable, path.join(java17, "bin", "java"));
    });

    it("says which old versions it found, and what to install", async () => {
      const search = findJava("", { JAVA_HOME: java8, PATH: onPath(java11) });
      await assert.rejects(search, /needs Java 17 or later.*is Java 8, and .*is Java 11\. Install/);
    });

    it("says where it looked when there is none", async () => {
      await assert.rejects(findJava("", {}), /none in JAVA_HOME or on the PATH\. Install/);
    });

    it("reports a wrong setting instead of using another Java", async () => {
      await assert.rejects(
        findJava(folder, { JAVA_HOME: java17 }),
        /there is none at .* Set orbit\.java/,
      );
    });

    it("runs nothing from a relative path", async () => {
      const relative = path.relative(process.cwd(), java17);
      await assert.rejects(
        findJava("", { JAVA_HOME: relative, PATH: onPath(relative) }),
        /there is none/,
      );
      await assert.rejects(findJava(relative, {}), /full path/);
    });
  },
);

describe("the memory setting", () => {
  it("bounds the heap", () => {
    assert.ok(serverArguments("orbit.jar", "1.5 GB").includes("-Xmx1536m"));
    assert.ok(serverArguments("orbit.jar", "256m").includes("-Xmx256m"));
  });

  it("is refused unless it is a usable size", () => {
    for (const memory of ["", "lots", "512", "1m", "1g -verbose"]) {
      assert.throws(() => serverArguments("orbit.jar", memory), /such as 512m or 4g/);
    }
  });
});
