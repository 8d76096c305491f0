"""Users' text, made safe for the places where Streamlit reads Markdown."""

import re

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Streamlit makes emoji, icons, arrows and links of these even when they are escaped.
_REWRITTEN = re.compile(r"(?<=:)(?=[\w/+-])|(?<=[-<>])(?=[-=>])|(?<=~)(?==)|(?<=www)(?=\.)|(?<=@)")
_WORD_JOINER = "\u2060"


def plain(text: str) -> str:
    """Markdown that displays as `text`."""
    one_line = " ".join(text.split())
    return _PUNCTUATION.sub(r"\\\g<0>", _REWRITTEN.sub(_WORD_JOINER, one_line))
