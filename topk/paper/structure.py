"""Claims about the shape of G, from §3.1 to §3.7."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise

from topk.model.stages import STAGES
from topk.model.subsets import Subset, all_subsets
from topk.paper import patterns
from topk.paper.checks import Amendment, Check, Claim, Result
from topk.paper.graphs import (
    Dag,
    all_of,
    children_are,
    children_follow,
    dag_of,
    each_node,
    edges_are_exactly,
    parents_are,
    reachable,
)


def _no_cheaper_child(dag: Dag, node: Subset) -> Result:
    for child in dag.children(node):
        if not _never_cheaper(child, node):
            text = f"can cost more than its child {dag.names([child])}"
            return dag.blame(text, node, [(node, child)])
    return None


def _never_cheaper(child: Subset, parent: Subset) -> bool:
    """For all sorted non-negative numbers at once: pair off the positions, from the last down."""
    pairs = zip(reversed(child), reversed(parent), strict=False)
    return len(child) >= len(parent) and all(ours >= theirs for ours, theirs in pairs)


def _totals_differ_by_a_new_position(small: Subset, large: Subset) -> bool:
    gap = sum(large) - sum(small)
    return gap in large and gap not in small


def _totals_differ_by_a_new_first_position(small: Subset, large: Subset) -> bool:
    return _totals_differ_by_a_new_position(small, large) and sum(large) - sum(small) < small[0]


def _has_several_parents(dag: Dag, node: Subset) -> Result:
    parents = dag.parents(node)
    if len(node) == 1 or len(parents) > 1:
        return None
    return dag.blame(f"has only these parents: {dag.names(parents)}", node)


def _only_drops_edges(n: int) -> Iterator[Result]:
    joined = [dag_of(n, name) for name, stage in STAGES.items() if stage.connected]
    for earlier, later in pairwise(joined):
        for node in all_subsets(n):
            new = sorted(set(later.children(node)) - set(earlier.children(node)))
            yield later.blame(f"gains the children {later.names(new)}", node) if new else None


def _bottom_nodes(n: int) -> Iterator[Result]:
    dag = dag_of(n, "mandatory-incremental")
    for size in range(1, n + 1):
        node = tuple(range(n - size + 1, n + 1))
        children = dag.children(node, "incremental")
        text = f"has these incremental children: {dag.names(children)}"
        yield None if len(children) == n - size else dag.blame(text, node)


def _exit_has_few_static_children(dag: Dag, node: Subset) -> Result:
    """The node from which an edge leads to the next band has none, or one if it is in G₁."""
    static = dag.children(node, "static")
    allowed = 1 if len(node) == 1 else 0
    if not dag.children(node, "incremental") or len(static) <= allowed:
        return None
    return dag.blame(f"leads to the next band and also to {dag.names(static)}", node)


def _sum_test(
    name: str, where: str, text: str, stage: str, passes: Callable[[Subset, Subset], bool]
) -> Claim:
    return Claim(
        name,
        where,
        text,
        edges_are_exactly(stage, passes),
        condition=Amendment("S′ contains all of S.", edges_are_exactly(stage, passes, nested=True)),
        remark="Every such shift passes the test, so one direction of the “if and only if” is "
        "right. But other pairs pass too, because different subsets can have the same total of "
        "positions. No algorithm in the paper relies on this test.",
    )


def _reachable(stage: str, where: str) -> Claim:
    text = f"At the {STAGES[stage].title.lower()} stage, a path leads from the root to every node."
    return Claim(f"{stage}-reachable", f"{where}, property 1", text, reachable(stage))


def _deducible(stage: str, where: str, check: Check) -> Claim:
    text = f"At the {STAGES[stage].title.lower()} stage, a node’s bits alone give its children."
    return Claim(f"{stage}-deducible", where, text, check)


CLAIMS = (
    Claim(
        "order",
        "§3.4",
        "With non-negative numbers, no child costs less than its parent.",
        each_node(_no_cheaper_child),
        remark="The paper does not exclude negative numbers here. They are judged under §1.1.",
    ),
    Claim(
        "local-trees",
        "§3.2",
        "Mandatory static shifts make each Gᵢ a tree that reaches all its nodes from its root.",
        all_of(parents_are("mandatory-static", {0}), reachable("mandatory-static")),
    ),
    Claim(
        "two-wordings",
        "§3.2, §3.5 and §3.6, definitions",
        "Comparing lists of positions picks the same mandatory edges as comparing bit strings.",
        all_of(
            children_follow(
                partial(patterns.children_by_bit_order, first_only=False), "mandatory-incremental"
            ),
            children_follow(
                partial(patterns.children_by_bit_order, first_only=True), "modified-mandatory"
            ),
        ),
    ),
    _sum_test(
        "incremental-test",
        "§3.3, Observation 3.1",
        "A subset S′, larger by one than S, is an incremental shift of S exactly when their totals "
        "of positions differ by a position that only S′ has.",
        "incremental",
        _totals_differ_by_a_new_position,
    ),
    Claim(
        "incremental-children",
        "§3.3, Observation 3.2",
        "A node has one incremental child for each of its 0s.",
        children_are("incremental", "incremental", lambda node, n, count: count == n - len(node)),
    ),
    Claim(
        "two-static",
        "§3.4 and §3.7",
        "No more than two mandatory static edges leave a node.",
        children_are("mandatory-static", None, lambda node, n, count: count <= 2),
        remark="§3.4 says just “static”, but §3.2 has already dropped all static edges other than "
        "the mandatory ones. Before that, a node can have more: 101010 has three.",
    ),
    Claim(
        "incremental-degree",
        "§3.4, proof of the second lemma",
        "At the incremental stage, a node of size s has at most n − s + 2 children.",
        children_are("incremental", None, lambda node, n, count: count <= n - len(node) + 2),
    ),
    Claim(
        "many-parents",
        "§3.4",
        "Incremental edges give many nodes several parents.",
        each_node(_has_several_parents, "incremental"),
        remark="The check asks this of every node outside G₁.",
    ),
    _reachable("mandatory-incremental", "§3.5"),
    Claim(
        "mandatory-incremental-parents",
        "§3.5, properties 2 and 3",
        "At the mandatory incremental stage, G’s root has no parent, the other roots and the "
        "rest of G₁ have one, and all other nodes have two.",
        parents_are("mandatory-incremental", {1}),
    ),
    _deducible(
        "mandatory-incremental",
        "§3.5, property 4",
        children_follow(patterns.mandatory_incremental_children, "mandatory-incremental"),
    ),
    _sum_test(
        "mandatory-incremental-test",
        "§3.5, Observation 3.3",
        "S′, larger by one, is a mandatory incremental shift of S exactly when their totals of "
        "positions differ by a position of S′ that lies before all of S.",
        "mandatory-incremental",
        _totals_differ_by_a_new_first_position,
    ),
    Claim(
        "mandatory-incremental-children",
        "§3.5, Observation 3.4",
        "A node has one mandatory incremental child for each 0 before its first 1.",
        children_are(
            "mandatory-incremental", "incremental", lambda node, n, count: count == node[0] - 1
        ),
    ),
    Claim(
        "only-drops",
        "§3.5 and §5",
        "Once the bands are joined, each later stage only takes edges away.",
        Check("every node at each later stage", _only_drops_edges),
    ),
    Claim(
        "bottom-nodes",
        "§3.6",
        "The bottom node of Gᵢ has n − i mandatory incremental children.",
        Check("the bottom node of every band", _bottom_nodes),
    ),
    _reachable("modified-mandatory", "§3.6"),
    Claim(
        "modified-mandatory-degree",
        "§3.6, property 2",
        "At the modified mandatory stage, a node has at most two children, and at most one of "
        "them is incremental.",
        all_of(
            children_are("modified-mandatory", None, lambda node, n, count: count <= 2),
            children_are("modified-mandatory", "incremental", lambda node, n, count: count <= 1),
        ),
    ),
    Claim(
        "modified-mandatory-parents",
        "§3.6, property 3",
        "At the modified mandatory stage, G’s root has no parent, the other roots and the rest "
        "of G₁ have one, and all other nodes have one or two.",
        parents_are("modified-mandatory", {0, 1}),
    ),
    _deducible(
        "modified-mandatory",
        "§3.6, property 4",
        children_follow(patterns.modified_mandatory_children, "modified-mandatory"),
    ),
    Claim(
        "modified-mandatory-children",
        "§3.6, Observation 3.5",
        "A node that starts with 0 has exactly one modified mandatory child.",
        children_are(
            "modified-mandatory", "incremental", lambda node, n, count: count == int(node[0] > 1)
        ),
    ),
    _reachable("final", "§3.7"),
    Claim(
        "final-parents",
        "§3.7, property 2",
        "In the final tree every node but the first has one parent: an incremental one for a "
        "band’s root, a static one otherwise.",
        parents_are("final", {0}),
    ),
    _deducible("final", "§3.7, property 3", children_follow(patterns.final_children, "final")),
    Claim(
        "two-children",
        "§3.7, lemma",
        "No node of the final tree has more than two children.",
        children_are("final", None, lambda node, n, count: count <= 2),
    ),
    Claim(
        "bridges",
        "§3.7, proof of the lemma",
        "Of the nodes that lead to the next band, only 010…0 can have a static child too.",
        each_node(_exit_has_few_static_children, "final"),
    ),
)
