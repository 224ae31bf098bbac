#!/usr/bin/env python3
"""Repeats the paper's experiment: two classes of four words each, annealed at each length.

Prints Markdown tables and draws docs/images/anneal-*.png. The plots need matplotlib.
"""

import argparse
import collections
import pathlib
import sys

from harness import BENCHMARK, ROOT, agree, build, check, label_x, random_word, table, timed_check

try:
    import matplotlib

    matplotlib.use("Agg")
    from matplotlib import pyplot, ticker
except ImportError:
    sys.exit("bench/paper.py needs matplotlib (on Debian: apt install python3-matplotlib)")

ENERGY_LIMIT = 2e-4
LEAK_LIMIT = 0.05
WORDS_PER_CLASS = 4

# The scan runs through fixed settings on one word, with the paper's linear schedule.
Plan = collections.namedtuple("Plan", "lengths gap_lengths scan_length chis taus dt")
FULL = Plan(range(10, 101, 10), range(8, 23, 2), 20, [16, 32, 64, 128], [250, 500, 1000, 2000, 3000], 0.5)
QUICK = Plan([10, 20, 30], range(8, 19, 2), 14, [8, 16, 32], [50, 200, 800], 1)

Run = collections.namedtuple("Run", "length exact counts entropies exact_entropies fidelity seconds peak")


def ask(*questions):
    return check(BENCHMARK + "\n".join(questions), "--timeout", "86400")


def two_classes(length):
    """Returns eight words: four uniform samples from each of two classes of random words."""
    words = []
    for seed in range(1, 1000):
        start = random_word(length, seed)
        size, sample, *same = ask(
            f"count {start}",
            f"sample {4 * WORDS_PER_CLASS} of {start} seed {seed}",
            *(f"equiv {start}, {word}" for word in words[:1]),
        )
        distinct = list(dict.fromkeys(sample["value"]))
        if int(size["value"]) >= 10 and len(distinct) >= WORDS_PER_CLASS and not any(a["value"] for a in same):
            words += distinct[:WORDS_PER_CLASS]
            if len(words) == 2 * WORDS_PER_CLASS:
                return words
    sys.exit(f"found no two classes of {length} letters")


def anneal(length):
    """Anneals the eight words of a length, and checks the groups against the exact ones."""
    print(f"annealing eight words of {length} letters", file=sys.stderr)
    words = two_classes(length)
    firsts = words[::WORDS_PER_CLASS]
    listed = ", ".join(words)
    exact = ask(*(f"count {w}" for w in firsts), *(f"entropy {w}" for w in firsts), f"partition {listed}")
    questions = [f"count {w}" for w in words] + [f"entropy {w}" for w in words] + [f"partition {listed}"]
    answers, seconds, peak = timed_check(BENCHMARK + "".join(f"{q} using anneal\n" for q in questions))
    for question, answer in zip(questions, answers):
        if answer["certainty"] != "estimate":
            sys.exit(f"{question}: {answer['reason']}")
    agree(f"the groups at {length} letters", str(answers[-1]["groups"]), str(exact[-1]["groups"]))
    return Run(
        length,
        exact=[int(exact[i // WORDS_PER_CLASS]["value"]) for i in range(len(words))],
        counts=answers[: len(words)],
        entropies=[max(answer["profile"]) for answer in answers[len(words) : -1]],
        exact_entropies=[max(answer["profile"]) for answer in exact[2:4]],
        fidelity=answers[-1]["fidelity"],
        seconds=seconds,
        peak=peak,
    )


def errors(run):
    return [int(answer["value"]) / exact - 1 for answer, exact in zip(run.counts, run.exact)]


def pairs(run, connected):
    """Returns the fidelities between different words of one class, or of two."""
    return [
        run.fidelity[i][j]
        for i in range(len(run.fidelity))
        for j in range(i)
        if (i // WORDS_PER_CLASS == j // WORDS_PER_CLASS) == connected
    ]


def report_runs(runs):
    table(
        ["L", "class size", "worst count", "least F, same class", "most F, two classes", "energy", "leak", "χ",
         "s for 8 words", "MB"],
        [
            [
                run.length,
                f"{run.exact[0]:.3g}",
                f"{max(errors(run), key=abs):+.2%}",
                f"{min(pairs(run, True)):.4f}",
                f"{max(pairs(run, False)):.1g}",
                f"{max(answer['dirichletEnergy'] for answer in run.counts):.1e}",
                f"{max(answer['nonConnected'] for answer in run.counts):.1%}",
                max(answer["settings"]["chi"] for answer in run.counts),
                f"{run.seconds:.1f}",
                run.peak >> 20,
            ]
            for run in runs
        ],
    )


def scan(plan):
    """Returns the answer to one count for each fixed χ and τ, and the exact count."""
    word = two_classes(plan.scan_length)[0]
    print(f"scanning χ and τ at {plan.scan_length} letters", file=sys.stderr)
    grid = [(chi, tau) for chi in plan.chis for tau in plan.taus]
    exact, *answers = ask(
        f"count {word}", *(f"count {word} using anneal(chi {chi}, tau {tau}, dt {plan.dt})" for chi, tau in grid)
    )
    table(
        ["χ", "τ", "energy", "leak", "fidelity", f"count (exact: {exact['value']})"],
        [
            [chi, tau, f"{a['dirichletEnergy']:.1e}", f"{a['nonConnected']:.1%}", f"{a['preparedFidelity']:.3f}",
             a.get("value", "unknown")]
            for (chi, tau), a in zip(grid, answers)
        ],
    )
    return dict(zip(grid, answers))


def gaps(plan):
    """Returns the exact gaps of the two classes at each length."""
    found = {
        length: [a["value"] for a in ask(*(f"gap {word}" for word in two_classes(length)[::WORDS_PER_CLASS]))]
        for length in plan.gap_lengths
    }
    table(["L", "gap, first class", "gap, second class"], [[n, *(f"{g:.5f}" for g in pair)] for n, pair in found.items()])
    return found


def panels(count):
    return pyplot.subplots(1, count, figsize=(4.2 * count, 3.4), constrained_layout=True)


def plot_answers(runs):
    figure, (matrix, counts, error) = panels(3)
    last = runs[-1]
    size = len(last.fidelity)
    image = matrix.imshow(last.fidelity, vmin=0, vmax=1, extent=(0.5, size + 0.5, size + 0.5, 0.5))
    figure.colorbar(image, ax=matrix)
    matrix.set(title=f"Fidelity at L = {last.length}", xlabel="word", ylabel="word")
    lengths = [run.length for run in runs for _ in run.counts]
    counts.semilogy(lengths, [float(n) for run in runs for n in run.exact], "o", fillstyle="none", ms=9, label="exact")
    counts.semilogy(lengths, [float(a["value"]) for run in runs for a in run.counts], "^", ms=4, label="annealed")
    counts.set(title="Words in the class", xlabel="L")
    counts.legend()
    error.plot(lengths, [100 * e for run in runs for e in errors(run)], "^", color="C1")
    error.axhline(0, color="grey", linewidth=0.8)
    error.set(title="Error of the count", xlabel="L", ylabel="%", ylim=(-5, 5))
    return figure


def plot_quality(plan, answers):
    figure, (energy, leak) = panels(2)
    for chi in plan.chis:
        row = [answers[chi, tau] for tau in plan.taus]
        energy.semilogx(plan.taus, [a["dirichletEnergy"] for a in row], "o-", label=f"χ = {chi}", clip_on=False)
        leak.semilogx(plan.taus, [100 * a["nonConnected"] for a in row], "o-", clip_on=False)
    energy.axhline(ENERGY_LIMIT, color="grey", linestyle="--", label="limit")
    leak.axhline(100 * LEAK_LIMIT, color="grey", linestyle="--")
    energy.set(title=f"Dirichlet energy at L = {plan.scan_length}", xlabel="τ")
    leak.set(title="Samples outside the class", xlabel="τ", ylabel="%")
    # Both can be exactly 0, which a plain logarithmic axis cannot show.
    for axes, linear_below, top in ((energy, 1e-10, 1), (leak, 1, 200)):
        axes.set_yscale("symlog", linthresh=linear_below)
        axes.set_ylim(0, top)
        label_x(axes, plan.taus)
    leak.yaxis.set_major_formatter("{x:g}")
    energy.legend(ncol=2, fontsize="small", loc="upper right")
    return figure


def plot_scaling(runs, found):
    figure, (entropy, gap) = panels(2)
    exact = [(run.length, bits) for run in runs for bits in run.exact_entropies]
    annealed = [(run.length, bits) for run in runs for bits in run.entropies]
    entropy.plot(*zip(*exact), "o", fillstyle="none", ms=9, label="exact")
    entropy.plot(*zip(*annealed), "^", ms=4, label="annealed")
    entropy.set(title="Largest entanglement entropy", xlabel="L", ylabel="bits")
    entropy.legend()
    gap.loglog(*zip(*((length, value) for length, pair in found.items() for value in pair)), "o")
    gap.set(title="Gap of the class", xlabel="L")
    label_x(gap, list(found))
    gap.yaxis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
    gap.yaxis.set_major_formatter("{x:g}")
    gap.yaxis.set_minor_formatter(ticker.NullFormatter())
    return figure


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="lengths up to 30, and a smaller scan")
    parser.add_argument("--images", type=pathlib.Path, default=ROOT / "docs" / "images", help="where plots go")
    options = parser.parse_args()
    plan = QUICK if options.quick else FULL
    build()
    options.images.mkdir(parents=True, exist_ok=True)

    runs = [anneal(length) for length in plan.lengths]
    report_runs(runs)
    plot_answers(runs).savefig(options.images / "anneal-answers.png", dpi=90)
    plot_quality(plan, scan(plan)).savefig(options.images / "anneal-quality.png", dpi=90)
    plot_scaling(runs, gaps(plan)).savefig(options.images / "anneal-scaling.png", dpi=90)
    if any(abs(error) > 0.05 for run in runs for error in errors(run)):
        sys.exit("an annealed count is off by more than 5%")


if __name__ == "__main__":
    main()
