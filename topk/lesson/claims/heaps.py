"""Claims about how much the heap holds."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from topk.io.text import counted
from topk.lesson.claims.core import Amendment, Check, Claim, Counterexample, Result
from topk.lesson.claims.runs import DISTINCT, Trial, Values, each_list, written
from topk.lesson.sparsity.counting import TABLE_2_N, Ledger, Round, random_numbers, rounds_of
from topk.lesson.walk.algorithms import built_dag
from topk.model.eppstein import eppstein
from topk.model.explicit import algorithm_1
from topk.model.on_demand import algorithm_2
from topk.model.pointers import pointers
from topk.model.stages import STAGES
from topk.model.subsets import Subset

LARGEST_K = 12  # pruning depends on k, so each k is a run of its own
SEEDS, RANDOM_K = range(1, 6), 2000
FEW = 0.1  # our reading of "a few"


class PrunedHeap(Ledger):
    """Drops its dearest nodes while it holds more than k − q: once a round if `as_printed`."""

    def __init__(self, k: int, *, as_printed: bool = False) -> None:
        super().__init__()
        self.k, self.as_printed = k, as_printed
        self.pruned: list[Subset] = []

    def end_round(self) -> None:
        excess = len(self) - (self.k - len(self.rounds) - 1)
        for _ in range(min(excess, 1) if self.as_printed else excess):
            self.pruned.append(self.extract_max().subset)
            self.seen.discard(self.pruned[-1])


def _each_k(test: Callable[[Trial], Result]) -> Check:
    def trials(values: Values) -> Iterator[Result]:
        for k in range(1, min(LARGEST_K, 2 ** len(values) - 1) + 1):
            yield test(Trial("algorithm-2", values, k))

    return each_list(DISTINCT, trials, f"with every k up to {LARGEST_K}")


def _overfull(trial: Trial, held: Callable[[PrunedHeap], list[Subset]], name: str) -> Result:
    """The first round, short of the last, that leaves more than k − q nodes in `held`."""
    for q in range(1, trial.k):
        heap = PrunedHeap(trial.k, as_printed=True)
        reported = [each.subset for each in heap.follow(algorithm_2(trial.values, q, heap=heap))]
        if len(held(heap)) > trial.k - q:
            sums = sorted(sum(trial.values[p - 1] for p in subset) for subset in held(heap))
            text = (
                f"With {written(trial.values)} and k = {trial.k}, round {q} ends with the sums "
                f"{written(sums)} in {name}, "
                f"which should hold at most {counted(trial.k - q, 'node')}."
            )
            scene = trial.scene(reported, "current")
            others = dict.fromkeys(_in_h(heap), "heap") | dict.fromkeys(heap.pruned, "pruned")
            return Counterexample(text, replace(scene, states={**scene.states, **others}))
    return None


def _in_h(heap: PrunedHeap) -> list[Subset]:
    return [node.subset for *_, node in heap.entries]


def _in_m(heap: PrunedHeap) -> list[Subset]:
    """Every node goes into M, and only pruning takes one out."""
    return [each.subset for each in heap.rounds] + _in_h(heap)


def _repaired_pruning(trial: Trial) -> Result:
    heap = Ledger()
    fault = trial.fault(algorithm_2(trial.values, trial.k, prune=True, heap=heap))
    if all(each.heap_size <= trial.k - q for q, each in enumerate(heap.rounds, 1)):
        return fault
    return Counterexample(f"With {written(trial.values)} and k = {trial.k}, H is too full.")


def _printed_pruning_is_safe(trial: Trial) -> Result:
    return trial.fault(
        algorithm_2(trial.values, trial.k, heap=PrunedHeap(trial.k, as_printed=True))
    )


def _capping_is_safe(trial: Trial) -> Result:
    heap, graph = PrunedHeap(trial.k), built_dag(len(trial.values), STAGES["incremental"])
    trial = replace(trial, algorithm="algorithm-1", stage="incremental")
    return trial.fault(algorithm_1(trial.values, graph, trial.k, heap=heap, seen=heap.seen))


def _entries_between(values: Values) -> Iterator[Result]:
    # The paper leaves out the last round's insertions here, so round k − 1 has the count for k.
    for k, each in enumerate(rounds_of(algorithm_2, values, 2 ** len(values) - 2), 2):
        if k <= each.insertions <= 2 * k - 1:
            yield None
        else:
            yield Counterexample(f"{written(values)} takes {each.insertions} entries for k = {k}.")


def _eppstein_counts(values: Values, *, before_the_last_number: bool) -> Iterator[Result]:
    peak = 1
    for k, each in enumerate(rounds_of(eppstein, values, None), 1):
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
        yield Counterexample(text, walk=Trial("eppstein", values, k).link(k))


def _random_runs(test: Callable[[list[int], list[Round]], str | None]) -> Check:
    def cases(_: int) -> Iterator[Result]:
        for seed in SEEDS:
            values = random_numbers(TABLE_2_N, seed)
            problem = test(values, rounds_of(pointers, values, RANDOM_K))
            text = f"Among the {RANDOM_K:,} best subsets of {TABLE_2_N} random numbers, {problem}."
            yield Counterexample(text) if problem else None

    covers = f"seeded random lists with n = {TABLE_2_N} and k = {RANDOM_K:,}"
    return Check(covers, cases, largest_n=None)


def _mostly_one_child(_: list[int], rounds: list[Round]) -> str | None:
    counts = Counter(each.children for each in rounds)
    none, one, two = (counts[children] / len(rounds) for children in range(3))
    if one > 1 / 2 and two < FEW:
        return None
    return f"{one:.0%} have one child, {two:.0%} have two and {none:.0%} have none"


def _leaves_cancel_forks(_: list[int], rounds: list[Round]) -> str | None:
    counts = Counter(each.children for each in rounds)
    return None if 3 * counts[0] > counts[2] else f"{counts[0]} leaves meet {counts[2]} forks"


def _smaller_than_eppsteins(values: list[int], ours: list[Round]) -> str | None:
    theirs = rounds_of(eppstein, values, len(ours))
    our_peak, their_peak = (max(each.heap_size for each in run) for run in (ours, theirs))
    if ours[-1].insertions < theirs[-1].insertions and 2 * our_peak < their_peak:
        return None
    return f"the heap peaks at {our_peak:,} against Eppstein’s {their_peak:,}"


_REPAIRED_PRUNING = _each_k(_repaired_pruning)

CLAIMS = (
    Claim(
        "capped-heap",
        "§3.4",
        "Algorithm 1 loses no answer if its heap keeps only as many nodes as are still wanted.",
        _each_k(_capping_is_safe),
    ),
    Claim(
        "pruning",
        "Algorithm 2",
        "One removal a round keeps the heap within k − q nodes after q reports.",
        _each_k(partial(_overfull, held=_in_h, name="the heap")),
        repair=Amendment("Keep removing until the heap fits.", _REPAIRED_PRUNING),
        remark="In one round the heap can gain a node while its allowance loses one. Table 2 "
        "seems to be measured without pruning: it quotes 109,531 entries and a peak of 9,531 for "
        "n = 100 and k = 100,000, which differ by exactly k.",
    ),
    Claim(
        "max-heap",
        "§3.4 and Algorithm 2",
        "The max-heap M, which finds the node to prune, also stays within k − q nodes.",
        _each_k(partial(_overfull, held=_in_m, name="M")),
        repair=Amendment(
            "Let one structure serve as both heaps, so that a reported node leaves both, and "
            "keep removing until it fits.",
            _REPAIRED_PRUNING,
        ),
        remark="The pseudocode extracts a reported node from H alone.",
    ),
    Claim(
        "pruning-is-safe",
        "Algorithm 2",
        "Pruning, even as printed, never loses one of the k best.",
        _each_k(_printed_pruning_is_safe),
    ),
    Claim(
        "entries",
        "§3.8, second lemma, and §4.1",
        "Algorithm 2 puts between k and 2k − 1 nodes into the heap.",
        each_list(DISTINCT, _entries_between, "with every k from 2"),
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
        remark="A subset that holds the largest number has no children in Eppstein’s tree.",
    ),
    Claim(
        "one-child",
        "§4.1",
        "Most extracted nodes have one child, and only a few have two.",
        _random_runs(_mostly_one_child),
        repair=Amendment(
            "The heap stays small for another reason: leaves, which shrink it, cancel over a "
            "third of the nodes with two children, which grow it.",
            _random_runs(_leaves_cancel_forks),
        ),
        remark=f"We read “most” as over half and “a few” as under {FEW:.0%}. The first is a close "
        "call, which depends on the numbers and on k; the second is not.",
    ),
    Claim(
        "smaller-heap",
        "§4.1 and Table 2",
        "On random numbers the heap takes fewer entries than Eppstein’s and peaks far lower.",
        _random_runs(_smaller_than_eppsteins),
        remark="We read “far lower” as under half.",
    ),
)
