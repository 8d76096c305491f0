"""The words around lists of bare numbers: titles, labels, comments and closing totals."""

import re
from itertools import compress, count, islice, repeat

from topk.io.read.grid import LAST_ROWS, SEARCHED_ROWS
from topk.io.read.spelling import is_number, is_plain
from topk.io.read.split import list_marks as marks
from topk.io.read.words import is_known_heading, is_summary_label

_TOTAL_LINE = re.compile(r'\s*"?(\D+?)["\s,;:=]*((?<=[\s,;:=])[-−(]?\D{0,4}\d.*)?')
_COULD_BE_MORE_NUMBERS = re.compile(r"\d \d|,\d+,|,$")


def start_of_totals(lines: list[str]) -> int:
    """The first of the closing lines such as "Total 21", or "Total" above its amount."""
    start = len(lines)
    filled = (row for row in reversed(range(start)) if lines[row].strip())
    last_rows = list(islice(filled, LAST_ROWS))
    for row in last_rows[:-1]:
        total = _TOTAL_LINE.fullmatch(lines[row][:200].rstrip())
        skips_a_line = start == len(lines) and row != last_rows[0]
        if total and is_summary_label(total[1]) and not (total[2] and skips_a_line):
            start = row
        elif row != last_rows[0]:
            break
    return start


def without_captions(text: str, *, keeps_settings: bool) -> tuple[str, dict[int, str], set[int]]:
    """Take the captions out of a text. Other words stay, to be refused.

    Returns the remaining text, each row's caption, and the rows that continue a list from above.
    A list in brackets with no label has the caption "". With `keeps_settings`, the 5 of "k = 5"
    stays in the text.
    """
    if is_plain(text):
        return text, {}, set()
    lines = text.split("\n")
    totals = range(start_of_totals(lines), len(lines))
    captions = {row: lines[row].strip() for row in totals if lines[row].strip()}
    lines[totals.start :] = [""] * len(totals)
    worded = list(compress(count(), map(str.strip, lines, repeat('0123456789+-.,;|" \t'))))
    del worded[SEARCHED_ROWS:-LAST_ROWS]
    first_list = next(compress(count(), map(marks.is_list, lines[:SEARCHED_ROWS])), None)
    continued: set[int] = set()
    depth = previous = 0
    for row in worded:
        line = lines[row]
        label, rest = marks.split_label(line)
        if depth > 0:
            continued.update(range(previous + 1, row + 1))
        elif marks.R_INDEX.match(line) and not label.endswith("[1]"):
            continued.add(row)
        elif first_list is None or _holds_list(line, keeps_settings):
            if label or _is_long_list_in_brackets(rest):
                captions[row] = label
        elif row < first_list or _is_caption(lines, row):
            captions[row], rest = line.strip(), ""
        depth += rest.count("[") + rest.count("{") - rest.count("]") - rest.count("}")
        lines[row], previous = rest, row
    return "\n".join(lines), captions, continued


def _holds_list(line: str, keeps_settings: bool) -> bool:
    if marks.is_setting(line):
        return keeps_settings or _COULD_BE_MORE_NUMBERS.search(line) is not None
    return marks.is_list(line)


def _is_long_list_in_brackets(line: str) -> bool:
    """Shorter ones may be the rows of a table of pairs."""
    return marks.has_marks(line) and len(marks.GAPS.split(line[:200].strip("[]{},; "))) > 2


def _is_caption(lines: list[str], row: int) -> bool:
    """Whether words among the numbers are a comment, a setting or a heading, and no mistake."""
    line = lines[row].strip()
    if marks.COMMENT.match(line) or marks.is_setting(line):
        return True
    below = next(filter(str.strip, lines[row + 1 : row + LAST_ROWS]), "")
    if not below or marks.is_item(line):
        return False
    starts_paragraph = not lines[row - 1].strip() and below == lines[row + 1]
    is_above_several = marks.is_list(below) and not is_number(below)
    is_heading = line.endswith((":", "=")) or is_known_heading(line)
    return is_heading or starts_paragraph or is_above_several
