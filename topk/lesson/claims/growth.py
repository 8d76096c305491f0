"""Claims of the form O(...), tried by counting operations as n and k grow."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from math import log, log2
from typing import Any, NamedTuple

import networkx as nx

from topk.lesson.claims.core import Amendment, Check, Claim, Counterexample, Result
from topk.lesson.claims.heaps import PrunedHeap
from topk.lesson.sparsity.counting import Algorithm, Ledger, random_numbers
from topk.model.explicit import algorithm_1
from topk.model.on_demand import algorithm_2
from topk.model.pointers import pointers
from topk.model.stages import STAGES
from topk.model.subsets import to_bits

# If a bound lacks a factor of n or k, count ÷ bound climbs with a log-log slope near 1.
STEEPEST_SLOPE = 0.3


class Growth(NamedTuple):
    """A count, and the bound that it is said to keep to."""

    unit: str
    measure: Callable[[int, int], int]
    formula: str
    bound: Callable[[int, int], float]
    ns: tuple[int, ...] = (16, 64, 256, 1024)
    ks: tuple[int, ...] = (100, 400, 1600)

    def ratio(self, n: int, k: int) -> float:
        return measured(self.measure, n, k) / self.bound(n, k)

    def cases(self, _: int) -> Iterator[Result]:
        for k in self.ks:
            yield self._climbs((self.ns[0], k), (self.ns[-1], k))
        for n in self.ns:
            yield self._climbs((n, self.ks[0]), (n, self.ks[-1]))

    def _climbs(self, start: tuple[int, int], end: tuple[int, int]) -> Result:
        first, last = self.ratio(*start), self.ratio(*end)
        if log(last / first, end[0] * end[1] / (start[0] * start[1])) <= STEEPEST_SLOPE:
            return None
        return Counterexample(
            f"Divided by {self.formula}, the {self.unit} climb from {first:.1f} at (n, k) = "
            f"{start} to {last:.1f} at {end}."
        )

    @property
    def check(self) -> Check:
        return Check(f"counts of {self.unit} as n grows and as k grows", self.cases, None)


@lru_cache(maxsize=128)
def measured(count: Callable[[int, int], int], n: int, k: int) -> int:
    return count(n, k)


class _Meter(Ledger):
    """Counts the cells written into new nodes, and the comparisons that the heap makes."""

    def __init__(self) -> None:
        super().__init__()
        self.node_cells = self.steps = 0

    def _push(self, entry: tuple[Any, Any, Any]) -> None:
        total, tie, node = entry
        self.node_cells = sum(len(part) if isinstance(part, str) else 1 for part in node)
        self.steps += self.node_cells
        super()._push((_MeteredSum(total, self), tie, node))


class _MeteredSum(NamedTuple):
    total: int
    meter: _Meter

    def __lt__(self, other: Any) -> bool:
        self.meter.steps += 1
        return bool(self.total < other.total)


def _metered(algorithm: Algorithm, n: int, k: int) -> _Meter:
    meter = _Meter()
    meter.follow(algorithm(random_numbers(n), k, heap=meter))
    return meter


def _algorithm_2_steps(n: int, k: int) -> int:
    return _metered(algorithm_2, n, k).steps


def _algorithm_2_steps_with_subsets(n: int, k: int) -> int:
    return measured(_algorithm_2_steps, n, k) + n * k  # each report reads its n bits


def _algorithm_2_cells(n: int, k: int) -> int:
    meter = _metered(algorithm_2, n, k)
    return meter.peak * meter.node_cells


def _pointer_steps(n: int, k: int) -> int:
    return _metered(pointers, n, k).steps


def _run_algorithm_1(n: int, k: int) -> PrunedHeap:
    """G is too large to build for these n, so build just the edges that leave the k best."""
    values, heap, graph = random_numbers(n), PrunedHeap(k), nx.DiGraph()
    for node in pointers(values, k):
        parent, children = to_bits(node.subset, n), STAGES["incremental"].children(node.subset, n)
        graph.add_edges_from((parent, to_bits(child, n)) for child, _ in children)
    heap.follow(algorithm_1(values, graph, k, heap=heap, seen=heap.seen))
    return heap


def _algorithm_1_operations(n: int, k: int) -> int:
    heap = _run_algorithm_1(n, k)
    return heap.seen.lookups + 2 * (heap.insertions + len(heap.pruned) + k)  # in H and in T


def _algorithm_1_bits(n: int, k: int) -> int:
    return 2 * n * max(each.heap_size for each in _run_algorithm_1(n, k).rounds)  # in H and in T


def _n_times_k(n: int, k: int) -> float:
    return n * k


_small = partial(Growth, formula="nk", bound=_n_times_k, ns=(10, 20, 40), ks=(15, 30, 60))
_with_copies = partial(Growth, formula="nk + k log k", bound=lambda n, k: n * k + k * log2(k))
_STEPS = "A step is one comparison in the heap, or one bit or field written into a new node."

GROWTH = {
    "algorithm-1-space": _small("bits held", _algorithm_1_bits),
    "algorithm-1-time": _small("operations on H and T", _algorithm_1_operations),
    "algorithm-2-space": Growth("cells held", _algorithm_2_cells, "nk", _n_times_k),
    "algorithm-2-time": Growth(
        "steps", _algorithm_2_steps, "n + k log k", lambda n, k: n + k * log2(k)
    ),
    "algorithm-2-subsets": _with_copies("steps", _algorithm_2_steps_with_subsets),
    "pointers-time": Growth("steps", _pointer_steps, "k log k", lambda n, k: k * log2(k)),
}


def _claim(name: str, where: str, text: str, remark: str, repair: Amendment | None = None) -> Claim:
    return Claim(name, where, text, GROWTH[name].check, repair=repair, remark=remark)


CLAIMS = (
    _claim(
        "algorithm-1-space",
        "§3.4, first lemma",
        "Besides G, Algorithm 1 needs O(kn) space.",
        "Counted at the end of each round, with the heap pruned as the lemma asks.",
    ),
    _claim(
        "algorithm-1-time",
        "§3.4, second lemma",
        "Algorithm 1 takes O(nk log k) time.",
        "We count insertions, removals and lookups. In a balanced structure each costs O(log k).",
    ),
    _claim(
        "algorithm-2-space",
        "§3.8, second lemma",
        "Algorithm 2 needs O(kn) space.",
        "A cell is one bit or field of a node. They are counted when the heap is fullest.",
    ),
    _claim(
        "algorithm-2-time",
        "§3.8, third lemma",
        "Algorithm 2 finds the sums in O(n + k log k) time.",
        f"Its pseudocode copies the parent, with all n bits, to make each child. {_STEPS}",
        Amendment(
            "The bound is O(nk + k log k). The pointer version of §3.9 is what removes the n.",
            _with_copies("steps", _algorithm_2_steps).check,
        ),
    ),
    _claim(
        "algorithm-2-subsets",
        "§3.8, third lemma",
        "Algorithm 2 reports the subsets themselves in O(nk + k log k) time.",
        f"{_STEPS} Each report reads n bits more.",
    ),
    _claim(
        "pointers-time",
        "§3.9, lemma",
        "Without bit strings the time is O(k log k), whatever n is.",
        f"{_STEPS} Sorting is left out, as in the paper.",
    ),
)
