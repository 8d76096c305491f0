"""The stylesheets of assets/css, joined."""

from functools import cache

from topk.support.resources import ASSETS


def styles(*more: str) -> str:
    """The styles of graphs and the player, followed by those in the named files of assets/css."""
    names = ("graph.css", "player.css", "panels.css", "heap.css", "pieces.css", *more)
    return stylesheets(*names)


@cache
def stylesheets(*names: str) -> str:
    """The named files of assets/css, joined."""
    return "\n".join((ASSETS / "css" / name).read_text(encoding="utf-8") for name in names)
