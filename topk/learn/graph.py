"""A still graph as a block of a page, and the buttons that export it."""

from collections.abc import Iterable, Mapping
from functools import partial

from topk.draw.export import FORMATS
from topk.draw.network import network_data
from topk.draw.picture import Picture
from topk.learn.page import Component, Download

_LEAST_HEIGHT = "266px"


def graph(
    picture: Picture,
    *,
    height: str = "420px",
    lit_nodes: Iterable[str] = (),
    lit_edges: Iterable[tuple[str, str]] = (),
    path: Iterable[str] = (),
    named: Iterable[str] = (),
    states: Mapping[str, str] | None = None,
    state_key: bool = False,
    tags: Mapping[str, str] | None = None,
    selects: str | None = None,
) -> Component:
    """Nodes are named by their bits.

    If anything is lit, the rest fades. `path` lists the nodes of a path from the root, to be
    marked. The `named` nodes keep their labels when the others shrink to dots. `states` gives
    nodes a look from graph/brush.js, which `state_key` adds to the legend; `tags` are corner
    badges. A click sets the parameter `selects` to the node, or to "none" on the background.
    `height` is any CSS length.
    """
    height = f"min(max({height}, {_LEAST_HEIGHT}), 100vw)"
    data = {
        "graph": network_data(picture),
        "height": height,
        "litNodes": list(lit_nodes),
        "litEdges": list(lit_edges),
        "path": list(path),
        "named": list(named),
        "states": dict(states or {}),
        "stateKey": state_key,
        "tags": dict(tags or {}),
        "selects": selects,
    }
    return Component("graph", data, height)


def graph_downloads(picture: Picture, file_stem: str) -> list[Download]:
    return [
        Download(
            each.name, partial(each.write, picture), f"{file_stem}.{each.extension}", each.mime
        )
        for each in FORMATS
    ]
