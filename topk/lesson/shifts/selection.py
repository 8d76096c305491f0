"""What the picture shows about a selected node."""

from topk.draw.highlights import Highlights
from topk.draw.picture import Picture
from topk.model.by_eye import path_to_root
from topk.model.subsets import from_bits, to_bits


def select(picture: Picture, bits: str | None) -> Highlights:
    """All the edges that are drawn at the node, its parents and children, and a path to it."""
    if bits is None:
        return Highlights()
    touching = [arrow for arrow in picture.arrows if bits in (arrow.parent, arrow.child)]
    ends = [end for arrow in touching if arrow.exists for end in (arrow.parent, arrow.child)]
    return Highlights(
        lit_edges=[(arrow.parent, arrow.child) for arrow in touching],
        named=[end for end in ends if end != bits],
        path=_path_from_root(picture, bits),
        states={bits: "current"},
    )


def _path_from_root(picture: Picture, bits: str) -> list[str]:
    """The final tree's path. Every stage has it, though only within a band if they are apart."""
    edges = {(arrow.parent, arrow.child) for arrow in picture.arrows if arrow.exists}
    path = [bits]
    for subset in path_to_root(from_bits(bits))[1:]:
        parent = to_bits(subset, len(bits))
        if (parent, path[-1]) not in edges:
            break
        path.append(parent)
    return path[::-1]
