"""Chapter 4: from the bands to the final tree."""

from collections import Counter
from functools import cache

from topk.lesson.guide.illustrations.example import (
    ROOT,
    N,
    bit_labels,
    code,
    edges_up,
    node_control,
    tree_edges,
)
from topk.model.by_eye import path_to_root
from topk.model.dag import build_dag
from topk.model.edges import stage_edges
from topk.model.measuring.paths import paths_from_root
from topk.model.stages import STAGES
from topk.model.subsets import from_bits
from topk.model.trees import final_children
from topk.pagekit.interactive import parts
from topk.pagekit.interactive.frames import FigureData, Frame, in_turn, make_figure
from topk.support.text import counted

DRAWN_N = 4  # as in the paper's figures
COUNTED_NS = (DRAWN_N, 8)
_SHIFTS = parts.key_to("static", "incremental")
_NEW_ONE = {
    "incremental": "lands anywhere",
    "mandatory-incremental": "lands left of all the others",
    "modified-mandatory": "lands on position 1",
    "final": "lands on position 1 and makes a band's root",
}


def add_one() -> FigureData:
    edges = stage_edges(DRAWN_N, STAGES["incremental"])
    paths = paths_from_root(build_dag(DRAWN_N, "incremental"))

    def frame(bits: str) -> Frame:
        node = from_bits(bits)
        arriving = [edge for edge in edges if edge[1] == node]
        states = {parent: "lit" for parent, _ in arriving} | {node: "current"}
        key = {"current": "your node", "lit": "its parents"} | _SHIFTS
        picture = parts.graph("G", DRAWN_N, states=states, lit=arriving, key=key, clickable=True)
        if not arriving:
            return Frame(
                [picture], f"`{bits}` is the root of G. It is inserted once, at the start."
            )
        say = (
            f"`{bits}` has {counted(len(arriving), 'parent')}, and would be inserted "
            f"**{counted(paths[bits], 'time')}**: once for each path from {code(ROOT, DRAWN_N)}."
        )
        return Frame([picture], say)

    shared = {
        "G": parts.network("G, with every incremental shift", DRAWN_N, bit_labels(DRAWN_N), edges)
    }
    return make_figure([node_control("1011", "1111", widget="menu")], frame, shared=shared)


def stages() -> FigureData:
    @cache
    def insertions(n: int, stage: str) -> int:
        return paths_from_root(build_dag(n, stage)).total()

    def frame(stage: str) -> Frame:
        costs = [
            parts.Bar(
                f"Insertions for {2**n - 1} subsets (n = {n})",
                insertions(n, stage),
                insertions(max(COUNTED_NS), "incremental"),
                "incremental",
            )
            for n in COUNTED_NS
        ]
        edges = stage_edges(DRAWN_N, STAGES[stage])
        children = Counter(parent for parent, _ in edges)
        parents = Counter(child for _, child in edges)
        states = {node: "lit" for node in parents if parents[node] > 1}
        key = _SHIFTS | {"lit": "more than one parent"}
        say = (
            f"The new 1 **{_NEW_ONE[stage]}**. A node has at most "
            f"{max(children.values())} children and {counted(max(parents.values()), 'parent')}."
        )
        graph = parts.graph(stage, DRAWN_N, states=states, key=key)
        return Frame([graph, parts.bars(*costs, log_scale=True)], say)

    titles = {stage: STAGES[stage].title for stage in _NEW_ONE}
    titles["incremental"] = "G: every incremental shift"
    shared = {
        stage: parts.network(
            title, DRAWN_N, bit_labels(DRAWN_N), stage_edges(DRAWN_N, STAGES[stage])
        )
        for stage, title in titles.items()
    }
    control = in_turn("stage", "Stage", "slider", titles)
    return make_figure([control], frame, shared=shared)


def one_way_in() -> FigureData:
    def frame(bits: str) -> Frame:
        node = from_bits(bits)
        path = path_to_root(node)
        states = dict.fromkeys(path, "lit") | {node: "current"}
        key = {"current": "your node", "lit": "its path"} | _SHIFTS
        tree = parts.graph("tree", N, states=states, lit=edges_up(path), key=key, clickable=True)
        if len(path) == 1:
            return Frame([tree], f"`{bits}` is the root of the whole tree.")
        if len(path[1]) < len(node):
            move = "is a band's root, so it [drops its first 1]{.incremental}"
        else:
            move = "has a [first 1 that follows a 0]{.static}. That 1 moves left"
        steps = counted(len(path) - 1, "step")
        return Frame([tree], f"`{bits}` {move}: {code(path[1], N)}. The whole path has {steps}.")

    tree = parts.network("The final tree", N, bit_labels(N), tree_edges(final_children, N))
    controls = [node_control("11010", "11100", "01100", widget="menu")]
    return make_figure(controls, frame, shared={"tree": tree}, layout="wide")
