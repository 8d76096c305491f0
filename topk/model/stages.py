"""The six versions of the DAG, as data. Pages, charts, claims and exercises loop over STAGES."""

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
    chooses: Literal["parent", "child"] | None = None  # what it picks one of, if it picks
    keeps: str = ""  # completes "it keeps only ..."


@dataclass(frozen=True)
class Stage:
    """One version of the DAG."""

    name: str
    title: str
    static: Rule
    incremental: Rule | None
    explanation: str

    @property
    def connected(self) -> bool:
        """Whether the local graphs G_1..G_n are joined into one G."""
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
    "static", "static shift", shifts.static_shifts, edge_count=lambda n: (n - 1) * 2**n // 4
)
MANDATORY_STATIC = Rule(
    "static",
    "mandatory static shift",
    shifts.mandatory_static_shifts,
    edge_count=lambda n: 2**n - 1 - n,
    refines=STATIC,
    chooses="parent",
    keeps="the parent whose positions come first in dictionary order",
)
INCREMENTAL = Rule(
    "incremental",
    "incremental shift",
    shifts.incremental_shifts,
    edge_count=lambda n: n * 2 ** (n - 1) - n,
)
MANDATORY_INCREMENTAL = Rule(
    "incremental",
    "mandatory incremental shift",
    shifts.mandatory_incremental_shifts,
    edge_count=lambda n: 2**n - 1 - n,
    refines=INCREMENTAL,
    chooses="parent",
    keeps="the parent whose positions come last in dictionary order",
)
MODIFIED_MANDATORY = Rule(
    "incremental",
    "modified mandatory shift",
    shifts.modified_mandatory_shifts,
    edge_count=lambda n: 2 ** (n - 1) - 1,
    refines=MANDATORY_INCREMENTAL,
    chooses="child",
    keeps="the child that gains position 1",
)
INTO_ROOTS = Rule(
    "incremental",
    "final rule",
    shifts.shifts_into_roots,
    edge_count=lambda n: n - 1,
    refines=MODIFIED_MANDATORY,
    keeps="incremental edges into the root of a band",
)

_ROWS = (
    Stage(
        "static",
        "Static",
        STATIC,
        None,
        "A static shift moves one 1 a step to the right, onto a 0. That trades a number for the "
        "next larger one, so the size stays and the sum cannot fall.",
    ),
    Stage(
        "mandatory-static",
        "Mandatory static",
        MANDATORY_STATIC,
        None,
        "Each node keeps one static parent: the one whose positions come first in dictionary "
        "order. Every band becomes a tree, and no node is cut off.",
    ),
    Stage(
        "incremental",
        "Incremental",
        MANDATORY_STATIC,
        INCREMENTAL,
        "An incremental shift turns any one 0 into a 1, which adds a number. These edges join "
        "the bands into one graph, G, at the price of many parents per node.",
    ),
    Stage(
        "mandatory-incremental",
        "Mandatory incremental",
        MANDATORY_STATIC,
        MANDATORY_INCREMENTAL,
        "Each node keeps one incremental parent: the one whose positions come last in dictionary "
        "order. So the new 1 must land left of all the others.",
    ),
    Stage(
        "modified-mandatory",
        "Modified mandatory",
        MANDATORY_STATIC,
        MODIFIED_MANDATORY,
        "Each node keeps at most one incremental child: the one that gains position 1. No node "
        "has more than two children now, but some still have two parents.",
    ),
    Stage(
        "final",
        "Final",
        MANDATORY_STATIC,
        INTO_ROOTS,
        "A band is already a tree, so one way in is enough: only the incremental edge into its "
        "root stays. Every node but the first has exactly one parent. This tree is the paper’s "
        "final DAG (directed acyclic graph).",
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
