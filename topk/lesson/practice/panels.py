"""The pictures that are not graphs. assets/js/practice/panels.js draws their `data`."""

from dataclasses import dataclass
from typing import Any

from topk.model.pointers import pointers_of, tail_of
from topk.model.subsets import Subset, from_bits


@dataclass(frozen=True)
class Strip:
    """Bits in a row. A space in `bits` is a box left to fill in."""

    caption: str
    bits: str
    with_pointers: bool = False
    ringed: tuple[int, ...] = ()  # positions to draw attention to

    def data(self) -> dict[str, Any]:
        pointers = pointers_of(from_bits(self.bits))._asdict() if self.with_pointers else None
        strip = {"bits": self.bits, "pointers": pointers, "ringed": list(self.ringed)}
        return {"caption": self.caption, "strip": strip}


@dataclass(frozen=True)
class NumberRow:
    numbers: tuple[int, ...]

    def data(self) -> dict[str, Any]:
        strip = {"bits": list(map(str, self.numbers))}
        return {"caption": "The numbers, by position", "strip": strip}


@dataclass(frozen=True)
class StoredNode:
    """A node as the algorithm stores it: its pointers, and the cells of its tail."""

    caption: str
    subset: Subset
    total: int | None = None

    def data(self) -> dict[str, Any]:
        fields = pointers_of(self.subset)._asdict()
        if self.total is not None:
            fields["sum"] = self.total
        return {"caption": self.caption, "fields": fields, "tail": list(tail_of(self.subset))}


Panels = tuple[Strip | NumberRow | StoredNode, ...]
