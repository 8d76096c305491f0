"""The visitor's own list, which follows them from page to page with its file and their choices.

A list is their own if they typed or uploaded it, or if it was in the address that began their
visit. The numbers of an example, or of a link inside the app, never replace it.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from topk.io.read import NumberList
from topk.pagekit.entry import Entry, read_entry
from topk.pagekit.numbers import LONGEST_LINK, MOST_LINKED, as_money, from_link, to_link

_MOST_EARLIER = 50


class OwnList(NamedTuple):
    entry: Entry
    length: int
    link: str  # empty if it is too long for one
    numbers: NumberList | None  # None for a long list, which only a bounded cache may hold

    @property
    def is_short_text(self) -> bool:
        return bool(self.link) and not self.entry.filename


@dataclass
class OwnLists:
    """One visitor's list, and their earlier ones, which Back and Forward may bring back."""

    current: OwnList | None = None
    earlier: dict[str, OwnList] = field(default_factory=dict)  # by link

    @classmethod
    def from_links(cls, *links: str) -> "OwnLists":
        """The lists that a browser's tab has kept. The last is the current one, or empty."""
        lists = cls()
        for link in links:
            lists.current = None
            lists.keep_if_plain(from_link(link[:LONGEST_LINK], MOST_LINKED) or "")
        return lists

    @property
    def link(self) -> str:
        return self.current.link if self.current else ""

    @property
    def mark(self) -> str:
        """A short text that changes whenever the list does."""
        return self.link or (str(hash(self.current.entry.key)) if self.current else "")

    def fitting(self, most: int) -> OwnList | None:
        return self.current if self.current and self.current.length <= most else None

    def keep(self, entry: Entry, found: NumberList) -> None:
        if self.current is None or self.current.entry.key != entry.key:
            numbers = as_money(found) if len(found.values) <= MOST_LINKED else None
            self._replace(OwnList(entry, len(found.values), to_link(found), numbers))

    def keep_if_plain(self, text: str) -> None:
        """Keep short text, if it reads with no question."""
        is_short = len(text) <= 2 * LONGEST_LINK  # a link's list gains a space after each comma
        if is_short and isinstance(found := read_entry(Entry(text), {}), NumberList):
            self.keep(Entry(text), found)

    def remove(self, entry: Entry) -> None:
        if self.current and self.current.entry.fingerprint == entry.fingerprint:
            self._replace(None)

    def _replace(self, new: OwnList | None) -> None:
        """Back may undo typing or a choice. It never undoes a file, which that would lose."""
        is_short_text = new is None or new.is_short_text
        self.earlier = {
            link: old
            for link, old in list(self.earlier.items())[-_MOST_EARLIER:]
            if (is_short_text and old.is_short_text)
            or (new and old.entry.fingerprint == new.entry.fingerprint)
        }
        self.current = new
        if new and new.link:
            self.earlier[new.link] = new
