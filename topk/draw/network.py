"""A Picture as a pyvis network, in the form that assets/js/graph reads."""

from typing import Any

from pyvis.network import Network

from topk.draw.crosses import CROSS_ARM
from topk.draw.layout import FONT_SIZE, HEADER, LINE_HEIGHT
from topk.draw.picture import Picture
from topk.draw.routing import CORNER_RADIUS, HEAD_LENGTH, HEAD_WIDTH


def network_data(picture: Picture) -> dict[str, Any]:
    network = Network(directed=True)
    network.options = {
        "physics": False,
        "autoResize": False,
        "layout": {"improvedLayout": False},
        "interaction": {"dragNodes": False, "selectable": False},
    }
    for box in picture.boxes:
        # One by one: add_nodes would turn the id "0101" into 101.
        x, y = (round(coordinate, 1) for coordinate in box.centre)
        network.add_node(box.id, "\n".join(box.label), shape="custom", color=None, x=x, y=y)
    for arrow in picture.arrows:
        route = [round(coordinate, 1) for point in arrow.points for coordinate in point]
        fields = {"kind": arrow.kind, "status": arrow.status, "route": route}
        if arrow.cross:
            fields["cross"] = [round(coordinate, 1) for coordinate in arrow.cross]
        network.add_edge(arrow.parent, arrow.child, **fields)
    layout = picture.layout
    return {
        "title": picture.title,
        "nodes": [{k: v for k, v in node.items() if v is not None} for node in network.nodes],
        "edges": network.edges,
        "options": network.options,
        "narrow": network_data(picture.narrow) if picture.narrow else None,
        "bands": [band._asdict() for band in layout.bands.values()],
        "metrics": {
            "width": layout.width,
            "height": layout.height,
            "boxWidth": layout.box_width,
            "boxHeight": layout.box_height,
            "fontSize": FONT_SIZE,
            "lineHeight": LINE_HEIGHT,
            "header": HEADER,
            "cornerRadius": CORNER_RADIUS,
            "headLength": HEAD_LENGTH,
            "headWidth": HEAD_WIDTH,
            "crossArm": CROSS_ARM,
        },
    }
