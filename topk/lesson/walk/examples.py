"""Walks that each teach one thing, as the parameters of their links."""

from typing import NamedTuple

from topk.draw.labels import Items
from topk.lesson.walk.algorithms import Walk, rivals_of

NEGATIVE_NUMBER = "A negative number can break the order. Switch on “Repair” to correct it."


class Example(NamedTuple):
    lesson: str
    values: str
    k: int
    algorithm: str
    stage: str = "final"
    compare: str = "none"
    prune: int = 0

    def matches(self, items: Items, walks: list[Walk]) -> bool:
        walk = Walk(self.algorithm, self.k, self.stage, prune=bool(self.prune))
        rival = rivals_of(walk).get(self.compare)
        numbers = tuple(map(int, self.values.split(",")))
        return items.numbers == numbers and walks == ([walk, rival] if rival else [walk])


EXAMPLES = {
    "The paper’s numbers": Example(
        "A node reached twice is a duplicate. To catch it, the set T lists what is in the heap.",
        "3,7,12,14",
        15,
        "algorithm-1",
        "incremental",
    ),
    "The final tree": Example(
        "In the final tree no node is reached twice, so the set T finds no duplicates.",
        "3,7,12,14,25",
        15,
        "algorithm-1",
    ),
    "Why thin the graph": Example(
        "A node reached twice is a duplicate. Compare the counts: a tree has none.",
        "3,7,12,14",
        15,
        "algorithm-1",
        "incremental",
        compare="final",
    ),
    "Ties": Example(
        "Among equal sums, parents go first, so nothing is reported twice. Letters tell equal "
        "numbers apart.",
        "1,1,2,2",
        15,
        "algorithm-1",
        "incremental",
    ),
    "Powers of two": Example(
        "Read the bits from right to left: the walk counts in binary.", "1,2,4,8", 15, "pointers"
    ),
    "Shared tails": Example(
        "A node stores four pointers and a tail, a list that it shares with its children.",
        "3,7,12,14,25",
        31,
        "pointers",
    ),
    "Pruning at work": Example(
        "The heap never keeps more entries than there are reports to go.",
        "3,7,12,14,25",
        7,
        "algorithm-2",
        prune=1,
    ),
    "A negative number": Example(
        NEGATIVE_NUMBER,
        "-4,3,7",
        7,
        "algorithm-2",
    ),
    "Against Eppstein": Example(
        "Two trees over the same subsets: watch Eppstein’s heap grow.",
        "1,2,3,5,8,13",
        20,
        "pointers",
        compare="eppstein",
    ),
}
