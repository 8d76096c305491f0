"""Users' text, made safe for the places where Streamlit reads Markdown."""

import re

from topk.pagekit.markup import literal

# Streamlit makes emoji, icons, arrows and links of these even when they are escaped.
_REWRITTEN = re.compile(r"(?<=:)(?=[\w/+-])|(?<=[-<>])(?=[-=>])|(?<=~)(?==)|(?<=www)(?=\.)|(?<=@)")
_WORD_JOINER = "\u2060"


def plain(text: str) -> str:
    """Markdown that displays as `text`."""
    return literal(_REWRITTEN.sub(_WORD_JOINER, text))
