"""What the frame needs to know about a page."""

from typing import NamedTuple


class PageEntry(NamedTuple):
    group: str
    title: str
    icon: str  # the name of a Material symbol
    purpose: str
    browser_parameters: tuple[str, ...] = ()  # those that our JavaScript keeps in the address
