"""Lines of bare numbers to a grid. A space or a comma may end a number or be part of it."""

import re
from itertools import chain, compress, count, islice, pairwise

from topk.io.read.context import Reading
from topk.io.read.errors import AmbiguousInput, InputError
from topk.io.read.grid import CellRows, Grid, Singles
from topk.io.read.limits import MAX_NUMBERS, check_count
from topk.io.read.spelling import is_number, is_plain, is_unit, tidy
from topk.io.read.split.captions import without_captions
from topk.io.read.split.comma_pairs import ask_if_pairs
from topk.io.read.split.list_marks import with_square_brackets, without_brackets
from topk.support.text import quoted

_SAMPLE = 1000  # pieces looked at to settle what spaces and commas do
_END = "\0"  # put in place of each separator. No text that is read has one.

_QUOTED = re.compile(r""""([^"\n]*)"|(?<!\w)'([^'\n]*)'(?!\w)|“([^“”\n]*)”""")
_QUOTED_OR_GAP = re.compile(rf"{_QUOTED.pattern}|[^\S\n]|[,;|]")
_ENDS_IN_SEPARATOR = re.compile(r"[,;] *\n")
# Every separator but a bare space or a bare comma, which can also be part of a number.
_CERTAIN_SEPARATORS = (*"\t;|；、，،", ", ", " ,")
_MILLIONS_WITH_POINTS = re.compile(r"\d\.\d{3}\.\d{3}\b")
_SEVERAL_GROUPS = re.compile(r"\b\d{1,3}(,[1-9]\d\d){2,}\b")
_KNAPSACK_SOLUTION = re.compile(r"[01](?:,[01]){2,}")
_GROUP_AFTER_SPACE = re.compile(r"\d \d{3}(?!\d)")


def list_grid(text: str, reading: Reading) -> Grid:
    """Split lines of numbers that are separated by commas, spaces, semicolons or the like."""
    text, captions, continued = without_captions(
        with_square_brackets(text), keeps_settings=reading.rows.is_given
    )
    if _MILLIONS_WITH_POINTS.search(captions.get(max(captions, default=0), "")):
        reading.guesses.decimal = ","  # a total of 1.076.906 shows what 534.662 is
    is_from_r = "[1]" in "".join(captions.values()) and "," not in text
    is_printed = "[" in text or "{" in text or is_from_r
    if _ENDS_IN_SEPARATOR.search(text, 0, 100_000):
        continued.update(compress(count(1), map(_ENDS_IN_SEPARATOR.search, text.splitlines(True))))
    text = chosen = without_brackets(text)
    if not reading.rows.is_all:  # only the chosen rows have a say in what spaces and commas do
        lines = text.split("\n")
        wanted = set(reading.rows.among(range(len(lines))))
        chosen = "\n".join(line if row in wanted else "" for row, line in enumerate(lines))
    if is_printed and not reading.separator:
        reading.guesses.separator = _separator_in_brackets(chosen.strip()[:100_000])
    if not (reading.separator or reading.decimal):
        ask_if_pairs(chosen, captions)
    rows = _split(chosen, reading)
    if not reading.rows.is_all:
        rows = [row or line[:1000].split() for row, line in zip(rows, lines, strict=True)]
    return Grid(rows, "list", captions=captions, continued=continued)


def _separator_in_brackets(text: str) -> str | None:
    """Programs print no thousands separators, so [100 200] and [100,200] are two numbers."""
    if re.search(r"[;\t] *[^\s;]|[$€£]", text):  # no program printed this
        return None
    if "," not in text:
        return "space"
    return None if re.search(r"\d,? +\d", text) else "comma"


def _split(text: str, reading: Reading) -> CellRows:
    if _QUOTED.search(text.lstrip()[:2000]):
        check_count(text.count('"') // 2, MAX_NUMBERS, "numbers")
        marked = _QUOTED_OR_GAP.sub(lambda match: _END + "".join(match.groups("")) + _END, text)
    else:
        marked = text if reading.separator == "line" else _mark_ends(text, reading)
    lines = map(str.strip, marked.split("\n"))
    if _END not in marked:
        return Singles(list(lines))
    # Tuples, because the garbage collector would visit a million lists again and again.
    return [tuple(filter(None, map(str.strip, line.split(_END)))) for line in lines]


def _mark_ends(text: str, reading: Reading) -> str:
    marked = text.replace(",\n", "\n").removesuffix(",")
    for separator in _CERTAIN_SEPARATORS:
        marked = marked.replace(separator, _END)
    _check_count(marked)
    if " " in marked or "\xa0" in marked or "\u3000" in marked:
        marked = _mark_spaces(marked, text, reading)
    if _END in marked and not is_plain(marked):
        marked = _join_units(marked)
    if "," in marked and _commas_separate(_pieces(marked), text, reading):
        marked = marked.replace(",", _END)
        _check_count(marked)
        _refuse_split_thousands(marked, reading)
    elif grouped := _SEVERAL_GROUPS.search(marked, 0, 20_000):
        reading.notes.append(f"Took {quoted(grouped[0])} for one number.")
    return marked


def _check_count(marked: str) -> None:
    check_count(marked.count(_END) // 3, MAX_NUMBERS, "numbers")  # a separator may be repeated


def _pieces(marked: str) -> list[str]:
    return list(filter(None, map(str.strip, marked.replace("\n", _END).split(_END))))


def _mark_spaces(marked: str, text: str, reading: Reading) -> str:
    pieces = _pieces(marked)
    spaced = list(islice((piece for piece in pieces if " " in piece), _SAMPLE))
    all_whole = all(map(is_number, spaced or pieces[:_SAMPLE]))
    if all_whole and not _spaces_separate(spaced, pieces, text, reading):
        return marked
    gaps = "[ \u3000]+" if spaced else r"[^\S\n]+"
    marked = re.sub(gaps, _END, marked, count=4 * MAX_NUMBERS)
    _check_count(marked)
    _refuse_split_thousands(marked, reading)
    return marked


def _join_units(marked: str) -> str:
    """Put "4 € 5 €" or "$ 4 $ 5" back together."""
    tokens = _pieces(marked)
    units = {token for token in set(tokens) if not token[-1].isdigit() and is_unit(token)}
    if not units:
        return marked
    unit = rf"(?<![^{_END}\n])({'|'.join(map(re.escape, units))})(?![^{_END}\n])"
    gap = f"{_END}++"
    return re.sub(unit + gap if tokens[0] in units else f"(?<!{_END}){gap}{unit}", r" \1 ", marked)


def _spaces_separate(spaced: list[str], pieces: list[str], text: str, reading: Reading) -> bool:
    """Whether "100 200" is two numbers, given that each such piece could be one."""
    grouped = [piece for piece in spaced if _GROUP_AFTER_SPACE.search(piece)]
    if not grouped:
        return False
    if reading.separator:
        return reading.separator == "space"
    if any(re.search(r" 0|[^-−\d .]", piece) for piece in grouped):
        return False  # 1 000, 1 234,50 and 1 234 € make no sense in two
    is_counted = len(pieces) == 2 and text.lstrip().startswith(f"{len(pieces[1].split())}\n")
    if len(pieces) == 1 or is_counted:
        return True
    if "\n" in text.strip() and not re.search("[;\t]|, ", text):
        raise AmbiguousInput(
            "separator",
            f"Is {quoted(grouped[0])} one number or several?",
            {"line": "One number on each line", "space": "Spaces separate the numbers"},
        )
    if ";" in text or "\t" in text:
        return False
    reading.notes.append(f"Took {quoted(grouped[0])} for separate numbers.")
    return True


def _commas_separate(pieces: list[str], text: str, reading: Reading) -> bool:
    """Whether a comma between two digits ends a number, as in 3,7,12, or is part of it."""
    joined = list(islice((piece for piece in pieces if "," in piece), _SAMPLE))
    if reading.separator == "comma":
        return True
    if reading.decimal == ",":
        return False
    whole = [piece for piece in joined if is_number(piece)]
    if 2 * len(whole) <= len(joined) or _KNAPSACK_SOLUTION.fullmatch(pieces[-1]):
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


def _refuse_split_thousands(marked: str, reading: Reading) -> None:
    """Refuse "1 000 2 500", which would otherwise give 1, 0, 2 and 500."""
    if reading.separator and reading.column:
        return  # both say that the parts are in different columns
    lines = marked[:20_000].split("\n")
    for previous, cell in chain.from_iterable(pairwise(_pieces(line)) for line in lines):
        if re.match(r"0\d\d(?!\d)", cell) and re.fullmatch(r"\D?[1-9]\d?", previous):
            raise InputError(
                f"{quoted(previous)} and {quoted(cell)} look like parts of one number. "
                "Put each number on its own line, or leave out the thousands separators."
            )
