"""The look that charts share: titles that fit a phone, lines that differ in more than colour."""

import textwrap
from typing import Any

import plotly.graph_objects as go

from topk.draw.palette import SERIES, STAGE_COLOURS
from topk.model.stages import STAGES, Stage

TITLE_CHARACTERS = 44  # plotly never wraps a title, and this many fit in 390 px
_TITLE_LINE = 21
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
