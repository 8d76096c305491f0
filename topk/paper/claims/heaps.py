"""Claims about how much the heap holds, and about pruning it."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from topk.model import explicit
from topk.model.dag import built_dag
from topk.model.measuring.counting import Ledger
from topk.model.on_demand import BitNode
from topk.model.pruning import CappedHeap, PrintedPruning, PruningWithMatchingM
from topk.model.stages import STAGES
from topk.model.subsets import Subset
from topk.paper.checks import Amendment, Check, Claim, Counterexample, Result
from topk.paper.claims.runs import DISTINCT, AlgorithmRun, Values, each_list, written
from topk.paper.scenes import Scene
from topk.support.text import counted

LARGEST_K = 12  # pruning depends on k, so each k is a run of its own


def _each_k(test: Callable[[AlgorithmRun], Result]) -> Check:
    def runs(values: Values) -> Iterator[Result]:
        for k in range(1, min(LARGEST_K, 2 ** len(values) - 1) + 1):
            yield test(AlgorithmRun("algorithm-2", values, k))

    return each_list(DISTINCT, runs, f"with every k up to {LARGEST_K}")


def _in_h(heap: PrintedPruning) -> list[BitNode]:
    return [node for *_, node in heap.entries]


def _each_round(
    pruning: type[PrintedPruning], problem: Callable[[PrintedPruning, int], str | None]
) -> Check:
    """`problem(heap, q)` describes what is wrong with the heap after round q, if anything is."""

    def test(trial: AlgorithmRun) -> Result:
        for q in range(1, trial.k):
            heap = pruning(trial.k)
            reported = [node.subset for node in replace(trial, k=q).run(heap)]
            if found := problem(heap, q):
                text = f"With {written(trial.values)} and k = {trial.k}, round {q} ends {found}."
                link = trial.link(q) | {"prune": 1}
                return Counterexample(text, _pruned_scene(trial, reported, heap), link)
        return None

    return _each_k(test)


def _too_full(heap: PrintedPruning, q: int) -> str | None:
    if len(heap) <= heap.k - q:
        return None
    limit = counted(heap.k - q, "node")
    return f"with the sums {_sums(_in_h(heap))} in the heap, which should hold at most {limit}"


def _m_differs(heap: PrintedPruning, _: int) -> str | None:
    if set(heap.m) == set(_in_h(heap)):
        return None
    return f"with the sums {_sums(heap.m)} in M, but {_sums(_in_h(heap))} in the heap"


def _sums(nodes: list[BitNode]) -> str:
    return written(sorted(node.sum for node in nodes))


def _pruned_scene(trial: AlgorithmRun, reported: list[Subset], heap: PrintedPruning) -> Scene:
    scene = trial.scene(reported, "current")
    waiting = {node.subset: "heap" for node in _in_h(heap)}
    pruned = {node.subset: "pruned" for node in heap.pruned}
    return replace(scene, states={**scene.states, **waiting, **pruned})


def _pruning_until_it_fits(trial: AlgorithmRun) -> Result:
    heap = Ledger()
    fault = trial.fault(replace(trial, prune=True).run(heap))
    if all(each.heap_size <= trial.k - q for q, each in enumerate(heap.rounds, 1)):
        return fault
    return Counterexample(f"With {written(trial.values)} and k = {trial.k}, the heap is too full.")


def _printed_pruning_is_safe(trial: AlgorithmRun) -> Result:
    return trial.fault(trial.run(PrintedPruning(trial.k)))


def _capping_is_safe(trial: AlgorithmRun) -> Result:
    trial = replace(trial, algorithm="algorithm-1", stage="incremental")
    graph = built_dag(len(trial.values), STAGES[trial.stage])
    seen: set[Subset] = set()  # the heap and the algorithm must share T, so `trial.run` won't do
    heap = CappedHeap(trial.k, seen)
    return trial.fault(explicit.algorithm_1(trial.values, graph, trial.k, heap=heap, seen=seen))


def _entries_between(values: Values) -> Iterator[Result]:
    # The paper leaves out the last round's insertions here, so round k − 1 has the count for k.
    for k, each in enumerate(AlgorithmRun("algorithm-2", values, 2 ** len(values) - 2).rounds(), 2):
        if k <= each.insertions <= 2 * k - 1:
            yield None
        else:
            yield Counterexample(f"{written(values)} takes {each.insertions} entries for k = {k}.")


CLAIMS = (
    Claim(
        "capped-heap",
        "§3.4",
        "Algorithm 1 loses no answer if its heap keeps only as many nodes as are still wanted.",
        _each_k(_capping_is_safe),
    ),
    Claim(
        "pruning-is-safe",
        "§3.8, Algorithm 2",
        "Pruning, which drops the heap’s largest node, never loses one of the k best.",
        _each_k(_printed_pruning_is_safe),
    ),
    Claim(
        "pruning",
        "§3.8, Algorithm 2, and §3.4",
        "Pruning one node a round keeps the heap within k − q nodes after q reports.",
        _each_round(PrintedPruning, _too_full),
        repair=Amendment("Keep removing until the heap fits.", _each_k(_pruning_until_it_fits)),
        remark="§3.4 sets the limit of k − q, and a comment in Algorithm 2 argues that one removal "
        "is always enough. But in one round the heap can gain a node while the limit falls by one. "
        "No answer changes, and neither does any lemma.",
    ),
    Claim(
        "max-heap",
        "§3.8, Algorithm 2, and §3.4",
        "The max-heap M, which finds the node to prune, holds the same nodes as the heap.",
        _each_round(PrintedPruning, _m_differs),
        repair=Amendment(
            "Take a reported node out of M too.", _each_round(PruningWithMatchingM, _m_differs)
        ),
        remark="§3.4 gives both heaps the same limit, but the pseudocode lacks the line that takes "
        "a reported node out of M. No answer changes, and neither does any lemma.",
        slip=True,
    ),
    Claim(
        "entries",
        "§3.8, second lemma, and §4.1",
        "Algorithm 2 puts between k and 2k − 1 nodes into the heap.",
        each_list(DISTINCT, _entries_between, "with every k from 2"),
    ),
)
