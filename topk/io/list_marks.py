"""What stands around a list of bare numbers: labels, brackets, R's indices, titles and totals."""

import re
from collections.abc import Iterator
from itertools import compress, count, islice, pairwise

from topk.io.grid import LAST_ROWS, SEARCHED_ROWS
from topk.io.spelling import is_mistyped_number, is_number, is_plain, is_unit, is_year
from topk.io.words import is_known_heading, is_summary_label

_LABEL = re.compile(r"\s*[^\W\d](?:[^\d:=,;\n]{0,40}:(?: \w+ =)?|[\w\[\]() ]{0,40}(?:=|<-))")
_SETTINGS_AFTER_LIST = re.compile(r"(?<=\])(?:, \w+ = [-\d.]+)+\s*$")  # nums = [2, 4], k = 5
_REMARK = re.compile(r"(?<=\d)[ \t]+(?:#|//) .*")
_CALL = r"(?:(?:np|numpy)\.)?(?:array|tensor|c|set)(?=\()"
_OPENING = re.compile(rf"\s*(?:{_CALL})?([(\[{{])")
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_ARRAY_DETAILS = re.compile(r"\b(?:dtype=[\w.'<>]{1,20}|shape=\([\d, ]{1,40}\))")
_TYPED_SCALAR = re.compile(r"(?:np\.[a-z]{3,5}\d{1,3}|Decimal)\('?([^()'\n]{1,1100})'?\)")
_BRACKETS_TO_SPACES = str.maketrans("[]{}", "    ")
_R_INDEX = re.compile(r"(?:##|#>)? *\[(\d+)\] +(?=[^\s\[])")
_NAME_IN_BRACKETS = re.compile(r"\s*\[\d+\][\s,;]+[^\s\[]")  # [2] 5
_TOTAL_LINE = re.compile(r'\s*"?(\D+?)["\s,;:=]*((?<=[\s,;:=])[-−(]?\D{0,4}\d.*)?')
_COMMENT = re.compile(r"\s*(?:# |//|% |> |[-=_*#]{3,}\s*$)")
_STRETCH = 1000  # lines that are checked at once, which is far quicker than one by one
_NOT_PLAIN = re.compile(r"[^-+\d.,;\s]|---")


def is_wordless(line: str) -> bool:
    """Whether a line holds numbers and nothing else, judging by its start."""
    if is_number(line):
        return True
    pieces = re.split(r"""[\s,;|；、，،"'“”]+""", line[:200])
    found = [piece for piece in (pieces[:-1] if len(line) > 200 else pieces) if piece]
    if not found:
        return line[:1].isdecimal()  # one very long number
    return any(map(is_number, found)) and all(
        is_number(piece) or is_number(f"({piece}") or is_number(f"{piece})") or is_unit(piece)
        for piece in found
    )


def has_list_marks(line: str) -> bool:
    """Whether a line has a label or a bracket, as a table's row of bare numbers would not."""
    return bool("[" in line or _LABEL.match(line) or _opening(line))


def is_item(line: str) -> bool:
    """Whether a line with words is data, perhaps mistyped, and so no title."""
    cells = [cell.strip() for cell in re.split(r"[,;\t]", line[:1000])]
    cells = [cell for cell in (*cells, *line.split()[:1]) if not is_year(cell)]
    has_number = any(is_number(cell) or is_mistyped_number(cell) for cell in cells)
    return has_number and not _COMMENT.match(line)


def _is_named_number(line: str) -> bool:
    """Whether a line is a name and then a number, like "Tea 3"."""
    last = re.split(r"[\s,;]+", line.strip())[-1]
    is_amount = is_number(last) and not is_year(last)
    return is_amount and not is_wordless(_without_brackets(line)) and not _COMMENT.match(line)


def _could_be_item(label: str, rest: str) -> bool:
    """Whether the first of two numbers after a label could be the end of a name."""
    if _opening(rest) or is_known_heading(label.rstrip(":= ").removesuffix("s")):
        return False
    return len(re.split(r"[\s,;]+", rest.strip(",; \t"))) == 2


def _starts_r_vector(line: str) -> bool:
    index = _R_INDEX.match(line)
    return index is not None and not _is_named_number(line[index.end() :]) and index[1] == "1"


def _split_label(line: str) -> tuple[str, str]:
    """Split "prices: 3, 7" or "w = [3, 7]" after the label, which is "" if there is none."""
    label = _LABEL.match(line)
    if label is None:
        return "", line
    if more := _SETTINGS_AFTER_LIST.search(line, max(0, len(line) - 100)):
        return f"{label[0].strip()} […]{more[0]}", line[label.end() : more.start()]
    return label[0].strip(), line[label.end() :]


def _opening(text: str) -> str | None:
    """The bracket with which a text opens a list."""
    match = _OPENING.match(text)
    if match is None or _NAME_IN_BRACKETS.match(text):
        return None
    # (4.50) and (1,200.00) are an accountant's negative numbers, but (3,12) is a list.
    is_negative = is_number(text[: text.find(")", 0, 1100) + 1].strip())
    if is_negative and not re.fullmatch(r"\s*\(\d+(,[1-9]\d*)+\)[;,]?\s*", text):
        return None
    return match[1]


def _without_brackets(text: str) -> str:
    if "(" in text:
        text = _TYPED_SCALAR.sub(r"\1", _ARRAY_DETAILS.sub("", text))
    opening = _OPENING.match(text)
    if opening and opening[1] == "(":
        text = text[opening.end() :].rstrip(";, ").removesuffix(")")
    return text.replace("],[", ",").translate(_BRACKETS_TO_SPACES)


def _rows_with_more_than_numbers(lines: list[str]) -> Iterator[int]:
    for start in range(0, len(lines), _STRETCH):
        stretch = lines[start : start + _STRETCH]
        text = " ".join(stretch)
        if "---" in text or not is_plain(text):
            yield from compress(count(start), map(_NOT_PLAIN.search, stretch))


class BareLines:
    """Lines with everything but their numbers taken out, and a record of what that was."""

    def __init__(self, lines: list[str]) -> None:
        self.lines = lines
        self.captions: dict[int, str] = {}
        self.continued: set[int] = set()
        self.bracketed: list[int] = []  # the first row of each list in brackets
        self.totals: list[int] = []
        self._worded = rows = list(islice(_rows_with_more_than_numbers(lines), SEARCHED_ROWS))
        for row in rows:
            lines[row] = _REMARK.sub("", lines[row])
        self._take_totals()
        self._take_labels()
        if any(_starts_r_vector(lines[row]) for row in rows):
            self._take_r_indices()
        for position, row in enumerate(rows):
            if row not in self.continued and (bracket := _opening(lines[row])):
                self._take_brackets(row, self._closing_row(rows[position:], bracket))

    def _filled_from(self, row: int, step: int = 1) -> Iterator[int]:
        rows = range(row, len(self.lines) if step > 0 else -1, step)
        return (each for each in rows if self.lines[each].strip())

    def _take_totals(self) -> None:
        last_rows = list(islice(self._filled_from(len(self.lines) - 1, -1), LAST_ROWS))
        for below, row in pairwise([*last_rows[:1], *last_rows[:-1]]):
            total = _TOTAL_LINE.fullmatch(self.lines[row][:200].rstrip())
            if total and is_summary_label(total[1]):
                label, self.lines[row] = total.groups("")
                amount_row = row if self.lines[row] else below
                self.captions[amount_row] = label
                self.totals.append(amount_row)
            elif row != below:  # the last row may be the amount under the word "Total"
                break

    def _take_labels(self) -> None:
        """Labels count only if one has a list after it. Else "Tea: 3" is an item, or a title."""
        labelled = {}
        for row in self._worded:
            label, rest = _split_label(self.lines[row])
            if label and (_opening(rest) or is_wordless(rest)):
                labelled[row] = label, rest
        rests = [rest.strip(",; \t") for _, rest in labelled.values()]
        others = (self.lines[row] for row in self._worded if row not in labelled)
        # Among items such as "Tea 3", the line "Room: 4 19" is one more item.
        could_be_items = all(_could_be_item(*parts) for parts in labelled.values())
        are_items = could_be_items and any(map(_is_named_number, others))
        if not are_items and not all(map(is_number, rests)):
            for row, parts in labelled.items():
                self.captions[row], self.lines[row] = parts

    def _take_r_indices(self) -> None:
        for row, line in enumerate(self.lines):
            if index := _R_INDEX.match(line):
                self.lines[row] = line[index.end() :]
                if index[1] == "1":
                    self.captions[row] = "[1]"
                else:
                    self.continued.add(row)

    def _closing_row(self, rows: list[int], bracket: str) -> int:
        depth = 0
        for row in rows:
            depth += self.lines[row].count(bracket) - self.lines[row].count(_CLOSING[bracket])
            # Where the search stops short, a list in brackets is taken to run to the end.
            if depth <= 0 and row not in self._worded[SEARCHED_ROWS - 1 :]:
                return row
        return len(self.lines) - 1

    def _take_brackets(self, first: int, last: int) -> None:
        inside = _without_brackets("\n".join(self.lines[first : last + 1]))
        first_line = inside[:200].partition("\n")[0]  # "[kg],Name" above others may be a header
        if is_wordless(first_line + " 0") or not any(self._filled_from(first + 1)):
            self.lines[first : last + 1] = inside.split("\n")
            self.continued.update(range(first + 1, last + 1))
            self.bracketed.append(first)

    def take_captions(self) -> None:
        """Take out titles, headings and comments too, once the text is known to hold lists."""
        top = list(islice(self._filled_from(0), SEARCHED_ROWS))
        if len(top) == 1 and _LABEL.match(line := self.lines[top[0]]):  # whatever follows it
            self.captions[top[0]], self.lines[top[0]] = _split_label(line)
        first_numbers = next((row for row in top if is_wordless(self.lines[row])), 0)
        kept = {*self.captions, *self.bracketed}
        for row in self._worded:
            line = self.lines[row].strip()
            if row in kept or row in self.continued or not line or is_wordless(line):
                continue
            if row < first_numbers or _COMMENT.match(line) or self._heads_a_list(row):
                self.captions[row], self.lines[row] = line, ""

    def _heads_a_list(self, row: int) -> bool:
        """Whether a line of words among the numbers is a heading, and not a number gone wrong."""
        line = self.lines[row].strip()
        below = next(self._filled_from(row + 1), None)
        if below is None or is_item(line):
            return False
        starts_paragraph = row > 0 and not self.lines[row - 1].strip() and below == row + 1
        is_above_several = is_wordless(self.lines[below]) and not is_number(self.lines[below])
        is_heading = line.endswith((":", "=")) or is_known_heading(line)
        return is_heading or starts_paragraph or is_above_several
