"""What the picture shows about a selected node."""

from typing import NamedTuple

from topk.draw.picture import Picture
from topk.model.by_eye import path_to_root
from topk.model.subsets import from_bits, to_bits


class Selection(NamedTuple):
    edges: list[tuple[str, str]]  # all that are drawn at the node, dropped ones too
    relatives: list[str]  # its parents and children
    path: list[str]  # from a root to the node


def select(picture: Picture, bits: str | None) -> Selection:
    if bits is None:
        return Selection([], [], [])
    touching = [arrow for arrow in picture.arrows if bits in (arrow.parent, arrow.child)]
    ends = [end for arrow in touching if arrow.exists for end in (arrow.parent, arrow.child)]
    return Selection(
        edges=[(arrow.parent, arrow.child) for arrow in touching],
        relatives=[end for end in ends if end != bits],
        path=_path_from_root(picture, bits),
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
