"""A recorded search and its steps, as the player reads them. See docs/trace-format.md."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple, NotRequired, TypedDict

MAX_STEPS = 5000

Op = Literal["insert", "extract", "duplicate", "skip", "prune", "done"]
Fault = Literal[
    "out of order",
    "reported twice",
    "wrong list",
    "below its parent",
    "reached twice",
    "wrong tree",
]
# "add" appends the step's node to the heap's array, "swap" exchanges two slots, and "drop"
# removes the last.
Move = tuple[Literal["add"]] | tuple[Literal["swap"], int, int] | tuple[Literal["drop"]]


class Line(NamedTuple):
    """A line of pseudocode."""

    tag: str  # a step highlights the line whose tag it names
    depth: int
    text: str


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
    marked: NotRequired[list[str]]


@dataclass(kw_only=True)
class Recording:
    title: str
    rounds: list[list[Step]] = field(default_factory=list)  # the start, then one per extraction
    ending: Step = field(default_factory=lambda: Step(op="done", line="done", say=""))
    cut: bool = False  # whether it stopped at a limit, before the search did

    @property
    def steps(self) -> list[Step]:
        return [*(step for steps in self.rounds for step in steps), self.ending]
