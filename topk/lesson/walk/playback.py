"""What the player is given, whatever was searched. docs/trace-format.md lists the fields."""

from collections.abc import Callable, Mapping, Sequence
from html import escape
from itertools import accumulate
from typing import Any, NamedTuple

from topk.draw.picture import Picture
from topk.draw.web.document import script_json, standalone_document
from topk.draw.web.scripts import script, vis_network
from topk.draw.web.styles import styles
from topk.lesson.walk.step import Recording

TRACE_VERSION = 1


class Show(NamedTuple):
    """One or two recordings with their pictures."""

    title: str
    json: str
    stops: list[int]  # the frame that ends each round: the start, each extraction, the end
    cut_after: int | None  # extractions, if a recording was cut
    subject: str  # what was searched, and k, in words
    recordings: Sequence[Recording]
    slide_pictures: Callable[[float], list[Picture]]  # one for each recording, given its aspect


def new_show(
    recordings: Sequence[Recording],
    lanes: Sequence[Mapping[str, Any]],
    slide_pictures: Callable[[float], list[Picture]],
    subject: str,
    hidden_panels: Sequence[str],
) -> Show:
    """`lanes` holds what the player needs for each recording, besides its title and steps."""
    frames, stops = _synchronised_frames(recordings)
    data = {
        "version": TRACE_VERSION,
        "lanes": [
            {"title": each.title, **lane, "steps": each.steps}
            for each, lane in zip(recordings, lanes, strict=True)
        ],
        "frames": frames,
        "stops": stops,
        "hiddenPanels": hidden_panels,
    }
    cut_after = min((len(each.rounds) - 1 for each in recordings if each.cut), default=None)
    title = " beside ".join(each.title for each in recordings)
    return Show(title, script_json(data), stops, cut_after, subject, recordings, slide_pictures)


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


def _synchronised_frames(traces: Sequence[Recording]) -> tuple[list[list[int]], list[int]]:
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
