"""Bytes to text, for every file that a user gives us."""

from typing import NamedTuple

from topk.io.read.errors import NOT_TEXT, InputError
from topk.support.text import quoted

# By Python's names for them.
CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp874": "Thai",
    "cp932": "Japanese",
    "cp949": "Korean",
    "gb18030": "Simplified Chinese",
    "big5hkscs": "Traditional Chinese",
    "mac-roman": "Western European, Mac",
    "cp850": "Western European, DOS",
    "cp866": "Cyrillic, DOS",
    "koi8-r": "Cyrillic, Unix",
}
# chardet would take the € or the dash of a Windows price list for a letter of one of these.
_ONLY_IF_CHOSEN = ("mac-roman", "cp850", "cp866")
_UNICODE = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")


class DecodedText(NamedTuple):
    text: str  # without a byte-order mark
    guessed_code_page: str | None  # None if the file is Unicode, or its encoding was given


def decode_text(data: bytes, encoding: str | None = None) -> DecodedText:
    """Decode a file in the given encoding, or else in the one that chardet finds.

    >>> decode_text("Käse".encode("utf-16"))
    DecodedText(text='Käse', guessed_code_page=None)
    """
    name = encoding or _detected_encoding(data)
    try:
        text = data.decode(name).removeprefix("\ufeff")
    except UnicodeError:
        raise InputError(
            f"The file is not valid {name}. Choose another encoding, or save it as UTF-8."
        ) from None
    except (LookupError, ValueError):
        raise InputError(f"{quoted(name)} is not an encoding. Try utf-8 or cp1252.") from None
    return DecodedText(text, None if encoding or name in _UNICODE else name)


def _detected_encoding(data: bytes) -> str:
    import chardet  # here, since the browser's Python reads only typed text and has no chardet

    found = chardet.detect(
        data,
        max_bytes=len(data) + 1,
        include_encodings=[*_UNICODE, *CODE_PAGES],
        exclude_encodings=_ONLY_IF_CHOSEN,
        compat_names=False,
    )
    if found["encoding"] is None:
        raise InputError(NOT_TEXT)
    return found["encoding"]
