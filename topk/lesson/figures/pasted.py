"""The edges that a reader copies from a printed figure, compared with the rebuilt one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product

from topk.draw.labels import band_name
from topk.model.edges import Edge, is_shift, stage_edges
from topk.model.reasons import judge
from topk.model.stages import Stage
from topk.model.subsets import Subset, from_bits
from topk.support.text import quoted

MAX_CHARACTERS = 50_000  # twice what the largest figure takes

_ARROW = re.compile(
    r"(<[-=–—−]+|[←⟵⇐])|[-=–—−]{0,4} ?>+|[→⟶⇒⟹➔➜➝➞↦:]|\\(?:to|rightarrow)\b|\bto\b|[-–—−]+", re.I
)
_BULLET = re.compile(r"^\s*(?:[-*•]|\d{1,3}[.)])\s+")
_DECORATION = re.compile(r"""\b(?:and|static|incremental)\b|["'`“”‘’()\[\]{}$.,&]""", re.I)


@dataclass
class Comparison:
    matched: list[Edge] = field(default_factory=list)
    missing: list[Edge] = field(default_factory=list)  # in the figure, not in the list
    extra: dict[Edge, str] = field(default_factory=dict)  # shifts that the figure lacks, and why
    not_shifts: dict[Edge, str] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)  # plain text, with the reader's words in it

    @property
    def agrees(self) -> bool:
        return not (self.missing or self.extra or self.not_shifts or self.unread)


def compare(text: str, n: int, stage: Stage, size: int | None) -> Comparison:
    result = Comparison()
    pasted: dict[Edge, None] = {}
    for number, line in enumerate(text.splitlines(), 1):
        try:
            pasted |= dict.fromkeys(_edges_on(line, n, size))
        except ValueError as problem:
            result.unread.append(f"Line {number}, {quoted(line)}: {problem}.")

    for edge in pasted:
        if judge(stage, *edge, n).kept:
            result.matched.append(edge)
        else:
            kind = result.extra if is_shift(*edge, n) else result.not_shifts
            kind[edge] = why_absent(stage, edge, n)
    result.missing = [edge for edge in stage_edges(n, stage, size) if edge not in pasted]
    return result


def why_absent(stage: Stage, edge: Edge, n: int) -> str:
    parent, child = edge
    if is_shift(child, parent, n):
        return "It is a shift the other way round."
    return judge(stage, parent, child, n).reason


def _edges_on(line: str, n: int, size: int | None) -> Iterator[Edge]:
    """Besides "a -> b": other arrows, a bare pair, chains, "a -> b, c", and ";" between edges."""
    for part in filter(str.strip, _BULLET.sub("", line.partition("#")[0]).split(";")):
        # Between two groups of nodes, split() gives the arrow if it points left, or else None.
        pieces = _ARROW.split(" ".join(_DECORATION.sub(" ", part).split()))
        groups, backwards = [piece.split() for piece in pieces[::2]], pieces[1::2]
        if len(groups) == 1 and len(groups[0]) == 2:
            groups, backwards = [[word] for word in groups[0]], [None]
        if len(groups) == 1 or not all(groups):
            raise ValueError("write two nodes with an arrow between them")
        several = [group for group in groups if len(group) > 1]
        if several and (len(several) > 1 or len(groups) > 2):
            raise ValueError("put each edge on a line of its own")
        nodes = [[_node(word, n, size) for word in group] for group in groups]
        for (left, right), reverse in zip(pairwise(nodes), backwards, strict=True):
            yield from product(right, left) if reverse else product(left, right)


def _node(word: str, n: int, size: int | None) -> Subset:
    if set(word) - {"0", "1"}:
        raise ValueError(f"{quoted(word, 12)} is not a string of 0s and 1s")
    if len(word) != n:
        raise ValueError(f"a node here has {n} bits, not {len(word)}")
    subset = from_bits(word)
    if not subset:
        raise ValueError("the empty subset is not a node")
    if size and len(subset) != size:
        raise ValueError(f"{word} is not in {band_name(size)}, whose nodes have {size} 1s")
    return subset
