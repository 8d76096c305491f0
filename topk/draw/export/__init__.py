"""A Picture as SVG, TikZ or GraphML, laid out and marked as on screen."""

from topk.draw.export.graph import graph_drawing
from topk.draw.export.svg import svg_document, valid_xml
from topk.draw.export.tikz import tex_document, tikz_picture
from topk.draw.highlights import NO_HIGHLIGHTS, Highlights
from topk.draw.picture import Picture

MOST_EDGES_IN_TEX = 3000  # pdfLaTeX's usual memory holds 2,797 edges, but not 6,123


def to_svg(picture: Picture, highlights: Highlights = NO_HIGHLIGHTS) -> str:
    return svg_document(graph_drawing(picture, highlights))


def to_tikz(picture: Picture, highlights: Highlights = NO_HIGHLIGHTS) -> str:
    """A whole document."""
    return tex_document(graph_drawing(picture, highlights))


def to_tikz_picture(picture: Picture, highlights: Highlights = NO_HIGHLIGHTS) -> str:
    """The picture alone, for `\\input`."""
    return tikz_picture([graph_drawing(picture, highlights)])


def too_large_for_tex(picture: Picture) -> str | None:
    """The reason, if TeX could not draw this picture."""
    if len(picture.arrows) <= MOST_EDGES_IN_TEX:
        return None
    return f"TeX runs out of memory on {len(picture.arrows):,} edges. Use SVG for this graph."


def to_graphml(picture: Picture) -> str:
    """The graph itself: edges that are only shown for comparison are left out."""
    import networkx as nx  # here, as it is slow to load and no other export needs it

    graph = nx.DiGraph(name=picture.title)
    for box in picture.boxes:
        label = valid_xml("\n".join(box.label))
        graph.add_node(box.id, label=label, x=box.centre.x, y=box.centre.y)
    for arrow in picture.arrows:
        if arrow.exists:
            graph.add_edge(arrow.parent, arrow.child, kind=arrow.kind)
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *nx.generate_graphml(graph), ""])
