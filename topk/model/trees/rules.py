"""A parent rule, the tree that it makes, and a walk of that tree."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from topk.model.best_first import best_first
from topk.model.edges import Edge
from topk.model.heap import Heap, Node
from topk.model.shifts import incremental_shifts, static_shifts
from topk.model.subsets import Number, Numbers, Subset, all_subsets, one_based, root, total
from topk.model.trees.moves import MOVES, nearest_parent
from topk.support.text import quoted

MOST_MOVES = 3
RULE_FORM = f"nearest, or up to {MOST_MOVES} of {', '.join(MOVES)}, with commas between them"
_NEAREST_STEPS = (
    "list the subsets from which one shift leads to this one",
    "take the one with the largest sum",
)


@dataclass(frozen=True)
class ParentRule:
    """The first of its moves that applies gives the parent. `NEAREST` looks at the sums instead.

    In its methods, `r` holds the numbers from index 1, as `one_based` gives them.
    """

    moves: tuple[str, ...]

    @property
    def text(self) -> str:
        return ",".join(self.moves)

    @property
    def uses_sums(self) -> bool:
        return self.moves == ("nearest",)

    @property
    def sentence(self) -> str:
        """How to find a parent, in words.

        >>> EPPSTEIN.sentence
        'Move the last 1 one place left, onto a 0. If that is not possible, remove the last 1.'
        """
        first, *later = [_NEAREST_STEPS] if self.uses_sums else [MOVES[m].steps for m in self.moves]
        sentences = [step.capitalize() for step in first]
        sentences += ["If that is not possible, " + ", and ".join(steps) for steps in later]
        return ". ".join(sentences) + "."

    def parent(self, subset: Subset, r: Numbers) -> Subset | None:
        if self.uses_sums:
            return nearest_parent(subset, r)
        for move in self.moves:
            if parent := MOVES[move].parent(subset):
                return parent
        return None

    def children(self, subset: Subset, r: Numbers) -> list[Subset]:
        """Every child is one shift away, so it is enough to ask each shift for its parent."""
        n = len(r) - 1
        shifts = static_shifts(subset, n) + incremental_shifts(subset, n)
        return [child for child in shifts if self.parent(child, r) == subset]

    def edges(self, r: Numbers) -> list[Edge]:
        """One for each subset that has a parent, even if the root does not reach it."""
        subsets = all_subsets(len(r) - 1)
        return [(parent, child) for child in subsets if (parent := self.parent(child, r))]

    def cut_off(self, r: Numbers) -> list[Subset]:
        """The subsets that the root does not reach."""
        children = defaultdict(list)
        for parent, child in self.edges(r):
            children[parent].append(child)
        reached = set(best_first(root(1), children.__getitem__, len))
        return [subset for subset in all_subsets(len(r) - 1) if subset not in reached]


@dataclass(frozen=True)
class ListedRule(ParentRule):
    """A rule given by the list of its edges, which need not be shifts. Its one move is its name."""

    listed_edges: tuple[Edge, ...]

    def parent(self, subset: Subset, r: Numbers) -> Subset | None:
        return next((parent for parent, child in self.listed_edges if child == subset), None)

    def children(self, subset: Subset, r: Numbers) -> list[Subset]:
        return [child for parent, child in self.listed_edges if parent == subset]

    def edges(self, r: Numbers) -> list[Edge]:
        return list(self.listed_edges)


PAPER = ParentRule(("first-after-zero", "drop-first"))
CHAINED_ROOTS = ParentRule(("first-after-zero", "drop-last"))
EPPSTEIN = ParentRule(("last-left", "drop-last"))
NEAREST = ParentRule(("nearest",))


def parse_rule(text: str) -> ParentRule:
    """
    >>> parse_rule("first-after-zero, drop-first") == PAPER
    True
    """
    rule = ParentRule(tuple(move.strip() for move in text.split(",")))
    if rule.uses_sums:
        return rule
    if "nearest" in rule.moves:
        raise ValueError("nearest is a whole rule, and takes no other moves")
    for move in rule.moves:
        if move not in MOVES:
            raise ValueError(f"unknown move {quoted(move)}; a rule is {RULE_FORM}")
    if len(rule.moves) > MOST_MOVES:
        raise ValueError(f"a rule has at most {MOST_MOVES} moves, not {len(rule.moves)}")
    return rule


def rule_in_link(text: str) -> str | None:
    """The rule's usual spelling, or None if the text is no rule."""
    try:
        return parse_rule(text).text
    except ValueError:
        return None


def walk_rule(
    numbers: Iterable[Number],
    rule: ParentRule,
    k: int | None = None,
    *,
    heap: Heap[Node] | None = None,
) -> Iterator[Node]:
    """The k best of the subsets that the rule's tree reaches, for non-negative numbers.

    >>> [node.sum for node in walk_rule([3, 7, 12, 14], NEAREST, k=4)]
    [3, 7, 10, 12]
    """
    r = one_based(numbers)
    heap = Heap() if heap is None else heap
    if len(r) > 1:
        heap.insert(Node(r[1], root(1)))
    for node in heap.extractions(k):
        yield node
        for child in rule.children(node.subset, r):
            heap.insert(Node(total(child, r), child))
