"""Run an algorithm once, and turn what it did into steps. docs/trace-format.md lists the fields."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import localcontext
from itertools import islice
from typing import Any

from topk.draw.labels import EXACT_DIGITS, POINTER_MEANINGS, shown
from topk.engine.ranking import ranked
from topk.lesson.walk.algorithms import ALGORITHMS, TIE_BREAKS, Walk
from topk.lesson.walk.narration import RULE_TITLES, Narrator
from topk.lesson.walk.problems import Problem, Report
from topk.lesson.walk.recorder import Event, RecordingHeap
from topk.lesson.walk.step import Step
from topk.model.edges import Edge, kind_of
from topk.model.subsets import Number, Subset, one_based

MAX_STEPS = 5000


@dataclass
class Trace:
    walk: Walk
    problem: Problem
    rounds: list[list[Step]] = field(default_factory=list)  # the start, then one per extraction
    ending: Step = field(default_factory=lambda: Step(op="done", line="done", say=""))
    subsets: dict[Subset, None] = field(default_factory=dict)  # created, in order
    edges: list[Edge] = field(default_factory=list)  # followed
    cut: bool = False

    @property
    def steps(self) -> list[Step]:
        return [*(step for steps in self.rounds for step in steps), self.ending]


def record(walk: Walk, problem: Problem, most_steps: int = MAX_STEPS) -> Trace:
    """The trace of a walk, cut after the last whole extraction that fits in `most_steps`."""
    with localcontext(prec=EXACT_DIGITS):
        writer = _Writer(walk, problem)
        room = most_steps - 1
        for node, events in _rounds(replace(walk, k=writer.extractions), problem):
            steps = writer.round(node, events) if node else writer.start(events[0])
            room -= len(steps)
            if room < 0:
                writer.trace.cut = True
                break
            writer.keep(steps, events)
        return writer.finish()


def _rounds(walk: Walk, problem: Problem) -> Iterator[tuple[Any, list[Event]]]:
    """The root's insertion, then each extracted node with all that follows from it."""
    heap = RecordingHeap(TIE_BREAKS[walk.ties])
    node = None
    for following in _run(walk, problem, heap):
        # The algorithm has paused just after an extraction, which belongs to the next round.
        *finished, extraction = heap.events
        heap.events = [extraction]
        yield node, finished
        node = following
    yield node, heap.events


def _run(walk: Walk, problem: Problem, heap: RecordingHeap) -> Iterator[Any]:
    return ALGORITHMS[walk.algorithm].start(walk, problem.items.numbers, heap)


def _extractions_needed(walk: Walk, problem: Problem) -> int:
    """k, less one if a start set comes first, plus one if the empty subset is met on the way."""
    walk = replace(walk, k=walk.k - problem.reports(()))
    nodes = _run(walk, problem, RecordingHeap(TIE_BREAKS[walk.ties])) if problem.shifted else ()
    return walk.k + any(not problem.reports(node.subset) for node in nodes)


def _add_report(step: Step, report: Report | None) -> None:
    if report:
        step["report"] = {"members": report.members, "sum": shown(report.sum)}


class _Writer:
    """Writes the steps of one round at a time; `keep` adds them to the trace."""

    def __init__(self, walk: Walk, problem: Problem) -> None:
        self.trace = Trace(walk, problem)
        self.walk, self.problem, self.say = walk, problem, Narrator(walk, problem)
        self.r = one_based(problem.items.numbers)
        self.extractions = _extractions_needed(walk, problem)
        self.events: list[Event] = []
        self.reported: list[Subset] = []

    def start(self, event: Event) -> list[Step]:
        first = self.problem.report(())
        step = self._step(event, "start", self.say.start(event.subset, first))
        _add_report(step, first)
        return [step]

    def round(self, node: Any, events: list[Event]) -> list[Step]:
        extraction, *consequences = events
        parent, rank = extraction.subset, len(self.reported) + 1
        report = self.problem.report(parent)
        step = self._step(extraction, "extract", self.say.extract(extraction, report, rank))
        _add_report(step, report)
        if self.walk.rules:
            step["pointers"] = {p: getattr(node, p) for p in POINTER_MEANINGS if hasattr(node, p)}
        if report:
            self._flag_fault(step, parent, rank)

        steps = [step, *self._children(node, [e for e in consequences if e.op != "prune"])]
        for event in consequences:
            if event.op == "prune":
                to_go = self.extractions - len(self.trace.rounds)
                steps.append(self._step(event, "prune", self.say.prune(event, to_go)))
        step["summary"] = step["say"] if "fault" in step else self.say.round(events, report, rank)
        return steps

    def keep(self, steps: list[Step], events: list[Event]) -> None:
        extracted = events[0].subset if events[0].op == "extract" else ()
        if "report" in steps[0]:
            self.reported.append(extracted)
        created = [event.subset for event in events if event.op == "insert"]
        self.trace.subsets |= dict.fromkeys(created)
        self.trace.edges += [(extracted, child) for child in created if extracted]
        self.trace.rounds.append(steps)
        self.events += events

    def finish(self) -> Trace:
        ops = [event.op for event in self.events]
        peak = max(event.heap_size for event in self.events)
        say = self.say.done(len(self.reported), ops.count("insert"), ops.count("duplicate"), peak)
        if self.trace.cut:
            say = self.say.cut(len(self.reported))
        self.trace.ending = {"op": "done", "line": "done", "say": say}
        if wrong := self._first_wrong_sum():
            self.trace.ending.update({"fault": "wrong list", "say": self.say.wrong(*wrong)})
        return self.trace

    def _children(self, node: Any, events: list[Event]) -> Iterator[Step]:
        parent = node.subset
        if self.walk.rules:
            made = iter(events)
            for rule in self.walk.rules:
                name = rule.__name__
                if rule(node, self.r):
                    yield self._child(parent, next(made), name, line=name)
                else:
                    reason = self.say.no_child(name, node)
                    say = self.say.skip(name, parent, reason)
                    yield Step(op="skip", line=name, say=say, rule=RULE_TITLES[name], detail=reason)
        elif not events:
            say = self.say.leaf(parent)
            yield Step(op="skip", line="leaf", say=say, rule="A leaf", detail="no edge leaves it")
        else:
            for event in events:
                kind = kind_of(parent, event.subset)
                line = kind if self.walk.algorithm == "eppstein" else event.op
                yield self._child(parent, event, kind, line=line)

    def _child(self, parent: Subset, event: Event, rule: str, *, line: str) -> Step:
        if event.op == "duplicate":
            say = self.say.duplicate(parent, event.subset)
        else:
            say = self.say.insert(parent, event)
        step = self._step(event, line, say)
        step["rule"], step["detail"] = RULE_TITLES[rule], self.say.update(parent, event.subset)
        return step

    def _step(self, event: Event, line: str, say: str) -> Step:
        node = self.problem.name(event.subset)
        return {"op": event.op, "node": node, "moves": event.moves, "line": line, "say": say}

    def _flag_fault(self, step: Step, subset: Subset, rank: int) -> None:
        total = self.problem.items.total
        if self.walk.has_seen_set and subset in self.reported:
            say = self.say.twice(subset, rank, self.reported.index(subset) + 1)
            step.update({"fault": "reported twice", "say": say})
        # Anything smaller than the last report was not in the heap then, so it is its child.
        elif self.reported and self.reported[-1] and total(subset) < total(self.reported[-1]):
            say = self.say.out_of_order(self.reported[-1], subset, rank)
            step.update({"fault": "out of order", "say": say})

    def _first_wrong_sum(self) -> tuple[int, str, str] | None:
        """Check the algorithm as printed against the engine, which repairs it."""
        if not self.problem.as_printed:
            return None
        items = self.problem.items
        best = islice(ranked(items.numbers, size=self.walk.size), len(self.reported))
        right: list[Number] = [subset.sum for subset in best]
        for rank, (subset, right_sum) in enumerate(zip(self.reported, right, strict=False), 1):
            if items.total(subset) != right_sum:
                return rank, shown(items.total(subset)), shown(right_sum)
        return None
