"""A show: one or two traces with their pictures, as the player reads them."""

import json
from collections.abc import Iterable
from html import escape
from itertools import accumulate
from typing import Any, NamedTuple

from topk.draw.bundle import script, styles, vis_network
from topk.draw.labels import POINTER_MEANINGS, shortened
from topk.draw.layout import FONT_SIZE, lay_out
from topk.draw.network import network_data
from topk.draw.picture import Label, Picture, draw_graph
from topk.lesson.walk.algorithms import pseudocode
from topk.lesson.walk.problems import MOST_BITS
from topk.lesson.walk.trace import Trace
from topk.model.edges import stage_edges
from topk.model.eppstein import eppstein_children
from topk.model.stages import STAGES
from topk.model.subsets import Subset, all_subsets

_PANELS = {1: (750, 330), 2: (620, 250)}  # a graph's room in px at 1366×768, by number of lanes
_LEGIBLE = 11.5  # px


class Show(NamedTuple):
    title: str
    json: str
    stops: list[int]  # the frame that ends each round: the start, each extraction, the end
    cut_after: int | None  # extractions, if a trace was cut


def make_show(traces: list[Trace]) -> Show:
    frames, stops = _lock_step(traces)
    lanes = [_lane(trace, _PANELS[len(traces)]) for trace in traces]
    data = {"lanes": lanes, "frames": frames, "stops": stops}
    # With no "<" in it, the same text is safe inside a <script>.
    text = json.dumps(data, separators=(",", ":"), ensure_ascii=False).replace("<", "\\u003c")
    cut_after = min((len(trace.rounds) - 1 for trace in traces if trace.cut), default=None)
    return Show(" beside ".join(trace.walk.title for trace in traces), text, stops, cut_after)


def standalone_html(show: Show) -> str:
    """One file that plays the show with no server and no network."""
    return f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:;
  script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>{escape(show.title)} · Top-k subset sums</title>
<style>{styles()}</style>
<body class="standalone">
<main></main>
<script type="application/json" id="show">{show.json}</script>
<script type="module">{vis_network()}
{script("player/standalone.js")}
entry.start();</script>
</html>
"""


def _lock_step(traces: list[Trace]) -> tuple[list[list[int]], list[int]]:
    """Each frame names a step in every trace. One that finishes a round early waits."""
    shared = min((len(trace.rounds) for trace in traces if trace.cut), default=None)
    round_ends = [list(accumulate(len(steps) for steps in trace.rounds)) for trace in traces]
    frames, stops, at = [], [], [-1] * len(traces)
    for q in range(shared or max(map(len, round_ends))):
        goal = [ends[min(q, len(ends) - 1)] - 1 for ends in round_ends]
        while at != goal:
            at = [min(step + 1, last) for step, last in zip(at, goal, strict=True)]
            frames.append(at)
        stops.append(len(frames) - 1)
    # A trace that outlasts a cut one stays where the comparison ended.
    frames.append(
        [step + (step + 1 == ends[-1]) for step, ends in zip(at, round_ends, strict=True)]
    )
    return frames, [*stops, len(frames) - 1]


def _lane(trace: Trace, room: tuple[int, int]) -> dict[str, Any]:
    walk, problem = trace.walk, trace.problem
    items = problem.items
    return {
        "title": walk.title,
        "graph": network_data(_picture(trace, room)),
        "implicit": bool(walk.rules),
        "whole": problem.n <= MOST_BITS,
        "hasSeenSet": walk.has_seen_set,
        "pseudocode": [line._asdict() for line in pseudocode(walk)],
        "pointers": {name: POINTER_MEANINGS[name] for name in _pointer_names(trace)},
        "n": problem.n,
        "numbers": [problem.text(number) for number in items.numbers],
        "names": items.names,
        "nodes": {
            problem.name(subset): {"sum": problem.text(items.total(subset)), "positions": subset}
            for subset in trace.subsets
        },
        "steps": trace.steps,
    }


def _pointer_names(trace: Trace) -> Iterable[str]:
    return next((step["pointers"] for step in trace.steps if "pointers" in step), ())


def _picture(trace: Trace, room: tuple[int, int]) -> Picture:
    walk, problem, n = trace.walk, trace.problem, trace.problem.n
    subsets, edges = list(trace.subsets), trace.edges
    if n <= MOST_BITS:
        subsets = list(all_subsets(n, walk.size))
        if walk.algorithm == "eppstein":
            edges = [
                (parent, child) for parent in subsets for child in eppstein_children(parent, n)
            ]
        else:
            edges = list(stage_edges(n, STAGES[walk.stage], walk.size))
    ids = {subset: problem.name(subset) for subset in subsets}
    sums = {subset: shortened(problem.text(problem.items.total(subset)), 10) for subset in subsets}
    fullest_first: list[dict[Subset, Label]] = [
        {subset: (ids[subset], sums[subset]) for subset in subsets},
        {subset: (f"{ids[subset]}\t{sums[subset]}",) for subset in subsets},
    ]
    bare = {subset: (shortened(name, 24),) for subset, name in ids.items()}
    labels = next((labels for labels in fullest_first if _legible(labels, room)), bare)
    return draw_graph(walk.title, ids, labels, dict.fromkeys(edges, "kept"))


def _legible(labels: dict[Subset, Label], room: tuple[int, int]) -> bool:
    longest = max(labels.values(), key=lambda label: max(map(len, label)))
    layout = lay_out(labels, max(map(len, longest)), len(longest))
    return FONT_SIZE * min(room[0] / layout.width, room[1] / layout.height) >= _LEGIBLE
