"""A Picture as the data that assets/js/graph reads. It loads neither pyvis nor networkx."""

from typing import Any

from topk.draw.crosses import CROSS_ARM
from topk.draw.layout import FONT_SIZE, HEADER, LINE_HEIGHT
from topk.draw.picture import Arrow, Box, Picture
from topk.draw.routing import CORNER_RADIUS, HEAD_LENGTH, HEAD_WIDTH


def graph_data(picture: Picture) -> dict[str, Any]:
    layout = picture.layout
    return {
        "title": picture.title,
        "nodes": [_node(box) for box in picture.boxes],
        "edges": [_edge(arrow) for arrow in picture.arrows],
        "options": {
            "physics": False,
            "autoResize": False,
            "layout": {"improvedLayout": False},
            "interaction": {"dragNodes": False, "selectable": False},
        },
        "narrow": graph_data(picture.narrow) if picture.narrow else None,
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


def _node(box: Box) -> dict[str, Any]:
    x, y = (round(coordinate, 1) for coordinate in box.centre)
    return {"id": box.id, "label": "\n".join(box.label), "shape": "custom", "x": x, "y": y}


def _edge(arrow: Arrow) -> dict[str, Any]:
    route = [round(coordinate, 1) for point in arrow.points for coordinate in point]
    edge = {"from": arrow.parent, "to": arrow.child, "kind": arrow.kind, "status": arrow.status}
    cross = {"cross": [round(coordinate, 1) for coordinate in arrow.cross]} if arrow.cross else {}
    return {**edge, "route": route, **cross}
