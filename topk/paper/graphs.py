"""Checks that test every node, or every pair of nodes, of a stage."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import product

import networkx as nx

from topk.model.edges import Edge, kind_of, stage_edges
from topk.model.stages import STAGES, Kind, Stage
from topk.model.subsets import Subset, all_subsets, from_bits, root, to_bits
from topk.paper.checks import Check, Counterexample, Result
from topk.paper.scenes import Scene
from topk.support.text import listed

LARGEST_N_FOR_PAIRS = 10  # pairs grow fourfold with each n


class Dag:
    """G at a stage, with subsets for nodes."""

    def __init__(self, n: int, stage: Stage) -> None:
        self.n = n
        self.stage = stage
        self.graph = nx.DiGraph(stage_edges(n, stage))
        self.graph.add_nodes_from(all_subsets(n))

    def children(self, node: Subset, kind: Kind | None = None) -> list[Subset]:
        return [c for c in self.graph.successors(node) if kind in (None, kind_of(node, c))]

    def parents(self, node: Subset, kind: Kind | None = None) -> list[Subset]:
        return [p for p in self.graph.predecessors(node) if kind in (None, kind_of(p, node))]

    def names(self, nodes: Iterable[Subset]) -> str:
        return listed([to_bits(node, self.n) for node in nodes]) or "none"

    def blame(self, text: str, node: Subset, edges: Iterable[Edge] = ()) -> Counterexample:
        """A counterexample at a node. `text` completes a sentence that starts with its bits."""
        scene = Scene(self.n, self.stage.name, (node,), tuple(edges))
        return Counterexample(f"For n = {self.n}, {to_bits(node, self.n)} {text}.", scene)


def dag_of(n: int, stage: str) -> Dag:
    return _cached_dag(n, STAGES[stage])


_cached_dag = lru_cache(maxsize=64)(Dag)


def each_node(test: Callable[[Dag, Subset], Result], *stages: str) -> Check:
    """Test every node of the stages named, or of all of them."""

    def cases(n: int) -> Iterator[Result]:
        for stage in stages or STAGES:
            dag = dag_of(n, stage)
            yield from (test(dag, node) for node in all_subsets(n))

    return Check("every node" if stages else "every node at every stage", cases)


def children_are(stage: str, kind: Kind | None, ok: Callable[[Subset, int, int], bool]) -> Check:
    """`ok(node, n, count)` judges how many children of one kind, or of any, each node has."""

    def test(dag: Dag, node: Subset) -> Result:
        children = dag.children(node, kind)
        if ok(node, dag.n, len(children)):
            return None
        which = f"{kind} children" if kind else "children"
        text = f"has these {which}: {dag.names(children)}"
        return dag.blame(text, node, ((node, child) for child in children))

    return each_node(test, stage)


def parents_are(stage: str, extra: set[int]) -> Check:
    """A root has one incremental parent, if G is joined and the root is not G₁'s.

    Any other node has one static parent and, outside G₁, a number in `extra` of incremental ones.
    """

    def allowed_incremental(dag: Dag, node: Subset) -> set[int]:
        if len(node) == 1 or not dag.stage.connected:
            return {0}
        return {1} if node == root(len(node)) else extra

    def test(dag: Dag, node: Subset) -> Result:
        static, incremental = (len(dag.parents(node, kind)) for kind in ("static", "incremental"))
        is_root = node == root(len(node))
        if static == (0 if is_root else 1) and incremental in allowed_incremental(dag, node):
            return None
        parents = dag.parents(node)
        text = f"has these parents: {dag.names(parents)}"
        return dag.blame(text, node, ((parent, node) for parent in parents))

    return each_node(test, stage)


def reachable(stage: str) -> Check:
    """Every node can be reached from G's root or, if the bands are separate, from its band's."""

    def cases(n: int) -> Iterator[Result]:
        dag = dag_of(n, stage)
        sizes = [1] if dag.stage.connected else range(1, n + 1)
        roots = [root(size) for size in sizes]
        reached = set(roots).union(*(nx.descendants(dag.graph, start) for start in roots))
        for node in all_subsets(n):
            yield None if node in reached else dag.blame("cannot be reached from the root", node)

    return Check("every node", cases)


def children_follow(rule: Callable[[str], Iterable[str]], stage: str) -> Check:
    """A rule that sees nothing but a node's bits lists exactly its children."""

    def test(dag: Dag, node: Subset) -> Result:
        children = set(dag.children(node))
        differing = sorted(children ^ set(map(from_bits, rule(to_bits(node, dag.n)))))
        if not differing:
            return None
        text = f"has children that its bits do not predict, or lacks some: {dag.names(differing)}"
        return dag.blame(text, node, ((node, child) for child in differing))

    return each_node(test, stage)


def edges_are_exactly(
    stage: str, passes: Callable[[Subset, Subset], bool], *, nested: bool = False
) -> Check:
    """A test on two subsets, the second larger by one, passes for the edges and for no others."""

    def cases(n: int) -> Iterator[Result]:
        dag = dag_of(n, stage)
        for size in range(1, n):
            for small, large in product(all_subsets(n, size), all_subsets(n, size + 1)):
                if nested and not set(small) < set(large):
                    continue
                is_edge = dag.graph.has_edge(small, large)
                agree = passes(small, large) == is_edge
                yield None if agree else _misjudged(dag, small, large, is_edge)

    covers = "every pair of subsets whose sizes differ by one"
    if nested:
        covers += ", the larger containing the smaller"
    return Check(covers, cases, LARGEST_N_FOR_PAIRS)


def _misjudged(dag: Dag, small: Subset, large: Subset, is_edge: bool) -> Counterexample:
    outcome = "fail the test, yet are an edge" if is_edge else "pass the test, yet are no edge"
    text = (
        f"and {to_bits(large, dag.n)} {outcome}. Their positions are {small} and {large}, "
        f"whose totals differ by {sum(large) - sum(small)}"
    )
    return dag.blame(text, small, [(small, large)])


def edges_in(text: str) -> tuple[Edge, ...]:
    """
    >>> edges_in("10>01 01>11")
    (((1,), (2,)), ((2,), (1, 2)))
    """
    pairs = (pair.split(">") for pair in text.split())
    return tuple((from_bits(parent), from_bits(child)) for parent, child in pairs)


def named_edges(stage: str, present: str, absent: str = "") -> Check:
    """Edges that the paper names, written "0100>1100". Their length gives n."""

    def cases(_: int) -> Iterator[Result]:
        for wanted, pairs in ((True, present), (False, absent)):
            for pair, (parent, child) in zip(pairs.split(), edges_in(pairs), strict=True):
                n = pair.index(">")
                found = child in dict(STAGES[stage].children(parent, n))
                text = f"{pair.replace('>', ' → ')} is {'' if found else 'not '}an edge."
                scene = Scene(n, stage, (parent,), ((parent, child),))
                yield None if found == wanted else Counterexample(text, scene)

    return Check("the edges named", cases, largest_n=None)


def all_of(*checks: Check) -> Check:
    """Join checks that cover the same kind of case."""

    def cases(n: int) -> Iterator[Result]:
        return (result for check in checks for result in check.cases(n))

    return checks[0]._replace(cases=cases)
