"""Figures 1–5, rebuilt from the definitions, and what the paper says about each."""

from dataclasses import dataclass
from typing import NamedTuple

from topk.model.edges import Edge, stage_edges
from topk.model.stages import STAGES, Stage
from topk.model.subsets import all_subsets
from topk.paper import highlights
from topk.paper.checks import Amendment, Check, Counterexample, tally
from topk.paper.graphs import all_of, dag_of, edges_in, named_edges
from topk.paper.scenes import Scene
from topk.paper.structure import CLAIMS

MAX_N = 8


class Statement(NamedTuple):
    name: str
    where: str
    text: str
    check: Check
    highlight: highlights.Highlight
    condition: Amendment | None = None  # under which it holds, if it needs one

    @property
    def general(self) -> bool:
        """Whether it speaks of every n, not of nodes in the printed figure."""
        return self.check.largest_n is not None


class Finding(NamedTuple):
    statement: Statement
    cases: int
    counterexample: Counterexample | None
    scene: Scene


@dataclass(frozen=True)
class Figure:
    number: int
    stage: Stage
    n: int  # as printed
    size: int | None
    statements: tuple[Statement, ...]

    def statements_at(self, n: int) -> list[Statement]:
        return [each for each in self.statements if each.general or n == self.n]

    def findings(self, n: int) -> list[Finding]:
        """The statements that apply at this n, checked, each with the part to highlight."""
        return [self._find(each, n) for each in self.statements_at(n)]

    def _find(self, statement: Statement, n: int) -> Finding:
        cases, _, counterexample = tally(statement.check, n)
        nodes, edges = statement.highlight(dag_of(n, self.stage.name))
        if counterexample and counterexample.scene:
            nodes, edges = list(counterexample.scene.nodes), list(counterexample.scene.edges)
        shown = set(all_subsets(n, self.size))
        scene = Scene(
            n,
            self.stage.name,
            tuple(node for node in nodes if node in shown),
            tuple(edge for edge in edges if shown.issuperset(edge)),
        )
        return Finding(statement, cases, counterexample, scene)


def edges_lost_by_our_reading(n: int) -> list[Edge]:
    """What Figure 2 would gain if its bands had every static shift."""
    kept = set(stage_edges(n, STAGES["mandatory-static"]))
    return [edge for edge in stage_edges(n, STAGES["static"]) if edge not in kept]


def _claim(name: str, highlight: highlights.Highlight) -> Statement:
    (claim,) = (claim for claim in CLAIMS if claim.name == name)
    return Statement(name, claim.where, claim.text, claim.check, highlight, claim.condition)


def _named(
    name: str,
    where: str,
    text: str,
    stage: str,
    present: str,
    absent: str = "",
    *,
    earlier: str = "",
) -> Statement:
    """A sentence about particular edges. Under the looser stage `earlier`, all of them exist."""
    checks = [named_edges(stage, present, absent)]
    if earlier:
        checks.append(named_edges(earlier, f"{present} {absent}"))
    edges = list(edges_in(f"{present} {absent}"))
    # The node that the sentence is about is the one that all its edges share.
    shared = list(set.intersection(*map(set, edges)))
    return Statement(name, where, text, all_of(*checks), lambda _: (shared, edges))


_FIGURES = (
    Figure(
        1,
        STAGES["mandatory-static"],
        n=6,
        size=3,
        statements=(
            _named(
                "one-parent",
                "§3.2",
                "101010 is a static shift of both 110010 and 101100, but a child of 110010 alone.",
                "mandatory-static",
                "110010>101010",
                absent="101100>101010",
                earlier="static",
            ),
            _claim("local-trees", highlights.trees),
            _claim("two-static", highlights.leaving(highlights.with_most_children)),
        ),
    ),
    Figure(
        2,
        STAGES["incremental"],
        n=4,
        size=None,
        statements=(
            _named(
                "three-children",
                "§3.3",
                "Incremental edges lead from 0100 to 1100, 0110 and 0101.",
                "incremental",
                "0100>1100 0100>0110 0100>0101",
            ),
            _claim("incremental-test", highlights.edges("incremental")),
            _claim("incremental-children", highlights.edges("incremental")),
            _claim("incremental-degree", highlights.leaving(highlights.with_most_children)),
            _claim("many-parents", highlights.most_parents),
        ),
    ),
    Figure(
        3,
        STAGES["mandatory-incremental"],
        n=4,
        size=None,
        statements=(
            _named(
                "one-parent",
                "§3.5",
                "1101 keeps its incremental edge from 0101, and loses those from 1100 and 1001.",
                "mandatory-incremental",
                "0101>1101",
                absent="1100>1101 1001>1101",
                earlier="incremental",
            ),
            _named(
                "two-children",
                "§3.5",
                "1010 and 0110 are mandatory incremental shifts of 0010.",
                "mandatory-incremental",
                "0010>1010 0010>0110",
            ),
            _named(
                "two-parents",
                "§3.6",
                "1001 has two parents, 0001 and 1010, so it is reached twice.",
                "mandatory-incremental",
                "0001>1001 1010>1001",
                absent="1000>1001",
            ),
            _claim("mandatory-incremental-reachable", highlights.paths_from_the_root),
            _claim("mandatory-incremental-parents", highlights.most_parents),
            _claim("mandatory-incremental-deducible", highlights.edges(None)),
            _claim("mandatory-incremental-test", highlights.edges("incremental")),
            _claim(
                "mandatory-incremental-children",
                highlights.leaving(highlights.starting_with_0, "incremental"),
            ),
            _claim("bottom-nodes", highlights.leaving(highlights.bottom_nodes, "incremental")),
        ),
    ),
    Figure(
        4,
        STAGES["modified-mandatory"],
        n=4,
        size=None,
        statements=(
            _named(
                "one-child",
                "§3.6",
                "Of 1001, 0101 and 0011, only 1001 is still a child of 0001.",
                "modified-mandatory",
                "0001>1001",
                absent="0001>0101 0001>0011",
                earlier="mandatory-incremental",
            ),
            _named(
                "two-parents",
                "§3.6, where the text points to Figure 3",
                "1001 still has two parents, 0001 and 1010.",
                "modified-mandatory",
                "0001>1001 1010>1001",
            ),
            _claim("modified-mandatory-reachable", highlights.paths_from_the_root),
            _claim("modified-mandatory-degree", highlights.leaving(highlights.with_most_children)),
            _claim("modified-mandatory-parents", highlights.most_parents),
            _claim("modified-mandatory-deducible", highlights.edges(None)),
            _claim(
                "modified-mandatory-children",
                highlights.leaving(highlights.starting_with_0, "incremental"),
            ),
        ),
    ),
    Figure(
        5,
        STAGES["final"],
        n=4,
        size=None,
        statements=(
            _named(
                "into-roots",
                "§3.7",
                "Of Figure 4’s incremental edges, only those into a band’s root remain.",
                "final",
                "0100>1100 0110>1110 0111>1111",
                absent="0010>1010 0001>1001 0101>1101 0011>1011",
                earlier="modified-mandatory",
            ),
            _claim("final-reachable", highlights.paths_from_the_root),
            _claim("final-parents", highlights.into_roots),
            _claim("final-deducible", highlights.edges(None)),
            _claim("two-children", highlights.leaving(highlights.with_most_children)),
            _claim("bridges", highlights.leaving(highlights.with_an_incremental_child)),
        ),
    ),
)
FIGURES = {figure.number: figure for figure in _FIGURES}
