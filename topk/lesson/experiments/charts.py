"""The paper's Figures 6–8, drawn alike from its tables and from our measurements."""

from collections.abc import Sequence
from statistics import median
from typing import Any, NamedTuple

from topk.draw.charts import Chart, Trace, new_chart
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

METRICS = {"seconds": "Seconds", "entries": "Insertions", "peak": "Peak heap size"}
_N_AXIS = {"tickvals": NS, "range": [50, 1050]}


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


def figure_6(results: Results, title: str, k: int) -> Chart:
    """Time against n, with and without the bit vector."""
    lines = [_line(each, _points(results, each, NS, [k], "seconds")) for each in TABLE_1]
    return _chart(title, "n", "seconds", lines, xaxis=_N_AXIS, yaxis={"rangemode": "tozero"})


def figure_7(results: Results, title: str, n: int) -> Chart:
    """Time against k, on logarithmic axes."""
    lines = [_line(each, _points(results, each, [n], KS, "seconds")) for each in TABLE_1]
    log = {"type": "log", "dtick": 1, "exponentformat": "power"}
    return _chart(title, "k", "seconds", lines, xaxis={**log, "range": [2.8, 7.2]}, yaxis=log)


def figure_8(results: Results, title: str, k: int, metric: str) -> Chart:
    """The pointers beside Eppstein's method, as bars. The tuned queue differs only in time."""
    compared = (EPPSTEIN, POINTER_SUMS)
    traces = [_bars(each, _points(results, each, NS, [k], metric)) for each in compared]
    if metric == "seconds":
        traces.append(_line(TUNED, _points(results, TUNED, NS, [k], metric)))
    return _chart(title, "n", metric, traces, xaxis=_N_AXIS)


def with_hint(chart: Chart, hint: str) -> Chart:
    """Say why a chart is empty, if it is."""
    if not chart["data"]:
        middle = {"xref": "paper", "yref": "paper", "x": 0.5, "y": 0.5, "showarrow": False}
        chart["layout"]["annotations"] = [{"text": hint, "font": {"size": 15}, **middle}]
        chart["layout"]["yaxis"].update(showticklabels=False, showgrid=False, zeroline=False)
    return chart


def _chart(title: str, x_title: str, metric: str, traces: list[Trace], **axes: Any) -> Chart:
    measured = [trace for trace in traces if trace["x"]]
    legend = {"showlegend": True, "margin": {"t": 34}}
    return new_chart(title, x_title, METRICS[metric], measured, **legend, **axes)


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
    whiskers = {
        "array": [max(runs) - median(runs) for runs in seeds.values()],
        "arrayminus": [median(runs) - min(runs) for runs in seeds.values()],
        "visible": any(len(runs) > 1 for runs in seeds.values()),
        "color": LOOKS[contender].colour,
        "thickness": 1.2,
        "width": 3,
    }
    return {"x": list(seeds), "y": list(map(median, seeds.values())), "error_y": whiskers}


def _line(contender: str, points: Trace) -> Trace:
    look = LOOKS[contender]
    return {
        "name": look.name,
        "mode": "lines+markers",
        "line": {"color": look.colour, "dash": look.dash},
        "marker": {"symbol": look.marker, "size": 8},
        **points,
    }


def _bars(contender: str, points: Trace) -> Trace:
    """Pale bars let the whiskers show. The two differ in shade, for the colour-blind."""
    look = LOOKS[contender]
    alpha = "59" if contender == EPPSTEIN else "b3"
    return {"type": "bar", "name": look.name, "marker": {"color": look.colour + alpha}, **points}
