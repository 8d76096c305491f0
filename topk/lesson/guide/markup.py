"""A chapter's Markdown as HTML. assets/guide/README.md describes the blocks that we add to it."""

import re
from collections.abc import Collection, Sequence
from html import escape
from typing import Any, NamedTuple

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.container import container_plugin
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from topk.learn.figures.words import coloured_markdown, render_line

_OPTION_MARK = re.compile(r"\[([ xX])\]\s+")


class MarkupError(ValueError):
    """A mistake in a chapter's file. The message names the line and the way out."""


class Rendered(NamedTuple):
    html: str
    figures: list[str]  # their names, in order
    views: list[str]  # the links into the app, such as "walk?k=3"


def render_chapter(
    text: str, figure_names: Collection[str], app: str | None, *, with_code: bool = True
) -> Rendered:
    """`app` is what links into the app start with. With None, they are left out.

    Without code, the blocks marked "code" are left out: they solve the coding tasks.
    """
    tokens = _MARKDOWN.parse(text)
    views: list[str] = []
    for token in tokens:
        views += _point_links_at(app, token.children or [])
    parts, figures = [], []
    for block in SyntaxTreeNode(tokens).children:
        _require_closed(block)
        if block.type == "container_figure":
            figures.append(_figure_name(block, figure_names))
            caption = f"<figcaption>{_html(block.children)}</figcaption>"
            parts.append(f'<figure data-figure="{figures[-1]}">{caption}</figure>')
        elif block.type == "container_question":
            parts.append(_question(block))
        elif block.type == "container_code":
            parts += map(_plain_block, block.children if with_code else [])
        elif block.type == "container_further":
            if app is not None:
                parts.append(f'<aside class="further">{_html(block.children)}</aside>')
        else:
            parts.append(_plain_block(block))
    return Rendered("\n".join(parts), figures, views)


def _point_links_at(app: str | None, inline: Sequence[Token]) -> list[str]:
    """Rewrite the links into the app, and list them."""
    views = []
    for index, token in enumerate(inline):
        address = str(token.attrs.get("href", ""))
        if not address.startswith("/") or address.startswith("//"):
            continue
        views.append(address[1:])
        if app is None:
            closing = next(later for later in inline[index:] if later.type == "link_close")
            token.hidden = closing.hidden = True
        else:
            token.attrs.update({"href": app + address[1:], "data-view": address[1:]})
    return views


def _require_closed(block: SyntaxTreeNode) -> None:
    """A block that lacks its closing line would swallow the next one."""
    if any(inner.type.startswith("container_") for inner in block.walk(include_self=False)):
        raise _mistake(block, "this block is not closed. End it with a line “:::”.")


def _figure_name(block: SyntaxTreeNode, known: Collection[str]) -> str:
    name = block.info.strip().removeprefix("figure").strip()
    if name not in known:
        raise _mistake(block, f"there is no figure “{name}”. Choose one of {', '.join(known)}.")
    return name


def _question(block: SyntaxTreeNode) -> str:
    if len(block.children) < 2 or block.children[-1].type != "bullet_list":
        raise _mistake(block, "a question needs its text, an empty line, and a list of answers.")
    *prompt, answers = block.children
    options = [_option(item) for item in answers.children]
    if not any(is_right for is_right, _ in options):
        raise _mistake(block, "no answer is marked as right. Start one with “- [x]”.")
    items = "".join(html for _, html in options)
    return (
        f'<section class="question"><h2>Check yourself</h2>{_html(prompt)}'
        f'<ol>{items}</ol><p class="marking" role="status"></p></section>'
    )


def _option(item: SyntaxTreeNode) -> tuple[bool, str]:
    lines = [node.content for node in item.walk() if node.type == "inline"]
    mark = _OPTION_MARK.match(lines[0]) if lines else None
    if not mark:
        raise _mistake(item, "an answer must start with “- [ ]”, or “- [x]” if it is right.")
    is_right = mark[1] != " "
    answer, reply = render_line(lines[0][mark.end() :]), render_line(" ".join(lines[1:]))
    verdict = "<b>Right.</b>" if is_right else "<b>Not quite.</b>"
    return is_right, (
        f'<li data-right="{str(is_right).lower()}"><button type="button">{answer}</button>'
        f'<span class="reply">{verdict} {reply}</span></li>'
    )


def _plain_block(block: SyntaxTreeNode) -> str:
    if block.type == "paragraph" and block.children[0].content.startswith(":::"):
        raise _mistake(block, "“:::” must be followed by figure, question, code or further.")
    if block.type == "table":
        return f'<div class="table" tabindex="0">{_html([block])}</div>'
    if block.type == "fence":
        return f'<div class="listing">{_html([block])}</div>'
    return _html([block])


def _html(blocks: Sequence[SyntaxTreeNode]) -> str:
    tokens = [token for block in blocks for token in block.to_tokens()]
    return str(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}))


def _mistake(block: SyntaxTreeNode, problem: str) -> MarkupError:
    line = block.map[0] + 1 if block.map else 1
    return MarkupError(f"line {line}: {problem}")


def _highlighted(code: str, language: str, _: Any) -> str:
    if language == "python":
        inner = highlight(code, PythonLexer(), HtmlFormatter(nowrap=True))
    else:
        inner = escape(code)
    return f'<pre tabindex="0"><code>{inner}</code></pre>'


_MARKDOWN = coloured_markdown(highlight=_highlighted)
for _name in ("figure", "question", "code", "further"):
    _MARKDOWN.use(container_plugin, _name)
