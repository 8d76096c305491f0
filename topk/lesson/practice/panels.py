"""The pictures that are not graphs: strips of bits and stored nodes, as HTML for screen and print.

Their styles are in assets/css/practice-panels.css.
"""

from dataclasses import dataclass
from html import escape

from topk.model.by_eye import first_one_after_a_zero
from topk.model.subsets import Subset, from_bits

POINTERS = ("p1", "p2", "p3", "p4")


def read_pointers(subset: Subset) -> tuple[int, int, int, int]:
    """(p1, p2, p3, p4), read off the positions.

    >>> read_pointers((1, 2, 4, 5))
    (4, 2, 5, 5)
    """
    p1 = first_one_after_a_zero(subset)
    if p1 is None:
        return 0, len(subset), subset[-1], 0
    tail = read_tail(subset)
    return p1, subset.index(p1), subset[-1], tail[0] if tail else 0


def read_tail(subset: Subset) -> Subset:
    """The positions after p1."""
    p1 = first_one_after_a_zero(subset)
    return () if p1 is None else subset[subset.index(p1) + 1 :]


@dataclass(frozen=True)
class Strip:
    """Bits in a row, each above its position. A space in `bits` is a box left to fill in."""

    caption: str
    bits: str
    pointers: tuple[int, ...] | None = None  # where to write p1 to p4; 0 is nowhere
    marked: tuple[int, ...] = ()  # positions to draw attention to
    clickable: bool = False

    def html(self) -> str:
        cells = "".join(self._cell(position, bit) for position, bit in enumerate(self.bits, 1))
        return _figure(self.caption, f'<ol class="bit-strip">{cells}</ol>', len(self.bits))

    def _cell(self, position: int, bit: str) -> str:
        classes = "bit"
        if bit == "1":
            classes += " is-one"
        if position in self.marked:
            classes += " is-marked"
        box = f'<b class="{classes}">{bit}</b>'
        if self.clickable:
            box = (
                f'<button type="button" class="{classes}" aria-label="position {position}" '
                f'aria-pressed="{"true" if bit == "1" else "false"}">{bit}</button>'
            )
        return f"<li>{self._pointers_at(position)}{box}<small>{position}</small></li>"

    def _pointers_at(self, position: int) -> str:
        if self.pointers is None:
            return ""
        placed = zip(POINTERS, self.pointers, strict=True)
        return f"<em>{' '.join(name for name, at in placed if at == position)}</em>"


@dataclass(frozen=True)
class Numbers:
    """The sorted numbers, each above its position."""

    numbers: tuple[int, ...]

    def html(self) -> str:
        cells = "".join(
            f'<li><b class="bit is-number">{number}</b><small>{position}</small></li>'
            for position, number in enumerate(self.numbers, 1)
        )
        row = f'<ol class="bit-strip">{cells}</ol>'
        return _figure("The numbers, by position", row, len(self.numbers))


@dataclass(frozen=True)
class Stored:
    """A node as the algorithm stores it: its pointers, and an arrow to the cells of its tail."""

    caption: str
    subset: Subset
    total: int | None = None

    def html(self) -> str:
        fields = dict(zip(POINTERS, read_pointers(self.subset), strict=True))
        if self.total is not None:
            fields["sum"] = self.total
        boxes = "".join(f"<div><dt>{name}</dt><dd>{at}</dd></div>" for name, at in fields.items())
        cells = "".join(f"<li>{position}</li>" for position in read_tail(self.subset))
        tail = f'<ol aria-label="tail">{cells}</ol>' if cells else ""
        end = "•" if cells else "<small>empty</small>"
        node = f"<dl>{boxes}<div><dt>tail</dt><dd>{end}</dd></div></dl>"
        columns = len(fields) + 2 + len(read_tail(self.subset))  # the word "empty" is wide
        return _figure(self.caption, f'<div class="stored">{node}{tail}</div>', columns)


Panels = tuple[Strip | Numbers | Stored, ...]


def strip_with_pointers(caption: str, bits: str, marked: tuple[int, ...] = ()) -> Strip:
    return Strip(caption, bits, read_pointers(from_bits(bits)), marked)


def panels_html(panels: Panels) -> str:
    return "".join(panel.html() for panel in panels)


def _figure(caption: str, body: str, columns: int) -> str:
    caption = f"<figcaption>{escape(caption)}</figcaption>"
    return f'<figure style="--columns: {columns}">{caption}{body}</figure>'
