"""A graph on the page, with the part that a claim is about highlighted."""

import streamlit as st

from topk.draw.highlights import Highlights
from topk.draw.picture import Picture
from topk.hosts.app.graph import show_graph
from topk.model.subsets import to_bits
from topk.paper.scenes import Scene, draw_scene


def show_small_scene(scene: Scene) -> None:
    show_scene(draw_scene(scene), scene, "claims", height=f"{80 * scene.n}px")
    if scene.reported:
        st.caption("A node shows its bits and its sum. Corner tags give the order of reports.")


def show_scene(picture: Picture, scene: Scene, key: str, *, height: str) -> None:
    show_graph(picture, key, height=height, **vars(highlights_of(scene)))


def highlights_of(scene: Scene) -> Highlights:
    """Reported nodes are tagged with their ranks."""
    tags: dict[str, str] = {}
    for rank, node in enumerate(scene.reported, 1):
        bits = to_bits(node, scene.n)
        tags[bits] = f"{tags[bits]}, {rank}" if bits in tags else str(rank)
    return Highlights(
        lit_nodes=[to_bits(node, scene.n) for node in scene.nodes],
        lit_edges=[(to_bits(a, scene.n), to_bits(b, scene.n)) for a, b in scene.edges],
        states={to_bits(node, scene.n): state for node, state in scene.states.items()},
        state_key=bool(scene.states),
        tags=tags,
    )
