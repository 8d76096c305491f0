"""One or two walks over subsets, with their pictures, as the player reads them."""

from functools import partial
from typing import Any

from topk.draw.labels import POINTER_MEANINGS
from topk.lesson.walk.algorithms import pseudocode
from topk.lesson.walk.drawing import draw_lane, slide_pictures
from topk.lesson.walk.playback import Show, new_show
from topk.lesson.walk.problems import MOST_BITS
from topk.lesson.walk.trace import Trace


def make_show(traces: list[Trace]) -> Show:
    lanes = [_lane(trace, traces) for trace in traces]
    walk, problem = traces[0].walk, traces[0].problem
    hidden = walk.method.hidden_panels if len(traces) == 1 else ()
    subject = f"k = {walk.k:,} on {problem.subject}"
    return new_show(traces, lanes, partial(slide_pictures, traces), subject, hidden)


def _lane(trace: Trace, traces: list[Trace]) -> dict[str, Any]:
    walk, problem = trace.walk, trace.problem
    items = problem.items
    graph, close_up = draw_lane(trace, traces)
    methods = [each.walk.method for each in traces]
    root = trace.steps[0]
    fields = root["stored"]["fields"] if "stored" in root else {}
    return {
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
    }
