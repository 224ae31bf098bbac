"""What the benchmarks share: running ./srs, words of the paper's system, Markdown tables and plot axes."""

import json
import os
import pathlib
import random
import subprocess
import sys
import tempfile
import time

ROOT = pathlib.Path(__file__).resolve().parent.parent
SRS = str(ROOT / "srs")
BENCHMARK = "alphabet a b\nrule aaaa = baba = bbbb\n"


def build():
    """Lets the launcher build, if it must, before any clock starts."""
    subprocess.run([SRS, "--version"], check=True, stdout=subprocess.DEVNULL)


def measure(command, text=""):
    """Runs a command on some input. Returns its output, wall seconds and peak resident bytes."""
    with tempfile.TemporaryFile("w+") as source, tempfile.TemporaryFile("w+") as errors:
        source.write(text)
        source.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=source, stdout=subprocess.PIPE, stderr=errors, text=True)
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        # Orbit's status 3 stands for an unknown answer, which the caller can see for itself.
        if process.returncode not in (0, 3):
            errors.seek(0)
            sys.exit(f"{command[0]} exited {process.returncode}: {(errors.read() or output)[-600:]}")
    return output, seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def timed_check(text, *flags):
    """Checks a text. Returns its answers as in --json, wall seconds and peak resident bytes."""
    output, seconds, peak = measure([SRS, "check", "-", "--json", *flags], text)
    return json.loads(output)["answers"], seconds, peak


def check(text, *flags):
    """Checks a text, and returns its answers as in --json."""
    return timed_check(text, *flags)[0]


def random_word(length, seed=1, letters="ab"):
    source = random.Random(seed)
    return "".join(source.choice(letters) for _ in range(length))


def agree(what, *values):
    """Ends the benchmark unless all values are the same."""
    if len(set(values)) != 1:
        sys.exit(f"{what}: the answers differ: {values}")


def label_x(axes, values):
    """Marks a logarithmic x axis at the measured values alone."""
    axes.set_xticks(values, [str(value) for value in values])
    axes.set_xticks([], minor=True)


def table(header, rows):
    print()
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(str(cell) for cell in row) + " |")
    print(flush=True)
