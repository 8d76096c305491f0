"""The look that charts share: titles that fit a phone, lines that differ in more than colour."""

import textwrap
from collections.abc import Collection
from math import log10
from typing import Any

import plotly.graph_objects as go

from topk.draw.palette import SERIES, STAGE_COLOURS
from topk.model.stages import STAGES, Stage

TITLE_CHARACTERS = 44  # plotly never wraps a title, and this many fit in 390 px
_TITLE_LINE = 21
_LABEL_LINE = 19  # px
_LABEL_CHARACTERS = 13
_X_AXIS = 55  # px
_DASHES = ("dot", "dashdot", "longdash", "dash", "longdashdot", "solid")
_SYMBOLS = ("square-open", "diamond-open", "triangle-up", "x", "triangle-down-open", "circle")


def new_chart(title: str, x_title: str, y_title: str, *, height: int = 340) -> go.Figure:
    """An empty chart. The title should state the finding."""
    return go.Figure(
        layout={
            "title": {"text": title, "font": {"size": 16}, "x": 0, "y": 0.97, "yanchor": "top"},
            "xaxis": {"title": {"text": x_title}, "tickfont": {"size": 13}},
            "yaxis": {"title": {"text": y_title}, "tickfont": {"size": 13}},
            "legend": {"font": {"size": 13}},
            "colorway": SERIES,
            "height": height,
            "margin": {"l": 10, "r": 10, "t": 50, "b": 10},
        }
    )


def titled_chart(title: str, x_title: str, y_title: str, *, height: int = 390) -> go.Figure:
    lines = textwrap.wrap(title, TITLE_CHARACTERS)
    chart = new_chart(" <br>".join(lines), x_title, y_title, height=height)
    return chart.update_layout(
        title={"y": 1 - 20 / height, "yanchor": "auto"},
        margin={"t": 20 + _TITLE_LINE * len(lines)},
        legend={
            "orientation": "h",
            "yref": "container",
            "y": 0,
            "yanchor": "bottom",
            "xref": "container",
            "x": 0,
            "xanchor": "left",
        },
    )


def line_look(index: int, colour: str | None = None) -> dict[str, Any]:
    """The arguments that make a scatter trace the `index`th line of a chart."""
    return {
        "mode": "lines+markers",
        "line": {
            "color": colour or SERIES[index % len(SERIES)],
            "dash": _DASHES[index % len(_DASHES)],
        },
        "marker": {"symbol": _SYMBOLS[index % len(_SYMBOLS)], "size": 8},
    }


def stage_look(stage: Stage) -> dict[str, Any]:
    return {
        "name": stage.title,
        **line_look(list(STAGES).index(stage.name), STAGE_COLOURS[stage.name]),
    }


def label_lines(chart: go.Figure, emphasised: Collection[str]) -> go.Figure:
    """Name each line at its right end, in place of a legend, and thicken the emphasised."""
    scale = log10 if chart.layout.yaxis.type == "log" else float
    heights = [scale(y) for line in chart.data for y in line.y]
    low, high = min(0, *heights), max(heights)
    span = high - low or 1
    pixels = (chart.layout.height - chart.layout.margin.t - _X_AXIS) / (1.08 * span)
    free_from = -2.0 * _LABEL_LINE  # px above `low`; each label pushes the next one up
    for line in sorted(chart.data, key=lambda line: line.y[-1]):
        strong = line.name in emphasised
        line.update(line={"width": 4, "dash": "solid"} if strong else {"width": 1.5})
        line.marker.size = 8 if strong else 5
        rows = textwrap.wrap(line.name, _LABEL_CHARACTERS)
        end, half = (scale(line.y[-1]) - low) * pixels, len(rows) * _LABEL_LINE / 2 + 1
        middle = max(end, free_from + half)
        free_from = middle + half
        chart.add_annotation(
            text=" <br>".join(rows),
            font={"color": line.line.color, "size": 14, "weight": 700 if strong else 400},
            align="left",
            xref="paper",
            x=1,
            y=scale(line.y[-1]),
            xanchor="left",
            ax=18,
            ay=end - middle,
            arrowcolor=line.line.color,
            arrowwidth=1,
            arrowhead=0,
        )
    # If the top label would reach the title, all of them move down.
    excess = max(0, free_from - _LABEL_LINE - 1.04 * span * pixels)
    chart.for_each_annotation(lambda label: label.update(ay=label.ay + excess))
    across = log10 if chart.layout.xaxis.type == "log" else float
    first, last = across(chart.data[0].x[0]), across(chart.data[0].x[-1])
    margin = (last - first or 1) / 60
    chart.update_xaxes(range=[first - margin, last + margin])
    chart.update_yaxes(range=[low - 0.04 * span, high + 0.04 * span])
    return chart.update_layout(showlegend=False, margin={"r": 116}, hovermode="x unified")
