"""An entry in the list of pages, and the header that leads to them."""

from collections.abc import Mapping
from html import escape
from itertools import groupby
from typing import NamedTuple

from topk.pagekit.markup import view_address
from topk.support.course import current_course


class PageEntry(NamedTuple):
    group: str
    title: str
    purpose: str
    browser_parameters: tuple[str, ...] = ()  # those that our JavaScript keeps in the address
    in_menu: bool = False  # under "More", in place of a link of its own in the header
    on_site: bool = True  # if so, it needs a page.py that runs in a browser


def header_html(pages: Mapping[str, PageEntry], current: str) -> str:
    """The course's title leads to the first page."""

    def anchor(name: str, words: str) -> str:
        mark = ' aria-current="page"' if name == current else ""
        keeps = " ".join(pages[name].browser_parameters)  # for `leaveBy` in assets/js/tab.js
        mark += f' data-returns-to="{name}" data-keeps="{keeps}"'
        return f'<a data-view href="{view_address(name, {})}"{mark}>{escape(words)}</a>'

    home, *others = pages
    parts = [f'<b class="app-name">{anchor(home, current_course().title)}</b>']
    if home != "start":  # any other first page needs its name too
        others.insert(0, home)
    in_the_bar = [name for name in others if not pages[name].in_menu]
    for _, names in groupby(in_the_bar, key=lambda name: pages[name].group):
        parts.append(f"<div>{''.join(anchor(name, pages[name].title) for name in names)}</div>")
    if menu := "".join(anchor(name, pages[name].title) for name in others if pages[name].in_menu):
        mark = ' class="current"' if pages[current].in_menu else ""
        parts.append(f"<details><summary{mark}>More</summary><div>{menu}</div></details>")
    return f'<nav class="header" aria-label="Pages">{"".join(parts)}</nav>'


def tab_title(page: PageEntry) -> str:
    return f"{page.title} · {current_course().title}"
