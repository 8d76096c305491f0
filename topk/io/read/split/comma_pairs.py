"""Lines such as 4,9 above 6,12, which may be numbers with a decimal comma or pairs of numbers."""

import re
from collections.abc import Mapping, Sequence
from itertools import islice

from topk.io.read.errors import AmbiguousInput
from topk.io.read.spelling import are_padded_ids, counts_rows, tidy
from topk.io.read.split.list_marks import COMMENT, is_setting
from topk.io.read.words import VALUE_HEADINGS
from topk.support.text import quoted

_SAMPLE_LINES = 1000
_PAIR = re.compile(r"[-+]?\d+,(?:0|[1-9]\d*)")  # 4,05 is no pair
_BELOW_ONE = re.compile(r"[-+]?0,[1-9]\d*")
_PRICE = re.compile(r".*,\d[09]")


def ask_if_pairs(text: str, captions: Mapping[int, str]) -> None:
    """Ask what the commas do, unless something in the text settles it."""
    filled = islice(re.finditer(r"\S.*", text), _SAMPLE_LINES)
    lines = [tidy(line[0]).strip() for line in filled]
    pairs = list(filter(_PAIR.fullmatch, lines))
    others = [line for line in lines if not _PAIR.fullmatch(line)]
    if len(pairs) < 2 or not all(map(str.isdecimal, others)):
        return
    if others and str(text.count(",")) not in others:
        return  # a whole number among decimals, since it does not count the pairs
    first_row = text.count("\n", 0, text.index(","))
    if _is_single_heading(captions.get(first_row - 1, "")) or _look_like_decimals(pairs):
        return
    raise AmbiguousInput(
        "separator",
        f"Is {quoted(pairs[0])} one number or two?",
        {"comma": "Two numbers on each line", "line": "One number on each line"},
    )


def _is_single_heading(line: str) -> bool:
    """Whether a line heads one column, as "Price in euros" does and "value weight" does not."""
    if not line.strip() or COMMENT.match(line) or is_setting(line):
        return False
    return sum(word in VALUE_HEADINGS for word in line.lower().split()) < 2


def _look_like_decimals(pairs: Sequence[str]) -> bool:
    """0,35 does, and 4,90 above 12,99. But not if the first parts number or count the rows."""
    firsts = [pair.partition(",")[0] for pair in pairs]
    if are_padded_ids(firsts) or (len(pairs) > 2 and counts_rows(firsts)):
        return False
    if all(map(_PRICE.fullmatch, pairs)):
        return True
    is_counted = len(pairs) > 3 and firsts[0] == str(len(pairs) - 1)
    return any(map(_BELOW_ONE.fullmatch, pairs)) and not is_counted
