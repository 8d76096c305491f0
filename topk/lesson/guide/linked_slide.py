"""A view of Walk, Shifts or Figures as a slide. assets/js/guide/linked.js draws it."""

from functools import lru_cache
from typing import Any
from urllib.parse import parse_qsl

from topk.draw.export.svg import svg_document
from topk.lesson.contents import PAGES
from topk.lesson.figures import page as figures
from topk.lesson.shifts import page as shifts
from topk.lesson.walk import page as walk
from topk.lesson.walk.slides import last_round, slides
from topk.pagekit.form import Form
from topk.pagekit.page import Component, Exports, Refusal
from topk.pagekit.request import PageRequest
from topk.support.text import did_you_mean, quoted

_PAGES = {"walk": walk.PAGE, "shifts": shifts.PAGE, "figures": figures.PAGE}


@lru_cache(maxsize=32)
def linked_figure(link: str) -> tuple[str, dict[str, Any]]:
    """The headline, and the data of the page's own component with a still picture for paper."""
    name, _, query = link[1:].partition("?")
    if name not in _PAGES:
        advice = did_you_mean(name, _PAGES)
        raise Refusal(f"A slide’s link leads to /walk, /shifts or /figures. {advice}")
    form = Form(PageRequest(name, dict(parse_qsl(query))), PAGES[name].browser_parameters)
    form.fill(_PAGES[name].parameters)
    blocks = [block for each in _PAGES[name].view(form.values).blocks.values() for block in each]
    _require_all_used(form)
    shown = [b for b in blocks if isinstance(b, Component) and b.folder in ("player", "graph")]
    if not shown:
        raise Refusal("That view has no picture of its own. Leave out its panel.")
    data = shown[0].data
    if name == "walk":
        _, show = walk.recorded(form.values)
        still = svg_document(*slides(show, only=last_round(show)))
        return f"{show.title}: {show.subject}", {"player": data, "still": still}
    (exports,) = (block for block in blocks if isinstance(block, Exports))
    prefix = f"Figure {form.values['figure']}. " if name == "figures" else ""
    return prefix + data["graph"]["title"], {"graph": data, "still": exports.downloads[0].make()}


def _require_all_used(form: Form) -> None:
    """A page shows a notice and goes on, but nobody would see that on a slide."""
    for name, text, expected in form.values.rejected:
        raise Refusal(f"Its {name} must be {expected}, not {quoted(text)}.")
    for name in form.unused:
        known = [parameter.name for parameter in form.parameters]
        raise Refusal(f"That view has no use for {quoted(name)}. {did_you_mean(name, known)}")
