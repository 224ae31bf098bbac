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
    # Rules on the whole bracketed word are Maude's fastest form that finds every rewrite.
    sides = [("aaaa", "baba"), ("baba", "aaaa"), ("baba", "bbbb"), ("bbbb", "baba")]
    rules = "\n".join(f"rl [P:W {' '.join(u)} S:W] => [P:W {' '.join(v)} S:W] ." for u, v in sides)
    script = f"""mod BENCHMARK is
      sorts W Whole . ops a b nil : -> W . op __ : W W -> W [assoc id: nil] . op [_] : W -> Whole .
      {rules}
    endm
    search [{" ".join(word)}] =>* [nil] .
    quit
    """
    output = harness.measure(["maude", "-no-banner", "-no-wrap"], script)[0]
    size, millis = re.search(r"states: (\d+) .*\((\d+)ms real\)", output).groups()
    return int(size), int(millis) / 1000
