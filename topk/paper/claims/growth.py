"""Claims of the form O(...), tried by counting operations as n and k grow."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from math import log, log2, prod
from typing import NamedTuple

from topk.model import explicit
from topk.model.heap import Candidate
from topk.model.measuring.counting import CountingSet, partial_dag
from topk.model.measuring.random_numbers import random_numbers
from topk.model.pruning import CappedHeap
from topk.paper.checks import Amendment, Check, Claim, Counterexample, Result
from topk.paper.claims.meters import MeteredHeap, most_cells_held
from topk.paper.claims.runs import AlgorithmRun

# If a bound lacks a factor of n or k, count ÷ bound climbs with a log-log slope that tends to 1.
STEEPEST_SLOPE = 0.3

Ratios = dict[int, list[float]]  # count ÷ bound: by k, for each n


class Growth(NamedTuple):
    """A count that depends on n and k, and the bound that the paper gives for it."""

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
        stretch = prod(end) / prod(start)  # only one of n and k differs
        if log(last / first) / log(stretch) <= STEEPEST_SLOPE:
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


def _random_run(algorithm: str, n: int, k: int) -> AlgorithmRun:
    return AlgorithmRun(algorithm, tuple(random_numbers(n)), k, ties="oldest-first")


def _steps(algorithm: str, n: int, k: int, *, read_subsets: bool = False) -> int:
    trial, heap = _random_run(algorithm, n, k), MeteredHeap()
    with heap.counting_lines():
        for node in trial.run(heap):
            if read_subsets:
                _ = node.subset
    return heap.steps


def _algorithm_2_cells(n: int, k: int) -> int:
    return most_cells_held(_random_run("algorithm-2", n, k).run(), n, k)


def _start_algorithm_1(n: int, k: int, heap: CappedHeap) -> Iterator[Candidate]:
    numbers = random_numbers(n)
    return explicit.algorithm_1(numbers, partial_dag(numbers, k), k, heap=heap, seen=heap.seen)


def _algorithm_1_operations(n: int, k: int) -> int:
    seen = CountingSet()
    heap = CappedHeap(k, seen)
    list(_start_algorithm_1(n, k, heap))
    removals = heap.insertions - len(heap)
    return heap.insertions + removals + seen.operations


def _algorithm_1_cells(n: int, k: int) -> int:
    return most_cells_held(_start_algorithm_1(n, k, CappedHeap(k, set())), n, k)


def _nk(n: int, k: int) -> float:
    return n * k


def _nk_plus_k_log_k(n: int, k: int) -> float:
    return n * k + k * log2(k)


# Algorithm 1 makes up to n children a round, so it is measured on smaller inputs.
_of_algorithm_1 = partial(Growth, formula="nk", bound=_nk, ns=(10, 20, 40), ks=(15, 30, 60))
_algorithm_2_steps = partial(_steps, "algorithm-2")

GROWTH = {
    "algorithm-1-space": _of_algorithm_1("cells held", _algorithm_1_cells),
    "algorithm-1-time": _of_algorithm_1("operations on the heap and T", _algorithm_1_operations),
    "algorithm-2-space": Growth("cells held", _algorithm_2_cells, "nk", _nk),
    "algorithm-2-time": Growth(
        "steps", _algorithm_2_steps, "n + k log k", lambda n, k: n + k * log2(k)
    ),
    "algorithm-2-subsets": Growth(
        "steps",
        partial(_algorithm_2_steps, read_subsets=True),
        "nk + k log k",
        _nk_plus_k_log_k,
        ns=(16, 64, 256),
        ks=(50, 200, 800),
    ),
    "pointers-time": Growth(
        "steps", partial(_steps, "pointers"), "k log k", lambda n, k: k * log2(k)
    ),
}
_CELLS = "A cell is a number or a bit, and a subset takes n of them."
_STEPS = "A step is a line of Python, a comparison in the heap, or a bit or field of a new node."


def _claim(name: str, where: str, text: str, remark: str, repair: Amendment | None = None) -> Claim:
    return Claim(name, where, text, GROWTH[name].check, repair=repair, remark=remark)


CLAIMS = (
    _claim(
        "algorithm-1-space",
        "§3.4, first lemma",
        "Besides G, Algorithm 1 needs O(kn) space.",
        "We count all that the running algorithm holds besides G: its heap, T and any other "
        "variable. As the lemma assumes, the heap drops the nodes that can no longer be reported, "
        f"and they leave T too. {_CELLS}",
    ),
    _claim(
        "algorithm-1-time",
        "§3.4, second lemma",
        "Algorithm 1 takes O(nk log k) time.",
        "We count insertions, removals and lookups. As in the paper, each is taken to cost "
        "O(log k), so their number must stay within O(nk).",
    ),
    _claim(
        "algorithm-2-space",
        "§3.8, second lemma",
        "Algorithm 2 needs O(kn) space.",
        f"We count all that the running algorithm holds, without pruning. {_CELLS}",
    ),
    _claim(
        "algorithm-2-time",
        "§3.8, third lemma",
        "Algorithm 2, as printed, finds the sums in O(n + k log k) time.",
        "The proof counts only the bits in which a child differs from its parent. But the "
        "pseudocode first copies the parent, and the same proof charges O(n) for writing the n "
        f"bits of the root. The paper’s main result, in §3.9, is not affected. {_STEPS}",
        Amendment(
            "The bound is O(nk + k log k). The pointer version of §3.9 is what removes the n.",
            Growth("steps", _algorithm_2_steps, "nk + k log k", _nk_plus_k_log_k).check,
        ),
    ),
    _claim(
        "algorithm-2-subsets",
        "§1.3 and §3.8, third lemma",
        "Algorithm 2 reports the subsets themselves in O(nk + k log k) time.",
        f"The run reads every subset out of its bits. {_STEPS}",
    ),
    _claim(
        "pointers-time",
        "§1.3 and §3.9, lemma",
        "Without bit strings the time is O(k log k), whatever n is.",
        f"{_STEPS} Sorting is left out, as in the paper.",
    ),
)
