"""One step of a trace, as the player reads it. docs/trace-format.md explains each field."""

from typing import Literal, TypedDict

Op = Literal["insert", "extract", "duplicate", "skip", "prune", "done"]
Fault = Literal["out of order", "reported twice", "wrong list"]
# "add" appends the step's node to the heap's array, "swap" exchanges two slots, and "drop"
# removes the last.
Move = tuple[Literal["add"]] | tuple[Literal["swap"], int, int] | tuple[Literal["drop"]]


class OutputRow(TypedDict):
    members: str
    sum: str


class _EveryStep(TypedDict):
    op: Op
    line: str
    say: str


class Step(_EveryStep, total=False):
    node: str
    moves: list[Move]
    report: OutputRow
    summary: str
    pointers: dict[str, int]
    rule: str
    detail: str
    fault: Fault
