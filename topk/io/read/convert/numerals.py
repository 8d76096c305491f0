"""Cells to exact decimals. All the cells together decide what a comma or a point means."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import repeat

from topk.io.read import words
from topk.io.read.context import Reading
from topk.io.read.errors import NO_NUMBERS, AmbiguousInput, InputError
from topk.io.read.grid import NESTED
from topk.io.read.limits import MAX_DIGITS, MAX_EXPONENT, MAX_NUMBERS, check_count
from topk.io.read.spelling import Spelling, has_currency, is_plain, spelling_of, tidy
from topk.support.text import format_number, quoted

PlaceOfCell = Callable[[int], str]  # from a cell's index to where a user finds it, such as "Row 7"

_DIGITS_TO_NINES = bytes.maketrans(b"012345678", b"999999999")
_THOUSANDS_OR_DECIMAL = re.compile(r"[^0]\d{0,2}[.,]\d{3}")
_POINT_MONEY = ("$", "US$", "£", "¥", "￥", "円", "₹", "₩", "Rs", "Rs.")  # $1,200 is never 1.2
_MARK_NAMES = {".": "point", ",": "comma"}


def to_decimals(
    cells: Sequence[str], place: PlaceOfCell, reading: Reading, trust_point: bool = True
) -> list[Decimal]:
    """Read every cell, or name the first that is no number.

    `trust_point` says that 1.234, with nothing else to go by, can be taken at face value.
    """
    check_count(len(cells), MAX_NUMBERS, "numbers")
    if not cells:
        raise InputError(NO_NUMBERS)
    column = _Column(cells, place)
    mark = reading.decimal or column.evident_mark(reading) or column.assume(trust_point, reading)
    column.check_mark(mark)
    column.note_signs_and_units(reading)
    return column.values(mark)


def unit_complaint(units: Sequence[str]) -> str:
    """The end of a refusal that starts by naming two cells in these units."""
    if all(map(has_currency, units)):
        return "are in different currencies. Convert them all to one."
    return "differ in unit. Use one unit throughout."


class _Column:
    """Cells grouped by shape. A million prices have few shapes, such as "$9,999.99", and
    taking each shape apart once is what keeps long files fast."""

    def __init__(self, cells: Sequence[str], place: PlaceOfCell) -> None:
        self.cells, self.place = cells, place
        self.texts, joined = cells, "\0".join(cells)
        if not is_plain(joined) or any(space in joined for space in " \t\n"):
            joined = tidy("\0" + joined).replace("\0'", "\0")  # ' marks text in Excel
            self.texts = list(map(str.strip, joined[1:].split("\0")))
            joined = "\0".join(self.texts)
        self.shapes = joined.encode().translate(_DIGITS_TO_NINES).split(b"\0")
        self.spellings = {shape: self._spelling(shape) for shape in dict.fromkeys(self.shapes)}

    def _spelling(self, shape: bytes) -> Spelling:
        text = shape.decode()
        if len(text) > MAX_DIGITS and len(re.findall(r"\d", text[: 4 * MAX_DIGITS])) > MAX_DIGITS:
            raise self._error(shape, f"is past the limit of {MAX_DIGITS} digits. Round it.")
        spelling = spelling_of(text) if len(text) <= 2 * MAX_DIGITS else None
        if spelling is None and text.startswith("="):
            advice = "Open the file in a spreadsheet, let it calculate, and save it again."
            raise self._error(shape, f"is a formula that was never calculated. {advice}")
        if text == NESTED:
            advice = "Paste only the list of numbers, or write one record for each item."
            raise self._error(shape, f"stands for a list or an object inside the JSON. {advice}")
        if text in ("...", "…"):
            advice = "Give the whole list; for a NumPy array, print array.tolist()."
            raise self._error(shape, f"stands for numbers that were left out. {advice}")
        if spelling is None:
            raise self._error(shape, "is not a number. Correct it or remove it.")
        return spelling

    def _error(self, shape: bytes, complaint: str) -> InputError:
        return self._error_at(self.shapes.index(shape), complaint)

    def _error_at(self, index: int, complaint: str) -> InputError:
        return InputError(f"{self.place(index)}: {quoted(self.cells[index])} {complaint}")

    def _example(self, shape: bytes) -> str:
        return quoted(self.cells[self.shapes.index(shape)])

    def _first_with(self, trait: str) -> dict[str, bytes]:
        """The first shape with each unit, oddity or the like."""
        shapes: dict[str, bytes] = {}
        for shape, spelling in self.spellings.items():
            shapes.setdefault(getattr(spelling, trait), shape)
        return {kind: shape for kind, shape in shapes.items() if kind}

    def evident_mark(self, reading: Reading) -> str | None:
        """The decimal mark, if some cell can be read with only one."""
        for shape, spelling in self.spellings.items():
            if len(spelling.marks) == 1:
                if spelling.marks == "," and "," in spelling.separators:
                    example = self._example(shape)
                    reading.notes.append(f"Took the comma as the decimal mark, as in {example}.")
                return spelling.marks
        return None

    def assume(self, trust_point: bool, reading: Reading) -> str:
        """The decimal mark, when every cell that has a mark looks like 1,234 or 1.234."""
        doubtful = {
            shape: spelling
            for shape, spelling in self.spellings.items()
            if "." in spelling.separators or "," in spelling.separators
        }
        if not doubtful:
            return "."
        for shape, text in zip(self.shapes, self.texts, strict=True):
            if spelling := doubtful.get(shape):
                digits = text[spelling.start : spelling.exponent_end]
                if not _THOUSANDS_OR_DECIMAL.fullmatch(digits):
                    return spelling.separators  # nobody writes 0,125 or 1,250e3 for thousands
        shape, spelling = next(iter(doubtful.items()))
        text = self.texts[self.shapes.index(shape)]
        readings = {mark: format_number(Decimal(_digits(text, spelling, mark))) for mark in ".,"}
        is_bare = all(each.separators == "." and not each.unit for each in doubtful.values())
        is_money = all(e.separators == "," and e.unit in _POINT_MONEY for e in doubtful.values())
        if (trust_point and is_bare) or is_money:
            reading.notes.append(
                f"Took the point as the decimal mark: {self._example(shape)} is {readings['.']}, "
                f"not {readings[',']}."
            )
            return "."
        question = f"Is {self._example(shape)} the number {readings['.']} or {readings[',']}?"
        if self.shapes == [shape] and spelling.separators == ",":
            question += " If it is two numbers, put a space after the comma."
        raise AmbiguousInput(
            "decimal",
            question,
            {mark: f"{readings[mark]} (decimal {name})" for mark, name in _MARK_NAMES.items()},
        )

    def check_mark(self, mark: str) -> None:
        """Refuse a cell that cannot be read with this decimal mark."""
        for shape, spelling in self.spellings.items():
            if mark not in spelling.marks:
                witness = self._first_with("marks").get(mark)
                reason = f"of {self._example(witness)}" if witness else "that was chosen"
                raise self._error(
                    shape,
                    f"does not fit the decimal {_MARK_NAMES[mark]} {reason}. "
                    "Use one decimal mark throughout.",
                )

    def note_signs_and_units(self, reading: Reading) -> None:
        """Say what was made of brackets, loose minus signs and units. Refuse mixed units."""
        for oddity, shape in self._first_with("oddity").items():
            reading.notes.append(f"Took {oddity} for a minus sign, as in {self._example(shape)}.")
        if spaced := self._first_with("separators").get(" "):
            reading.notes.append(f"Took {self._example(spaced)} for one number.")
        units = self._first_with("unit")
        if len(units) == 1 and "%" in units:
            reading.notes.append("Left out the % signs: 5% is read as 5.")
        if differing := words.differing_units(units):
            first, second = (units[unit] for unit in differing)
            raise self._error(second, f"and {self._example(first)} {unit_complaint(differing)}")

    def values(self, mark: str) -> list[Decimal]:
        """Every cell's value."""
        if any(each.exponent_end > each.end for each in self.spellings.values()):
            self._check_exponents()
        shapes = {shape.decode(): each for shape, each in self.spellings.items()}
        if mark == "." and all(
            shape == _digits(shape, each, mark) for shape, each in shapes.items()
        ):
            return list(map(Decimal, self.texts))
        if all(_bare(shape, mark) == _digits(shape, each, mark) for shape, each in shapes.items()):
            return list(map(Decimal, _bare("\0".join(self.texts), mark).split("\0")))
        spellings = map(self.spellings.__getitem__, self.shapes)
        return list(map(Decimal, map(_digits, self.texts, spellings, repeat(mark))))

    def _check_exponents(self) -> None:
        for index, (text, shape) in enumerate(zip(self.texts, self.shapes, strict=True)):
            spelling = self.spellings[shape]
            exponent = text[spelling.end + 1 : spelling.exponent_end]
            if exponent and abs(int(exponent)) > MAX_EXPONENT:
                complaint = f"is past the limit of {MAX_EXPONENT} on exponents. Change the unit."
                raise self._error_at(index, complaint)


def _bare(text: str, mark: str) -> str:
    """Delete all but digits, minus signs and the mark, which does for most columns at once."""
    others = bytes(set(range(1, 256)) - set(f"0123456789-{mark}".encode()))
    return text.encode().translate(None, others).decode().replace(",", ".")


def _digits(text: str, spelling: Spelling, mark: str) -> str:
    """One number as Decimal reads it."""
    digits = text[spelling.start : spelling.exponent_end]
    for separator in spelling.separators:
        if separator != mark:
            digits = digits.replace(separator, "")
    return spelling.sign + digits.replace(",", ".")
