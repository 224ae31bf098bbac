#!/usr/bin/env python3
"""Measures Orbit against each of its speed and memory targets, in one run of about ten minutes.

It installs nothing. A peer that is absent (Debian: libbdd-dev and g++, maude) is named in the table.
"""

import argparse
import math
import pathlib
import statistics
import subprocess
import tempfile

import harness
import peers
import race

JAR = harness.ROOT / "server" / "target" / "orbit.jar"
TEN_LINES = """# Ten lines.
alphabet a b
rule aaaa = baba = bbbb
word u = (ab)^3 a^4
count u
count a^12
equiv u, babbaaaaba
equiv aaaab, bbbbb expect true
count aababbbbaa expect 40
count ε
"""


def warm(mode, word):
    flags = ["-XX:+UseSerialGC", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages", "-Xms1g", "-XX:FreqInlineSize=100"]
    command = ["java", *flags, "-cp", JAR, harness.ROOT / "bench" / "WarmCount.java", mode, word]
    return harness.measure(command)[0].split()


def against_baseline(path, repeats):
    mean, worst = race.race(path, repeats)
    return f"{mean:.1f}×, worst {worst:.1f}×", mean >= 5 and worst >= 2


def against_peer(peer, length):
    word = harness.random_word(length)
    result = peer(word)
    if result is None:
        return f"not run: {peer.__name__} is absent", None
    size, seconds = warm("count", word)
    # BuDDy counts in doubles.
    if not math.isclose(int(size), result[0], rel_tol=1e-12):
        harness.agree(peer.__name__, int(size), result[0])
    ratio = result[1] / float(seconds)
    return f"{ratio:,.0f}× ({result[1]:.1f} s against {1000 * float(seconds):.1f} ms)", ratio >= 100


def long_word(length, memory):
    text = f"{harness.BENCHMARK}count {harness.random_word(length)}\n"
    (answer,), seconds, peak = harness.timed_check(text, "--memory", memory, "--timeout", "600")
    size = f"10^{len(answer['value']) - 1}"
    return f"{answer['certainty']}, {size} words, {seconds:.1f} s, {peak >> 20} MB resident", answer["certainty"] == "exact"


def edit():
    first, again = map(float, warm("edit", harness.random_word(100)))
    return f"{again / first:.2f} ({1000 * again:.0f} ms against {1000 * first:.0f} ms, both warm)", again <= first / 3


def start_up():
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        (folder / "ten.srs").write_text(TEN_LINES, encoding="utf-8")
        (folder / "Line.java").write_text('class Line { public static void main(String[] a) { System.out.println("a"); } }')
        subprocess.run(["javac", folder / "Line.java"], check=True)
        commands = [["java", "-cp", folder, "Line"], [harness.SRS, "check", folder / "ten.srs"]]
        runs = [[harness.measure(command)[1] for command in commands] for _ in range(21)]
    java, orbit = map(statistics.median, zip(*runs))
    return f"{orbit / java:.1f}× ({1000 * orbit:.0f} ms against {1000 * java:.0f} ms)", orbit <= 4 * java


def two_threads(systems):
    """Forty counts of 120 letters, in copies of the paper's system that differ in their letters."""
    lines = []
    for number, (a, b) in enumerate(zip("acegikmo"[:systems], "bdfhjlnp")):
        lines += [f"system S{number} {{", f"{a * 4} = {(b + a) * 2} = {b * 4}", "}"]
        lines += [f"count {harness.random_word(120, seed, a + b)} in S{number}" for seed in range(40 // systems)]
    one, two = (harness.timed_check("\n".join(lines), "--threads", threads) for threads in "12")
    harness.agree("threads", *(tuple(answer["value"] for answer in run[0]) for run in (one, two)))
    return f"{one[1] / two[1]:.2f}× ({one[1]:.1f} s against {two[1]:.1f} s)", one[1] >= 1.6 * two[1]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="race once, and leave out the slowest rows")
    quick = parser.parse_args().quick
    repeats = 1 if quick else 3
    harness.build()
    # Work, target, whether it is slow, measurement.
    targets = [
        ("Five systems against the baseline", "5×, none under 2×", False, lambda: against_baseline(race.RACES, repeats)),
        ("Other systems against the baseline", "5×, none under 2×", True, lambda: against_baseline(race.OTHERS, repeats)),
        ("60 letters against BuDDy, warm", "100×", True, lambda: against_peer(peers.buddy, 60)),
        ("24 letters against Maude's `search`, warm", "100×", True, lambda: against_peer(peers.maude, 24)),
        ("100 letters", "`--memory 256m`", False, lambda: long_word(100, "256m")),
        ("200 letters", "`--memory 1g`", False, lambda: long_word(200, "1g")),
        ("400 letters", "`--memory 8g`", True, lambda: long_word(400, "8g")),
        ("One letter of 100 changed, against the first count", "1/3", True, edit),
        ("A ten-line file, against Java printing a line", "4× or less", False, start_up),
        ("Two threads against one, 40 counts in eight systems", "1.6×", False, lambda: two_threads(8)),
        ("The same, all in one system", "1.6×", False, lambda: two_threads(1)),
    ]
    rows = []
    for work, target, slow, measurement in targets:
        if not (quick and slow):
            result, met = measurement()
            rows.append([work, target, result, {True: "yes", False: "**no**", None: ""}[met]])
    harness.table(["Work", "Target", "Measured", "Met"], rows)


if __name__ == "__main__":
    main()
