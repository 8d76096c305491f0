"""A table's lines to rows of cells. The separator is the one that best sets the numbers apart.

csv.Sniffer cannot choose it: it goes by how often characters occur, so decimal commas
and title lines mislead it.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence

from topk.io.read.choices import DELIMITERS
from topk.io.read.context import Reading
from topk.io.read.errors import AmbiguousInput, InputError
from topk.io.read.grid import CellRows, Row
from topk.io.read.limits import MAX_CELLS, check_count
from topk.io.read.spelling import has_suffix, is_number, is_unit
from topk.io.read.words import is_known_heading
from topk.support.text import quoted

_LABEL_END = re.compile(r"[:=：](?:(?<!\d.)|(?!\d))")  # but not the colon of 12:30
_WIDE_GAP = re.compile(r"\s{2,}|\t")
_MARKDOWN_RULE = re.compile(r"[ |]*+:?-++:? *+\|[-:| ]*")
_BOLD_CELL = re.compile(r"(?<![^|\n]) *+(\*\*|__)([^|\n]+)\1 *(?![^|\n])")
_LINK = re.compile(r"!?\[([^\[\]\n]+)\]\((?:[^()\n]|\([^()\n]*\))*+\)")  # [text](address)
_BULLET = re.compile(r"[-*•]\s+(?=\D)|\d{1,3}[.)]\s+(?=\D)")


def choose_separator(lines: Sequence[str], reading: Reading) -> str:
    """Choose from `SEPARATORS`, given a text's first lines that are not blank."""
    if reading.separator:
        return reading.separator
    if any(map(_MARKDOWN_RULE.fullmatch, lines)):
        return "bar"
    lines = [line[:20_000] for line in lines]
    scores = {name: _score(split_rows(lines, name, lines, strict=False)) for name in DELIMITERS}
    best = max(scores, key=scores.__getitem__)
    for name in [best] if scores[best][0] else DELIMITERS:
        if any(_is_header(split_line(line, name)) for line in lines[:10]):
            return name
    return _on_every_line(lines, best) or _delimiter_or_space(lines, best, scores[best][0])


def _on_every_line(lines: Sequence[str], best: str) -> str | None:
    """A tab, semicolon or bar that every line has, unless commas plainly separate the cells.

    A bad cell such as "Ł2,50" is then refused, and not cut into a name and the number 50.
    """
    if best == "comma" and not any(re.search(r"\d,\d", line) for line in lines):
        return None
    names = (name for name in (best, *DELIMITERS) if name != "comma")
    return next((n for n in names if all(DELIMITERS[n] in line.strip() for line in lines)), None)


def _delimiter_or_space(lines: Sequence[str], best: str, delimited: int) -> str:
    """`delimited` counts the lines in which the best delimiter sets a number apart."""
    by_space = split_rows(lines, "space", lines)
    spaced = _score(by_space)[0]
    if not delimited:
        return "space" if spaced else _separator_of_bad_numbers(lines)
    # Titles and names have spaces too, so spaces must do much better than a delimiter.
    if spaced > 2 * delimited:
        return "space"
    ends = (row[-1] if "," in row[-1] else row[0] for row in by_space if len(row) > 1)
    doubtful = list(filter(_is_number_with_comma, ends))
    if best == "comma" and doubtful and spaced >= delimited:
        return "space" if spaced > delimited else _comma_or_space(lines, doubtful)
    return best


def _separator_of_bad_numbers(lines: Sequence[str]) -> str:
    """What sets apart cells such as 2.20e, so that the refusal can name one."""
    if any(map(is_number, lines)):
        return "line"
    for name in "tab", "semicolon", "bar", "space", "comma":  # a comma may be a decimal mark
        cells = (split_line(line, name)[1:] for line in lines)
        if 2 * sum(any(map(has_suffix, row)) for row in cells) >= len(lines):
            return name
    return "line"


def _is_header(row: Row) -> bool:
    return len(row) > 1 and any(map(is_known_heading, row)) and not any(map(is_number, row))


def _is_number_with_comma(cell: str) -> bool:
    return re.search(r"\d,\d", cell) is not None and is_number(cell)


def _score(rows: CellRows) -> tuple[int, int]:
    """How many rows have a number beside another cell, and how many have the usual width."""
    useful = [len(row) for row in rows if len(row) > 1 and any(map(is_number, row))]
    if not useful:
        return 0, 0
    width = Counter(useful).most_common(1)[0][0]
    return len(useful), sum(len(row) == width for row in rows)


def _comma_or_space(lines: Sequence[str], doubtful: list[str]) -> str:
    """Settle "Room 4,90", which is a name and a price whichever separates them."""
    if all(":" in line or "=" in line for line in lines) or any(
        re.search(r",0\d|^0,|[$€£]", cell) for cell in doubtful
    ):
        return "space"
    example = next((line for line in lines if doubtful[0] in line), doubtful[0])
    raise AmbiguousInput(
        "separator",
        f"In {quoted(example)}, is {doubtful[0][:40]} one number?",
        {"space": "Yes, with a comma in it", "comma": "No, the comma separates name and number"},
    )


def split_rows(
    lines: Sequence[str], separator: str, sample: Sequence[str], *, strict: bool = True
) -> CellRows:
    """Split lines. How spaces separate is settled on the `sample`.

    An unclosed quote is refused if `strict`, and else is an ordinary character.
    """
    if separator == "line":
        return [(line,) for line in lines]
    if separator == "space":
        return _split_at_spaces(_without_links(lines), _without_links(sample))
    delimiter, text = DELIMITERS[separator], "\n".join(lines)
    check_count(text.count(delimiter), MAX_CELLS, "cells")
    if separator == "bar" and ("**" in text or "__" in text or "](" in text):
        text = _BOLD_CELL.sub(r"\2", _LINK.sub(r"\1", text))
        lines = text.split("\n")
    if '"' in text:
        try:
            return _split_quoted(text, delimiter)
        except InputError:
            if strict:
                raise
    # Tuples, because the garbage collector would visit a million lists again and again.
    return [tuple(line.split(delimiter)) for line in lines]


def _without_links(lines: Sequence[str]) -> list[str]:
    return [_LINK.sub(r"\1", line) if "](" in line else line for line in lines]


def split_line(line: str, separator: str) -> Row:
    """Split one line with no regard to the others."""
    if separator == "space":
        return line.split()
    return split_rows([line], separator, (), strict=False)[0]


def _split_quoted(text: str, delimiter: str) -> CellRows:
    # The extra row shows whether the last quote was closed.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    try:
        rows.extend(map(tuple, reader))
    except csv.Error:
        rows.append(["a cell of more than 128 KB"])
    if rows[-1]:
        raise _unclosed_quote(len(rows))
    if reader.line_num > len(rows):
        _check_long_cells(rows, delimiter)
    return rows


def _check_long_cells(rows: CellRows, delimiter: str) -> None:
    """Refuse a cell of several lines if a stray quote made it swallow a row with a number."""
    for number, row in enumerate(rows, start=1):
        for cell in row:
            if "\n" in cell:
                first_line = cell.partition("\n")[0].split(delimiter)
                if len(first_line) >= len(row) > 1 and any(map(is_number, first_line[1:])):
                    raise _unclosed_quote(number)


def _unclosed_quote(row: int) -> InputError:
    return InputError(f'Row {row:,} opens a quote (") that it does not close. Close or remove it.')


def _split_at_spaces(lines: Sequence[str], sample: Sequence[str]) -> CellRows:
    """Split columns lined up with spaces, or else lines of a name and a number."""
    numeric = [line.strip() for line in sample if any(map(is_number, line.split()))]
    if len(numeric) > 2 and all(map(str.isdecimal, numeric[0].split())):
        del numeric[0]  # it may count the rows, and need not have their shape
    for gap in _WIDE_GAP, re.compile(r"\s+"):
        rows = [gap.split(line) for line in numeric]
        is_grid = len({len(row) for row in rows}) == 1 and len(rows[0]) > 1
        needed = 1 if gap is _WIDE_GAP else 2  # one number after single spaces ends a name
        if is_grid and not any(_LABEL_END.search(line) for line in numeric):
            numbers = min(sum(map(is_number, row)) for row in rows)
            if numbers >= needed and not any(_BULLET.match(line) for line in numeric):
                return [tuple(gap.split(line.strip())) for line in lines]
    number_leads = sum(is_number(line.split()[0]) - is_number(line.split()[-1]) for line in numeric)
    if number_leads > 0 and not any(_BULLET.match(line) for line in numeric):
        return [tuple(line.split(maxsplit=1)) for line in lines]
    return [_name_and_number(line.strip()) for line in lines]


def _name_and_number(line: str) -> Row:
    if bullet := _BULLET.match(line):
        line = line[bullet.end() :]
    if _LABEL_END.search(line):
        ends = list(_LABEL_END.finditer(line))
        name, rest = line[: ends[-1].start()], line[ends[-1].end() :].rstrip(",;")
        if is_number(rest) or not is_number(line.rsplit(maxsplit=1)[-1]):
            return name, rest
    name, _, number = line.rstrip(",;").rpartition(" ")
    rest, _, before = name.rpartition(" ")
    # Take in a currency or unit, and the 1 of "1 204,50".
    while rest and _belongs(before, number) and is_number(longer := f"{before} {number}"):
        name, number = rest, longer
        rest, _, before = name.rpartition(" ")
    return (name.rstrip(" -–—\t"), number) if name else (number,)


def _belongs(before: str, number: str) -> bool:
    if before.lstrip("-−").isdecimal() and number[:1].isdecimal():
        return number.startswith("0") or "," in number
    return is_unit(before) or is_unit(number)
