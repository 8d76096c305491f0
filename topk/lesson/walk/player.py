"""The player as a block of a page."""

from collections.abc import Callable
from typing import Any

from topk.learn.page import Component, Download
from topk.learn.parameters import whole_number
from topk.lesson.walk.show import Show, standalone_html
from topk.lesson.walk.trace import MAX_STEPS
from topk.text import counted

STYLESHEETS = ("stored.css",)
SETTINGS = {"rest": ("ghosted", "hidden"), "stride": ("operation", "extraction")}

# `browser_value` of a page's `Values` or `Controls`.
BrowserValue = Callable[[str, Any, Callable[[str], Any], str], Any]


def player(show: Show, read: BrowserValue, height: str, *, reveal: bool = False) -> Component:
    """Plays a show from where the link says. `reveal` scrolls to the player when it appears."""
    start = _start_from_link(read, show.stops)
    data = {"show": show.json, "start": start, "height": height, "reveal": reveal}
    # These lengths follow player.css. A narrow player is taller still.
    return Component("player", data, f"clamp(500px, {height}, 75vw - 7px)")


def player_download(show: Show) -> Download:
    return Download(
        "Download as HTML", lambda: standalone_html(show), "top-k-walk.html", "text/html"
    )


def cut_notices(show: Show) -> list[str]:
    if show.cut_after is None:
        return []
    return [
        f"A recording holds at most {MAX_STEPS:,} steps, so this one is cut after "
        f"{counted(show.cut_after, 'extraction')}. Lower k, or choose a later stage."
    ]


def _start_from_link(read: BrowserValue, stops: list[int]) -> dict[str, int | str]:
    """The step that the link asks for, and the player's settings.

    `stops` are the steps that end each extraction, counting from the start at 0.
    """

    def number(name: str, most: int) -> Any:
        expected = f"a whole number from 0 to {most:,}"
        return read(name, 0, lambda text: whole_number(text, 0, most), expected)

    def setting(name: str, options: tuple[str, ...]) -> Any:
        known = {option: option for option in options}
        return read(name, options[0], known.get, " or ".join(options))

    extraction = number("extraction", len(stops) - 2)
    step = stops[extraction - 1] + 1 if extraction else number("step", stops[-1])
    return {"step": step, **{name: setting(name, options) for name, options in SETTINGS.items()}}
