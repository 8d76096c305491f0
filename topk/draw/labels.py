"""Names for stages, bands, shifts and nodes: by bits, positions, or the user's numbers."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import localcontext
from functools import cached_property
from itertools import groupby
from string import ascii_lowercase

from topk.model.stages import STAGES
from topk.model.subsets import Number, Subset
from topk.support.money import format_keeping_cents
from topk.support.text import one_line

EXACT_DIGITS = 2200  # enough for any sum of numbers that the reader accepts
STAGE_TITLES = {name: stage.title for name, stage in STAGES.items()}
POINTER_MEANINGS = {
    "p1": "the first 1 that follows a 0",
    "p2": "the end of the leading run of 1s",
    "p3": "the last 1",
    "p4": "the next 1 after p1",
}


@dataclass(frozen=True)
class Items:
    """A user's numbers in ascending order, with their names if they have any.

    Equal numbers, and equal names, are told apart by a letter.

    >>> Items((2, 5, 5)).members((1, 3)), Items((2, 5), ("Tea", "Tea")).members((1,))
    ('{2, 5b}', 'Tea (a)')
    """

    numbers: tuple[Number, ...]
    names: tuple[str, ...] | None = None
    lettered: bool = True  # turn it off for a part of a list, whose letters would mislead

    @classmethod
    def in_order(cls, values: Sequence[Number], names: Sequence[str] | None = None) -> "Items":
        order = sorted(range(len(values)), key=values.__getitem__)
        ordered_names = tuple(names[i] for i in order) if names else None
        return cls(tuple(values[i] for i in order), ordered_names)

    def __len__(self) -> int:
        return len(self.numbers)

    def total(self, subset: Subset) -> Number:
        with localcontext(prec=EXACT_DIGITS):
            return sum(self.numbers[position - 1] for position in subset)

    def members(self, subset: Subset, more: int = 0) -> str:
        """The subset by its names or numbers, ending with a count of `more` left unlisted.

        >>> Items((-3, 7)).members((1, 2)), Items((3, 7), ("Tea", "Cake")).members((1, 2))
        ('{−3, 7}', 'Tea + Cake')
        """
        rest = [f"{more:,} more"] if more else []
        if self.names and subset:
            return " + ".join([*(self._name_texts[p - 1] for p in subset), *rest])
        return "{" + ", ".join([*(self.number_texts[p - 1] for p in subset), *rest]) + "}"

    def label(self, subset: Subset) -> tuple[str, str]:
        """Two lines for a node: its numbers, then their sum."""
        terms = "+".join(self.number_texts[position - 1] for position in subset) or "empty"
        return shortened(terms.replace("+−", "−"), 26), "= " + shortened(shown(self.total(subset)))

    @cached_property
    def number_texts(self) -> list[str]:
        return self._told_apart([shown(number) for number in self.numbers], "{}{}")

    @cached_property
    def _name_texts(self) -> list[str]:
        return self._told_apart([one_line(name) for name in self.names or ()], "{} ({})")

    def _told_apart(self, texts: list[str], form: str) -> list[str]:
        if not self.lettered or len(texts) > len(ascii_lowercase):
            return texts
        return [
            form.format(text, ascii_lowercase[texts[:index].count(text)])
            if texts.count(text) > 1
            else text
            for index, text in enumerate(texts)
        ]


def shown(number: Number) -> str:
    """A number with a real minus sign. A float's last digits would only be clutter."""
    if isinstance(number, float):
        number = float(f"{number:.5g}")
    return format_keeping_cents(number).replace("-", "−")


def shortened(text: str, most: int = 14) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def positions_label(subset: Subset) -> str:
    """
    >>> positions_label((1, 3))
    '{1,3}'
    """
    return "{" + ",".join(map(str, subset)) + "}"


def runs_label(subset: Subset) -> str:
    """Positions with each run as a range, for an n too large to write as bits.

    >>> runs_label((1, 2, 3, 4, 7, 8))
    '1–4,7,8'
    """
    parts = []
    for _, pairs in groupby(enumerate(subset), key=lambda pair: pair[1] - pair[0]):
        run = [position for _, position in pairs]
        parts += [f"{run[0]}–{run[-1]}"] if len(run) > 2 else list(map(str, run))
    return ",".join(parts)


def band_name(size: int) -> str:
    return "G" + str(size).translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


def band_titles(n: int) -> dict[str, str]:
    return {str(size): f"{band_name(size)}: size {size}" for size in range(1, n + 1)}


def describe_shift(parent: Subset, child: Subset) -> str:
    (gained,) = set(child) - set(parent)
    if len(parent) == len(child):
        return f"position {gained - 1} moves to {gained}"
    return f"position {gained} joins"
