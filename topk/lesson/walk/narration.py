"""One sentence for each thing that happens in a walk, with the actual numbers."""

from typing import Any

from topk.draw.labels import band_name, describe_shift, shortened, shown
from topk.io.text import counted
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import Problem, Report
from topk.lesson.walk.recorder import Event
from topk.model.subsets import Subset

RULE_TITLES = {
    "static_type_1": "Static, by p1",
    "static_type_2": "Static, by p2",
    "static": "Static",
    "incremental": "Incremental",
}


class Narrator:
    def __init__(self, walk: Walk, problem: Problem) -> None:
        self.walk, self.problem = walk, problem
        self.name = problem.name
        self.key = "cost" if problem.shifted else "sum"

    def sum(self, subset: Subset) -> str:
        return self.problem.text(self.problem.items.total(subset))

    def update(self, parent: Subset, child: Subset) -> str:
        """How a child's sum comes from its parent's: "10 − 3 + 7 = 14"."""
        lost, gained = set(parent) - set(child), set(child) - set(parent)
        terms = [f"− {self._term(p)}" for p in lost] + [f"+ {self._term(p)}" for p in gained]
        return f"{self.sum(parent)} {' '.join(terms)} = {self.sum(child)}"

    def start(self, root: Subset, first: Report | None) -> str:
        entry = f"the root, {self.name(root)}, with {self.key} {self.sum(root)}"
        if first and self.problem.shifted:
            return (
                f"The best subset, {_equation(first)}, is reported first; a 1 now flips its number "
                f"in or out, at the cost of its magnitude, and the heap starts with {entry}."
            )
        if self.problem.shifted:
            return f"Each number costs how far it moves the sum the wrong way; we start at {entry}."
        opening = "After the empty subset, the" if first else "The"
        among = f" of {band_name(self.walk.size)}" if self.walk.size else ""
        return f"{opening} heap starts with {entry}: every other node{among} descends from it."

    def extract(self, event: Event, report: Report | None, rank: int) -> str:
        subject = f"{self.name(event.subset)} has the smallest {self.key} in the heap"
        if report is None:
            return f"{subject}, but its flips leave the empty subset, which is not reported."
        sinks = max(_swaps(event) - 1, 0)
        refill = f"; the heap’s last entry fills the top and sinks {_levels(sinks)}" * bool(sinks)
        return f"{subject}, so {_equation(report)} is reported at rank {rank}{refill}."

    def out_of_order(self, parent: Subset, child: Subset, rank: int) -> str:
        (gained,) = set(child) - set(parent)
        return (
            f"Out of order: {self.sum(child)} at rank {rank} comes after {self.sum(parent)}, "
            f"because the edge from {self.name(parent)} adds the negative number "
            f"{self.sum((gained,))}, so the child beats the parent that it had to wait for."
        )

    def twice(self, subset: Subset, rank: int, earlier: int) -> str:
        return (
            f"Reported twice: {self.name(subset)} had rank {earlier} and now has rank {rank}, "
            "because T forgot it on extraction and a parent that came out later inserted it again."
        )

    def insert(self, parent: Subset, event: Event) -> str:
        climbs = _swaps(event)
        place = f"and climbs {_levels(climbs)}" if climbs else "and need not climb"
        return (
            f"{self._shift(parent, event.subset)} with {self.key} "
            f"{self.update(parent, event.subset)}; it joins the end of the heap {place}."
        )

    def duplicate(self, parent: Subset, child: Subset) -> str:
        return (
            f"{self._shift(parent, child)}, but T says that another parent has already put it in "
            "the heap: a duplicate, so it is skipped."
        )

    def no_child(self, rule: str, node: Any) -> str:
        """Why one of the three pointer rules does not apply."""
        if rule == "static_type_1":
            if not node.p1:
                return "no 1 comes after a 0, so p1 = 0"
            if node.p1 == self.problem.n:
                return f"p1 = {node.p1} is the last position"
            return f"position {node.p1 + 1}, just after p1, is taken"
        if rule == "static_type_2":
            return "every position is taken" if node.p2 else "position 1 is free, so p2 = 0"
        if node.p2:
            return "position 1 is already taken"
        return "adding position 1 would not make a band’s root"

    def skip(self, rule: str, subset: Subset, reason: str) -> str:
        kind, _, pointer = RULE_TITLES[rule].lower().partition(",")
        return f"{self.name(subset)} has no {kind} child{pointer}: {reason}."

    def leaf(self, subset: Subset) -> str:
        return f"{self.name(subset)} has no children, so nothing takes its place in the heap."

    def prune(self, event: Event, to_go: int) -> str:
        return (
            f"With {counted(to_go, 'extraction')} to go and {event.heap_size + 1} in the "
            f"heap, the largest, {self.name(event.subset)} with {self.key} "
            f"{self.sum(event.subset)}, can never be reported, so it is pruned."
        )

    def round(self, events: list[Event], report: Report | None, rank: int) -> str:
        """A whole extraction at once."""
        extracted = self.name(events[0].subset)
        parts = [
            f"Rank {rank} is {extracted}: {_equation(report)}"
            if report
            else f"{extracted} is passed over"
        ]
        phrases = {
            "insert": "the heap gains",
            "duplicate": "T turns away",
            "prune": "pruning drops",
        }
        for op, phrase in phrases.items():
            if names := [self.name(event.subset) for event in events if event.op == op]:
                parts.append(f"{phrase} {', '.join(names)}")
        return "; ".join(parts) + ("." if parts[1:] else "; it has no children.")

    def done(self, count: int, insertions: int, duplicates: int, peak: int) -> str:
        reported = f"Done: {counted(count, 'subset')} reported"
        if count < self.walk.k:
            reported += ", which is all there are"
        caught = f", {counted(duplicates, 'duplicate')} caught" * self.walk.has_seen_set
        work = counted(insertions, "insertion") + caught
        return f"{reported}, with {work} and a heap of at most {peak}."

    def wrong(self, rank: int, reported: str, right: str) -> str:
        return (
            f"Done, but the list is wrong: rank {rank} has sum {reported} and should have {right}."
        )

    def cut(self, count: int) -> str:
        return f"The recording stops here, after {counted(count, 'subset')}."

    def _shift(self, parent: Subset, child: Subset) -> str:
        return f"In {self.name(parent)}, {describe_shift(parent, child)}, giving {self.name(child)}"

    def _term(self, position: int) -> str:
        number = self.sum((position,))
        return f"({number})" if number.startswith("−") else number


def _equation(report: Report) -> str:
    return f"{shortened(report.members, 70)} = {shown(report.sum)}"


def _swaps(event: Event) -> int:
    return sum(move[0] == "swap" for move in event.moves)


def _levels(count: int) -> str:
    return counted(count, "level")
