"""A best-first search of any tree, recorded for the player. It goes on past a faulty tree."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice
from numbers import Real
from typing import Any

from topk.draw.graph_data import graph_data
from topk.draw.labels import shortened, shown
from topk.draw.layout import WIDE
from topk.draw.picture import Picture
from topk.draw.tidy_tree import TreeNode, draw_tidy_tree, tidy_layouts
from topk.lesson.walk.playback import Show, new_show
from topk.lesson.walk.recorder import RecordingHeap
from topk.lesson.walk.step import MAX_STEPS, Fault, Line, Recording, Step
from topk.model.heap import oldest_first
from topk.model.search import Search
from topk.support.text import counted, format_number, one_line

MOST_CHILDREN = 1000  # of one node
_PSEUDOCODE = (
    Line("start", 0, "put the root in the heap"),
    Line("done", 0, "repeat k times, or until the heap is empty:"),
    Line("extract", 1, "extract the smallest, report it"),
    Line("leaf", 1, "for each of its children:"),
    Line("insert", 2, "put the child in the heap"),
)


@dataclass
class SearchTrace(Recording):
    k: int
    nodes: list[TreeNode] = field(default_factory=list)  # one for each time that a node is reached
    broken: set[int] = field(default_factory=set)  # those that score below their parent
    peak: int = 1  # the most entries that the heap held


@dataclass
class _Entry:
    """A node in the heap."""

    node: Any
    score: Any
    index: int
    name: str
    score_text: str
    parent: "_Entry | None"
    earlier: "_Entry | None" = None  # the same node, if it was reached before
    rank: int | None = None

    def __str__(self) -> str:
        return f"{self.name} (score {self.score_text})"


def record_search(search: Search[Any], k: int, title: str = "Best-first search") -> SearchTrace:
    """The first k reports, in the order of `topk.best_first`."""
    return _Writer(search, SearchTrace(k, title=title)).run()


def search_show(trace: SearchTrace) -> Show:
    """What `player` and `slides` take."""
    graph, *others = map(graph_data, tidy_layouts(trace.title, trace.nodes, trace.broken, WIDE))
    lane = {
        "graph": graph | {"layouts": others},
        "closeUp": None,
        "implicit": True,
        "whole": False,
        "hasSeenSet": False,
        "pseudocode": [line._asdict() for line in _PSEUDOCODE],
        "nodes": {
            str(index): {"name": node.label, "sum": node.score}
            for index, node in enumerate(trace.nodes)
        },
    }

    def slide_pictures(aspect: float) -> list[Picture]:
        return [draw_tidy_tree(trace.title, trace.nodes, trace.broken, aspect)]

    return new_show([trace], [lane], slide_pictures, f"k = {trace.k:,}", ("counters", "code"))


class _Writer:
    def __init__(self, search: Search[Any], trace: SearchTrace) -> None:
        self.search, self.trace = search, trace
        self.heap = RecordingHeap(oldest_first)
        self.reached: dict[Hashable, list[_Entry]] = {}
        self.highest: _Entry | None = None  # of those reported

    def run(self) -> SearchTrace:
        trace = self.trace
        trace.rounds.append([self._insert(self.search.root, None)])
        room = MAX_STEPS - 2
        while self.heap and len(trace.rounds) <= trace.k:
            entry = self.heap.extract_min()
            extraction = self._extraction(entry)
            children = list(islice(self.search.children_of(entry.node), MOST_CHILDREN + 1))
            if len(children) > MOST_CHILDREN:
                raise ValueError(
                    f"{entry.name} has more than {MOST_CHILDREN:,} children, too many to show; "
                    "make each of them the child of the one before it"
                )
            room -= 1 + max(len(children), 1)
            if room < 0:
                trace.cut = True
                break
            trace.rounds.append(self._round(entry, extraction, children))
        self._finish()
        return trace

    def _round(self, entry: _Entry, extraction: Step, children: list[Any]) -> list[Step]:
        steps = [extraction, *(self._insert(child, entry) for child in children)]
        gained = ", ".join(self.trace.nodes[int(step["node"])].label for step in steps[1:7])
        if len(children) > 6:
            gained += f" and {len(children) - 6:,} more"
        effect = f"the heap gains {gained}" if children else "it has no children"
        faults = (step["say"] for step in steps if "fault" in step)
        extraction["summary"] = next(faults, f"Rank {entry.rank} is {entry}; {effect}.")
        if not children:
            say = f"{entry} is a leaf: it has no children to put in the heap."
            steps.append(Step(op="skip", line="leaf", say=say))
        return steps

    def _extraction(self, entry: _Entry) -> Step:
        entry.rank = rank = len(self.trace.rounds)
        say = f"{entry} has the smallest score in the heap, so it is reported at rank {rank}."
        step = self._step(entry, "extract", say)
        step["report"] = {"members": entry.name, "sum": entry.score_text}
        if (earlier := entry.earlier) and earlier.rank:
            say = f"Reported twice: {entry.name} had rank {earlier.rank} and now has rank {rank}."
            _flag(step, "reported twice", say, earlier, entry)
        elif self.highest and entry.score < self.highest.score:
            say = f"Too late: {entry} comes at rank {rank}, after {self.highest}."
            _flag(step, "out of order", say, entry)
        if not self.highest or self.highest.score < entry.score:
            self.highest = entry
        return step

    def _insert(self, node: Any, parent: _Entry | None) -> Step:
        score, name = self.search.score(node), shortened(one_line(str(self.search.label(node))), 60)
        if score is None or score != score:  # only NaN differs from itself
            raise ValueError(f"the score of {name} is {score}, which cannot be put in order")
        entry = _Entry(node, score, len(self.trace.nodes), name, _score_text(score), parent)
        entry.earlier = self._reached_before(entry)
        self.heap.add(score, entry.index, entry)
        self.trace.nodes.append(TreeNode(name, entry.score_text, parent.index if parent else None))
        self.trace.peak = max(self.trace.peak, len(self.heap))
        if parent is None:
            return self._step(entry, "start", f"The heap starts with the root, {entry}.")

        step = self._step(entry, "insert", f"{entry}, a child of {parent.name}, goes in the heap.")
        step["rule"] = "Child"
        if score < parent.score:
            self.trace.broken.add(entry.index)
            scores = parent.score_text, entry.score_text
            before, after = scores if scores[0] != scores[1] else (parent.score, score)  # rounding
            say = (
                f"The edge from {parent.name} to {name} lowers the score from {before} to {after}, "
                f"so {name} comes too late."
            )
            _flag(step, "below its parent", say, entry)
        if earlier := entry.earlier:
            first = f"from {earlier.parent.name}" if earlier.parent else "as the root"
            say = f"{name} is reached twice: {first}, and again from {parent.name}."
            _flag(step, "reached twice", say, earlier, entry)
        return step

    def _reached_before(self, entry: _Entry) -> _Entry | None:
        try:
            alike = self.reached.setdefault(entry.node, [])
        except TypeError:  # it cannot be hashed, but equal nodes have equal scores
            alike = self.reached.setdefault((_Entry, entry.score_text), [])
        earlier = next((each for each in alike if _equal(each.node, entry.node)), None)
        if earlier is None:
            alike.append(entry)
        return earlier

    def _step(self, entry: _Entry, line: str, say: str) -> Step:
        event = self.heap.events.pop()
        return Step(op=event.op, node=str(entry.index), moves=event.moves, line=line, say=say)

    def _finish(self) -> None:
        trace, count = self.trace, len(self.trace.rounds) - 1
        opening = "The recording stops here" if trace.cut else "Done"
        say = f"{opening}: {counted(count, 'node')} reported"
        if count < trace.k and not trace.cut:
            say += ", which is all there are"
        say += (
            f", with {counted(len(trace.nodes), 'insertion')} and a heap of at most {trace.peak}."
        )
        trace.ending["say"] = say
        if first := next((step for step in trace.steps if "fault" in step), None):
            trace.ending["say"] = f"{opening}, but the tree is wrong. {first['say']}"
            trace.ending.update({"fault": "wrong tree", "marked": first["marked"]})


def _flag(step: Step, fault: Fault, say: str, *entries: _Entry) -> None:
    step.update({"fault": fault, "say": say, "marked": [str(entry.index) for entry in entries]})


def _equal(a: Any, b: Any) -> bool:
    try:
        return bool(a == b)
    except ValueError:  # arrays compare item by item
        return repr(a) == repr(b)


def _score_text(score: Any) -> str:
    if isinstance(score, float) and abs(score) >= 1:
        return format_number(round(score, 4)).replace("-", "−")
    if isinstance(score, Real | Decimal):
        return shown(score)
    return shortened(one_line(str(score)), 40)
