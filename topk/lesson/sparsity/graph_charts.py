"""Charts of the graphs themselves: edges, degrees and adjacency matrices."""

from collections.abc import Callable
from itertools import accumulate, pairwise
from math import comb

from topk.draw.charts import Chart, Trace, label_lines, new_chart, stage_look
from topk.draw.labels import band_name
from topk.draw.palette import BLUE, GOLD, GREY, ORANGE, VIOLET
from topk.lesson.sparsity.counts import (
    LARGEST_COUNTED,
    compared,
    degree_counts,
    densest_stage,
    edge_count,
    node_count,
)
from topk.model.edges import kind_of, stage_edges
from topk.model.stages import STAGES, Stage
from topk.model.subsets import all_subsets, to_bits
from topk.support.text import counted

_FINAL = STAGES["final"]
_MATRIX_SIDE = 260  # px, roughly
_BY_DEGREE = {0: GREY, 1: VIOLET, 2: GOLD}
_CELLS = {"static": (BLUE, "square"), "incremental": (ORANGE, "diamond")}
_TEXT_IN_BAR = {
    "textposition": "inside",
    "insidetextanchor": "middle",
    "textangle": 0,
    "textfont": {"color": "white", "size": 15},
}


def edges_chart(n: int) -> Chart:
    densest = densest_stage(n)
    times = edge_count(densest, n) / edge_count(_FINAL, n)
    title = (
        f"At n = {n}, the {densest.title.lower()} stage has {times:.1f} times the edges of the "
        "final tree"
    )
    chart = _against_n(title, "edges", n, lambda edges, _: edges)
    chart["layout"]["yaxis"].update(type="log", exponentformat="power")
    return label_lines(chart, compared(n))


def edges_per_node_chart(n: int) -> Chart:
    most, final = (edge_count(stage, n) / node_count(n) for stage in (densest_stage(n), _FINAL))
    title = f"At n = {n}, the stages cut the edges per node from {most:.2f} to {final:.2f}"
    chart = _against_n(title, "edges per node", n, lambda edges, m: edges / node_count(m))
    return label_lines(chart, compared(n))


def _against_n(title: str, y_title: str, n: int, scale: Callable[[int, int], float]) -> Chart:
    """Marks stand where the edges were counted; the rest of each line is its formula."""
    ns = list(range(2, max(n, LARGEST_COUNTED) + 1))
    marked = [int(m <= LARGEST_COUNTED) for m in ns]
    lines = [
        {"x": ns, "y": [scale(edge_count(stage, m), m) for m in ns]}
        | stage_look(stage, opacity=marked)
        for stage in STAGES.values()
    ]
    return new_chart(title, "n", y_title, lines, height=350)


def degree_chart(n: int, *, parents: bool) -> Chart:
    relatives = "parents" if parents else "children"
    counts = {stage: degree_counts(stage, n, parents=parents) for stage in STAGES.values()}
    most = max(map(max, counts.values()))
    title = (
        f"At n = {n}, the most {relatives} of one node fall from {most} to "
        f"{max(counts[_FINAL])} in the final tree"
    )
    stages = [stage.title for stage in counts]
    bars = [
        {
            "type": "bar",
            "x": [count[degree] for count in counts.values()],
            "y": stages,
            "orientation": "h",
            "name": f"{relatives}: {degree}",
            "texttemplate": f"<b>{degree}</b>",
            "marker": {
                "color": _BY_DEGREE.get(degree, ORANGE),
                "opacity": [1 if stage in compared(n) else 0.7 for stage in stages],
                "line": {"color": "white", "width": 1},
            },
            **_TEXT_IN_BAR,
        }
        for degree in range(most + 1)
    ]
    names = [stage.replace(" ", " <br>") for stage in stages]
    layout = {
        "yaxis": {"autorange": "reversed", "tickvals": stages, "ticktext": names},
        "barmode": "stack",
        "showlegend": False,
        "uniformtext": {"mode": "hide", "minsize": 15},  # no number on a cramped block
    }
    x_title = f"nodes, in blocks by their number of {relatives}"
    return new_chart(title, x_title, "", bars, height=400, **layout)


def matrix_chart(stage: Stage, n: int) -> Chart:
    """One mark for each edge, so the chart's data is the list of edges."""
    edges, nodes = stage_edges(n, stage), [to_bits(node, n) for node in all_subsets(n)]
    title = f"{stage.title}: {counted(len(edges), 'edge')}, {len(edges) / len(nodes) ** 2:.1%} full"
    ends = [end - 0.5 for end in accumulate((comb(n, size) for size in range(1, n + 1)), initial=0)]
    bands = list(pairwise(ends))
    axis = {
        "type": "category",
        "categoryorder": "array",
        "categoryarray": nodes,
        "tickvals": [(start + end) / 2 for start, end in bands],
        # The outer bands of a large G are too narrow for a name each.
        "ticktext": [
            band_name(size) if comb(n, size) > len(nodes) / 16 else "" for size in range(1, n + 1)
        ],
        "tickangle": 0,
        "showgrid": False,
        "constrain": "domain",
    }
    shade = {
        "type": "rect",
        "fillcolor": GREY,
        "opacity": 0.15,
        "line": {"width": 0},
        "layer": "below",
    }
    layout = {
        "xaxis": {**axis, "range": [ends[0], ends[-1]]},
        "yaxis": {**axis, "range": [ends[-1], ends[0]], "scaleanchor": "x"},
        "shapes": [{**shade, "x0": a, "x1": b, "y0": a, "y1": b} for a, b in bands],
        "showlegend": False,
    }
    cells = [_cells(stage, n, kind) for kind in _CELLS]
    return new_chart(title, "child", "parent", cells, height=330, **layout)


def _cells(stage: Stage, n: int, kind: str) -> Trace:
    colour, symbol = _CELLS[kind]
    edges = [edge for edge in stage_edges(n, stage) if kind_of(*edge) == kind]
    return {
        "x": [to_bits(child, n) for _, child in edges],
        "y": [to_bits(parent, n) for parent, _ in edges],
        "name": kind,
        "mode": "markers",
        "marker": {"color": colour, "symbol": symbol, "size": min(20, _MATRIX_SIDE / 2**n)},
        "hovertemplate": "%{y} → %{x}",
    }
