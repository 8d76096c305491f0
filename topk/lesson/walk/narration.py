"""One sentence for each thing that happens in a walk, with the actual numbers."""

from topk.draw.labels import band_name, describe_shift, shortened, shown
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import Problem, Report
from topk.lesson.walk.recorder import Event
from topk.lesson.walk.rules import ChildRule
from topk.lesson.walk.verdict import ListErrors
from topk.model.edges import is_shift
from topk.model.subsets import Subset
from topk.support.text import counted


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
                f"The best subset, {_equation(first)}, is reported first. A 1 now adds its number "
                "to that subset or takes it out, and a node’s cost is how much that changes the "
                f"sum. The heap starts with {entry}."
            )
        if self.problem.shifted:
            return (
                "To put the largest sums first, a node’s cost is its sum with the sign changed. "
                f"The heap starts with {entry}."
            )
        opening = "After the empty subset, the" if first else "The"
        if self.walk.method.takes_rule:  # which may cut nodes off
            return f"{opening} heap starts with {entry}."
        among = f" of {band_name(self.walk.size)}" if self.walk.size else ""
        return f"{opening} heap starts with {entry}: every other node{among} descends from it."

    def extract(self, event: Event, report: Report | None, rank: int) -> str:
        subject = f"{self.name(event.subset)} has the smallest {self.key} in the heap"
        if report is None:
            return f"{subject}, but it stands for the empty subset, which is not reported."
        sentence = f"{subject}, so {_equation(report)} is reported at rank {rank}"
        sinks = _swaps(event) - 1  # the first swap only moves the last entry to the top
        if sinks > 0:
            sentence += f"; the heap’s last entry moves to the top and sinks {_levels(sinks)}"
        if self.walk.prune and rank == 1:
            sentence += ". The paper’s pseudocode leaves it in the max-heap M, which is not drawn"
        return sentence + "."

    def out_of_order(self, parent: Subset, child: Subset, rank: int) -> str:
        cause = "leads to a smaller sum"
        if is_shift(parent, child, self.problem.n):
            (gained,) = set(child) - set(parent)
            cause = (
                f"adds the negative number {self.sum((gained,))}, so the child has a smaller sum "
                "than its parent"
            )
        return (
            f"Out of order: {self.sum(child)} at rank {rank} comes after {self.sum(parent)}, "
            f"because the edge from {self.name(parent)} {cause}."
        )

    def twice(self, subset: Subset, rank: int, earlier: int) -> str:
        return (
            f"Reported twice: {self.name(subset)} had rank {earlier} and now has rank {rank}, "
            "because it left T when it was extracted, and a later parent inserted it again."
        )

    def insert(self, parent: Subset, event: Event) -> str:
        rises = _swaps(event)
        place = f"and rises {_levels(rises)}" if rises else "and stays there"
        return (
            f"{self._shift(parent, event.subset)} with {self.key} "
            f"{self.update(parent, event.subset)}; it goes to the end of the heap {place}."
        )

    def duplicate(self, parent: Subset, child: Subset) -> str:
        return (
            f"{self._shift(parent, child)}, but that is in the set T: another parent has already "
            "put it in the heap. It is a duplicate, so it is skipped."
        )

    def no_child(self, rule: ChildRule, subset: Subset, reason: str) -> str:
        return f"{self._with_sum(subset)} has no {rule.child_name}: {reason}."

    def leaf(self, subset: Subset) -> str:
        return f"{self._with_sum(subset)} is a leaf: it has no children to put in the heap."

    def prune(self, event: Event, to_go: int, *, again: bool) -> str:
        sentence = (
            f"With {counted(to_go, 'extraction')} to go and {event.heap_size + 1} in the "
            f"heap, the largest, {self.name(event.subset)} with {self.key} "
            f"{self.sum(event.subset)}, can never be reported, so it is pruned."
        )
        if again:
            sentence += " The paper’s pseudocode prunes only once a round, and would keep it."
        return sentence

    def round(self, events: list[Event], report: Report | None, rank: int) -> str:
        """A whole extraction at once."""
        extracted = self.name(events[0].subset)
        if report:
            opening = f"Rank {rank} is {extracted}: {_equation(report)}"
        else:
            opening = f"{extracted} stands for the empty subset and is not reported"
        phrases = {
            "insert": "the heap gains",
            "duplicate": "already in the heap, so skipped:",
            "prune": "pruning drops",
        }
        effects = []
        for op, phrase in phrases.items():
            if names := [self.name(event.subset) for event in events if event.op == op]:
                effects.append(f"{phrase} {', '.join(names)}")
        if not effects:
            effects.append("it has no children")
        return "; ".join([opening, *effects]) + "."

    def done(self, count: int, insertions: int, duplicates: int, peak: int) -> str:
        reported = f"Done: {counted(count, 'subset')} reported"
        ran_out = count < self.walk.k
        if ran_out:
            reported += ", which is all there are"
        work = counted(insertions, "insertion")
        if self.walk.has_seen_set:
            work += f", {counted(duplicates, 'duplicate')} caught"
        sentence = f"{reported}, with {work} and a heap of at most {peak}."
        if ran_out and self.walk.algorithm in ("algorithm-1", "algorithm-2"):
            sentence += (
                f" With k = {self.walk.k:,}, the paper’s pseudocode would now extract from an "
                "empty heap."
            )
        return sentence

    def wrong(self, errors: ListErrors, count: int, *, cut: bool) -> str:
        faults = []
        if errors.first_wrong_sum:
            rank, reported, right = errors.first_wrong_sum
            faults.append(
                f"rank {rank} has sum {self._report_sum(reported)} and should have "
                f"{self._report_sum(right)}"
            )
        if errors.repeated:
            faults.append(f"it repeats {self._subsets(errors.repeated)}")
        if errors.missed:
            faults.append(f"it misses {self._subsets(errors.missed)}")
        opening = f"{self.cut(count)} So far," if cut else "Done, but"
        return f"{opening} the list is wrong: {'; '.join(faults)}."

    def cut_off(self, count: int, *, list_is_right: bool) -> str:
        nodes = f"{count:,} of the {2**self.problem.n - 1:,} nodes"
        opening = "This list is right, but the" if list_is_right else "The"
        return f"{opening} rule cuts {nodes} off from the root."

    def cut(self, count: int) -> str:
        return f"The recording stops here, after {counted(count, 'subset')}."

    def _report_sum(self, subset: Subset) -> str:
        return shown(self.problem.describe(subset).sum)

    def _subsets(self, subsets: list[Subset]) -> str:
        """The only one, or how many there are and the first."""
        first = _equation(self.problem.describe(subsets[0]))
        return first if len(subsets) == 1 else f"{len(subsets):,} subsets, starting with {first}"

    def _with_sum(self, subset: Subset) -> str:
        """A crowded graph shows only sums, so the reader needs one to find the node."""
        return f"{self.name(subset)} ({self.key} {self.sum(subset)})"

    def _shift(self, parent: Subset, child: Subset) -> str:
        if not is_shift(parent, child, self.problem.n):
            return f"{self.name(parent)} has the child {self.name(child)}"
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
