"""Keeping a new server's own work out of a measurement."""

from tests.protocol import visitor


def finish_starting(url: str) -> None:
    """After its first page a server checks the claims in the background. Have that done now."""
    with visitor(url) as load:
        load("/claims")
        load("/walk")
