"""The judge of the design tasks. It tests the properties of a tree, so any right tree passes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import count
from typing import Any

from .designs import Case, Lists, Menu, Node
from .judge_trees import items_of
from .results import Mistake, Reply, Runner, are_whole, clipped
from .tasks import call_text

MOST_ASKED_AGAIN = 30  # nodes in a case whose calls are repeated
MOST_DRAWN_NODES = 24  # besides those at fault and their ancestors


class StudentsTree:
    """What the function makes of one case. `grow` and `judge` raise a Mistake if they find one."""

    def __init__(self, design: Menu, case: Case, runner: Runner) -> None:
        self.design, self.case, self.runner = design, case, runner
        self.wanted = design.nodes(case)
        self.children: dict[Node, list[Node]] = {}
        self.replies: dict[Node, Reply] = {}
        # A node for each time that it is reached, with the index of its parent.
        self.entries: list[tuple[Node, int | None]] = [(self.wanted[0], None)]

    def grow(self) -> None:
        waiting = set(self.wanted)
        for index, (node, _) in enumerate(self.entries):
            if node in waiting:
                waiting.remove(node)
                self.children[node] = self._ask(node, fresh=not index)
                self.entries += [(child, index) for child in self.children[node]]

    def judge(self) -> None:
        if len(self.wanted) <= MOST_ASKED_AGAIN:
            self._require_no_memory()
        first: dict[Node, int] = {}
        steps = list(self.design.steps(self.case))
        for index, (node, parent) in enumerate(self.entries):
            if first.setdefault(node, index) != index:
                raise self._twice(first[node], index)
            if parent is not None:
                self._require_ordered(parent, index, steps)
        for node, children in self.children.items():
            if len(children) > (self.design.most_children or len(children)):
                words = f"{node} has {len(children)} children, but at most "
                words += f"{self.design.most_children} are allowed. Could one of them be the "
                raise self._mistake("too-many", words + "child of another?", [first[node]], node)
        if missing := [node for node in self.wanted if node not in first]:
            raise self._never_reached(missing)

    def _ask(self, node: Node, fresh: bool) -> list[Node]:
        arguments = self.design.arguments(node, self.case)
        reply = self.replies[node] = self.runner.call(self.design.function, arguments, fresh)
        try:
            if "mistake" in reply:
                place = {key: reply[key] for key in ("line", "code") if key in reply}
                raise Mistake(reply["mistake"], reply["message"], **place)
            children = list(items_of(reply, "nodes"))
            for child in children:
                if not are_whole(child):
                    advice = "Even a single child goes in a list, and a tuple of one has a comma."
                    raise Mistake("shape", f"{child!r} is not a tuple of positions. {advice}")
                if fault := self.design.fault_in_node(child, self.case):
                    raise Mistake("position", f"The child {child} {fault}.")
        except Mistake as mistake:
            mistake.fields.update(self._facts(node))
            raise
        return children

    def _facts(self, node: Node) -> dict[str, str]:
        reply = self.replies[node]
        facts = {"printed": reply["printed"]}
        if not reply.get("loading"):
            facts["call"] = call_text(self.design.function, self.design.arguments(node, self.case))
        if "value" in reply:
            facts["got"] = clipped(reply.get("text", repr(reply["value"])))
        return facts

    def _require_no_memory(self) -> None:
        """Ask again in the opposite order: as things are, and then with the code loaded afresh."""
        for fresh in (False, True):
            for index, node in enumerate(reversed(self.children)):
                if sorted(self._ask(node, fresh and not index)) != sorted(self.children[node]):
                    message = (
                        f"This call gave {self.children[node]} at first, and something else after "
                        "other calls. The children must follow from the arguments alone, with no "
                        "record of the nodes that were seen."
                    )
                    raise Mistake("state", message, **self._facts(node))

    def _twice(self, first: int, second: int) -> Mistake:
        node, earlier, parent = self.entries[first][0], self._parent(first), self._parent(second)
        if earlier is None:
            words = f"{parent} leads back to the root, {node}, which must have no parent."
        elif earlier == parent:
            words = f"{parent} gives the child {node} twice."
        else:
            words = f"{node} is reached twice: from {earlier}, and from {parent}. "
            words += "Choose one of them as its parent, by a rule that works for every node."
        return self._mistake("twice", words, [first, second], parent)

    def _parent(self, index: int) -> Node | None:
        parent = self.entries[index][1]
        return None if parent is None else self.entries[parent][0]

    def _require_ordered(self, above: int, index: int, steps: Sequence[Lists]) -> None:
        parent, child, cost = self.entries[above][0], self.entries[index][0], self.design.cost
        for step in steps:
            if cost(child, step) < cost(parent, step):
                tries = (_raised(step, factor) for factor in count(1))
                lists = next(each for each in tries if cost(child, each) < cost(parent, each))
                words = (
                    f"the edge from {parent} to {child} can lower the cost. On the numbers "
                    f"{' and '.join(map(str, lists))}, it falls from {cost(parent, lists)} to "
                    f"{cost(child, lists)}, so {child} would be reported too late."
                )
                raise self._mistake("lowers", words, [index], parent, lists)

    def _never_reached(self, missing: Sequence[Node]) -> Mistake:
        marked = range(len(self.entries), len(self.entries) + min(len(missing), 6))
        self.entries += [(node, None) for node in missing[: len(marked)]]
        more = f", nor are {len(missing) - 1} other nodes" if len(missing) > 2 else ""
        more = f", nor is {missing[1]}" if len(missing) == 2 else more
        words = f"{missing[0]} is never reached{more}. Which node should be its parent?"
        return self._mistake("missing", words, marked, None)

    def _mistake(
        self,
        kind: str,
        words: str,
        marked: Iterable[int],
        asked: Node | None,
        lists: Lists | None = None,
    ) -> Mistake:
        """`asked` is the node whose call to show. `lists` are numbers on which an edge falls."""
        message = f"With {self.design.size_text(self.case)}, {words}"
        facts = self._facts(asked) if asked else {}
        return Mistake(kind, message, picture=self._picture(list(marked), lists), **facts)

    def _picture(self, marked: list[int], lists: Lists | None) -> dict[str, Any]:
        """Each node is its positions, its cost if that matters, and its parent's index."""
        kept = set(range(len(self.entries))[:MOST_DRAWN_NODES])
        kept.update(i for i, (_, parent) in enumerate(self.entries[:200]) if parent == marked[0])
        for start in marked:
            index: int | None = start
            while index is not None:
                kept.add(index)
                index = self.entries[index][1]
        place: dict[int | None, int] = {index: at for at, index in enumerate(sorted(kept))}
        nodes = [
            (node, lists and self.design.cost(node, lists), place.get(parent))
            for node, parent in (self.entries[index] for index in sorted(kept))
        ]
        at_fault = [place[index] for index in marked]
        costs: list[Any] = [cost for _, cost, _ in nodes]
        edges = [(at, parent) for at, (_, _, parent) in enumerate(nodes) if parent is not None]
        broken = [at for at, parent in edges if lists and costs[at] < costs[parent]]
        return {"kind": "design", "nodes": nodes, "marked": at_fault, "broken": broken}


def _raised(step: Lists, factor: int) -> Lists:
    """The numbers 1, 2, 3, … in each list, with `factor` added wherever the step has a 1."""
    return [[number + factor * bit for number, bit in enumerate(bits, 1)] for bits in step]
