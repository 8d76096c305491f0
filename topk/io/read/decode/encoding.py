"""Bytes to text: by a byte-order mark, as UTF-8, or else by the likeliest code page."""

import codecs
from contextlib import suppress

from topk.io.read.decode.codepages import likeliest_code_page
from topk.io.read.errors import NOT_TEXT, InputError
from topk.support.text import counted, quoted

_OTHER_FORMATS = (b"%PDF-", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b", b"{\\rtf")
_MARKS = {  # UTF-32 comes first, since its mark starts with that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def decode(data: bytes, encoding: str | None, notes: list[str]) -> str:
    """Decode a file, with a note if its encoding had to be guessed."""
    if data.startswith(_OTHER_FORMATS):
        raise InputError(NOT_TEXT)
    encoding = encoding or _evident_encoding(data)
    if encoding is None:
        return _decode_unmarked(data.removeprefix(codecs.BOM_UTF8), notes)
    try:
        return data.decode(encoding)
    except UnicodeError:
        raise InputError(f"The file is not valid {encoding}. Save it as CSV UTF-8.") from None
    except (LookupError, ValueError):
        raise InputError(f"{quoted(encoding)} is not an encoding. Try utf-8 or cp1252.") from None


def _decode_unmarked(data: bytes, notes: list[str]) -> str:
    with suppress(UnicodeDecodeError):
        return data.decode()
    text = data.decode(errors="replace")
    damaged = text.count("\ufffd")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    if 3 * damaged <= beyond_ascii:  # a code page seldom spells this much UTF-8 by chance
        notes.append(f"Replaced {counted(damaged, 'damaged character')} by \ufffd.")
        return text
    page = likeliest_code_page(data)
    notes.append(
        f"The file is not UTF-8, so it was read as {page}. "
        "If names look wrong, save it as CSV UTF-8."
    )
    return data.decode(page, "replace")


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
