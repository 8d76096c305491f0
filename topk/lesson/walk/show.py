"""A show: one or two traces with their pictures, as the player reads them."""

from collections.abc import Mapping
from html import escape
from itertools import accumulate
from typing import Any, NamedTuple

from topk.draw.labels import POINTER_MEANINGS
from topk.draw.web.document import script_json, standalone_document
from topk.draw.web.scripts import script, vis_network
from topk.draw.web.styles import styles
from topk.lesson.walk.algorithms import pseudocode
from topk.lesson.walk.drawing import draw_lane
from topk.lesson.walk.problems import MOST_BITS
from topk.lesson.walk.trace import Trace

TRACE_VERSION = 1


class Show(NamedTuple):
    title: str
    json: str
    stops: list[int]  # the frame that ends each round: the start, each extraction, the end
    cut_after: int | None  # extractions, if a trace was cut
    subject: str  # the numbers and k, in words


def make_show(traces: list[Trace]) -> Show:
    frames, stops = _synchronised_frames(traces)
    lanes = [_lane(trace, traces) for trace in traces]
    hidden = traces[0].walk.method.hidden_panels if len(traces) == 1 else ()
    data = {
        "version": TRACE_VERSION,
        "lanes": lanes,
        "frames": frames,
        "stops": stops,
        "hiddenPanels": hidden,
    }
    cut_after = min((len(trace.rounds) - 1 for trace in traces if trace.cut), default=None)
    title = " beside ".join(trace.walk.title for trace in traces)
    subject = f"k = {traces[0].walk.k:,} on {traces[0].problem.subject}"
    return Show(title, script_json(data), stops, cut_after, subject)


def standalone_html(show: Show, start: Mapping[str, int | str] | None = None) -> str:
    """One file that plays the show with no server and no network.

    `start` holds the step at which it opens and the player's settings, named as in a link.
    """
    body = f"""<body class="standalone topk">
<h1>{escape(show.title)} <small>{escape(show.subject)}</small></h1>
<main></main>
<script type="application/json" id="show">{show.json}</script>
<script type="application/json" id="start">{script_json(dict(start or {}))}</script>
<script type="module">{vis_network()}
{script("player/standalone.js")}
entry.start();</script>"""
    title = f"{show.title}: {show.subject} · Top-k subset sums"
    return standalone_document(title, styles("stored.css"), body)


def _synchronised_frames(traces: list[Trace]) -> tuple[list[list[int]], list[int]]:
    """Each frame names a step in every trace. One that finishes a round early waits."""
    round_ends = [list(accumulate(len(steps) for steps in trace.rounds)) for trace in traces]
    longest = max(len(trace.rounds) for trace in traces)
    round_count = min((len(trace.rounds) for trace in traces if trace.cut), default=longest)
    frames, stops, at = [], [], [-1] * len(traces)
    for index in range(round_count):
        goal = [ends[min(index, len(ends) - 1)] - 1 for ends in round_ends]
        while at != goal:
            at = [min(step + 1, last) for step, last in zip(at, goal, strict=True)]
            frames.append(at)
        stops.append(len(frames) - 1)
    # A trace that has played all its rounds moves on to its ending. One that outlasts a cut
    # trace stays where the comparison ended.
    endings = [ends[-1] for ends in round_ends]
    frames.append([end if step + 1 == end else step for step, end in zip(at, endings, strict=True)])
    return frames, [*stops, len(frames) - 1]


def _lane(trace: Trace, traces: list[Trace]) -> dict[str, Any]:
    walk, problem = trace.walk, trace.problem
    items = problem.items
    graph, close_up = draw_lane(trace, traces)
    methods = [each.walk.method for each in traces]
    root = trace.steps[0]
    fields = root["stored"]["fields"] if "stored" in root else {}
    return {
        "title": walk.title,
        "graph": graph,
        "closeUp": close_up,
        # Decided for all lanes at once: beside a faint graph, a solid one seems to have more edges.
        "implicit": not all(method.stages or method.drawn_solid for method in methods),
        "whole": problem.n <= MOST_BITS,
        "hasSeenSet": walk.has_seen_set,
        "pseudocode": [line._asdict() for line in pseudocode(walk)],
        "pointers": {name: POINTER_MEANINGS[name] for name in fields if name in POINTER_MEANINGS},
        "n": problem.n,
        "numbers": [problem.text(number) for number in items.numbers],
        "names": items.names,
        "nodes": {
            problem.name(subset): {"sum": problem.text(items.total(subset)), "positions": subset}
            for subset in trace.subsets
        },
        "steps": trace.steps,
    }
