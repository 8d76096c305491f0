"""Bytes to text: by a byte-order mark, as UTF-8, or else by the likeliest code page."""

import codecs
import re
from itertools import islice

from topk.io.errors import InputError
from topk.io.text import quoted

NOT_TEXT = "This is neither text nor an .xlsx workbook. Save it as CSV or .xlsx."

_MARKS = {  # UTF-32 comes first, since its mark starts with that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN = "cp1252"
_CODE_PAGES = (  # what spreadsheets save as CSV, in one country or another
    *(f"cp{page}" for page in (*range(1250, 1258), 850, 874, 932, 949)),
    *("gb18030", "big5hkscs", "euc_jis_2004", "koi8-r", "mac_roman"),
)
_WESTERN_SIGNS = "\xa0€£¥°–—‘’“”…"
_WESTERN_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœÀÁÂÃÄÅÆÇÈÉÊÍÎÑÓÔÖØÚÜ"
_SAMPLE_LINES = 2000


def decode(data: bytes, encoding: str | None, notes: list[str]) -> str:
    """Decode a file, with a note if its encoding had to be guessed."""
    encoding = encoding or _evident_encoding(data)
    if encoding is None:
        try:
            return data.decode("utf-8")
        except UnicodeDecodeError:
            encoding = _likeliest_code_page(data.removeprefix(codecs.BOM_UTF8))
        notes.append(
            f"The file is not UTF-8, so it was read as {encoding}. "
            "If names look wrong, save it as CSV UTF-8."
        )
        return data.removeprefix(codecs.BOM_UTF8).decode(encoding, "replace")
    try:
        return data.decode(encoding)
    except UnicodeError:
        raise InputError(f"The file is not valid {encoding}. Save it as CSV UTF-8.") from None
    except (LookupError, ValueError):
        raise InputError(f"{quoted(encoding)} is not an encoding. Try utf-8 or cp1252.") from None


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # With no mark, UTF-16 still shows: every digit and separator has a zero byte on one side.
    start = data[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > max(3 * min(even, odd), len(start) // 16):
        return "utf-16-be" if even > odd else "utf-16-le"
    if b"\0" in data.rstrip(b"\0"):
        raise InputError(NOT_TEXT)
    return None


def _likeliest_code_page(data: bytes) -> str:
    from charset_normalizer import from_bytes  # here, since few files need it

    # Only words beyond ASCII tell code pages apart, and they may be deep in a long file.
    lines = (line[:500] for line in data.splitlines() if not line.isascii())
    sample = b"\n".join(islice(lines, _SAMPLE_LINES))
    as_western = sample.decode(_WESTERN, "replace")
    unusual = {character for character in as_western if not character.isascii()}
    if unusual <= set(_WESTERN_SIGNS + _WESTERN_LETTERS) and not re.search(
        f"[{_WESTERN_LETTERS}]{{3}}", as_western
    ):
        return _WESTERN
    best = from_bytes(sample, cp_isolation=list(_CODE_PAGES)).best()
    return _WESTERN if best is None else best.encoding
