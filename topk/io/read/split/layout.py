"""Text to a grid: as JSON, as lists of bare numbers, or as a table with a separator."""

import re
from collections.abc import Iterable
from itertools import islice

from topk.io.read import limits
from topk.io.read.choices import DELIMITERS
from topk.io.read.context import Reading
from topk.io.read.errors import NO_NUMBERS, NOT_TEXT, InputError
from topk.io.read.grid import Grid
from topk.io.read.split.dialect import split_line, split_rows
from topk.io.read.split.list_marks import is_list
from topk.io.read.split.list_or_table import table_separator
from topk.io.read.split.lists import list_grid
from topk.io.read.split.named import is_json, json_grid, named_numbers
from topk.support.text import whole_characters

_SAMPLE_LINES = 200
_LINE_BREAKS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029", "\f", "\v")
_FROM_FIRST_DIGIT = re.compile(r"\d.*")
# A code fence, a ruling, or the empty row of a CSV file that has one column.
_AS_GOOD_AS_BLANK = re.compile(r'\n *(?:```\w*|[-=_*#]{3,}|\|[ :]*-+[ :]*\||"") *(?![^\n])')
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)')
_SERIES_FOOTER = re.compile(r"\n(?:Name: .*, )?(?:Length: \d+, )?dtype: \w+\s*$")
# Formats that are refused, each with a line that is typical of it, and with the way out.
_REFUSED = {
    r"\{\\rtf": "Rich Text Format. Save it as plain text, or copy the numbers and paste them.",
    r"\\(begin\{|documentclass)|.* & .*\\\\$": "a LaTeX table. Copy the table from the "
    "typeset document, or write a name and a number on each line.",
    r"(?i)<(!doctype html|html|table)\b[^>]*+(?!>[,;\t|])|.*</td>\s*</?t[dr]\b": "HTML. Open it "
    "in a browser, then copy the table and paste it.",
    r"Columns \d+ (through|and) \d+:?$|1\.0+e[-+]\d+ \*$": "MATLAB or Octave output, which "
    "may be rounded or scaled. Paste what mat2str(x) prints, or save it with writematrix.",
    r'[^"\[{]*= ?[\[{][^"]*[\]}][,;]? ?[\w ]+= ?[\[{]': "more than one list on a line. Keep "
    "only the list to rank, or put each on a line of its own.",
}
_OPENS_CODE = re.compile(r"^(?:[\w.:\[\] ]+=)? *[\[{(]", re.M)
_LIST_OF_DICTS = re.compile(
    r"""^(?:[\w.:\[\] ]+=)? *\[\s*(?:(?:#|//).*\s*)?\{\s*['"]?[^\W\d][^:,\n]{0,40}:""", re.M
)
_NUMBER_IN_COMMENT = re.compile(r"[,\]})] +(?:#|//) .{0,200}\d")


def text_grid(text: str, reading: Reading) -> Grid:
    """Split a text into cells."""
    text = _cleaned(text)
    _check_length(text, reading)
    if is_json(text):
        return json_grid(text, reading)
    if hint := _EXCEL_HINT.match(text):
        named = {delimiter: name for name, delimiter in DELIMITERS.items()}
        reading.guesses.separator = named.get(hint[1])
        text = text[hint.end() :]
    if footer := _SERIES_FOOTER.search(text, max(0, len(text) - 200)):
        reading.guesses.column = "2"  # pandas prints the index first
        lines = text[: footer.start()].split("\n")
        return Grid(split_rows(lines, "space", _sample(lines)), "table", "space", header=("", ""))
    if not text.strip() or (reading.is_file and not re.search(r"\d", text)):
        raise InputError(NO_NUMBERS)
    if pairs := named_numbers(text):
        return Grid(pairs, "named", "space")
    return _grid_of_lines(text, reading)


def _cleaned(text: str) -> str:
    text = whole_characters(text).replace("\ufeff", "").rstrip("\0\x1a")  # \x1a ends a file in DOS
    if "\0" in text:
        raise InputError(NOT_TEXT)
    for line_break in _LINE_BREAKS:
        text = text.replace(line_break, "\n")
    return _AS_GOOD_AS_BLANK.sub("\n", f"\n{text}")[1:]


def _check_length(text: str, reading: Reading) -> None:
    rows = text.count("\n")
    limits.check_count(rows, limits.MAX_ROWS, "rows")
    if rows > limits.MAX_NUMBERS and reading.rows.is_all and not is_json(text):
        numbered = _FROM_FIRST_DIGIT.subn("", text)[1]  # far quicker than splitting them first
        limits.check_count(numbered - limits.SPARE_ROWS, limits.MAX_NUMBERS, "numbers")


def _sample(lines: Iterable[str]) -> list[str]:
    return list(islice(filter(str.strip, lines), _SAMPLE_LINES))


def _grid_of_lines(text: str, reading: Reading) -> Grid:
    chosen = sample = _sample(line[0] for line in re.finditer(".+", text))
    if not reading.rows.is_all:
        lines = text.split("\n")
        chosen = _sample([lines[row] for row in reading.rows.among(range(len(lines)))]) or sample
    for sign, advice in _REFUSED.items():
        if any(re.match(sign, line[:500].strip()) for line in chosen):
            raise InputError(f"This is {advice}")
    separator = table_separator(sample, reading)
    if chosen != sample and not _splits_too(separator, chosen[-1], sample):
        separator, sample = table_separator(chosen, reading), chosen
    _refuse_code("\n".join(line[:500] for line in chosen), is_table=separator is not None)
    if separator is None:
        return list_grid(text, reading)
    rows = split_rows(text.split("\n"), separator, sample, strict=reading.rows.is_all)
    return Grid(rows, "table", separator)


def _refuse_code(text: str, *, is_table: bool) -> None:
    """Records in a program would pass for a table, with the numbers of comments as a column."""
    has_comments = is_table and _OPENS_CODE.search(text) and _NUMBER_IN_COMMENT.search(text)
    if has_comments or _LIST_OF_DICTS.search(text):
        raise InputError(
            "This is code, with records or comments. Paste it as JSON, as print(json.dumps(x)) "
            "writes it, or write a name and a number on each line."
        )


def _splits_too(separator: str | None, line: str, sample: list[str]) -> bool:
    """Whether a chosen line is a row of the table that the text starts with."""
    if separator == "space" and is_list(line) != is_list(sample[len(sample) // 2]):
        return False
    return separator is not None and len(split_line(line, separator)) > 1
