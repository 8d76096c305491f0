"""Graphs and walks for Jupyter, with the parameters of the pages that show them."""

import warnings
from base64 import b64encode
from collections.abc import Callable, Iterable, Mapping
from html import escape
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar

from topk.draw.export import to_svg, to_tikz, to_tikz_picture, too_large_for_tex
from topk.draw.export.shapes import Drawing
from topk.draw.export.svg import svg_document
from topk.draw.export.tikz import beamer_document, tikz_picture
from topk.draw.highlights import Highlights
from topk.draw.picture import Picture
from topk.draw.web.document import script_json, standalone_document
from topk.draw.web.scripts import script, vis_network
from topk.draw.web.styles import styles
from topk.io.list_text import list_as_text
from topk.lesson.contents import PAGES
from topk.lesson.shifts import page as shifts
from topk.lesson.trees.picture import draw_built_tree
from topk.lesson.walk import page as walk
from topk.lesson.walk.playback import Show, standalone_html
from topk.lesson.walk.player import cut_notices, start_from_link
from topk.lesson.walk.search_trace import record_search, search_show
from topk.lesson.walk.slides import last_round, slides, too_long_for_slides
from topk.model.dag import require_within
from topk.model.search import Search
from topk.model.subsets import Number
from topk.model.trees.graph import ParentFunction, build_tree, listed_rule, name_of
from topk.model.trees.rules import PAPER
from topk.pagekit.form import Form
from topk.pagekit.graph import graph
from topk.pagekit.page import Page, Refusal
from topk.pagekit.parameters import MOST_OWN, Values
from topk.pagekit.request import PageRequest
from topk.support.text import format_number, listed
from topk.support.writing import write_files

T = TypeVar("T")
Writer = Callable[[], str]
_EACH_ROUND = "{round}"
_SEARCH_SETTINGS = ("step", "extraction", "stride", "speed", "hide")


class Display:
    """A picture or a player. It displays in Jupyter, with no server and no network."""

    def __init__(
        self,
        title: str,
        height: int,
        writers: Mapping[str, Writer],
        still: Writer,
        each_round: Callable[[], list[str]] | None = None,
    ) -> None:
        self._title, self._height = title, height
        self._writers, self._still, self._each_round = writers, still, each_round

    def save(self, path: str | PathLike[str]) -> None:
        """Write .html, .svg, .tex (a whole document) or .tikz (the picture alone).

        For a walk, .json writes its trace, and a name such as "walk-{round}.svg" writes one file
        for each round.
        """
        file = Path(path)
        suffix = file.suffix.lower()
        if suffix not in self._writers:
            raise ValueError(f"{file.name!r} must end in one of {', '.join(self._writers)}")
        if suffix == ".svg" and self._each_round and _EACH_ROUND in file.name:
            texts = {
                file.with_name(file.name.replace(_EACH_ROUND, f"{index:02}")): svg
                for index, svg in enumerate(self._each_round())
            }
        else:
            texts = {file: self._writers[suffix]()}
        write_files({each: text.encode() for each, text in texts.items()})

    def _repr_html_(self) -> str:
        # A frame of its own keeps its styles, ids and keys apart from the notebook's. Jupyter
        # removes the frame and the style from a notebook that is not trusted, leaving the image.
        svg = b64encode(self._still().encode()).decode()
        return (
            f'<iframe title="{escape(self._title)}" sandbox="allow-scripts" allow="fullscreen *" '
            f'style="width: 100%; height: {self._height}px; border: 0" '
            f'srcdoc="{escape(self._writers[".html"]())}"></iframe>'
            f'<div class="topk-still"><img alt="{escape(self._title)}" '
            f'src="data:image/svg+xml;base64,{svg}">'
            "<p>This is a still picture. Run the cell, or trust the notebook, to explore it.</p>"
            "</div><style>iframe + .topk-still { display: none }</style>"
        )

    def __repr__(self) -> str:
        return f"<{self._title}>"


def show_dag(n: int, stage: str, size: int | None = None, **parameters: Any) -> Display:
    """G or one band of it, as on Shifts. The keywords are `node`, `labels`, `values` and `changes`.

    >>> show_dag(4, "final", node="0110")
    <G for n = 4, final stage>
    """
    require_within("n", n, shifts.MAX_N)
    usual = {"changes": False, "labels": None if parameters.get("values") is None else "numbers"}
    values = _read(
        "shifts", shifts.PAGE, {"n": n, "stage": stage, "size": size} | usual | parameters
    )
    if values["n"] != n:
        raise ValueError(f"values must hold n = {n} numbers, not {values['n']}")
    return _still(*shifts.marked_picture(values))


def show_tree(
    n: int,
    rule: str | ParentFunction,
    values: Iterable[Number] | None = None,
    *,
    unsorted: bool = False,
) -> Display:
    """The tree of a parent rule, as `build_tree` makes it. With `values`, nodes show their sums.

    >>> show_tree(3, "last-left,drop-last")
    <The tree of last-left,drop-last for n = 3>
    """
    require_within("n", n, MOST_OWN)
    numbers = None if values is None else list(values)
    tree = build_tree(n, rule, numbers)
    if numbers and not unsorted:
        numbers.sort()
    name = rule if isinstance(rule, str) else name_of(rule)
    return _still(*draw_built_tree(f"The tree of {name} for n = {n}", tree, numbers))


def show_walk(
    values: Iterable[Number] | Mapping[str, Number], k: int = 15, **parameters: Any
) -> Display:
    """The player, as on Walk, whose link parameters are the keywords.

    With no `algorithm` it is the plain walk, unless a `stage` or a `rule` is given. The rule may
    be a function, as for `build_tree`.

    >>> show_walk([3, 7, 12, 14], 5, algorithm="eppstein")
    <Eppstein’s method>
    """
    function = parameters["rule"] if callable(parameters.get("rule")) else None
    if function:
        parameters["rule"] = PAPER.text  # it stands in while the other keywords are read
    chosen = _read("walk", walk.PAGE, {"values": values, "k": k} | parameters)
    rule = listed_rule(len(chosen["values"].values), function) if function else None
    _, show = walk.recorded(chosen, rule)
    return _player(show, chosen)


def show_search(
    root: T,
    children: Callable[[T], Iterable[T]],
    score: Callable[[T], Any],
    k: int = 15,
    label: Callable[[T], object] = str,
    **settings: Any,
) -> Display:
    """The player on the first k nodes of any tree. It shows a node that comes twice or too late.

    The keywords are the player's own: `step`, `extraction`, `stride`, `speed` and `hide`.

    >>> show_search(1, lambda x: [2 * x, 2 * x + 1], score=lambda x: x, k=5)
    <Best-first search>
    """
    require_within("k", k, walk.MAX_K)
    if unused := [name for name in settings if name not in _SEARCH_SETTINGS]:
        raise TypeError(f"this view has no use for {listed(unused)}")
    texts = {name: _as_text(value) for name, value in settings.items() if value is not None}
    trace = record_search(Search(root, children, score, label), int(k))
    return _player(search_show(trace), Values(for_browser=texts))


def _player(show: Show, chosen: Values) -> Display:
    start = start_from_link(chosen.browser_value, show.stops)
    _raise_rejected(chosen)
    for notice in cut_notices(show):
        warnings.warn(notice, stacklevel=3)

    def rounds() -> list[Drawing]:
        if reason := too_long_for_slides(show):
            raise ValueError(reason)
        return slides(show)

    def one_round() -> str:
        """The one that was asked for, or else the last."""
        index = last_round(show)
        if "step" in chosen.for_browser or "extraction" in chosen.for_browser:
            index = sum(stop < int(start["step"]) for stop in show.stops[:-2])
        return svg_document(*slides(show, only=index))

    writers = {
        ".html": lambda: standalone_html(show, start),
        ".svg": one_round,
        ".tex": lambda: beamer_document(rounds()),
        ".tikz": lambda: tikz_picture(rounds()),
        ".json": lambda: show.json,
    }
    return Display(show.title, 640, writers, one_round, lambda: list(map(svg_document, rounds())))


def _read(name: str, page: Page, keywords: Mapping[str, Any]) -> Values:
    """Read keywords as the page reads its link, but refuse what it would pass over."""
    link = {key: _as_text(value) for key, value in keywords.items() if value is not None}
    form = Form(PageRequest(name, link), PAGES[name].browser_parameters)
    try:
        form.fill(page.parameters)
    except Refusal as refusal:
        raise ValueError(str(refusal)) from None
    _raise_rejected(form.values)
    if form.unused:
        raise TypeError(f"this view has no use for {listed(form.unused)}")
    return form.values


def _raise_rejected(values: Values) -> None:
    for name, text, expected in values.rejected:
        raise ValueError(f"{name} must be {expected}, not {text!r:.60}")


def _as_text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(int(value))
    if isinstance(value, Mapping):
        return list_as_text(list(value.values()), list(map(str, value)))
    if isinstance(value, Iterable):
        return ",".join(map(_as_text, value))
    try:
        return format_number(value)
    except ArithmeticError:
        raise TypeError(f"expected a number or a text, not {type(value).__name__}") from None


def _still(picture: Picture, marks: Highlights) -> Display:
    def in_tex(write: Callable[[Picture, Highlights], str]) -> str:
        if reason := too_large_for_tex(picture):
            raise ValueError(reason)
        return write(picture, marks)

    writers = {
        ".html": lambda: _graph_html(picture, marks),
        ".svg": lambda: to_svg(picture, marks),
        ".tex": lambda: in_tex(to_tikz),
        ".tikz": lambda: in_tex(to_tikz_picture),
    }
    return Display(picture.title, 440, writers, writers[".svg"])


def _graph_html(picture: Picture, marks: Highlights) -> str:
    data = script_json(graph(picture, marks, height="100vh").data)
    body = f"""<body style="margin: 0"><script type="module">{vis_network()}
{script("graph/component.js")}
const draw = () => entry.mount({{ parentElement: document.body, data: {data} }});
draw();
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);</script>"""
    return standalone_document(picture.title, styles(), body)
