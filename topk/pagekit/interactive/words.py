"""The Markdown of figures and of the guide, in which `[a term]{.heap}` takes a figure's colour."""

from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.attrs import attrs_plugin


def coloured_markdown(**options: Any) -> MarkdownIt:
    """HTML is shown as text, and a span may set nothing but its class."""
    markdown = MarkdownIt("commonmark", {"html": False, "typographer": True, **options})
    markdown.enable(["table", "smartquotes"])
    return markdown.use(attrs_plugin, spans=True, allowed=["class"])


def render_line(text: str) -> str:
    """One line of Markdown, such as what a figure says about the case that it shows."""
    return str(_MARKDOWN.renderInline(text))


_MARKDOWN = coloured_markdown()
