"""Small lists of numbers to run an algorithm on, and how to judge what it reports."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, combinations_with_replacement
from typing import Any, NamedTuple

from topk.draw.labels import shown
from topk.lesson.claims.core import Check, Counterexample, Result, Scene
from topk.lesson.walk.algorithms import ALGORITHMS, TIE_BREAKS, Walk
from topk.model.heap import Candidate, Heap
from topk.model.stages import STAGES
from topk.model.subsets import Subset, all_subsets, to_bits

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


def written(numbers: Iterable[int]) -> str:
    return "(" + ", ".join(map(shown, numbers)) + ")"


POSITIVE = drawn_from(1, 2, 4)
WITH_ZEROS = drawn_from(0, 1, 3)
SIGNED = drawn_from(-1, 0, 2)
DISTINCT = Lists(
    "every choice of n different numbers from 1 to n + 2",
    lambda n: combinations(range(1, n + 3), n),
)
NON_NEGATIVE = Lists(
    f"{WITH_ZEROS.description} and {DISTINCT.description}",
    lambda n: (*WITH_ZEROS.of_length(n), *DISTINCT.of_length(n)),
)


def each_list(lists: Lists, test: Callable[[Values], Iterable[Result]], also: str = "") -> Check:
    """`test` tries one list in all the ways that `also` describes."""

    def cases(n: int) -> Iterator[Result]:
        return (result for values in lists.of_length(n) for result in test(values))

    return Check(", ".join(filter(None, [lists.description, also])), cases, LARGEST_N_FOR_RUNS)


@lru_cache(maxsize=512)
def true_sums(values: Values, size: int | None = None) -> tuple[int, ...]:
    """By brute force: no shift and no heap."""
    subsets = all_subsets(len(values), size)
    return tuple(sorted(sum(values[p - 1] for p in subset) for subset in subsets))


@dataclass(frozen=True)
class Trial:
    """One run of one algorithm, named as the player's links name it."""

    algorithm: str
    values: Values
    k: int
    stage: str = "final"
    ties: str = "parents-first"
    size: int | None = None

    @classmethod
    def to_the_end(cls, algorithm: str, values: Values, **how: Any) -> "Trial":
        return cls(algorithm, values, len(true_sums(values, how.get("size"))), **how)

    def run(self) -> Iterator[Candidate]:
        heap: Heap[Any] = Heap(TIE_BREAKS[self.ties])
        walk = Walk(self.algorithm, self.k, self.stage, self.size, ties=self.ties)
        return ALGORITHMS[self.algorithm].start(walk, self.values, heap)

    def link(self, extraction: int) -> dict[str, object]:
        link = {"values": ",".join(map(str, self.values)), "k": self.k, "algorithm": self.algorithm}
        if ALGORITHMS[self.algorithm].stages and not self.size:
            link |= {"stage": self.stage, "ties": self.ties}
        return link | ({"size": self.size} if self.size else {}) | {"extraction": extraction}

    def fault(self, run: Iterable[Candidate] | None = None) -> Result:
        """What is wrong with the list that this trial reports, or that `run` does in its place."""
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
        # The first subset to come after a dearer one shows the fault best.
        q = next((q for q in range(1, len(sums)) if sums[q] < sums[q - 1]), len(sums) - 1) + 1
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
