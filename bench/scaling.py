#!/usr/bin/env python3
"""Time and memory of one count of the paper's system against length. The plot needs matplotlib."""

import argparse

import harness


def plot(lengths, seconds, megabytes, path):
    import matplotlib.pyplot as pyplot

    figure, axes = pyplot.subplots(1, 2, figsize=(8, 3), layout="constrained")
    for axis, values, label in zip(axes, (seconds, megabytes), ("seconds", "peak resident MB")):
        axis.loglog(lengths, values, "o-")
        axis.set(xlabel="letters", ylabel=label)
        harness.label_x(axis, lengths)
        axis.grid(alpha=0.3)
    figure.savefig(path, dpi=110)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="stop at 200 letters")
    parser.add_argument("--plot", metavar="FILE.png", help="also draw the figures")
    arguments = parser.parse_args()
    harness.build()
    lengths = [25, 50, 100, 140, 200] + ([] if arguments.quick else [280, 400])
    rows, seconds, megabytes = [], [], []
    for length in lengths:
        text = f"{harness.BENCHMARK}count {harness.random_word(length)}\n"
        (answer,), wall, peak = harness.timed_check(text, "--memory", "8g", "--timeout", "600")
        harness.agree(f"{length} letters", answer["certainty"], "exact")
        seconds.append(wall)
        megabytes.append(peak >> 20)
        rows.append([length, f"{int(answer['value']):.2e}", f"{wall:.2f} s", f"{peak >> 20} MB"])
    harness.table(["Letters", "Words", "Whole command", "Peak resident"], rows)
    if arguments.plot:
        plot(lengths, seconds, megabytes, arguments.plot)
