"""Text to a grid: as JSON, as lists of bare numbers, or as a table with a separator."""

import re
from collections.abc import Sequence
from itertools import islice

from topk.io import limits
from topk.io.dialect import DELIMITERS, choose_separator, split_line, split_rows
from topk.io.errors import NO_NUMBERS, NOT_TEXT, InputError
from topk.io.grid import Grid, Row, Rows
from topk.io.list_marks import BareLines, has_list_marks, is_item, is_wordless
from topk.io.lists import list_grid
from topk.io.named import is_json, json_grid, named_numbers
from topk.io.result import Reading
from topk.io.spelling import counts_rows, is_number
from topk.io.text import whole_characters

_SAMPLE_LINES = 200
_JUDGED_CHARACTERS = 1000  # of a line, to tell a list from a table
_LINE_BREAKS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029", "\f", "\v")
_FROM_FIRST_DIGIT = re.compile(r"\d.*")
_CODE_FENCE = re.compile(r"^```\w* *$", re.M)
_ALL_IN_BRACKETS = re.compile(r"\s*[\[{][^\]}]*+\W*$")
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)')
_SERIES_FOOTER = re.compile(r"\n(?:Name: .*, )?(?:Length: \d+, )?dtype: \w+\s*$")
# Formats that are refused, each with a line that is typical of it, and with the way out.
_REFUSED = {
    r"\\(begin\{|documentclass)|.* & .*\\\\$": "a LaTeX table. Copy the table from the "
    "typeset document, or write a name and a number on each line.",
    r"(?i)<(!doctype html|html|table)\b[^>]*+(?!>[,;\t|])|.*</td>\s*</?t[dr]\b": "HTML. Open it "
    "in a browser, then copy the table and paste it.",
    r"Columns \d+ (through|and) \d+:?$|1\.0+e[-+]\d+ \*$": "MATLAB or Octave output, which "
    "may be rounded or scaled. Paste what mat2str(x) prints, or save it with writematrix.",
}


def text_grid(text: str, reading: Reading) -> Grid:
    """Split a text into cells."""
    text = _cleaned(text)
    _check_length(text, reading)
    if is_json(text):
        return json_grid(text, reading)
    if hint := _EXCEL_HINT.match(text):
        named = {delimiter: name for name, delimiter in DELIMITERS.items()}
        reading.separator = reading.separator or named.get(hint[1])
        text = text[hint.end() :]
    if footer := _SERIES_FOOTER.search(text, max(0, len(text) - 200)):
        reading.column = reading.column or "2"  # pandas prints the index first
        lines = text[: footer.start()].split("\n")
        return Grid(split_rows(lines, "space", _sample(lines)), "table", "space", header=("", ""))
    if not text.strip() or (reading.source and not re.search(r"\d", text)):
        raise InputError(NO_NUMBERS)
    if pairs := named_numbers(text):
        return Grid(pairs, "named", "space")
    return _grid_of_lines(text.split("\n"), reading)


def _cleaned(text: str) -> str:
    text = whole_characters(text).replace("\ufeff", "").rstrip("\0\x1a")  # \x1a ends a file in DOS
    if "\0" in text:
        raise InputError(NOT_TEXT)
    for line_break in _LINE_BREAKS:
        text = text.replace(line_break, "\n")
    return _CODE_FENCE.sub("", text) if "```" in text else text


def _check_length(text: str, reading: Reading) -> None:
    rows = text.count("\n")
    limits.check_count(rows, limits.MAX_ROWS, "rows")
    if rows > limits.MAX_NUMBERS and reading.rows.is_all and not is_json(text):
        numbered = _FROM_FIRST_DIGIT.subn("", text)[1]  # far quicker than splitting them first
        limits.check_count(numbered - limits.SPARE_ROWS, limits.MAX_NUMBERS, "numbers")


def _sample(lines: Sequence[str]) -> list[str]:
    return list(islice(filter(str.strip, lines), _SAMPLE_LINES))


def _grid_of_lines(lines: list[str], reading: Reading) -> Grid:
    chosen = sample = _sample(lines)
    if not reading.rows.is_all:
        chosen = _sample([lines[row] for row in reading.rows.among(range(len(lines)))]) or sample
    for sign, advice in _REFUSED.items():
        if any(re.match(sign, line[:500].strip()) for line in chosen):
            raise InputError(f"This is {advice}")
    separator = _table_separator(sample, reading)
    if chosen != sample and not _splits_too(separator, chosen[-1], sample):
        separator, sample = _table_separator(chosen, reading), chosen
    if separator is None:
        return list_grid(lines, reading)
    rows = split_rows(lines, separator, sample, strict=reading.rows.is_all)
    return Grid(rows, "table", separator)


def _splits_too(separator: str | None, line: str, sample: list[str]) -> bool:
    """Whether a chosen line is a row of the table that the text starts with."""
    typical = sample[len(sample) // 2]
    if separator == "space" and _extent_of_lists([line]) != _extent_of_lists([typical]):
        return False
    return separator is not None and len(split_line(line, separator)) > 1


def _table_separator(sample: list[str], reading: Reading) -> str | None:
    """The separator of a table, or None if the lines are lists of bare numbers."""
    if len(sample) == 1:
        return None
    lines = [line for line in sample if line.strip("-=_ ")]
    start, end = _extent_of_lists(lines)
    if start == end:
        return choose_separator(sample, reading)
    heading, body = lines[start - 1] if start else "", lines[start:end]
    if _ALL_IN_BRACKETS.match(body[0]):
        return None
    for separator in [reading.separator] if reading.separator else DELIMITERS:
        if separator in DELIMITERS and any(DELIMITERS[separator] in line for line in body):
            rows = [split_line(line, separator) for line in lines[start:]]
            if _is_header(split_line(heading, separator), rows):
                return separator
            if len(body) > 1 and {len(row) for row in rows} == {max(2, len(rows[0]))}:
                return separator if _are_columns(rows, body, separator, reading) else None
    return "space" if _are_spaced_columns(heading.strip(), body, reading) else None


def _extent_of_lists(sample: list[str]) -> tuple[int, int]:
    """From the first line of bare numbers to any totals. It is empty in a text of named items."""
    bare = BareLines([line[:_JUDGED_CHARACTERS] for line in sample])
    items = ("" if row in bare.totals else line for row, line in enumerate(bare.lines))
    lines = "\n".join(items).rstrip().split("\n")
    # Brackets around several lines make a list of them, whatever they hold.
    openings = {row for row in bare.bracketed if row + 1 in bare.continued}
    enclosed = openings | bare.continued if openings else set()
    are_lists = [row in enclosed or is_wordless(line) for row, line in enumerate(lines)]
    if not any(are_lists):
        return 0, 0
    start = are_lists.index(True)
    title, body = lines[:start], lines[start:]
    named_items = sum(is_number(word) for line in title for word in line.split()[-1:])
    outnumbered = named_items > len(body) and all(map(is_number, body))
    if 2 * sum(are_lists) < len(body) or outnumbered or any(map(is_item, title)):
        return 0, 0
    return start, len(lines)


def _is_header(cells: Row, rows: Rows) -> bool:
    return len(cells) > 1 and (any(map(str.strip, cells[1:])) or not any(rows[0][1:]))


def _is_numbered(rows: Rows) -> bool:
    return len(rows) > 2 and counts_rows([(row[0].strip() or row[1]).strip() for row in rows])


def _are_columns(rows: Rows, lines: list[str], separator: str, reading: Reading) -> bool:
    """Whether lines that have equally many delimiters and no header are the rows of a table."""
    if any(map(has_list_marks, lines)):
        return False
    if reading.separator is None and all(map(is_number, lines)):
        return _is_numbered(rows) and reading.decimal == "."
    if _is_numbered(rows) or reading.column is not None:
        return True
    # Typed lines of equal length are one list; a file's or a spreadsheet's are columns.
    is_saved = bool(reading.source) and ", " not in lines[0]
    is_wrapped = lines[0].rstrip().endswith(",") and not lines[-1].rstrip().endswith(",")
    return (separator == "tab" or is_saved) and not is_wrapped


def _are_spaced_columns(heading: str, lines: list[str], reading: Reading) -> bool:
    """Whether equally many numbers on each line are numbered, or have a heading for each."""
    rows = [line.split() for line in lines]
    if len({len(row) for row in rows}) > 1 or not all(is_number(c) for row in rows for c in row):
        return False
    if " " not in lines[0].strip() or (all(map(is_number, lines)) and reading.separator != "space"):
        return False
    words = len(heading.split()), len(re.split(r"\s{2,}", heading))
    return (len(rows[0]) in words and not re.search("[:=,]", heading)) or _is_numbered(rows)
