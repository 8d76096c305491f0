"""The paper's Figures 6–8, drawn alike from its tables and from our measurements."""

from collections.abc import Sequence
from statistics import median
from typing import Any, NamedTuple

import plotly.graph_objects as go
from plotly.colors import hex_to_rgb

from topk.draw.charts import new_chart
from topk.draw.palette import EPPSTEIN_COLOUR, GOLD, GREEN, ORANGE, PAPER_COLOUR
from topk.engine.experiments.trials import (
    BIT_VECTOR,
    EPPSTEIN,
    KS,
    NS,
    PACKED_BITS,
    POINTER_SUMS,
    POINTERS,
    TABLE_1,
    TUNED,
    Results,
)

HEIGHT = 330
METRICS = {"seconds": "Seconds", "entries": "Insertions", "peak": "Peak heap size"}


class Look(NamedTuple):
    name: str
    colour: str
    marker: str
    dash: str = "solid"


LOOKS = {
    BIT_VECTOR: Look("Bit vector", ORANGE, "square"),
    PACKED_BITS: Look("Packed bits (ours)", GOLD, "diamond", "dot"),
    POINTERS: Look("Pointers", PAPER_COLOUR, "circle"),
    EPPSTEIN: Look("Eppstein", EPPSTEIN_COLOUR, "square"),
    POINTER_SUMS: Look("Pointers", PAPER_COLOUR, "circle"),
    TUNED: Look("Tuned queue (ours)", GREEN, "triangle-up", "dot"),
}


def figure_6(results: Results, title: str, k: int) -> go.Figure:
    """Time against n, with and without the bit vector."""
    figure = _empty(title, "n", "seconds")
    for contender in TABLE_1:
        _add_line(figure, contender, _points(results, contender, NS, [k], "seconds"))
    return figure.update_xaxes(tickvals=NS, range=[50, 1050]).update_yaxes(rangemode="tozero")


def figure_7(results: Results, title: str, n: int) -> go.Figure:
    """Time against k, on logarithmic axes."""
    figure = _empty(title, "k", "seconds")
    for contender in TABLE_1:
        _add_line(figure, contender, _points(results, contender, [n], KS, "seconds"))
    figure.update_xaxes(type="log", dtick=1, range=[2.8, 7.2], exponentformat="power")
    return figure.update_yaxes(type="log", dtick=1, exponentformat="power")


def figure_8(results: Results, title: str, k: int, metric: str) -> go.Figure:
    """The pointers beside Eppstein's method, as bars. The tuned queue differs only in time."""
    figure = _empty(title, "n", metric)
    for contender in (EPPSTEIN, POINTER_SUMS):
        look = LOOKS[contender]
        if points := _points(results, contender, NS, [k], metric):
            points["error_y"]["color"] = look.colour
            # Pale bars let the whiskers show. The two differ in shade, for the colour-blind.
            opacity = 0.35 if contender == EPPSTEIN else 0.7
            fill = f"rgba{(*hex_to_rgb(look.colour), opacity)}"
            figure.add_bar(name=look.name, marker={"color": fill}, **points)
    if metric == "seconds":
        _add_line(figure, TUNED, _points(results, TUNED, NS, [k], metric))
    return figure.update_xaxes(tickvals=NS, range=[50, 1050])


def with_hint(figure: go.Figure, hint: str) -> go.Figure:
    """Say why a chart is empty, if it is."""
    if not figure.data:
        middle = {"xref": "paper", "yref": "paper", "x": 0.5, "y": 0.5}
        figure.add_annotation(text=hint, showarrow=False, font={"size": 15}, **middle)
        figure.update_yaxes(showticklabels=False, showgrid=False, zeroline=False)
    return figure


def _empty(title: str, x_title: str, metric: str) -> go.Figure:
    figure = new_chart(title, x_title, METRICS[metric], height=HEIGHT)
    legend = {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"}
    return figure.update_layout(legend=legend, showlegend=True, margin_t=64)


def _points(
    results: Results, contender: str, ns: Sequence[int], ks: Sequence[int], metric: str
) -> dict[str, Any]:
    """Medians along whichever of n and k varies, with whiskers to the least and greatest seed."""
    seeds = {
        n if len(ns) > 1 else k: [getattr(run, metric) for run in results[contender, n, k]]
        for n in ns
        for k in ks
        if (contender, n, k) in results
    }
    if not seeds:
        return {}
    whiskers = {
        "array": [max(runs) - median(runs) for runs in seeds.values()],
        "arrayminus": [median(runs) - min(runs) for runs in seeds.values()],
        "visible": any(len(runs) > 1 for runs in seeds.values()),
        "thickness": 1.2,
        "width": 3,
    }
    return {"x": list(seeds), "y": list(map(median, seeds.values())), "error_y": whiskers}


def _add_line(figure: go.Figure, contender: str, points: dict[str, Any]) -> None:
    look = LOOKS[contender]
    if points:
        points["error_y"]["color"] = look.colour
        figure.add_scatter(
            name=look.name,
            mode="lines+markers",
            line={"color": look.colour, "dash": look.dash},
            marker={"symbol": look.marker, "size": 8},
            **points,
        )
