import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import * as oniguruma from "vscode-oniguruma";
import * as textmate from "vscode-textmate";

const GRAMMAR = "syntax/srs.tmLanguage.json";
const registry = new textmate.Registry({
  onigLib: oniguruma
    .loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"))
    .then(() => oniguruma),
  loadGrammar: () =>
    Promise.resolve(textmate.parseRawGrammar(readFileSync(GRAMMAR, "utf8"), GRAMMAR)),
});

/** Returns the pieces of a text whose scope starts with `scope`. */
async function pieces(text: string, scope: string): Promise<string[]> {
  const grammar = await registry.loadGrammar("source.srs");
  assert.ok(grammar);
  let stack = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    const matching = tokens.filter((token) => token.scopes.some((name) => name.startsWith(scope)));
    return matching.map((token) => line.slice(token.startIndex, token.endIndex));
  });
}

describe("colouring", () => {
  it("marks the keywords of a question", async () => {
    const found = await pieces(
      "Count forward S in G where not contains ab expect 3",
      "keyword.control",
    );
    assert.deepEqual(found, ["Count", "forward", "in", "where", "not", "expect"]);
  });

  it("leaves letters alone that only look like keywords", async () => {
    assert.deepEqual(
      await pieces("rule in = on\ngap = pag\nword w = or\nlistab = ba", "keyword.control"),
      [],
    );
  });

  it("finds no comment inside quotes or a regular expression", async () => {
    const text = 'count "#" where matches /a#/ // one\nab = ba # two';
    assert.deepEqual(await pieces(text, "comment"), ["// one", "# two"]);
  });

  it("carries a question on while a bracket is open", async () => {
    assert.deepEqual(
      await pieces("count u where (starts a\n  or ends b)\n  only = ab", "support"),
      ["starts", "ends"],
    );
  });

  it("tells exponents and positions from letters that are digits", async () => {
    assert.deepEqual(await pieces("rule 0^60 11 = 1[L-1]", "constant.numeric"), ["60", "L-1"]);
  });

  it("marks the names of systems and rules", async () => {
    assert.deepEqual(await pieces("system B { rule braid: aba = bab }", "entity.name"), [
      "B",
      "braid",
    ]);
  });
});
