"""Run an algorithm once, and turn what it did into steps. docs/trace-format.md lists the fields."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import localcontext
from typing import Any

from topk.draw.labels import EXACT_DIGITS, shown
from topk.lesson.walk.algorithms import Walk, pseudocode
from topk.lesson.walk.narration import Narrator
from topk.lesson.walk.problems import MOST_BITS, Problem, Report
from topk.lesson.walk.recorder import Event, RecordingHeap
from topk.lesson.walk.step import MAX_STEPS, Recording, Step
from topk.lesson.walk.stored import stored_form, stored_pointers
from topk.lesson.walk.verdict import errors_in
from topk.model.edges import Edge, is_shift, kind_of
from topk.model.heap import TIE_BREAKS
from topk.model.subsets import Subset, one_based


@dataclass
class Trace(Recording):
    walk: Walk
    problem: Problem
    subsets: dict[Subset, None] = field(default_factory=dict)  # created, in order
    edges: list[Edge] = field(default_factory=list)  # followed


def record(walk: Walk, problem: Problem, most_steps: int = MAX_STEPS) -> Trace:
    """The trace of a walk, cut after the last whole extraction that fits in `most_steps`."""
    with localcontext(prec=EXACT_DIGITS):
        writer = _Writer(walk, problem)
        room = most_steps - 1
        for events in _rounds(replace(walk, k=writer.extractions), problem):
            steps = writer.round(events) if writer.trace.rounds else writer.start(events[0])
            room -= len(steps)
            if room < 0:
                writer.trace.cut = True
                break
            writer.keep(steps, events)
        return writer.finish()


def _rounds(walk: Walk, problem: Problem) -> Iterator[list[Event]]:
    """The root's insertion, then each extraction with all that follows from it."""
    heap = RecordingHeap(TIE_BREAKS[walk.ties])
    for _ in _run(walk, problem, heap):
        # The algorithm has paused just after an extraction, which belongs to the next round.
        *finished, extraction = heap.events
        heap.events = [extraction]
        yield finished
    yield heap.events


def _run(walk: Walk, problem: Problem, heap: RecordingHeap) -> Iterator[Any]:
    return walk.method.start(walk, problem.items.numbers, heap)


def _extractions_needed(walk: Walk, problem: Problem) -> int:
    """k, less one if a start set comes first, plus one each time the empty subset is met."""
    needed = walk.k - 1 if problem.reports(()) else walk.k
    if not problem.shifted:
        return needed
    unlimited = replace(walk, k=needed + MAX_STEPS, prune=False)
    nodes = _run(unlimited, problem, RecordingHeap(TIE_BREAKS[walk.ties]))
    for extraction, node in enumerate(nodes, 1):
        if extraction > needed:
            break
        if not problem.reports(node.subset):
            needed += 1
    return needed


def _add_report(step: Step, report: Report | None) -> None:
    if report:
        step["report"] = {"members": report.members, "sum": shown(report.sum)}


class _Writer:
    """Writes the steps of one round at a time; `keep` adds them to the trace."""

    def __init__(self, walk: Walk, problem: Problem) -> None:
        self.trace = Trace(walk, problem, title=walk.title)
        self.walk, self.problem, self.say = walk, problem, Narrator(walk, problem)
        self.r = one_based(problem.items.numbers)
        self.extractions = _extractions_needed(walk, problem)
        self.line_tags = {line.tag for line in pseudocode(walk)}
        self.events: list[Event] = []
        self.reported: list[Subset] = []

    def start(self, event: Event) -> list[Step]:
        first = self.problem.report(())
        step = self._step(event, "start", self.say.start(event.subset, first))
        _add_report(step, first)
        if self.walk.rules:
            step["stored"] = stored_form(event.node)
        return [step]

    def round(self, events: list[Event]) -> list[Step]:
        extraction, *consequences = events
        parent, rank = extraction.subset, len(self.reported) + 1
        report = self.problem.report(parent)
        step = self._step(extraction, "extract", self.say.extract(extraction, report, rank))
        _add_report(step, report)
        if self.walk.rules:
            step["pointers"] = stored_pointers(extraction.node)
            step["stored"] = stored_form(extraction.node)
        if report:
            self._flag_fault(step, parent, rank)

        children = [event for event in consequences if event.op != "prune"]
        describe = self._children_by_rule if self.walk.rules else self._children
        steps = [step, *describe(extraction, children)]
        for event in consequences:
            if event.op == "prune":
                to_go = self.extractions - len(self.trace.rounds)
                say = self.say.prune(event, to_go, again=steps[-1]["op"] == "prune")
                steps.append(self._step(event, "prune", say))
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
        count, cut = len(self.reported), self.trace.cut
        ops = [event.op for event in self.events]
        peak = max(event.heap_size for event in self.events)
        ending = self.trace.ending
        if errors := errors_in(self.reported, self.walk, self.problem, cut=cut):
            ending.update({"fault": "wrong list", "say": self.say.wrong(errors, count, cut=cut)})
        elif cut:
            ending["say"] = self.say.cut(count)
        else:
            ending["say"] = self.say.done(count, ops.count("insert"), ops.count("duplicate"), peak)
        can_list = self.walk.method.takes_rule and self.problem.n <= MOST_BITS
        if can_list and (cut_off := self.walk.parent_rule.cut_off(self.r)):
            ending["say"] += " " + self.say.cut_off(len(cut_off), list_is_right=not errors)
        return self.trace

    def _children_by_rule(self, parent: Event, events: list[Event]) -> Iterator[Step]:
        """One step for each rule, whether or not it gives a child."""
        insertions = iter(events)
        for rule in self.walk.rules:
            if rule(parent.node, self.r):
                event = next(insertions)
                step = self._child(parent.subset, event, rule.title, rule.tag)
                step["stored"] = stored_form(event.node, parent.node)
                yield step
            else:
                reason = rule.why_no_child(parent.node, self.problem.n)
                say = self.say.no_child(rule, parent.subset, reason)
                yield Step(op="skip", line=rule.tag, say=say, rule=rule.title, detail=reason)

    def _children(self, parent: Event, events: list[Event]) -> Iterator[Step]:
        if not events:
            say = self.say.leaf(parent.subset)
            yield Step(op="skip", line="leaf", say=say, rule="A leaf", detail="it has no children")
        for event in events:
            kind = kind_of(parent.subset, event.subset)
            line = kind if kind in self.line_tags else event.op
            shifts = is_shift(parent.subset, event.subset, self.problem.n)
            yield self._child(parent.subset, event, kind.capitalize() if shifts else "Child", line)

    def _child(self, parent: Subset, event: Event, rule: str, line: str) -> Step:
        if event.op == "duplicate":
            say = self.say.duplicate(parent, event.subset)
        else:
            say = self.say.insert(parent, event)
        step = self._step(event, line, say)
        step["rule"], step["detail"] = rule, self.say.update(parent, event.subset)
        return step

    def _step(self, event: Event, line: str, say: str) -> Step:
        node = self.problem.name(event.subset)
        return {"op": event.op, "node": node, "moves": event.moves, "line": line, "say": say}

    def _flag_fault(self, step: Step, subset: Subset, rank: int) -> None:
        total = self.problem.items.total
        if self.walk.has_seen_set and subset in self.reported:
            say = self.say.twice(subset, rank, self.reported.index(subset) + 1)
            step.update({"fault": "reported twice", "say": say})
        # A node smaller than the last report was not yet in the heap, so it is that one's child.
        elif self.reported and self.reported[-1] and total(subset) < total(self.reported[-1]):
            say = self.say.out_of_order(self.reported[-1], subset, rank)
            step.update({"fault": "out of order", "say": say})
