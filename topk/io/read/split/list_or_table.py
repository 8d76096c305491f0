"""Whether a text's first lines are lists of bare numbers, or the rows of a table."""

import re

from topk.io.read.choices import DELIMITERS
from topk.io.read.context import Reading
from topk.io.read.grid import CellRows
from topk.io.read.spelling import are_padded_ids, counts_rows, is_number, is_unit, is_year
from topk.io.read.split import list_marks as marks
from topk.io.read.split.captions import start_of_totals
from topk.io.read.split.dialect import choose_separator, split_line
from topk.io.read.words import VALUE_HEADINGS, is_known_heading, words_of

_MOST_SETTINGS = 3  # lines such as "k = 5" beside a labelled list. More of them are named items.
_SECOND_COLUMN = ("2", "column 2")
_LETTER_OR_DIGIT = re.compile(r"[^\W_]")
_PANDAS_HEADER = re.compile(r'"*[,;|\s]+"?(0|\d{4})"?')  # such as ",0": none is over the names
_OPENS_LIST = re.compile(r"[^,;\t|]*[\[{](?!\w+[\]}][,;\t|])")  # but [1],5 is a row of two cells
_NUMBERED_NAME = re.compile(rf"(?:({marks.LABEL.pattern}) *\d+|\[\d+\])(?: - |[,;|\s]+)(.+)")


def table_separator(sample: list[str], reading: Reading) -> str | None:
    """The separator of a table, or None if the lines are lists of bare numbers."""
    if len(sample) == 1:
        return None
    filled = list(filter(_LETTER_OR_DIGIT.search, sample))
    lines = filled[: start_of_totals(filled)]
    start = _start_of_lists(lines)
    if start is None or _are_numbered_names(lines):
        return choose_separator(sample, reading)
    heading = lines[start - 1] if start and not marks.is_setting(lines[start - 1]) else ""
    body = lines[start:]
    if _OPENS_LIST.match(body[0]):
        return None
    for separator in [reading.separator] if reading.separator else DELIMITERS:
        if separator in DELIMITERS and any(DELIMITERS[separator] in line for line in body):
            header, *rows = (split_line(line, separator) for line in [heading, *filled[start:]])
            if len(header) > 1 and (any(map(str.strip, header[1:])) or not any(rows[0][1:])):
                return separator
            if len(body) > 1 and {len(row) for row in rows} == {max(2, len(rows[0]))}:
                return separator if _are_columns(rows, body, separator, reading) else None
    return "space" if _are_spaced_columns(heading.strip(), body, reading) else None


def _start_of_lists(lines: list[str]) -> int | None:
    """The first line of bare numbers, unless the lines are mostly named items."""
    lists = list(filter(marks.is_list, lines))
    if lists and _PANDAS_HEADER.fullmatch(lines[0]) and lists[1:2] != lines[1:2]:
        del lists[0]
    if not lists:
        return None
    start = lines.index(lists[0])
    title, others = lines[:start], lines[start:]
    if all(map(_could_be_item, lists)):
        others += filter(_ends_in_amount, title)
    others = [line for line in others if line not in lists and not marks.COMMENT.match(line)]
    settings = list(filter(marks.is_setting, others))
    if any(map(marks.LABEL.match, lists)) and len(settings) <= _MOST_SETTINGS:
        others = [line for line in others if line not in settings]
    items_win_tie = all(map(_could_be_row, lists)) and any(map(_ends_in_amount, others))
    is_majority = len(lists) > len(others) if items_win_tie else len(lists) >= len(others)
    return start if is_majority and not any(map(marks.is_item, title)) else None


def _are_numbered_names(lines: list[str]) -> bool:
    """Whether lines such as "Room: 4 19" or "[2] 19" are each a name and one number.

    They are if two of them have the same label, or if a header of two cells stands above them.
    """
    has_title = not marks.is_list(lines[0]) and not marks.LABEL.match(lines[0])
    rows = lines[1:] if has_title else lines
    labels = []
    for row in rows:
        match = _NUMBERED_NAME.fullmatch(row[:1000].strip())
        if match is None or not is_number(match[2]) or row.startswith("[1] "):
            return False
        labels.append(match[1] or "")
    if any(words_of(label.rstrip("=")) & VALUE_HEADINGS for label in labels):
        return False
    return (has_title and _is_header_of(lines[0], rows[0])) or len(set(labels)) < len(labels)


def _is_header_of(line: str, row: str) -> bool:
    words = line.split()
    if len(words) == 2 and any(map(is_known_heading, words)):
        return True
    return any(line.count(mark) == row.count(mark) == 1 for mark in DELIMITERS.values())


def _could_be_item(line: str) -> bool:
    """Whether a list could be one item: a lone number, or "Room: 4" with its price 19."""
    label, rest = marks.split_label(line[:1000])
    if label == "[1]" or is_known_heading(label.rstrip(":= ").removesuffix("s")):
        return False
    return is_number(rest.strip().split(" ", 1)[-1] if marks.has_marks(line) else rest)


def _could_be_row(line: str) -> bool:
    """Whether a list such as "x = 3;40;7" could be a row of a table."""
    return marks.has_marks(line) and not line.rstrip(",; ").endswith(("]", "}", ")"))


def _ends_in_amount(line: str) -> bool:
    pieces = [piece for piece in marks.GAPS.split(line[-200:]) if piece and not is_unit(piece)]
    return bool(pieces) and is_number(pieces[-1]) and not is_year(pieces[-1])


def _is_numbered(rows: CellRows) -> bool:
    return len(rows) > 2 and counts_rows([(row[0].strip() or row[1]).strip() for row in rows])


def _has_padded_ids(rows: CellRows) -> bool:
    """Whether only the first column is padded with zeros. A padded grid is one list."""
    if any(re.match(r"\s*0\d", cell) for row in rows for cell in row[1:]):
        return False
    return len(rows) > 1 and are_padded_ids([row[0].strip() for row in rows])


def _are_columns(rows: CellRows, lines: list[str], separator: str, reading: Reading) -> bool:
    """Whether lines that have equally many delimiters and no header are the rows of a table."""
    if any(map(marks.has_marks, lines)):
        return False
    if reading.separator is None and all(map(is_number, lines)):
        if reading.column in _SECOND_COLUMN and separator == "comma":
            return reading.decimal != ","  # 4,9 has a second column only as two numbers
        return _is_numbered(rows) and reading.decimal == "."
    if _is_numbered(rows) or _has_padded_ids(rows) or reading.column is not None:
        return True
    if separator == "comma" and all(map(is_number, lines)):
        return True  # 4,9 was said to be a pair
    # Typed lines of equal length are one list; a file's or a spreadsheet's are columns.
    is_saved = reading.is_file and ", " not in lines[0]
    is_wrapped = lines[0].rstrip().endswith(",") and not lines[-1].rstrip().endswith(",")
    return (separator == "tab" or is_saved) and not is_wrapped


def _are_spaced_columns(heading: str, lines: list[str], reading: Reading) -> bool:
    """Whether equally many numbers on each line are numbered, or have a heading for each."""
    rows = [line.split() for line in lines]
    if len({len(row) for row in rows}) > 1 or not all(is_number(c) for row in rows for c in row):
        return False
    if " " not in lines[0].strip():
        return False
    if _has_padded_ids(rows):
        return True
    is_split = reading.separator == "space" or reading.column in _SECOND_COLUMN
    if all(map(is_number, lines)):  # such as 12 450
        if not is_split:
            return False
        if reading.column is not None and len(rows) > 1:
            return True
    words = len(heading.split()), len(re.split(r"\s{2,}", heading))
    return (len(rows[0]) in words and not re.search("[:=,]", heading)) or _is_numbered(rows)
