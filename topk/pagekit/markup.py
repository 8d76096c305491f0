"""Markdown as HTML: the one set-up for the pages, the guide, its figures and the homework."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any
from urllib.parse import urlencode

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token
from mdit_py_plugins.attrs import attrs_plugin

from topk.pagekit.page import Text
from topk.support.course import current_course

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
_BITS = re.compile(r"(?<![\w#.,])[01]{2,}(?![\w;]|[.,]\d)")


def literal(text: str) -> str:
    """Markdown that displays as `text`."""
    return _PUNCTUATION.sub(r"\\\g<0>", " ".join(text.split()))


def link(words: str, page: str, **parameters: object) -> str:
    """Markdown for a link to a view.

    >>> link("Walk it", "walk", values="3,7", k=2)
    '[Walk it](/walk?values=3%2C7&k=2)'
    """
    return f"[{words}](/{view_address(page, parameters)})"


def links(*markdown: str) -> Text:
    """Links that stand alone, one below another."""
    return Text("\n".join(f"- {each}" for each in markdown), "links")


def view_address(page: str, parameters: dict[str, Any]) -> str:
    return f"{page}?{urlencode(parameters)}" if parameters else page


def markdown_html(markdown: str) -> str:
    return str(_MARKDOWN.render(markdown))


def block_html(text: Text) -> str:
    return f'<div class="text {text.look}">{markdown_html(text.markdown)}</div>'


def line_html(markdown: str) -> str:
    return str(_MARKDOWN.renderInline(markdown))


def _text(renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    return _BITS.sub(r'<span translate="no">\g<0></span>', escape(tokens[index].content))


def _link_open(renderer: Any, tokens: Sequence[Token], index: int, *more: Any) -> str:
    attributes = tokens[index].attrs
    address = str(attributes["href"])
    if is_view_address(address) and "data-view" not in attributes:
        attributes.update({"href": address[1:], "data-view": address[1:]})
    return str(renderer.renderToken(tokens, index, *more))


def _span_open(renderer: Any, tokens: Sequence[Token], index: int, *more: Any) -> str:
    if tokens[index].attrs.get("class") == "bits":
        tokens[index].attrs["translate"] = "no"
    return str(renderer.renderToken(tokens, index, *more))


def _without_left_out_views(state: StateCore) -> None:
    """A link to a view that the course lacks leaves its words, unless it stands alone."""
    dropped: set[int] = set()
    for index, token in enumerate(state.tokens):
        inline = token.children or []
        for start, end in _left_out_links(inline):
            inline[start].hidden = inline[end].hidden = True
            if (start, end) == (0, len(inline) - 1):
                dropped.update(_lone_paragraph(state.tokens, index))
    state.tokens[:] = [token for index, token in enumerate(state.tokens) if index not in dropped]


def _lone_paragraph(tokens: Sequence[Token], index: int) -> range:
    """The tokens of the paragraph around `index`, with its list item if that holds no more."""
    if tokens[index - 1].type != "paragraph_open":
        return range(0)
    outside = [each.type for each in tokens[index - 2 : index + 3 : 4]]
    reach = 2 if outside == ["list_item_open", "list_item_close"] else 1
    return range(index - reach, index + reach + 1)


def _left_out_links(inline: Sequence[Token]) -> Iterator[tuple[int, int]]:
    starts = [index for index, token in enumerate(inline) if token.type == "link_open"]
    ends = [index for index, token in enumerate(inline) if token.type == "link_close"]
    for start, end in zip(starts, ends, strict=True):
        address = str(inline[start].attrs["href"])
        if is_view_address(address) and not current_course().offers(address[1:]):
            yield start, end


def is_view_address(address: str) -> bool:
    return address.startswith("/") and not address.startswith("//")


def new_parser(**options: Any) -> MarkdownIt:
    """A parser of our Markdown, to which a caller may add its own kinds of block.

    HTML is shown as text. `[words]{.name}` gives words a class, and can set nothing else.
    """
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True, **options})
    parser.enable(["table", "smartquotes"])
    parser.use(attrs_plugin, spans=True, allowed=["class"])
    parser.core.ruler.push("left_out_views", _without_left_out_views)
    parser.add_render_rule("text", _text)
    parser.add_render_rule("link_open", _link_open)
    parser.add_render_rule("span_open", _span_open)
    return parser


_MARKDOWN = new_parser()
