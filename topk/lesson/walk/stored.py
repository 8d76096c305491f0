"""What a node with pointers holds in memory, for the player to draw."""

from typing import Any

from topk.draw.labels import POINTER_MEANINGS
from topk.lesson.walk.step import Stored, StoredTail
from topk.model.pointers import Tail

MOST_CELLS = 3  # of a tail that the player draws


def stored_pointers(node: Any) -> dict[str, int]:
    return {name: getattr(node, name) for name in POINTER_MEANINGS if hasattr(node, name)}


def stored_form(node: Any, parent: Any = None) -> Stored:
    stored = Stored(fields={**stored_pointers(node), "size": node.size})
    if hasattr(node, "tail"):
        stored["tail"] = _describe_tail(node.tail, parent.tail if parent else None)
    return stored


def _describe_tail(tail: Tail, parents_tail: Tail) -> StoredTail:
    positions: list[int] = []
    shared_from = None
    while tail:
        if tail is parents_tail:  # the same cell in memory, not just an equal one
            shared_from = len(positions)
        position, tail = tail
        positions.append(position)
    return StoredTail(first=positions[:MOST_CELLS], length=len(positions), sharedFrom=shared_from)
