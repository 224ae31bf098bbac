#!/usr/bin/env python3
"""Races Orbit against textbook saturation. Run it on an otherwise idle machine.

Each side counts the same class in a fresh JVM. Its time on a one-letter word is taken off as
start-up. A row of a .tsv file is: name, alphabet, rules, word.
"""

import argparse
import pathlib
import statistics
import subprocess
import tempfile

import harness

HERE = harness.ROOT / "bench"
RACES = HERE / "baseline" / "races.tsv"
OTHERS = HERE / "others.tsv"
NOISE = 0.05  # seconds; a smaller difference between two runs means nothing


def orbit(alphabet, rules, word):
    lines = [f"alphabet {' '.join(alphabet)}", *rules.replace("=", " = ").split(","), f"count {word}"]
    answers, seconds, _ = harness.timed_check("\n".join(lines))
    return answers[0]["value"], seconds


def net(side, alphabet, rules, word, repeats):
    """Returns the size, and the median time without start-up."""
    start_up = statistics.median(side(alphabet, rules, word[0])[1] for _ in range(repeats))
    runs = [side(alphabet, rules, word) for _ in range(repeats)]
    return runs[0][0], max(statistics.median(seconds for _, seconds in runs) - start_up, NOISE)


def race(path, repeats):
    """Prints a table, and returns the geometric mean and the least of the ratios."""
    rows, ratios = [], []
    with tempfile.TemporaryDirectory() as classes:
        subprocess.run(["javac", "-d", classes, HERE / "baseline" / "PlainSaturation.java"], check=True)

        def baseline(*case):
            output, seconds, _ = harness.measure(["java", "-cp", classes, "PlainSaturation", *case])
            return output.split()[0], seconds

        for line in path.read_text().splitlines():
            name, *case = line.split("\t")
            (expected, theirs), (size, ours) = net(baseline, *case, repeats), net(orbit, *case, repeats)
            harness.agree(name, expected, size)
            ratios.append(theirs / ours)
            rows.append([name, len(case[2]), f"{theirs:.2f} s", f"{ours:.2f} s", f"{ratios[-1]:.1f}×"])
    mean = statistics.geometric_mean(ratios)
    rows.append(["geometric mean", "", "", "", f"{mean:.1f}×"])
    harness.table(["System", "Letters", "Baseline", "Orbit", "Ratio"], rows)
    return mean, min(ratios)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=pathlib.Path, default=[RACES, OTHERS])
    parser.add_argument("--quick", action="store_true", help="one run a side instead of three")
    arguments = parser.parse_args()
    harness.build()
    for file in arguments.files:
        race(file, 1 if arguments.quick else 3)
