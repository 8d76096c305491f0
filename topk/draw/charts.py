"""Charts in one style. A chart is the plain dict that plotly.js takes, with `data` and `layout`.

Fonts, and the colours that follow the theme, are in assets/js/chart/style.js.
"""

import csv
import io
import textwrap
from collections.abc import Collection, Iterable
from math import log10
from typing import Any

from topk.draw.palette import SERIES, STAGE_COLOURS
from topk.model.stages import STAGES, Stage

Chart = dict[str, Any]
Trace = dict[str, Any]  # one series, with lists `x` and `y`, and a `name`

_LABEL_LINE = 19  # px
_LABEL_CHARACTERS = 13
_ABOVE_AND_BELOW = 67  # px of a chart's height: its top margin, and its x axis
_DASHES = ("dot", "dashdot", "longdash", "dash", "longdashdot", "solid")
_SYMBOLS = ("square-open", "diamond-open", "triangle-up", "x", "triangle-down-open", "circle")


def new_chart(
    title: str, x_title: str, y_title: str, traces: Iterable[Trace], **layout: Any
) -> Chart:
    """The title should state the finding. `layout` holds any keys of plotly's layout."""
    layout = {"title": {"text": title}, "height": 300, "colorway": SERIES, **layout}
    for axis, text in {"xaxis": x_title, "yaxis": y_title}.items():
        layout[axis] = {"title": {"text": text}, **layout.get(axis, {})}
    return {"data": list(traces), "layout": layout}


def line_look(index: int, colour: str | None = None) -> Trace:
    """The keys that make a trace the `index`th line of a chart. Lines differ beyond colour."""
    return {
        "mode": "lines+markers",
        "line": {
            "color": colour or SERIES[index % len(SERIES)],
            "dash": _DASHES[index % len(_DASHES)],
        },
        "marker": {"symbol": _SYMBOLS[index % len(_SYMBOLS)], "size": 8},
    }


def stage_look(stage: Stage, **marker: Any) -> Trace:
    look = line_look(list(STAGES).index(stage.name), STAGE_COLOURS[stage.name])
    return {"name": stage.title, **look, "marker": look["marker"] | marker}


def label_lines(chart: Chart, emphasised: Collection[str]) -> Chart:
    """Name each line at its right end, in place of a legend, and thicken the emphasised."""
    lines, layout = chart["data"], chart["layout"]
    scale = log10 if layout["yaxis"].get("type") == "log" else float
    heights = [scale(y) for line in lines for y in line["y"]]
    low, high = min(0, *heights), max(heights)
    span = high - low or 1
    pixels = (layout["height"] - _ABOVE_AND_BELOW) / (1.08 * span)
    free_from = -2.0 * _LABEL_LINE  # px above `low`; each label pushes the next one up
    labels: list[dict[str, Any]] = []
    for line in sorted(lines, key=lambda line: line["y"][-1]):
        strong, colour = line["name"] in emphasised, line["line"]["color"]
        line["line"] |= {"width": 4, "dash": "solid"} if strong else {"width": 1.5}
        line.setdefault("marker", {})["size"] = 8 if strong else 5
        rows = textwrap.wrap(line["name"], _LABEL_CHARACTERS)
        end, half = (scale(line["y"][-1]) - low) * pixels, len(rows) * _LABEL_LINE / 2 + 1
        middle = max(end, free_from + half)
        free_from = middle + half
        font = {"color": colour, "size": 14, "weight": 700 if strong else 400}
        words = {"text": " <br>".join(rows), "font": font, "align": "left", "xanchor": "left"}
        point = {"xref": "paper", "x": 1, "y": scale(line["y"][-1]), "ax": 18, "ay": end - middle}
        labels.append({**words, **point, "arrowcolor": colour, "arrowwidth": 1, "arrowhead": 0})
    # If the top label would be cut off, all of them move down.
    excess = max(0, free_from - _LABEL_LINE / 2 - 1.04 * span * pixels)
    for label in labels:
        label["ay"] += excess
    across = log10 if layout["xaxis"].get("type") == "log" else float
    first, last = across(lines[0]["x"][0]), across(lines[0]["x"][-1])
    margin = (last - first or 1) / 60
    layout["xaxis"]["range"] = [first - margin, last + margin]
    layout["yaxis"]["range"] = [low - 0.04 * span, high + 0.04 * span]
    layout.update(annotations=labels, showlegend=False, margin={"r": 116}, hovermode="x unified")
    return chart


def chart_csv(chart: Chart) -> str:
    """One row for each point drawn."""
    out = io.StringIO()
    rows = csv.writer(out)
    axes = (chart["layout"][f"{axis}axis"]["title"]["text"] or axis for axis in "xy")
    rows.writerow(["series", *axes])
    for trace in chart["data"]:
        rows.writerows((trace["name"], x, y) for x, y in zip(trace["x"], trace["y"], strict=True))
    return out.getvalue()
