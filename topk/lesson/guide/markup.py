"""A chapter's Markdown as HTML. assets/guide/README.md describes the blocks that we add to it."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from html import escape
from string import ascii_lowercase
from typing import Any, NamedTuple

from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.container import container_plugin
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from topk.io.read import InputError
from topk.lesson.contents import PAGES
from topk.pagekit.markup import is_view_address, line_html, new_parser
from topk.support.text import did_you_mean

_OPTION_MARK = re.compile(r"\[([ xX])\]\s+")
_BLOCKS = ("figure", "question", "unfold", "slide", "code", "further")
_ASKING = "Check yourself"


class MarkupError(InputError):
    """A mistake in a chapter's file. The message names the line and the way out."""


class Slide(NamedTuple):
    name: str  # in the address
    headline: str  # HTML, like the body
    body: str


@dataclass
class Rendered:
    blocks: list[str] = field(default_factory=list)  # HTML
    figures: list[str] = field(default_factory=list)  # their names, in order
    slides: list[Slide] = field(default_factory=list)
    answers: list[str] = field(default_factory=list)  # HTML, one for each question
    written_answers: list[str] = field(default_factory=list)  # HTML, of those that unfold
    left_out: list[str] = field(default_factory=list)  # the names of slides that hold code


def render_chapter(
    text: str, figure_names: Collection[str], app: str | None, *, with_code: bool = True
) -> Rendered:
    """`app` is what links into the app start with. With None, they are left out.

    Without code, the blocks marked "code" are left out: they solve the coding tasks.
    """
    tokens = _MARKDOWN.parse(text)
    for token in tokens:
        _require_known_pages(token)
        _point_links_at(app, token.children or [])
    left_out = {"container_code": not with_code, "container_further": app is None}
    rendered, heading = Rendered(), ""
    for block in SyntaxTreeNode(tokens).children:
        _require_closed(block)
        if block.type == "heading":
            heading = block.children[0].content
        if block.type == "container_code" and not with_code:  # a course's slides may still name it
            rendered.left_out += block.info.split()[1:2]
        if not left_out.get(block.type):
            rendered.blocks.append(_block(block, heading, figure_names, rendered))
    return rendered


def _block(
    block: SyntaxTreeNode, heading: str, figure_names: Collection[str], rendered: Rendered
) -> str:
    """The block's HTML. Its figure, slide and answer are added to `rendered`."""
    if block.type == "container_further":
        return f'<aside class="further">{_html(block.children)}</aside>'
    if block.type == "container_question":
        question, answer = _question(block)
        rendered.answers.append(answer)
        rendered.slides.append(
            Slide("question", _ASKING, f'<div class="question">{question}</div>')
        )
        return f'<section class="question"><h2>{_ASKING}</h2>{question}</section>'
    if block.type == "container_unfold":
        return _written_question(block, rendered)
    if not block.type.startswith("container_"):
        return _plain_block(block)

    kind, name, headline = [*block.info.split(maxsplit=2), "", ""][:3]
    if kind == "figure":
        _require_figure(block, name, figure_names)
        rendered.figures.append(name)
        opening = f'<figure data-figure="{name}">'
        html = f"{opening}<figcaption>{_html(block.children)}</figcaption></figure>"
        body = f"{opening}</figure>"
    elif not re.fullmatch(r"[a-z][a-z\d-]*", name):
        raise _mistake(block, f"give it a name in small letters: “::: {kind} my-name A headline”.")
    else:
        html = "".join(map(_plain_block, block.children))
        listings = [inner for inner in block.children if inner.type == "fence"]
        body = "".join(map(_plain_block, listings)) if kind == "code" else html
    rendered.slides.append(Slide(name, line_html(headline or heading), body))
    return html


def _point_links_at(app: str | None, inline: Sequence[Token]) -> None:
    for index, token in enumerate(inline):
        address = str(token.attrs.get("href", ""))
        if not is_view_address(address):
            continue
        if app is None:
            closing = next(later for later in inline[index:] if later.type == "link_close")
            token.hidden = closing.hidden = True
        else:
            token.attrs.update({"href": app + address[1:], "data-view": ""})


def _require_known_pages(token: Token) -> None:
    for address in (str(each.attrs.get("href", "")) for each in token.children or []):
        page = re.split("[?#]", address[1:])[0]
        if is_view_address(address) and page and page not in PAGES:
            raise _mistake(token, f"there is no page “{page}”. {did_you_mean(page, PAGES)}")


def _require_closed(block: SyntaxTreeNode) -> None:
    """A block that lacks its closing line would swallow the next one."""
    if any(inner.type.startswith("container_") for inner in block.walk(include_self=False)):
        raise _mistake(block, "this block is not closed. End it with a line “:::”.")


def _require_figure(block: SyntaxTreeNode, name: str, known: Collection[str]) -> None:
    if name not in known:
        raise _mistake(block, f"there is no figure “{name}”. {did_you_mean(name, known)}")


def _question(block: SyntaxTreeNode) -> tuple[str, str]:
    """The question with its options, and its right answers for the end of a print."""
    if len(block.children) < 2 or block.children[-1].type != "bullet_list":
        raise _mistake(block, "a question needs its text, an empty line, and a list of answers.")
    *prompt, answers = block.children
    options = [_option(item) for item in answers.children]
    right = [
        f"({ascii_lowercase[index % 26]}) {answer} <i>{reply}</i>"
        for index, (is_right, answer, reply) in enumerate(options)
        if is_right
    ]
    if not right:
        raise _mistake(block, "no answer is marked as right. Start one with “- [x]”.")
    items = "".join(
        f'<li data-right="{str(is_right).lower()}"><button type="button">{answer}</button>'
        f'<span class="reply"><b>{"Right" if is_right else "Not quite"}.</b> {reply}</span></li>'
        for is_right, answer, reply in options
    )
    return f'{_html(prompt)}<ol>{items}</ol><p class="marking" role="status"></p>', " ".join(right)


def _written_question(block: SyntaxTreeNode, rendered: Rendered) -> str:
    if len(block.children) < 2 or block.children[0].type != "paragraph":
        raise _mistake(block, "write the question, an empty line, and then its answer.")
    prompt, answer = line_html(block.children[0].children[0].content), _html(block.children[1:])
    rendered.written_answers.append(answer)
    return f'<details class="written"><summary>{prompt}</summary>{answer}</details>'


def _option(item: SyntaxTreeNode) -> tuple[bool, str, str]:
    """Whether it is right, its words, and the reply to it."""
    lines = [node.content for node in item.walk() if node.type == "inline"]
    mark = _OPTION_MARK.match(lines[0]) if lines else None
    if not mark:
        raise _mistake(item, "an answer must start with “- [ ]”, or “- [x]” if it is right.")
    return mark[1] != " ", line_html(lines[0][mark.end() :]), line_html(" ".join(lines[1:]))


def _plain_block(block: SyntaxTreeNode) -> str:
    if block.type == "paragraph" and block.children[0].content.startswith(":::"):
        word = [*block.children[0].content.lstrip(": ").split(), ""][0]
        advice = did_you_mean(word, _BLOCKS) if word else "It closes no block, so delete it."
        raise _mistake(block, f"“:::” must be followed by {', '.join(_BLOCKS)}. {advice}")
    if block.type == "table":
        return f'<div class="table" tabindex="0">{_html([block])}</div>'
    if block.type == "fence":
        lines = block.content.splitlines() or [""]
        extent = f"--lines: {len(lines)}; --columns: {max(map(len, lines))}"  # for a slide to fit
        return f'<div class="listing" style="{extent}">{_html([block])}</div>'
    return _html([block])


def _html(blocks: Sequence[SyntaxTreeNode]) -> str:
    tokens = [token for block in blocks for token in block.to_tokens()]
    return str(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}))


def _mistake(block: SyntaxTreeNode | Token, problem: str) -> MarkupError:
    line = block.map[0] + 1 if block.map else 1
    return MarkupError(f"line {line}: {problem}")


def _highlighted(code: str, language: str, _: Any) -> str:
    if language == "python":
        inner = highlight(code, PythonLexer(), HtmlFormatter(nowrap=True))
    else:
        inner = escape(code)
    return f'<pre tabindex="0"><code>{inner}</code></pre>'


_MARKDOWN = new_parser(highlight=_highlighted)
for _name in _BLOCKS:
    _MARKDOWN.use(container_plugin, _name)
