"""Walks that each teach one thing, as the parameters of their links."""

from typing import NamedTuple


class Example(NamedTuple):
    lesson: str
    values: str
    k: int
    algorithm: str
    stage: str = "final"
    compare: str = "none"
    prune: int = 0


EXAMPLES = {
    "The paper’s numbers": Example(
        "Many edges lead to a node, so a set T of what is in the heap must catch duplicates.",
        "3,7,12,14",
        15,
        "algorithm-1",
        "incremental",
    ),
    "Why thin the graph": Example(
        "Watch the duplicate counters: in a tree there is nothing to catch.",
        "3,7,12,14",
        15,
        "algorithm-1",
        "incremental",
        compare="final",
    ),
    "Ties": Example(
        "Among equal sums, parents go first, so nothing is reported twice.",
        "1,1,2,2",
        15,
        "algorithm-1",
        "incremental",
    ),
    "Powers of two": Example(
        "Read the bits from right to left: the walk counts in binary.", "1,2,4,8", 15, "pointers"
    ),
    "Pruning at work": Example(
        "The heap never keeps more entries than there are reports to go.",
        "3,7,12,14,25",
        7,
        "algorithm-2",
        prune=1,
    ),
    "A negative number": Example(
        "As printed, the order breaks. Switch on “Repair” to mend it.", "-4,3,7", 7, "algorithm-2"
    ),
    "Against Eppstein": Example(
        "Two trees over the same subsets: watch Eppstein’s heap swell.",
        "1,2,3,5,8,13",
        20,
        "pointers",
        compare="eppstein",
    ),
}
