#!/usr/bin/env python3
"""What a question costs once its class is cached, beside what building the class cost.

Each question gets a fresh process on one thread: first the count, which builds the class, then the
question, whose own code has not run before. A second table counts a grammar's words by length.
"""

import argparse
import math
import statistics

from harness import BENCHMARK, agree, build, check, random_word, table

QUESTIONS = [
    "least w",
    "sample 1000 of w",
    "profile w",
    "count w where contains bbbbb",
    "count w where palindrome",
    "minimize w by ab: 2, bb: -1",
]
GRAMMAR = "S -> ab\nS -> aSb\nS -> SS\n"


def cross_check(system):
    """Has the timed questions vouch for each other."""
    size, holding, lacking, least, sample, profile, share = check(
        system
        + "count w\ncount w where contains bbbbb\ncount w where not contains bbbbb\n"
        + "least w\nsample 5 of w\nprofile w\nprobability w where at 3 b\n"
    )
    agree("a filter and its negation", int(size["value"]), int(holding["value"]) + int(lacking["value"]))
    agree("profile and probability", True, math.isclose(profile["value"][2]["b"], share["value"]))
    others = check(system + "".join(f"least {word}\n" for word in sample["value"]))
    agree("the least word of each sample", least["value"], *(other["value"] for other in others))


def cached_questions(length, runs):
    system = f"{BENCHMARK}word w = {random_word(length)}\n"
    cross_check(system)
    rows = []
    for question in QUESTIONS:
        pairs = [check(f"{system}count w\n{question}\n", "--threads", "1") for _ in range(runs)]
        agree(question, "exact", *(answer["certainty"] for pair in pairs for answer in pair))
        building = statistics.median(pair[0]["millis"] for pair in pairs)
        asking = statistics.median(pair[1]["millis"] for pair in pairs)
        rows.append([f"`{question}`", f"{building:.0f}", f"{asking:.0f}", f"{asking / max(building, 1):.2f}"])
    table([f"{length} letters", "building (ms)", "question (ms)", "ratio"], rows)


def grammar_counts(lengths):
    rows = []
    for length in lengths:
        (answer,) = check(f"{GRAMMAR}count forward S where only a b and length <= {length}\n")
        catalans = sum(math.comb(2 * n, n) // (n + 1) for n in range(1, length // 2 + 1))
        agree(f"balanced words of up to {length} letters", catalans, int(answer["value"]))
        rows.append([length, f"{catalans:.2e}", answer["millis"]])
    table(["balanced words, up to length", "words", "time (ms)"], rows)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="shorter words, one run of each")
    quick = parser.parse_args().quick
    build()
    cached_questions(*((50, 1) if quick else (100, 5)))
    grammar_counts([30] if quick else [30, 100, 300])
