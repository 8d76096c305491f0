"""What a host gives the reader of parameters, and what it keeps of the answer."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypedDict


class LeftPage(TypedDict):
    """A page as the visitor left it. The tab keeps one for each page."""

    address: dict[str, str]
    state: dict[str, Any]  # each parameter as text, even if the address has no room for it
    own: str  # `OwnLists.mark` at that time


@dataclass
class PageRequest:
    """All that a view depends on. Reading the same request again gives the same view."""

    page: str
    link: Mapping[str, str] = field(default_factory=dict)  # the one that opened the page
    state: Mapping[str, Any] | None = None  # the last answer's; None on arrival
    entered: dict[str, Any] = field(default_factory=dict)  # in controls, since then
    assigned: dict[str, str] = field(default_factory=dict)  # by buttons and components
    request: Any = None  # a component's
    left: LeftPage | None = None  # on arrival, if the page has been open in this tab
    begins_visit: bool = True  # the link came from outside, so its numbers are the visitor's own
    from_same_page: bool = False  # it came by Back, Forward or a link from another of its views
    own: str = ""  # on the site: the visitor's own list, as in a link
    earlier: tuple[str, ...] = ()  # on the site: their earlier lists
