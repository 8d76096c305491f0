"""The address bar: whether this run opens a link, and writing the view back into it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from urllib.parse import urlencode, urlsplit

import streamlit as st

from topk.hosts.app.components import address_component, just_reconnected


@dataclass
class _Memory:
    """What a session remembers about its address from one run to the next."""

    page: str
    reported: dict[str, str]  # the parameters as Streamlit knows them
    shown: dict[str, str]  # those in the address bar, which `address_component` may have changed
    first_view: bool  # the visitor has not yet clicked a widget or opened a second link
    visits: int = 1  # how many links to this page have been opened in a row
    after_reconnection: bool = False
    was_replaced: bool = False  # if so, the address bar may no longer hold `reported`


class Address:
    """The address during one run. `touched` says that one of our widgets caused the run.

    A run is `arriving` if it opens a link: a new tab, a link to a page, or Back and Forward.
    Streamlit does not say so. It shows as a changed address with no widget touched.
    """

    def __init__(self, page: str, browser_parameters: Iterable[str], touched: bool) -> None:
        self._browser_parameters = list(browser_parameters)
        self._place = st.empty()
        self._replacements = 0
        self.link = st.query_params.to_dict()
        for_browser = {
            name: self.link.pop(name) for name in self._browser_parameters if name in self.link
        }

        memory: _Memory | None = st.session_state.get("address.memory")
        if memory is None:
            self.arriving = True
            memory = _Memory(page, self.link, self.link, first_view=True)
        elif page != memory.page or (
            not touched and self.link not in (memory.reported, memory.shown)
        ):
            self.arriving = True
            visits = memory.visits + 1 if page == memory.page else 1
            memory = _Memory(page, self.link, self.link, first_view=False, visits=visits)
        else:
            self.arriving = False
        if touched:
            memory.first_view = False
        if just_reconnected():
            memory.after_reconnection = True
        self._memory = st.session_state["address.memory"] = memory
        self.visits = memory.visits
        self.begins_visit = self.arriving and memory.first_view
        self.for_browser = for_browser if self.arriving else {}

    @property
    def after_reconnection(self) -> bool:
        """True from a reconnection until the visitor's next request has been answered."""
        return self._memory.after_reconnection

    def show(self, view: Mapping[str, str]) -> None:
        """Put these parameters in the address bar. A click's view becomes a history entry."""
        memory = self._memory
        memory.after_reconnection = just_reconnected()
        # An unchanged view is sent again, as the last run may have ended before its script loaded.
        # A later link's view always goes through Streamlit, as a late answer from the page that
        # was left may have overwritten it there.
        if memory.first_view or (view == memory.shown and not self.arriving):
            self._replace(view)
        else:
            memory.reported = memory.shown = dict(view)
            st.query_params.from_dict({**view, **self.for_browser})

    def _replace(self, view: Mapping[str, str]) -> None:
        self._memory.shown = dict(view)
        self._memory.was_replaced |= view != self._memory.reported
        if not self._memory.was_replaced:
            return
        self._replacements += 1  # a key may be used only once in a run
        data = {
            "path": urlsplit(st.context.url or "").path,
            "view": urlencode(view),
            "browserParameters": self._browser_parameters,
        }
        with self._place:
            address_component()(key=f"complete-address-{self._replacements}", data=data)
