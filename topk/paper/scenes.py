"""The part of a graph that a claim or a counterexample is about."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from topk.draw.labels import Items
from topk.draw.picture import Picture, draw_stage
from topk.model.edges import Edge
from topk.model.stages import STAGES
from topk.model.subsets import Subset, all_subsets, to_bits


@dataclass(frozen=True)
class Scene:
    """A stage's graph and what to highlight in it. Edges that the stage lacks are crossed out."""

    n: int
    stage: str
    nodes: tuple[Subset, ...] = ()
    edges: tuple[Edge, ...] = ()
    values: tuple[int, ...] = ()  # for a run: its numbers, what it has reported, and node states
    reported: tuple[Subset, ...] = ()
    states: Mapping[Subset, str] = field(default_factory=dict)


def draw_scene(scene: Scene) -> Picture:
    """Nodes show their sums if there are numbers. If the bands are separate, only one is drawn."""
    stage = STAGES[scene.stage]
    sizes = {len(node) for node in (*scene.nodes, *scene.states)}
    size = sizes.pop() if len(sizes) == 1 and not stage.connected else None
    items = Items(scene.values)

    def label(node: Subset) -> tuple[str, ...]:
        bits = to_bits(node, scene.n)
        return (bits, items.label(node)[1]) if items else (bits,)

    labels = {node: label(node) for node in all_subsets(scene.n, size)}
    return draw_stage(scene.n, stage, size, labels=labels, absent=scene.edges)
