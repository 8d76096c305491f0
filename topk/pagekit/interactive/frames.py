"""A figure is a table of frames, one for every setting of its controls.

Python computes them all. The browser only shows the frame that the reader has chosen, so a figure
answers at once and the JavaScript needs no algorithm.
"""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import Any, Literal, NamedTuple, TypedDict

from topk.pagekit.markup import line_html

Part = dict[str, Any]  # one picture of a frame; parts.py makes them, assets/js/guide draws them


class Setting(NamedTuple):
    name: str
    label: str
    widget: Literal["buttons", "slider", "menu", "none"]  # "none": set by clicks on a part
    options: Mapping[str, str]  # values and their labels, in order
    start: str
    steps: Sequence[str] = ()  # the values that a slide goes through; one setting may have them


class Action(NamedTuple):
    """A button that sets a control. It is disabled if there is no value."""

    label: str
    control: str
    value: str | None


class Frame(NamedTuple):
    parts: Sequence[Part]  # of the same types in every frame of a figure
    say: str  # Markdown
    actions: Sequence[Action] = ()


class FigureData(TypedDict):
    layout: str
    controls: list[dict[str, Any]]
    frames: dict[str, dict[str, Any]]  # by the controls' values, joined with "|"
    parts: list[Part]  # frames refer to these by index, as many frames share one
    shared: Mapping[str, Any]  # graphs and traces, which parts refer to by name


def make_figure(
    controls: Sequence[Setting],
    frame_for: Callable[..., Frame],
    *,
    shared: Mapping[str, Any] | None = None,
    layout: Literal["column", "wide", "with-side"] = "column",
) -> FigureData:
    """`frame_for` is called with each combination of the controls' values, in their order."""
    indices: dict[str, int] = {}
    frames = {}
    for values in product(*(control.options for control in controls)):
        frame = frame_for(*values)
        frames["|".join(values)] = {
            "parts": [indices.setdefault(json.dumps(part), len(indices)) for part in frame.parts],
            "say": line_html(frame.say),
            "actions": [action._asdict() for action in frame.actions],
        }
    return {
        "layout": layout,
        # As pairs, because JavaScript reorders an object's keys if they look like numbers.
        "controls": [c._asdict() | {"options": list(c.options.items())} for c in controls],
        "frames": frames,
        "parts": [json.loads(part) for part in indices],
        "shared": shared or {},
    }


def slider(
    name: str, label: str, values: Iterable[int], start: int, steps: Iterable[int] = ()
) -> Setting:
    options = {str(value): f"{value:,}" for value in values}
    return Setting(name, label, "slider", options, str(start), [str(step) for step in steps])


def in_turn(
    name: str, label: str, widget: Literal["buttons", "slider"], options: Mapping[str, str]
) -> Setting:
    """Starts at its first option, and a slide goes through them all."""
    return Setting(name, label, widget, options, next(iter(options)), list(options))
