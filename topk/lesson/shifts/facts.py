"""A stage in numbers: its size, and what still makes it slow to walk."""

from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from topk.model.dag import build_dag
from topk.model.edges import stage_edges
from topk.model.measuring.paths import paths_from_root
from topk.model.stages import Stage, stage_before
from topk.support.text import counted

FEW_CHILDREN = 2  # no node of the final tree has more


class Facts(NamedTuple):
    nodes: int
    edges: int
    roots: int  # nodes with no parent
    most_children: int
    insertions: int  # to list every node, with no check for duplicates

    @property
    def duplicates(self) -> int:
        """The edges into a node beyond its first: those that Algorithm 1 has to catch."""
        return self.edges - (self.nodes - self.roots)


@lru_cache(maxsize=256)
def facts_of(n: int, stage: Stage, size: int | None = None) -> Facts:
    graph = build_dag(n, stage.name, size)
    children = Counter(parent for parent, _ in graph.edges)
    return Facts(
        nodes=len(graph),
        edges=graph.number_of_edges(),
        roots=sum(parents == 0 for _, parents in graph.in_degree),
        most_children=max(children.values(), default=0),
        insertions=paths_from_root(graph).total(),
    )


def size_and_change(n: int, stage: Stage, size: int | None) -> str:
    """Markdown such as "**22 edges** on 15 nodes, with 17 dropped"."""
    facts = facts_of(n, stage, size)
    text = f"**{counted(facts.edges, 'edge')}** on {counted(facts.nodes, 'node')}"
    before = stage_before(stage)
    if before is None:
        return f"{text}."
    edges, earlier = set(stage_edges(n, stage, size)), set(stage_edges(n, before, size))
    changes = {"dropped": len(earlier - edges), "new": len(edges - earlier)}
    parts = [f"{count:,} {change}" for change, count in changes.items() if count]
    if not parts:
        return f"{text}, as at the stage before."
    return f"{text}, with {' and '.join(parts)} at this stage."


def problems(facts: Facts) -> list[str]:
    """What is still wrong, as Markdown. Each is a reason for a later stage."""
    found = []
    if facts.duplicates:
        found.append(
            f"**{counted(facts.duplicates, 'duplicate')}**: each extra parent inserts its child "
            "again, and then all the nodes below that child. That makes "
            f"{counted(facts.insertions - facts.nodes, 'extra insertion')}, or "
            f"{facts.insertions:,} insertions for {facts.nodes:,} subsets."
        )
    if facts.most_children > FEW_CHILDREN:
        found.append(f"**{facts.most_children} children** from one node, each an insertion.")
    if facts.roots > 1:
        found.append(f"**{facts.roots} separate bands**: no edge leads from one size to the next.")
    return found


def cost_of_a_tree(facts: Facts) -> str:
    """Markdown for a stage that has no problems."""
    return (
        f"**{counted(facts.duplicates, 'duplicate')}**, and no node has more than "
        f"{FEW_CHILDREN} children. Listing {counted(facts.nodes, 'subset')} takes "
        f"{counted(facts.insertions, 'heap insertion')}."
    )
