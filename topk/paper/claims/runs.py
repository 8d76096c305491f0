"""Small lists of numbers to run an algorithm on, and how to judge what it reports."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, combinations_with_replacement
from typing import Any, NamedTuple

from topk.draw.labels import shown
from topk.model import eppstein, explicit, on_demand, pointers
from topk.model.dag import built_dag
from topk.model.heap import TIE_BREAKS, Candidate, Heap
from topk.model.measuring.counting import Ledger, Round
from topk.model.stages import STAGES
from topk.model.subsets import Subset, all_subsets, to_bits
from topk.paper.checks import Check, Counterexample, Result
from topk.paper.scenes import Scene

LARGEST_N_FOR_RUNS = 8  # each list is run to its last subset, several times over

Values = tuple[int, ...]


class Lists(NamedTuple):
    description: str
    of_length: Callable[[int], Iterable[Values]]


def drawn_from(*numbers: int) -> Lists:
    return Lists(
        f"every sorted list drawn from {written(numbers)}",
        lambda n: combinations_with_replacement(numbers, n),
    )


def both(first: Lists, second: Lists) -> Lists:
    return Lists(
        f"{first.description} and {second.description}",
        lambda n: (*first.of_length(n), *second.of_length(n)),
    )


def written(numbers: Iterable[int]) -> str:
    return "(" + ", ".join(map(shown, numbers)) + ")"


POSITIVE = drawn_from(1, 2, 4)
WITH_ZEROS = drawn_from(0, 1, 3)
SIGNED = drawn_from(-1, 0, 2)
DISTINCT = Lists(
    "every choice of n different numbers from 1 to n + 2",
    lambda n: combinations(range(1, n + 3), n),
)
NON_NEGATIVE = both(WITH_ZEROS, DISTINCT)
WITH_TIES = both(POSITIVE, WITH_ZEROS)


def each_list(lists: Lists, test: Callable[[Values], Iterable[Result]], also: str = "") -> Check:
    """`test` tries one list in all the ways that `also` describes."""

    def cases(n: int) -> Iterator[Result]:
        return (result for values in lists.of_length(n) for result in test(values))

    covers = f"{lists.description}, {also}" if also else lists.description
    return Check(covers, cases, LARGEST_N_FOR_RUNS)


@lru_cache(maxsize=512)
def true_sums(values: Values, size: int | None = None) -> tuple[int, ...]:
    """By brute force: no shift and no heap."""
    subsets = all_subsets(len(values), size)
    return tuple(sorted(sum(values[p - 1] for p in subset) for subset in subsets))


@dataclass(frozen=True)
class AlgorithmRun:
    """One run of one of the `ALGORITHMS`."""

    algorithm: str
    values: Values
    k: int
    stage: str = "final"
    ties: str = "parents-first"
    size: int | None = None
    prune: bool = False

    @classmethod
    def to_the_end(cls, algorithm: str, values: Values, **how: Any) -> "AlgorithmRun":
        return cls(algorithm, values, len(true_sums(values, how.get("size"))), **how)

    def run(self, heap: Heap[Any] | None = None) -> Iterator[Candidate]:
        if heap is None:
            heap = Heap(TIE_BREAKS[self.ties])
        return ALGORITHMS[self.algorithm](self, heap)

    def rounds(self) -> list[Round]:
        """The heap's counts after each report. Equal sums leave in order of arrival."""
        heap = Ledger()
        return heap.follow(self.run(heap))

    def link(self, extraction: int) -> dict[str, object]:
        """The parameters that open this run on the Walk page."""
        link = {"values": ",".join(map(str, self.values)), "k": self.k, "algorithm": self.algorithm}
        if self.size:
            link["size"] = self.size
        elif self.algorithm == "algorithm-1":
            link |= {"stage": self.stage, "ties": self.ties}
        return link | {"extraction": extraction}

    def fault(self, run: Iterable[Candidate] | None = None) -> Result:
        """What is wrong with the list that this run reports, or that `run` does in its place."""
        nodes = list(self.run() if run is None else run)
        subsets = [node.subset for node in nodes]
        if len(set(subsets)) < len(subsets):
            return self._repeat(subsets)
        sums = tuple(sum(self.values[p - 1] for p in subset) for subset in subsets)
        claimed = tuple(node.sum for node in nodes)
        wanted = true_sums(self.values, self.size)[: self.k]
        if sums == claimed == wanted:
            return None
        text = (
            f"The numbers {written(self.values)} are reported with the sums {written(claimed)}. "
            f"The right list is {written(wanted)}."
        )
        q = _first_out_of_order(sums)
        return Counterexample(text, self.scene(subsets[:q], "current"), self.link(q))

    def scene(self, reported: Sequence[Subset], last: str) -> Scene:
        """The run just after an extraction, with the node extracted in the state `last`."""
        n, stage = len(self.values), STAGES[self.stage]
        states = {child: "heap" for node in reported[:-1] for child, _ in stage.children(node, n)}
        states |= dict.fromkeys(reported, "reported") | dict.fromkeys(reported[-1:], last)
        return Scene(n, self.stage, values=self.values, reported=tuple(reported), states=states)

    def _repeat(self, subsets: list[Subset]) -> Counterexample:
        q = next(q for q, subset in enumerate(subsets, 1) if subset in subsets[: q - 1])
        bits = [to_bits(subset, len(self.values)) for subset in subsets[:q]]
        text = (
            f"On {written(self.values)} at the {STAGES[self.stage].title.lower()} stage, taking "
            f"the {self.ties.replace('-', ' ')} among equal sums, the reports are "
            f"{', '.join(bits)}. So {bits[-1]} comes twice."
        )
        return Counterexample(text, self.scene(subsets[:q], "duplicate"), self.link(q))


# By the names that they have in links to the player.
ALGORITHMS: dict[str, Callable[[AlgorithmRun, Heap[Any]], Iterator[Candidate]]] = {
    "local": lambda run, heap: explicit.local(run.values, run.size or 1, run.k, heap=heap),
    "algorithm-1": lambda run, heap: explicit.algorithm_1(
        run.values, built_dag(len(run.values), STAGES[run.stage]), run.k, heap=heap
    ),
    "algorithm-2": lambda run, heap: on_demand.algorithm_2(
        run.values, run.k, prune=run.prune, heap=heap
    ),
    "pointers": lambda run, heap: pointers.pointers(run.values, run.k, heap=heap),
    "eppstein": lambda run, heap: eppstein.eppstein(run.values, run.k, heap=heap),
}


def _first_out_of_order(sums: Sequence[int]) -> int:
    """The rank of the first sum that is smaller than the one before it, or else the last rank."""
    for rank in range(2, len(sums) + 1):
        if sums[rank - 1] < sums[rank - 2]:
            return rank
    return len(sums)
