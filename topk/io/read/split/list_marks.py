"""What may stand on a line beside a list of bare numbers: a label, brackets, R's indices."""

import re

from topk.io.read.grid import SEARCHED_ROWS
from topk.io.read.spelling import is_mistyped_number, is_number, is_unit, is_year

GAPS = re.compile(r"""[\s,;|；、，،"'“”()\[\]{}]+""")
COMMENT = re.compile(r"\s*(?:#|//|%|>) ")
_TITLE = r"[^\W\d][^\d:：=,;\n]{0,40}(?:\[\d+\])?[:：]"  # Input: or Out[1]:
_SETTING = r"[^\W\d][\w ]{0,20}= ?[-−]?\d[\d.]{0,30}"  # k = 5
_AND = r"(?:[,;，] ?| )"
_NAME = r"[^\W\d][\w ]{0,20}(?:[\[(][\w:. ]{0,10}[\])] ?)?"  # S, arr[] or w[1:6]
_BRACKET = r" ?(?:[\[{]|\([^()\n]{1,30},[^()\n]{0,30}[, ])"  # but (3,50) is a negative number
LABEL = re.compile(
    rf"[ \t]*(?:(?:{_TITLE} ?)?(?:{_SETTING}{_AND}){{0,5}}{_NAME}=(?={_BRACKET})"  # n = 3, S = {
    rf"|{_TITLE}(?: ?\w+ =)?"  # Input: x =
    r"|[^\W\d][\w\[\]() ]{0,40}(?:=|<-))"  # x <-
)
R_INDEX = re.compile(r"^(?:##|#>)? *\[\d+\](?= +[^\s\[])", re.M)

_ELLIPSIS = re.compile(r"(?<=[\d,.] )(?:\.\.\.|…)(?=,? +[-\d])")
_REMARK = re.compile(r"(?:(?<=[\d\]})])|(?<=[\d\]})][,;]))[ \t]+(?:#|//) .*")
# The bracket of "9.43[2]" or "9.43, [2]" opens no list.
_FOOTNOTE = re.compile(r"\d[ \t]*[\[{]|^[-\d.]+ ?[,;|] ?\[\d+\]$")
_MISTYPED = re.compile(r"\d|[^\w:=]")  # how 7k or ~7 starts, unlike a word
_LEFT_OPEN = re.compile(r"\s*\[[^\]\d]*\d[^\]]*")
_SETTINGS = re.compile(rf"(?<=[\]}})])(?:(?:{_AND}{_SETTING}){{1,5}}|\.)\s*$")  # after a bracket
_CALL = r"(?:(?:np|numpy)\.)?(?:array|tensor|c|set)"
_OPENING = re.compile(rf"\s*(?:[(\[{{]|{_CALL}\()")
_PARENTHESES = re.compile(rf"^({LABEL.pattern})? *({_CALL})?\(((?:[^()]++|\([^()]*+\))*+)\)", re.M)
_LONE_TUPLE = re.compile(r"\w+ ?=.*|\(\d+(,[1-9]\d*)+\)")  # x = (3) and (3,12) are not negative
_ARRAY_DETAILS = re.compile(r"\b(?:dtype=[\w.'<>]{1,20}|shape=\([\d, ]{1,40}\))")
_TYPED_SCALAR = re.compile(r"(?:np\.[a-z]{3,5}\d{1,3}|Decimal)\('?([^()'\n]{1,1100})'?\)")


def split_label(line: str) -> tuple[str, str]:
    """Split "prices: 3, 7" or "w = [3, 7]" after the label, which is "" if there is none."""
    line = _REMARK.sub("", line)
    label = LABEL.match(line) or R_INDEX.match(line)
    name, start = (label[0].strip(), label.end()) if label else ("", 0)
    if more := _SETTINGS.search(line, max(start, len(line) - 100)):
        return f"{name} […]{more[0]}".strip(". "), line[start : more.start()]
    return name, line[start:]


def is_list(line: str) -> bool:
    """Whether a line starts with numbers only, perhaps in brackets or after a label.

    "[3, 7k, 12]" counts as a list too, so that the mistyped 7k is refused later.
    """
    label, rest = split_label(line[:1000])
    rest = _without_types(rest)
    if _is_row_of_table(rest):
        return False
    if _LEFT_OPEN.fullmatch(rest):
        return True
    if opening := _OPENING.match(rest):
        rest = f"0 {rest[opening.end() :]}"  # its numbers may be on the next line
    pieces = GAPS.split(_ELLIPSIS.sub("0", rest[:200]))  # a shortened list is refused later
    found = list(filter(None, pieces[:-1] if len(rest) > 200 else pieces))
    if not found:
        return rest[:1].isdecimal()  # one very long number
    words = [piece.lstrip("-−–") for piece in found if not is_number(piece)]
    is_marked = label or opening or rest.rstrip().endswith("]")
    if is_marked and 2 * len(words) < len(found):
        words = [word for word in words if not _MISTYPED.match(word)]
    is_wordless = len(words) < len(found) and all(map(is_unit, words))
    return (is_wordless or is_number(rest)) and not is_setting(line)


def _is_row_of_table(text: str) -> bool:
    """Whether a bracket or a unit is a name, as in "9.43 [2]" or "USD, 1.08"."""
    cells = re.split(r"[,;|\t]", text[:200])[:2]
    return _FOOTNOTE.search(text) is not None or any(is_unit(cell.strip()) for cell in cells)


def is_setting(line: str) -> bool:
    """Whether a line is a label and one number, like "k = 5" or "Tea: 3"."""
    return LABEL.match(line) is not None and is_number(split_label(line)[1].strip(",; \t"))


def is_item(line: str) -> bool:
    """Whether a line with words is data, perhaps mistyped, and so no title."""
    cells = [cell.strip() for cell in re.split(r"[,;\t]", line[:1000])]
    cells = [cell for cell in (*cells, *line.split()[:1]) if not is_year(cell)]
    has_number = any(is_number(cell) or is_mistyped_number(cell) for cell in cells)
    return has_number and not COMMENT.match(line) and not is_setting(line)


def has_marks(line: str) -> bool:
    """Whether a line has a label or opens a bracket. (4.50) is an accountant's negative number."""
    is_negative = is_number(line[: line.find(")", 0, 100) + 1].strip())
    return bool(LABEL.match(line) or _OPENING.match(line)) and not is_negative


def with_square_brackets(text: str) -> str:
    """Write the tuples and arrays that programs print as plain lists.

    >>> with_square_brackets("w = (3, 7)\\narray([1, 2], dtype=int8)\\n(4.50)")
    'w =[3, 7]\\n[[1, 2], ]\\n(4.50)'
    """

    def as_list(match: re.Match[str]) -> str:
        label, call, inside = match.groups("")
        is_tuple = call or (match[0].strip() == whole and _LONE_TUPLE.fullmatch(whole))
        return f"{label}[{inside}]" if is_tuple or not is_number(f"({inside})") else match[0]

    whole = text.strip(" ;,\n")
    return _PARENTHESES.sub(as_list, _without_types(text), SEARCHED_ROWS) if "(" in text else text


def without_brackets(text: str) -> str:
    if not any(bracket in text for bracket in "[]{}") or _FOOTNOTE.search(text):
        return text
    return R_INDEX.sub("", text).replace("],[", ",").translate(str.maketrans("[]{}", "    "))


def _without_types(text: str) -> str:
    return _TYPED_SCALAR.sub(r"\1", _ARRAY_DETAILS.sub("", text))
