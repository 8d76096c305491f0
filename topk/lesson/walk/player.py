"""The player as a block of a page."""

from collections.abc import Callable, Mapping
from typing import Any

from topk.lesson.walk.playback import Show, standalone_html
from topk.lesson.walk.step import MAX_STEPS
from topk.pagekit.page import Component
from topk.pagekit.parameters import Values, whole_number
from topk.support.text import counted

STYLESHEETS = ("stored.css",)
# The usual value comes first. assets/js/player/settings.js has the menus for these.
SETTINGS = {
    "stride": ("operation", "extraction"),
    "speed": ("1", "0.5", "2", "4", "16"),
    "extent": ("reached", "whole"),
    "rest": ("ghosted", "hidden"),
}
PANELS = ("narration", "graph", "counters", "heap", "output", "node", "code")

# `browser_value` of a page's `Values` or `Controls`.
BrowserValue = Callable[[str, Any, Callable[[str], Any], str], Any]


def player(
    show: Show, read: BrowserValue, request: object, height: str, *, reveal: bool = False
) -> Component:
    """Plays a show from where the link says. `reveal` scrolls to the player when it appears.

    Its download button sends its step and settings as a `request`, and gets a file that opens so.
    """
    file = None
    if isinstance(request, Mapping):
        on_screen = Values(for_browser={name: str(value) for name, value in request.items()})
        html = standalone_html(show, start_from_link(on_screen.browser_value, show.stops))
        file = {"html": html, "time": request.get("time")}
    start = start_from_link(read, show.stops)
    data = {"show": show.json, "start": start, "height": height, "reveal": reveal, "file": file}
    # These lengths follow player.css. A player whose panels need more room is taller still.
    return Component("player", data, f"min({height}, 75vw)")


def cut_notices(show: Show) -> list[str]:
    if show.cut_after is None:
        return []
    return [
        f"A recording holds at most {MAX_STEPS:,} steps, so this one is cut after "
        f"{counted(show.cut_after, 'extraction')}. Lower k."
    ]


def start_from_link(read: BrowserValue, stops: list[int]) -> dict[str, int | str]:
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
    settings = {name: setting(name, options) for name, options in SETTINGS.items()}
    hide = read("hide", "", _panels, f"none, or some of {', '.join(PANELS)}")
    return {"step": step, **settings, "hide": hide}


def _panels(text: str) -> str | None:
    return text if text in ("", "none") or set(text.split(",")) <= set(PANELS) else None
