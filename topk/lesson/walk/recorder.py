"""A heap that records what an algorithm does to it."""

from typing import Any, Literal, NamedTuple

from topk.lesson.walk.step import Move
from topk.model.heap import Heap, TieBreak
from topk.model.subsets import Subset


class Event(NamedTuple):
    op: Literal["insert", "extract", "prune", "duplicate"]
    node: Any  # the search's own object; a duplicate has only its subset
    moves: list[Move]
    heap_size: int  # afterwards

    @property
    def subset(self) -> Subset:
        """In a walk over subsets."""
        subset: Subset = self.node if self.op == "duplicate" else self.node.subset
        return subset


class RecordingHeap(Heap[Any]):
    """Sifts as the textbooks do. heapq gives the same order, but by moves harder to follow."""

    def __init__(self, tie_break: TieBreak) -> None:
        super().__init__(tie_break)
        self.events: list[Event] = []

    def add(self, score: Any, arrival: int, node: Any) -> None:
        """Insert a node of any kind. Among equal scores, the earliest arrival comes first."""
        self._push((score, arrival, node))

    def extract_min(self) -> Any:
        return self._remove(0, "extract")

    def extract_max(self) -> Any:
        return self._remove(self.entries.index(max(self.entries)), "prune")

    def record_duplicate(self, subset: Subset) -> None:
        self.events.append(Event("duplicate", subset, [], len(self)))

    def _push(self, entry: Any) -> None:
        self.entries.append(entry)
        moves: list[Move] = [("add",), *self._sift_up(len(self) - 1)]
        self.events.append(Event("insert", entry[-1], moves, len(self)))

    def _remove(self, slot: int, op: Literal["extract", "prune"]) -> Any:
        last = len(self) - 1
        moves = [self._swap(slot, last)] if slot < last else []
        moves.append(("drop",))
        node = self.entries.pop()[-1]
        if slot < last:
            moves += self._sift_up(slot) or self._sift_down(slot)
        self.events.append(Event(op, node, moves, len(self)))
        return node

    def _sift_up(self, slot: int) -> list[Move]:
        moves = []
        while slot and self.entries[slot] < self.entries[parent := (slot - 1) // 2]:
            moves.append(self._swap(slot, parent))
            slot = parent
        return moves

    def _sift_down(self, slot: int) -> list[Move]:
        moves = []
        while children := range(2 * slot + 1, min(2 * slot + 3, len(self))):
            child = min(children, key=self.entries.__getitem__)
            if self.entries[slot] < self.entries[child]:
                break
            moves.append(self._swap(slot, child))
            slot = child
        return moves

    def _swap(self, i: int, j: int) -> Move:
        self.entries[i], self.entries[j] = self.entries[j], self.entries[i]
        return "swap", i, j
