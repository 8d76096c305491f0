"""Whether a text is a plain list or a table, and so who reads it."""

import re
from dataclasses import replace
from itertools import islice

from topk.io.columns import ALL_COLUMNS, Column, find_column
from topk.io.dialect import DELIMITERS, Rows, choose_separator, split_line, split_rows
from topk.io.errors import AmbiguousInput, InputError
from topk.io.lists import is_wordless, read_list, separator_in_brackets, unwrap
from topk.io.numerals import NO_NUMBERS
from topk.io.pairs import is_json_object, named_numbers, read_pairs
from topk.io.result import NumberList, Reading
from topk.io.spelling import is_mistyped_number, is_number, is_year
from topk.io.table import read_table
from topk.io.text import counted, one_line, quoted
from topk.io.totals import is_summary_label

_SAMPLE_LINES = 200
_FILLED_LINE = re.compile(r"^[^\S\n]*+\S.*", re.M)
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)')
_SERIES_FOOTER = re.compile(r"\n(?:Name: .*, )?(?:Length: \d+, )?dtype: \w+\s*$")


def read_any(text: str, reading: Reading) -> NumberList:
    """Read a text whose line breaks are all "\\n"."""
    if is_json_object(text):
        return _without_columns(reading).result(*read_pairs(text, reading))
    if hint := _EXCEL_HINT.match(text):
        named = {delimiter: name for name, delimiter in DELIMITERS.items()}
        reading.separator = reading.separator or named.get(hint[1])
        text = text[hint.end() :]
    if footer := _SERIES_FOOTER.search(text, max(0, len(text) - 200)):
        reading.column = reading.column or "2"  # pandas prints the index first
        return read_table(split_rows(text[: footer.start()], "space"), reading, "space")
    lines = list(islice(_FILLED_LINE.finditer(text), _SAMPLE_LINES))
    if not lines or (reading.source and not re.search(r"\d", text)):
        raise InputError(NO_NUMBERS)
    inside = unwrap(text)
    if (inside or len(lines) == 1) and (rows := named_numbers(inside or lines[0][0])):
        return read_table(rows, reading, "space")
    if inside is not None:
        reading.separator = reading.separator or separator_in_brackets(inside)
        first_row = 1 + text.count("\n", 0, lines[0].start())
        return _without_columns(reading).result(read_list(inside, reading, first_row))
    if len(lines) == 1:
        return _without_columns(reading).result(read_list(lines[0][0].strip(), reading))

    sample = [line[0] for line in lines]
    wordless = [is_wordless(line) for line in sample]
    start = wordless.index(True) if any(wordless) else len(sample)
    title, body = sample[:start], sample[start:]
    last_word = text.rstrip()[-200:].rpartition("\n")[2].lstrip('"').split()[:1]
    has_total = any(is_summary_label(re.split("[,;:]", word)[0]) for word in last_word)
    is_list = bool(body) and 2 * sum(wordless) >= len(body) and not has_total
    if is_list and not any(map(_is_item, title)):
        if separator := _grid_separator(title, body, reading):
            return read_table(split_rows(text, separator), reading, separator)
        return _read_titled_list(text, lines[start].start(), title, reading)
    separator = choose_separator(sample, reading)
    if has_total and sum(wordless) >= len(body) - 1 > 0 and all(map(is_number, body[:-1])):
        return _read_list_above_total(text, reading)
    return read_table(split_rows(text, separator), reading, separator)


def _without_columns(reading: Reading) -> Reading:
    if reading.column not in (None, "1", "column 1", ALL_COLUMNS):
        raise InputError(
            f"There is no column {quoted(reading.column or '')}: this is a plain list. "
            "Leave the column out."
        )
    return reading


def _is_item(line: str) -> bool:
    """Whether a line above the numbers is data itself, and so no title."""
    cells = [cell.strip() for cell in re.split(r"[,;\t]", line[:1000])]
    cells = [cell for cell in (*cells, line.split()[0]) if not is_year(cell)]
    return any(is_number(cell) or is_mistyped_number(cell) for cell in cells)


def _grid_separator(title: list[str], body: list[str], reading: Reading) -> str | None:
    """The separator, if lines of numbers are a table's rows and not one long list."""
    for separator in [reading.separator] if reading.separator else [*DELIMITERS, "space"]:
        delimiter = DELIMITERS.get(separator, " ")
        if separator == "line" or not any(delimiter in line for line in body):
            continue
        rows = [split_line(line, separator) for line in [*title[-1:], *body]]
        header = rows.pop(0) if title else []
        if separator == "space":
            widths = {len(row) for row in rows}
            if len(widths) > 1 or not all(is_number(cell) for row in rows for cell in row):
                continue
            if len(header) in widths and not all(map(is_number, body)) and ":" not in title[-1]:
                return separator
        elif len(header) > 1 and (any(map(str.strip, header[1:])) or not any(rows[0][1:])):
            return separator
        widths = {len(row) for row in rows}
        if len(widths) == 1 and widths != {1} and len(rows) > 1:
            if title and reading.column == _heading(title):
                return None
            return separator if _is_headless_table(rows, body, separator, reading) else None
    return None


def _is_headless_table(rows: Rows, lines: list[str], separator: str, reading: Reading) -> bool:
    counts_rows = len(rows) > 2 and Column(0, "", "", [r[0].strip() for r in rows]).is_row_counter
    if reading.separator is None and all(map(is_number, lines)):
        # Each line could be one number, as 4,90 is.
        if counts_rows and separator == "comma" and not reading.decimal:
            if any(row[1].startswith("0") or len(row) > 2 for row in rows):
                return False
            if any("." in row[1] and len(row[1].partition(".")[0]) != 3 for row in rows):
                return True
            raise AmbiguousInput(
                "separator",
                f"Is {quoted(lines[0])} one number, or a row number and a value?",
                {"line": "One number on each line", "comma": "A row number and a value"},
            )
        return counts_rows and separator == "comma" and reading.decimal == "."
    if counts_rows or reading.column is not None:
        return True
    # Typed lines of equal length are one list; a file's or a spreadsheet's are columns.
    is_saved = bool(reading.source) and separator != "space" and ", " not in lines[0]
    is_wrapped = lines[0].rstrip().endswith(",") and not lines[-1].rstrip().endswith(",")
    if (separator == "tab" or is_saved) and not is_wrapped:
        return True
    if sum(bool(cell.strip()) for cell in rows[0]) > 1 and reading.separator is None:
        reading.notes.append("Read every line, from left to right, as part of one list.")
    return False


def _heading(title: list[str]) -> str:
    return one_line(title[-1]).strip(' ",;#:')[:200]


def _read_titled_list(text: str, start: int, title: list[str], reading: Reading) -> NumberList:
    heading = _heading(title) if title else ""
    if heading and reading.column is not None:
        find_column([Column(0, heading, heading, [])], reading.column)
    else:
        _without_columns(reading)
    if len(title) > 1:
        skipped = counted(len(title) - 1, "row")
        reading.notes.append(f"Skipped {skipped} above the heading, from {quoted(title[0])} on.")
    values = read_list(text[start:], reading, 1 + text.count("\n", 0, start))
    return reading.result(values, None, heading or None, (heading,) if heading else ())


def _read_list_above_total(text: str, reading: Reading) -> NumberList:
    above, _, total = text.rstrip().rpartition("\n")
    found = read_any(above, reading)
    return replace(found, notes=(*found.notes, f"Skipped the last row, {quoted(total)}."))
