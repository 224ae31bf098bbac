import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { describe, it } from "node:test";
import snippets from "../syntax/snippets.json";
import { JAR, needing } from "./programs";

/** What must stand before a snippet that is not a file by itself. */
const LEAD_INS: Partial<Record<string, string>> = {
  schema: "alphabet a b\n",
  anneal: "ab = ba\ncount aab ",
};

describe("each snippet, with its defaults", needing(), () => {
  for (const { prefix, body } of Object.values(snippets)) {
    it(`${prefix} passes srs check without a warning`, () => {
      const text = [body]
        .flat()
        .join("\n")
        .replace(/\$\{\d:([^}]*)\}|\$0/g, "$1");
      const input = (LEAD_INS[prefix] ?? "") + text;
      const check = spawnSync("java", ["-jar", JAR, "check", "-"], { input, encoding: "utf8" });
      assert.doesNotMatch(check.stdout + check.stderr, /(error|warning):/);
      assert.equal(check.status, 0);
    });
  }
});
