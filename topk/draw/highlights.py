"""What is marked on a picture. The screen and the exports draw the same marks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Highlights:
    """Nodes are named by their ids. If anything is lit, or there is a path, the rest fades."""

    lit_nodes: Sequence[str] = ()
    lit_edges: Sequence[tuple[str, str]] = ()
    path: Sequence[str] = ()  # the nodes of a path from the root
    named: Sequence[str] = ()  # on screen, these keep their labels when the others shrink to dots
    states: Mapping[str, str] = field(default_factory=dict)  # looks, as in graph/brush.js
    state_key: bool = False  # whether the legend explains the states
    tags: Mapping[str, str] = field(default_factory=dict)  # badges on corners


NO_HIGHLIGHTS = Highlights()
