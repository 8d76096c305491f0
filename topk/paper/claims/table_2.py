"""Claims from the paper's analysis of its Table 2, which compares two heaps."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

from topk.model.measuring.random_numbers import TABLE_2_N, random_numbers
from topk.paper.checks import Amendment, Check, Claim, Counterexample, Result
from topk.paper.claims.runs import DISTINCT, AlgorithmRun, Values, each_list, written

SEEDS = range(1, 6)
RANDOM_K = 2000
FEW = 0.1  # our reading of "a few"


def _eppstein_counts(values: Values, *, before_the_last_number: bool) -> Iterator[Result]:
    peak = 1
    for k, each in enumerate(AlgorithmRun.to_the_end("eppstein", values).rounds(), 1):
        if before_the_last_number and len(values) in each.subset:
            return
        peak = max(peak, each.heap_size)
        if (each.insertions, peak) == (2 * k + 1, k + 1):
            yield None
            continue
        text = (
            f"With {written(values)} and k = {k}, the entries come to {each.insertions} and the "
            f"peak to {peak}, not {2 * k + 1} and {k + 1}."
        )
        yield Counterexample(text, walk=AlgorithmRun("eppstein", values, k).link(k))


def _random_runs(test: Callable[[Values], str | None], low: int = 1, high: int = 10**6) -> Check:
    """`test` describes what is wrong with a list of random numbers, if anything is."""
    drawn = f"integers from {low:,} to {high:,}"

    def cases(_: int) -> Iterator[Result]:
        for seed in SEEDS:
            problem = test(tuple(random_numbers(TABLE_2_N, seed, low, high)))
            text = f"Among the {RANDOM_K:,} best subsets of {TABLE_2_N} random {drawn}, {problem}."
            yield Counterexample(text) if problem else None

    covers = f"seeded random lists ({drawn}) with n = {TABLE_2_N} and k = {RANDOM_K:,}"
    return Check(covers, cases, largest_n=None)


def _child_counts(values: Values) -> Counter[int]:
    """How many of the reported nodes have each number of children."""
    return Counter(each.children for each in AlgorithmRun("pointers", values, RANDOM_K).rounds())


def _mostly_one_child(values: Values) -> str | None:
    counts = _child_counts(values)
    none, one, two = (counts[children] / counts.total() for children in range(3))
    if one > 1 / 2 and two < FEW:
        return None
    return f"{one:.0%} have one child, {two:.0%} have two and {none:.0%} have none"


def _leaves_offset_growth(values: Values) -> str | None:
    counts = _child_counts(values)
    if 3 * counts[0] > counts[2]:
        return None
    return f"{counts[0]:,} are leaves and {counts[2]:,} have two children"


def _smaller_than_eppsteins(values: Values) -> str | None:
    ours, theirs = (
        AlgorithmRun(name, values, RANDOM_K).rounds() for name in ("pointers", "eppstein")
    )
    our_peak, their_peak = (max(each.heap_size for each in run) for run in (ours, theirs))
    if ours[-1].insertions < theirs[-1].insertions and 2 * our_peak < their_peak:
        return None
    return f"the heap peaks at {our_peak:,} against Eppstein’s {their_peak:,}"


CLAIMS = (
    Claim(
        "smaller-heap",
        "§1.3, §4.1 and Table 2",
        "On random numbers the heap takes fewer entries than Eppstein’s and peaks far lower.",
        _random_runs(_smaller_than_eppsteins),
        remark="We read “far lower” as under half.",
    ),
    Claim(
        "eppstein-counts",
        "§4.1",
        "Eppstein’s heap always takes 2k + 1 entries and peaks at k + 1.",
        each_list(
            DISTINCT, partial(_eppstein_counts, before_the_last_number=False), "with every k"
        ),
        condition=Amendment(
            "No reported subset holds the largest number.",
            each_list(DISTINCT, partial(_eppstein_counts, before_the_last_number=True)),
        ),
        remark="A subset that holds the largest number has no children in Eppstein’s tree. The "
        "paper says this while discussing its Table 2, where n is at least 100 and every row has "
        "those counts. It is right about those runs.",
    ),
    Claim(
        "one-child",
        "§4.1",
        "Most extracted nodes have one child, and only a few have two.",
        _random_runs(_mostly_one_child),
        condition=Amendment(
            "The numbers are nearly equal.", _random_runs(_mostly_one_child, 10**6, 11 * 10**5)
        ),
        repair=Amendment(
            "On widely spread numbers, leaves help to keep the heap small. Each shrinks it by "
            "one, and they offset over a third of the nodes with two children, which grow it.",
            _random_runs(_leaves_offset_growth),
        ),
        remark="The paper does not say how it drew its numbers, so we cannot check this on its "
        f"own data. We read “most” as over half and “a few” as under {FEW:.0%}.",
    ),
)
