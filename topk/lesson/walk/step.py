"""One step of a trace, as the player reads it. docs/trace-format.md explains each field."""

from typing import Literal, NotRequired, TypedDict

Op = Literal["insert", "extract", "duplicate", "skip", "prune", "done"]
Fault = Literal["out of order", "reported twice", "wrong list"]
# "add" appends the step's node to the heap's array, "swap" exchanges two slots, and "drop"
# removes the last.
Move = tuple[Literal["add"]] | tuple[Literal["swap"], int, int] | tuple[Literal["drop"]]


class OutputRow(TypedDict):
    members: str
    sum: str


class StoredTail(TypedDict):
    first: list[int]
    length: int
    sharedFrom: int | None


class Stored(TypedDict):
    fields: dict[str, int]
    tail: NotRequired[StoredTail]


class Step(TypedDict):
    op: Op
    line: str
    say: str
    node: NotRequired[str]
    moves: NotRequired[list[Move]]
    report: NotRequired[OutputRow]
    summary: NotRequired[str]
    pointers: NotRequired[dict[str, int]]
    stored: NotRequired[Stored]
    rule: NotRequired[str]
    detail: NotRequired[str]
    fault: NotRequired[Fault]
