"""The three rules by which a node's pointers give its children, with the words for each."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from topk.model import on_demand, pointers
from topk.model.stages import Kind
from topk.model.subsets import Numbers


@dataclass(frozen=True)
class ChildRule:
    """Calling it with a node and the numbers gives the child, or None."""

    tag: str  # of its line of pseudocode
    kind: Kind
    title: str
    child_name: str  # completes "the node has no ..."
    pseudocode: str
    make_child: Callable[[Any, Numbers], Any]
    why_no_child: Callable[[Any, int], str]  # from the node and n

    def __call__(self, node: Any, numbers: Numbers) -> Any:
        return self.make_child(node, numbers)


def _why_p1_stays(node: Any, n: int) -> str:
    if not node.p1:
        return "p1 = 0, as no 1 follows a 0"
    if node.p1 == n:
        return f"p1 = {n} is the last position"
    return f"position {node.p1 + 1}, just after p1, is taken"


def _why_p4_blocks_p1(node: Any, n: int) -> str:
    if node.p4:
        return f"p4 = {node.p4}, so the position just after p1 is taken"
    return _why_p1_stays(node, n)


def _why_p2_stays(node: Any, n: int) -> str:
    if node.p2:
        return f"p2 = {n} is the last position"
    return "p2 = 0, as there is no leading run"


def _why_no_new_root(node: Any, n: int) -> str:
    if node.p2:
        return "position 1 is already taken"
    if node.p1 != 2:
        return f"p1 = {node.p1}, so adding position 1 would leave a gap"
    return f"p3 = {node.p3} is past size + 1, so the 1s have a gap"


_MOVE_P1 = ChildRule(
    tag="static_type_1",
    kind="static",
    title="Move p1",
    child_name="child from moving p1",
    pseudocode="if 0 < p1 < n and bit p1+1 is 0: move p1, insert",
    make_child=on_demand.static_type_1,
    why_no_child=_why_p1_stays,
)
_MOVE_P2 = ChildRule(
    tag="static_type_2",
    kind="static",
    title="Move p2",
    child_name="child from moving p2",
    pseudocode="if 0 < p2 < n: move p2, insert",
    make_child=on_demand.static_type_2,
    why_no_child=_why_p2_stays,
)
_ADD_POSITION_1 = ChildRule(
    tag="incremental",
    kind="incremental",
    title="Add position 1",
    child_name="incremental child",
    pseudocode="if p1 = 2 and p3 = size+1: add position 1, insert",
    make_child=on_demand.incremental,
    why_no_child=_why_no_new_root,
)

RULES_ON_BITS = (_MOVE_P1, _MOVE_P2, _ADD_POSITION_1)
RULES_ON_POINTERS = (
    replace(
        _MOVE_P1,
        pseudocode="if 0 < p1 < n and p4 ≠ p1+1: move p1, insert",
        make_child=pointers.static_type_1,
        why_no_child=_why_p4_blocks_p1,
    ),
    replace(_MOVE_P2, make_child=pointers.static_type_2),
    replace(_ADD_POSITION_1, make_child=pointers.incremental),
)
