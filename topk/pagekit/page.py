"""A page: its parameters, its layout, and the function from their values to what is shown."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from topk.pagekit.parameters import Declared, Values


class Refusal(Exception):
    """Ends a page with a plain-text message that names the cause and the way out."""


class Text(NamedTuple):
    """Markdown. A user's words go through `topk.pagekit.markup.literal` first.

    A link to a view is written as in the app, `[words](/walk?k=3)`.
    """

    markdown: str
    look: str = ""  # classes of assets/css/text.css: caption, box, warning, links or button


class Component(NamedTuple):
    """What `mount` in assets/js/<folder>/component.js draws from `data`, which must be JSON.

    `mount` gets `{parentElement, data, setTriggerValue}`, again whenever the data or the theme
    changes, and returns a function that cleans up. It may call `setTriggerValue` with:

    - `"set", {name: value}` to change parameters, as a link with them would;
    - `"request", anything` to have the view made again with that as `values.request`.

    On the course site it also gets `siteFiles`: the address of each of the pages' `site_files`.
    """

    folder: str
    data: Mapping[str, Any]
    height: str = ""  # a CSS length, kept free until the component has drawn itself


class Download(NamedTuple):
    label: str
    make: Callable[[], str | bytes]  # called on a click
    file_name: str
    mime: str


class Exports(NamedTuple):
    """Downloads under one Export menu."""

    downloads: Sequence[Download]
    note: str = ""  # Markdown, above them


Block = Text | Component | Download | Exports


@dataclass
class View:
    blocks: Mapping[str, Sequence[Block]]  # by their place in the layout
    lead: str | None = None  # Markdown, in place of the page's own
    notices: Sequence[str] = ()  # plain text
    step: str = ""  # its name on the route, if that is not the page's


class Column(NamedTuple):
    """Places, one below another. In a place, controls and downloads stand side by side."""

    places: Sequence[str]
    weight: float = 1


@dataclass(frozen=True)
class Page:
    """Beside the places of `layout`, every page has "actions", in its heading."""

    title: str
    lead: str  # Markdown: a sentence on what to look at
    parameters: Sequence[Declared]
    view: Callable[[Values], View]
    layout: Sequence[Sequence[Column]]  # rows; on a phone, their columns stand one below another
    components: Mapping[str, Sequence[str]]  # each folder that it uses, with its own stylesheets
    folded: Sequence[str] = ()  # places that a phone hides until "Settings" is switched on
    refusal_place: str | None = None
    fixed: Mapping[str, Text] = field(default_factory=dict)  # by place; it stays during a refusal
    is_slow: Callable[[Values], bool] = lambda _: False  # if so, the app queues the view
    runs_python: bool = False  # whether a component does, and so needs `values.runtime`
    # These two are called on export of the course site, and never in a browser.
    site_data: Callable[[], Any] = lambda: None  # JSON, which `view` gets as `values.site_data`
    site_files: Callable[[], Mapping[str, bytes]] = dict  # by name; see `Component`
