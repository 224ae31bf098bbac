"""Counts of the paper's system by other tools. Each returns (size, seconds), or None if absent."""

import re
import shutil
import subprocess
import tempfile

import harness


def buddy(word):
    if not shutil.which("g++"):
        return None
    with tempfile.TemporaryDirectory() as folder:
        compiler = ["g++", "-O2", "-o", f"{folder}/buddy", harness.ROOT / "bench" / "buddy.cpp", "-lbdd"]
        if subprocess.run(compiler, capture_output=True).returncode:
            return None
        size, seconds = harness.measure([f"{folder}/buddy", word])[0].split()
    return int(size), float(seconds)


def maude(word):
    """The search has no solution, so it visits every state and prints none."""
    if not shutil.which("maude"):
        return None
    script = f"""mod BENCHMARK is
      sort W . ops a b none : -> W . op __ : W W -> W [assoc] .
      rl a a a a => b a b a . rl b a b a => a a a a .
      rl b a b a => b b b b . rl b b b b => b a b a .
    endm
    search {" ".join(word)} =>* none .
    quit
    """
    output = harness.measure(["maude", "-no-banner", "-no-wrap"], script)[0]
    size, millis = re.search(r"states: (\d+) .*\((\d+)ms real\)", output).groups()
    return int(size), int(millis) / 1000
