"""A still graph as a block of a page, and the menu that exports it."""

from functools import partial

from topk.draw.export import to_graphml, to_svg, to_tikz, to_tikz_picture, too_large_for_tex
from topk.draw.highlights import NO_HIGHLIGHTS, Highlights
from topk.draw.network import network_data
from topk.draw.picture import Picture
from topk.pagekit.page import Component, Download, Exports

TEX = "application/x-tex"
_LEAST_HEIGHT = "266px"


def graph(
    picture: Picture,
    marks: Highlights = NO_HIGHLIGHTS,
    *,
    height: str = "420px",
    selects: str | None = None,
) -> Component:
    """`height` is any CSS length.

    A click sets the parameter `selects` to the node's id, or to "none" on the background.
    """
    height = f"min(max({height}, {_LEAST_HEIGHT}), 100vw)"
    data = {
        "graph": network_data(picture),
        "height": height,
        "litNodes": marks.lit_nodes,
        "litEdges": marks.lit_edges,
        "path": marks.path,
        "named": marks.named,
        "states": marks.states,
        "stateKey": marks.state_key,
        "tags": marks.tags,
        "selects": selects,
    }
    return Component("graph", data, height)


def graph_exports(picture: Picture, marks: Highlights, stem: str) -> Exports:
    svg = Download("SVG", partial(to_svg, picture, marks), f"{stem}.svg", "image/svg+xml")
    graphml = Download(
        "GraphML", partial(to_graphml, picture), f"{stem}.graphml", "application/graphml+xml"
    )
    if reason := too_large_for_tex(picture):
        return Exports([svg, graphml], reason)
    tikz = Download("TikZ", partial(to_tikz_picture, picture, marks), f"{stem}.tikz", TEX)
    latex = Download("LaTeX", partial(to_tikz, picture, marks), f"{stem}.tex", TEX)
    return Exports([svg, tikz, latex, graphml])
