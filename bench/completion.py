#!/usr/bin/env python3
"""Times Knuth-Bendix completion of aaaa = baba = bbbb, bounded by the word length, beside GAP.

Both complete under shortlex with a < b, and must arrive at the same rules.
"""

import argparse
import os
import random
import shutil
import subprocess
import sys
import tempfile

import harness

# GAP's completion has no bound on length, so this loop hands it the overlaps by rising length, which
# is far quicker than the order of its own queue. Its library reduces, orients and interreduces.
GAP = """
free := FreeMonoid("a", "b");; a := free.1;; b := free.2;;
system := KnuthBendixRewritingSystem(free / [[a^4, b*a*b*a], [a^4, b^4]]);;
Unbind(system!.pairs2check);
start := Runtime();;
for size in [1 .. LENGTH_BOUND] do
  rules := List(system!.tzrules, ShallowCopy);
  for u in rules do
    m := Length(u[1]);
    for v in rules do
      n := Length(v[1]);
      k := m + n - size;
      if 0 < k and k < m and k < n and u[1]{[m - k + 1 .. m]} = v[1]{[1 .. k]} then
        AddRuleReduced(system,
          [Concatenation(u[2], v[1]{[k + 1 .. n]}), Concatenation(u[1]{[1 .. m - k]}, v[2])]);
      fi;
    od;
  od;
od;
SetPrintFormattingStatus("*stdout*", false);
Print(Float(Runtime() - start) / 1000, "\\n");
for rule in system!.tzrules do Print("ab"{rule[1]}, " ", "ab"{rule[2]}, "\\n"); od;
QUIT;
"""


def parsed(output):
    """Both sides print their seconds, then one rule a line."""
    lines = output.strip().splitlines()
    return float(lines[0]), frozenset(lines[1:])


def orbit(length, class_path):
    driver = "dev.orbitsrs.engine.wordproblem.CompletionDriver"
    return parsed(harness.measure(["java", "-cp", class_path, driver, str(length)])[0])


def gap(length):
    script = GAP.replace("LENGTH_BOUND", str(length))
    return parsed(harness.measure(["gap", "-q", "-b", "-A", "--quitonbreak"], script)[0])


def completions(lengths, longest_for_gap):
    jar = str(harness.ROOT / "server" / "target" / "lib" / "orbit.jar")
    rows = []
    with tempfile.TemporaryDirectory() as classes:
        source = str(harness.ROOT / "bench" / "CompletionDriver.java")
        subprocess.run(["javac", "-d", classes, "-cp", jar, source], check=True)
        for length in lengths:
            seconds, rules = orbit(length, classes + os.pathsep + jar)
            beside = ["not run", ""]
            if length <= longest_for_gap:
                gap_seconds, gap_rules = gap(length)
                harness.agree(f"the rules for {length} letters", rules, gap_rules)
                beside = [f"{gap_seconds:.2f} s", f"{gap_seconds / seconds:.0f}×"]
            rows.append([length, len(rules), f"{seconds:.2f} s", *beside])
    harness.table(["Letters", "Rules", "Orbit", "GAP", "Ratio"], rows)


def proofs(lengths):
    """A word and a uniform sample of its class, which is as far away as a word of it usually is."""
    rows = []
    for length in lengths:
        word = harness.random_word(length)
        seed = random.Random(length).randrange(1000)
        other = harness.check(f"{harness.BENCHMARK}sample 1 of {word} seed {seed}")[0]["value"][0]
        answer = harness.check(f"{harness.BENCHMARK}equiv {word}, {other} expect true")[0]
        rows.append([length, answer["method"], len(answer["derivation"]), f"{answer['millis']} ms"])
    harness.table(["Letters", "Method", "Steps", "`equiv`, from a cold start"], rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="short words only")
    parser.add_argument("--gap-up-to", type=int, default=50, metavar="N", help="the most letters for GAP (50)")
    arguments = parser.parse_args()
    if not shutil.which("gap"):
        if os.environ.get("ORBIT_REQUIRE_TOOLS"):
            sys.exit("gap is not installed")
        print("gap is not installed, so only Orbit is timed", file=sys.stderr)
        arguments.gap_up_to = 0
    harness.build()
    lengths = [20, 30] if arguments.quick else [20, 50, 100]
    completions(lengths, arguments.gap_up_to)
    proofs(lengths)


if __name__ == "__main__":
    main()
