"""The six stages of the graph, as data. Pages, charts, claims and exercises loop over STAGES."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from topk.model import shifts
from topk.model.subsets import Subset

Kind = Literal["static", "incremental"]


@dataclass(frozen=True)
class Rule:
    """One shift definition, and how it thins the one before it."""

    kind: Kind
    title: str
    children: Callable[[Subset, int], list[Subset]]
    edge_count: Callable[[int], int]  # in all of G, by formula
    refines: "Rule | None" = None
    chooses: Literal["parent", "child"] | None = None  # a node keeps only one of these
    by_eye: str = ""  # the whole rule, for someone who is looking at the bits


@dataclass(frozen=True)
class Stage:
    """One version of the graph."""

    name: str
    title: str
    static: Rule
    incremental: Rule | None
    explanation: str

    @property
    def connected(self) -> bool:
        """Whether the bands G_1..G_n are joined into one G."""
        return self.incremental is not None

    @property
    def rules(self) -> tuple[Rule, ...]:
        return (self.static, self.incremental) if self.incremental else (self.static,)

    def children(self, subset: Subset, n: int) -> Iterator[tuple[Subset, Kind]]:
        for rule in self.rules:
            for child in rule.children(subset, n):
                yield child, rule.kind

    def edge_count(self, n: int) -> int:
        return sum(rule.edge_count(n) for rule in self.rules)


STATIC = Rule(
    "static",
    "static shift",
    shifts.static_shifts,
    edge_count=lambda n: (n - 1) * 2**n // 4,
    by_eye="Any 1 may move one place right, onto a 0.",
)
MANDATORY_STATIC = Rule(
    "static",
    "mandatory static shift",
    shifts.mandatory_static_shifts,
    edge_count=lambda n: 2**n - 1 - n,
    refines=STATIC,
    chooses="parent",
    by_eye="To get a node’s parent, find the first 1 that follows a 0. Move that 1 one place left.",
)
INCREMENTAL = Rule(
    "incremental",
    "incremental shift",
    shifts.incremental_shifts,
    edge_count=lambda n: n * 2 ** (n - 1) - n,
    by_eye="Any 0 may turn into a 1.",
)
MANDATORY_INCREMENTAL = Rule(
    "incremental",
    "mandatory incremental shift",
    shifts.mandatory_incremental_shifts,
    edge_count=lambda n: 2**n - 1 - n,
    refines=INCREMENTAL,
    chooses="parent",
    by_eye="The new 1 must land left of all the others.",
)
MODIFIED_MANDATORY = Rule(
    "incremental",
    "modified mandatory shift",
    shifts.modified_mandatory_shifts,
    edge_count=lambda n: 2 ** (n - 1) - 1,
    refines=MANDATORY_INCREMENTAL,
    chooses="child",
    by_eye="The new 1 must land on position 1.",
)
INTO_ROOTS = Rule(
    "incremental",
    "final rule",
    shifts.shifts_into_roots,
    edge_count=lambda n: n - 1,
    refines=MODIFIED_MANDATORY,
    by_eye="The new 1 must land on position 1 and make a band’s root.",
)

_ROWS = (
    Stage(
        "static",
        "Static",
        STATIC,
        None,
        "A static shift moves a 1 one place right, onto a 0. That swaps a number for the next "
        "one, so the size stays and the sum cannot fall.",
    ),
    Stage(
        "mandatory-static",
        "Mandatory static",
        MANDATORY_STATIC,
        None,
        "Each node keeps one parent. Find the first 1 that follows a 0, and move that 1 one place "
        "left. Only a band’s root has no such 1, so every band becomes a tree.",
    ),
    Stage(
        "incremental",
        "Incremental",
        MANDATORY_STATIC,
        INCREMENTAL,
        "An incremental shift turns a 0 into a 1, which adds a number. These edges join the "
        "bands into one graph, G.",
    ),
    Stage(
        "mandatory-incremental",
        "Mandatory incremental",
        MANDATORY_STATIC,
        MANDATORY_INCREMENTAL,
        "An incremental edge stays only if the new 1 lands left of all the others. That leaves "
        "each node at most one incremental parent.",
    ),
    Stage(
        "modified-mandatory",
        "Modified mandatory",
        MANDATORY_STATIC,
        MODIFIED_MANDATORY,
        "An incremental edge stays only if the new 1 lands on position 1. That leaves each node "
        "at most one incremental child.",
    ),
    Stage(
        "final",
        "Final",
        MANDATORY_STATIC,
        INTO_ROOTS,
        "Each band is a tree, so one way in is enough: a band’s root finds its parent by dropping "
        "its first 1. This is the final tree, the paper’s “final DAG” (directed acyclic graph).",
    ),
)
STAGES = {stage.name: stage for stage in _ROWS}


def stage_named(name: str) -> Stage:
    if not isinstance(name, str):
        raise TypeError(f"stage must be a string, not {type(name).__name__}")
    if name not in STAGES:
        raise ValueError(f"unknown stage {name!r}; choose one of {', '.join(STAGES)}")
    return STAGES[name]


def stage_before(stage: Stage) -> Stage | None:
    index = _ROWS.index(stage)
    return _ROWS[index - 1] if index else None
