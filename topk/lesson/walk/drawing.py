"""The graphs of a show: which nodes to draw, and how much of a label there is room for."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import networkx as nx

from topk.draw.labels import shortened
from topk.draw.layout import CHARACTER_WIDTH, FONT_SIZE, NARROW, WIDE, Layout, lay_out
from topk.draw.network import network_data
from topk.draw.picture import Label, Picture, draw_graph
from topk.lesson.walk.problems import MOST_BITS, Problem
from topk.lesson.walk.trace import Trace
from topk.model.edges import Edge
from topk.model.subsets import Subset, all_subsets

Graph = dict[str, Any]  # as network_data makes it


class Room(NamedTuple):
    """A graph's space on screen in px, and the shape of layout that is used there."""

    width: int
    height: int
    aspect: float


_ALONE = Room(750, 315, WIDE)  # at 1366×768
_BESIDE_ANOTHER = Room(620, 250, WIDE)
# The player uses whichever layout suits a panel best, so it also gets one for each of these.
_OTHER_ROOMS = (
    Room(720, 450, 1.5),  # with panels hidden
    Room(610, 540, NARROW),  # the same in full screen, at 1024×768
    Room(480, 270, 1.7),  # at 1024×768
    Room(350, 170, WIDE),  # beside another at 800×600
    Room(340, 350, NARROW),  # on a phone
)
_MOST_ON_A_SLIDE = 31  # nodes
_COMFORTABLE = 11.5  # px, for the type of a label
_SMALLEST_SUM = 8.5  # px
_LARGEST_SUM_FONT = 18  # fills the height of a one-line box


class Labelling(NamedTuple):
    labels: dict[Subset, Label]
    sums_only: bool = False

    def font_size(self, layout: Layout) -> float:
        """In the layout's units. A sum alone leaves room in its box for larger type."""
        if not self.sums_only:
            return FONT_SIZE
        text_width = self._characters() * CHARACTER_WIDTH
        return min(FONT_SIZE * (layout.box_width - 4) / text_width, _LARGEST_SUM_FONT)

    def pixels(self, room: Room) -> float:
        """The size of its type on screen."""
        lines = max(map(len, self.labels.values()))
        layout = lay_out(self.labels, self._characters(), lines, room.aspect)
        scale = min(room.width / layout.width, room.height / layout.height)
        return self.font_size(layout) * scale

    def _characters(self) -> int:
        return max(len(line) for label in self.labels.values() for line in label)


def draw_lane(trace: Trace, traces: Sequence[Trace]) -> tuple[Graph, Graph | None]:
    """A trace's graph and, if that has no room for sums, a close-up that has.

    Compared traces get the same nodes in the same places, so that only their edges differ.
    """
    problem = trace.problem
    room = _ALONE if len(traces) == 1 else _BESIDE_ANOTHER
    reached = list(dict.fromkeys(subset for each in traces for subset in each.subsets))
    if problem.n > MOST_BITS:
        labelling = _names_and_sums(problem, reached, room)
        return _draw(trace, labelling or _names(problem, reached)), None
    everything = list(all_subsets(problem.n, trace.walk.size))
    if labelling := _names_and_sums(problem, everything, room):
        return _draw(trace, labelling), None
    whole = _sums(problem, everything, room) or _names(problem, everything)
    reached = _with_ancestors(reached, traces)
    if len(reached) == len(everything):
        return _draw(trace, whole), None
    close_up = _names_and_sums(problem, reached, room) or _sums(problem, reached, room)
    return _draw(trace, whole), _draw(trace, close_up) if close_up else None


def slide_pictures(traces: Sequence[Trace], aspect: float) -> list[Picture]:
    return [_slide_picture(trace, traces, aspect) for trace in traces]


def _slide_picture(trace: Trace, traces: Sequence[Trace], aspect: float) -> Picture:
    """With bits and sums: all of a small graph, or the part of a large one that the walks reach."""
    problem = trace.problem
    subsets = list(all_subsets(problem.n, trace.walk.size))
    if len(subsets) > _MOST_ON_A_SLIDE:
        reached = dict.fromkeys(subset for each in traces for subset in each.subsets)
        subsets = _with_ancestors(list(reached), traces)
    labels: dict[Subset, Label] = {s: (problem.name(s), _sum_text(problem, s)) for s in subsets}
    if len(traces) > 1:  # each has half the height
        labels = {subset: ("\t".join(label),) for subset, label in labels.items()}
    return _picture(trace, labels, aspect)


def _with_ancestors(subsets: list[Subset], traces: Sequence[Trace]) -> list[Subset]:
    """Add nodes until each has a parent in every trace's graph, so that none looks cut off."""
    graphs = [nx.DiGraph(_edges(trace)) for trace in traces]
    kept, unchecked = dict.fromkeys(subsets), list(subsets)
    while unchecked:
        subset = unchecked.pop()
        for graph in graphs:
            parents = list(graph.pred.get(subset, ()))
            if parents and not any(parent in kept for parent in parents):
                kept[parents[0]] = None
                unchecked.append(parents[0])
    return list(kept)


def _names_and_sums(problem: Problem, subsets: Iterable[Subset], room: Room) -> Labelling | None:
    """On two lines or else on one, if that can be read."""
    two_lines: dict[Subset, Label] = {
        subset: (problem.name(subset), _sum_text(problem, subset)) for subset in subsets
    }
    one_line: dict[Subset, Label] = {key: ("\t".join(lines),) for key, lines in two_lines.items()}
    for labelling in (Labelling(two_lines), Labelling(one_line)):
        if labelling.pixels(room) >= _COMFORTABLE:
            return labelling
    return None


def _sums(problem: Problem, subsets: Iterable[Subset], room: Room) -> Labelling | None:
    labelling = Labelling({key: (_sum_text(problem, key),) for key in subsets}, sums_only=True)
    return labelling if labelling.pixels(room) >= _SMALLEST_SUM else None


def _names(problem: Problem, subsets: Iterable[Subset]) -> Labelling:
    """The last resort. The player draws dots in their place until the graph is zoomed."""
    return Labelling({subset: (shortened(problem.name(subset), 24),) for subset in subsets})


def _sum_text(problem: Problem, subset: Subset) -> str:
    return shortened(problem.text(problem.items.total(subset)), 10)


def _edges(trace: Trace) -> list[Edge]:
    """All of its graph's edges, or only those followed if the graph is too large to list."""
    walk, problem = trace.walk, trace.problem
    return list(walk.edges(problem.items.numbers)) if problem.n <= MOST_BITS else trace.edges


def _draw(trace: Trace, labelling: Labelling) -> Graph:
    """The graph, with layouts for the other rooms in which its labels can be read."""
    problem, subsets = trace.problem, labelling.labels
    wanted = [(labelling, WIDE)]
    for room in _OTHER_ROOMS:
        fitting = _names_and_sums(problem, subsets, room) or _sums(problem, subsets, room)
        if fitting and (fitting, room.aspect) not in wanted:
            wanted.append((fitting, room.aspect))
    graph, *others = (_draw_for(trace, *each) for each in wanted)
    return graph | {"layouts": others}


def _picture(trace: Trace, labels: dict[Subset, Label], aspect: float) -> Picture:
    ids = {subset: trace.problem.name(subset) for subset in labels}
    edges = [(parent, child) for parent, child in _edges(trace) if parent in ids and child in ids]
    return draw_graph(trace.walk.title, ids, labels, dict.fromkeys(edges, "kept"), aspect)


def _draw_for(trace: Trace, labelling: Labelling, aspect: float) -> Graph:
    picture = _picture(trace, labelling.labels, aspect)
    graph = network_data(replace(picture, narrow=None))
    graph["metrics"]["fontSize"] = labelling.font_size(picture.layout)
    graph["sumsOnly"] = labelling.sums_only
    return graph
