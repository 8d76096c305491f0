"""Numbers with no table around them: typed, pasted, or printed by a program."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import islice, pairwise

from topk.io.errors import AmbiguousInput, InputError
from topk.io.limits import MAX_NUMBERS, check_count
from topk.io.numerals import Place, to_decimals
from topk.io.result import Reading
from topk.io.spelling import is_number, is_unit, tidy
from topk.io.text import quoted

_SAMPLE = 1000  # pieces looked at to settle what spaces and commas do

_WRAPPED = re.compile(
    r"""
    (?: \w{1,30} \ ?=\ ? )?                                   # prices = ...
    (?: (?:(?:np|numpy)\.)? (?:array|tensor|c|set) (?=\() )?  # array(...)
    (?P<inside> [(\[{] .* [)\]}] ) [;,]?
    """,
    re.VERBOSE | re.DOTALL,
)
_ARRAY_DETAILS = re.compile(r"\b(?:dtype=[\w.'<>]{1,20}|shape=\([\d, ]{1,40}\))")
_TYPED_SCALAR = re.compile(r"(?:np\.[a-z]{3,5}\d{1,3}|Decimal)\('?([^()']{1,1100})'?\)")
_LABEL = re.compile(r"[^\W\d][^\d:=,;\n]{0,40}[:=]")
_BRACKETS_TO_SPACES = str.maketrans("[]{}", "    ")
_QUOTED = re.compile(r""""([^"\n]*)"|(?<!\w)'([^'\n]*)'(?!\w)|“([^“”\n]*)”""")
# Every separator but a bare space or a bare comma, which can also be part of a number.
_FIRM_SEPARATOR = re.compile(r"[\n\t;|；、，،]|, | ,|,$", re.M)
_HAS_DIGIT = re.compile(r"\d")
_GROUP_AFTER_SPACE = re.compile(r"\d \d{3}(?!\d)")


def unwrap(text: str) -> str | None:
    """The inside of a list in brackets, or None if the text is no such list."""
    match = _WRAPPED.fullmatch(text.strip())
    if match is None:
        return None
    inside = match["inside"]
    if match.start("inside") == 0 and inside[0] == "(":
        # (4.50) and (1,200.00) (3.00) are an accountant's negative numbers.
        first = inside[: inside.find(")") + 1]
        if is_number(first) and not re.fullmatch(r"\(\d+(,[1-9]\d*)+\)", inside):
            return None
    inside = _TYPED_SCALAR.sub(r"\1", _ARRAY_DETAILS.sub("", inside))
    if inside[0] + inside[-1] == "()":
        inside = inside[1:-1]
    inside = inside.replace("],[", ",").translate(_BRACKETS_TO_SPACES)
    first_line, *more = inside.split("\n", 1)
    is_table = more and not is_wordless(first_line[:200] + " 0")  # "[kg],Name" may be a header
    return None if is_table else inside


def separator_in_brackets(inside: str) -> str | None:
    """Programs print no thousands separators, so [100 200] and [100,200] are two numbers."""
    if re.search("[;\t]", inside):
        return None
    if "," not in inside:
        return "space"
    return None if re.search(r"\d,? +\d", inside) else "comma"


def is_wordless(line: str) -> bool:
    """Whether a line holds numbers and nothing else, judging by its start."""
    if is_number(line):
        return True
    pieces = re.split(r"""[\s,;|；、，،"'“”]+""", line[:200])
    found = [piece for piece in (pieces[:-1] if len(line) > 200 else pieces) if piece]
    if not found:
        return _HAS_DIGIT.match(line) is not None  # one very long number
    return any(map(is_number, found)) and all(
        is_number(piece) or is_number(f"({piece}") or is_number(f"{piece})") or is_unit(piece)
        for piece in found
    )


def read_list(text: str, reading: Reading, first_row: int = 1) -> list[Decimal]:
    """Read numbers separated by commas, spaces, semicolons or line breaks."""
    if label := _LABEL.match(text):
        reading.notes.append(f"Skipped the label {quoted(label[0])}.")
        text = text[label.end() :]
    cells = _cells(text, reading)
    place = _place_in(text, cells, first_row)
    for ellipsis in "...", "…":
        if ellipsis in cells:
            raise InputError(
                f'{place(cells.index(ellipsis))}: "..." stands for numbers that were left out. '
                "Give the whole list; for a NumPy array, print array.tolist()."
            )
    return to_decimals(cells, place, reading)


def _cells(text: str, reading: Reading) -> list[str]:
    if _QUOTED.search(text[:2000]):
        return _quoted_cells(text)
    if reading.separator == "line":
        return _filled(text.split("\n"))
    pieces = _filled(_split(_FIRM_SEPARATOR, text))
    if " " in text or "\xa0" in text or "\u3000" in text:
        pieces = _split_at_spaces(pieces, text, reading)
    if "," in text and _commas_separate(pieces, text, reading):
        pieces = _filled(_split(re.compile(","), ",".join(pieces)))
        _refuse_split_thousands(pieces)
    return pieces


def _split(separator: re.Pattern[str], text: str) -> list[str]:
    most = 3 * MAX_NUMBERS  # blank lines and doubled separators leave empty pieces
    pieces = separator.split(text, maxsplit=most)
    if len(pieces) > most:
        check_count(len(pieces), MAX_NUMBERS, "numbers")
    return pieces


def _filled(pieces: Sequence[str]) -> list[str]:
    return list(filter(None, map(str.strip, pieces)))


def _quoted_cells(text: str) -> list[str]:
    cells: list[str] = []
    for position, part in enumerate(_split(_QUOTED, text)):
        is_outside = position % (_QUOTED.groups + 1) == 0
        if part:
            cells += re.findall(r"[^\s,;]+", part) if is_outside else [part]
    return _filled(cells)


def _split_at_spaces(pieces: list[str], text: str, reading: Reading) -> list[str]:
    spaced = list(islice((piece for piece in pieces if " " in piece), _SAMPLE))
    all_whole = all(map(is_number, spaced or pieces[:_SAMPLE]))
    if all_whole and not _spaces_separate(spaced, len(pieces), text, reading):
        return pieces
    tokens = _split(re.compile(r"\s+" if not spaced else "[ \u3000]+"), " ".join(pieces))
    is_bare_unit = {token: is_unit(token) for token in set(tokens) if not token[-1:].isdigit()}
    if any(is_bare_unit.values()):
        tokens = _join_units(tokens, is_bare_unit)
    _refuse_split_thousands(tokens)
    return _filled(tokens)


def _join_units(tokens: list[str], is_bare_unit: dict[str, bool]) -> list[str]:
    """Put "4 € 5 €" or "$ 4 $ 5" back together."""
    units_lead = is_bare_unit.get(tokens[0], False)
    joined: list[str] = []
    for previous, token in zip(["", *tokens], tokens, strict=False):
        if joined and is_bare_unit.get(previous if units_lead else token):
            joined[-1] += f" {token}"
        else:
            joined.append(token)
    return joined


def _spaces_separate(spaced: list[str], count: int, text: str, reading: Reading) -> bool:
    """Whether "100 200" is two numbers, given that each such piece could be one."""
    grouped = [piece for piece in spaced if _GROUP_AFTER_SPACE.search(piece)]
    if not grouped:
        return False
    if reading.separator:
        return reading.separator == "space"
    if any(re.search(r" 0|[^-−\d .]", piece) for piece in grouped):
        return False  # 1 000, 1 234,50 and 1 234 € make no sense in two
    if count == 1:
        return True
    if "\n" in text.strip() and not re.search("[;\t]|, ", text):
        raise AmbiguousInput(
            "separator",
            f"Is {quoted(grouped[0])} one number or several?",
            {"line": "One number on each line", "space": "Spaces separate the numbers"},
        )
    is_one_number = ";" in text or "\t" in text
    meaning = "one number" if is_one_number else "separate numbers"
    reading.notes.append(f"Took {quoted(grouped[0])} for {meaning}.")
    return not is_one_number


def _commas_separate(pieces: list[str], text: str, reading: Reading) -> bool:
    """Whether a comma between two digits ends a number, as in 3,7,12, or is part of it."""
    joined = list(islice((piece for piece in pieces if "," in piece), _SAMPLE))
    if not joined or reading.separator == "comma":
        return bool(joined)
    if reading.decimal == ",":
        return False
    whole = [piece for piece in joined if is_number(piece)]
    if 2 * len(whole) <= len(joined):
        return True
    if len(pieces) == 1:
        return _is_short_list(pieces[0], reading)
    decimals = [piece for piece in joined if re.fullmatch(r"-?[\d.]+,(?!\d{3}\b)[\d.]+", piece)]
    if reading.decimal == ".":
        return bool(decimals)
    is_sloppy = ", " in text and not any(re.search(r",0\d|,\d0$", piece) for piece in decimals)
    if decimals and is_sloppy:
        raise AmbiguousInput(
            "decimal",
            f"Is {quoted(decimals[0])} one number or two?",
            {",": "One number, with a decimal comma", ".": "Two numbers"},
        )
    return False


def _is_short_list(piece: str, reading: Reading) -> bool:
    """Whether a text such as 3,7 or 100,200,300, which could be one number, is a list."""
    plain = tidy(piece)
    could_be_thousands = re.fullmatch(r"-?\d{1,3},\d{3}(\.\d+)?|-?\d\.\d{3},\d\d", plain)
    if could_be_thousands or re.search(r",0\d|[^-\d.,]", plain):
        return False
    reading.notes.append(f"Took the commas in {quoted(piece)} to separate numbers.")
    return True


def _refuse_split_thousands(cells: list[str]) -> None:
    """Refuse "1 000 2 500", which would otherwise give 1, 0, 2 and 500."""
    for previous, cell in pairwise(cells[:_SAMPLE]):
        if re.match(r"0\d\d(?!\d)", cell) and re.fullmatch(r"\D?[1-9]\d?", previous):
            raise InputError(
                f"{quoted(previous)} and {quoted(cell)} look like parts of one number. "
                "Put each number on its own line, or leave out the thousands separators."
            )


def _place_in(text: str, cells: Sequence[str], first_row: int) -> Place:
    def place(index: int) -> str:
        if first_row == 1 and "\n" not in text.rstrip():
            return f"Item {index + 1:,}"
        position = 0
        for cell in cells[:index]:
            position = max(position, text.find(first := cell.split()[0], position) + len(first))
        breaks = text.count("\n", 0, max(position, text.find(cells[index].split()[0], position)))
        return f"Row {first_row + breaks:,}"

    return place
