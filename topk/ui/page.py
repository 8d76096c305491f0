"""The frame around every page: navigation, title, notices, refusals and the way on."""

import runpy
from typing import NamedTuple

import streamlit as st

from topk.resources import APP_ROOT, ASSETS
from topk.ui.components import load_shared_scripts
from topk.ui.controls import Controls, Refusal
from topk.ui.offline import stay_offline
from topk.ui.text import plain
from topk.ui.warm_up import start_warming_up


class PageEntry(NamedTuple):
    group: str
    title: str
    icon: str
    promise: str


PAGES = {
    "start": PageEntry("Learn", "Start", "home", "the problem and the idea"),
    "shifts": PageEntry("Learn", "Shifts", "account_tree", "thin the graph, stage by stage"),
    "walk": PageEntry("Learn", "Walk", "play_circle", "watch the heap, step by step"),
    "practice": PageEntry("Learn", "Practice", "quiz", "test yourself"),
    "figures": PageEntry("Verify", "Figures", "image_search", "check Figures 1–5"),
    "claims": PageEntry("Verify", "Claims", "fact_check", "see which lemmas hold"),
    "sparsity": PageEntry("Verify", "Sparsity", "grain", "count what is left of the graph"),
    "large_n": PageEntry("Run", "Large n", "rocket_launch", "rank your own numbers"),
    "experiments": PageEntry("Run", "Experiments", "science", "measure the tables again"),
}


def serve() -> None:
    """Run the page that the visitor asked for."""
    stay_offline()  # for those who start the app with `streamlit run`
    st.set_page_config(page_icon=str(ASSETS / "icon.svg"), layout="wide")
    groups: dict[str, list[st.Page]] = {}
    for name, entry in PAGES.items():
        groups.setdefault(entry.group, []).append(_page(name))
    # Streamlit gives the default page no path of its own, so "/" is a hidden twin of "/start".
    home = st.Page(_run_start, title=PAGES["start"].title, default=True, visibility="hidden")
    groups[PAGES["start"].group].append(home)
    page = st.navigation(groups, position="top")
    name = page.url_path or "start"
    st.set_page_config(page_title=f"{PAGES[name].title} · Top-k subset sums")
    st.html(ASSETS / "css" / "app.css")
    load_shared_scripts()

    controls = st.session_state["page.controls"] = Controls(name)
    finished = False
    try:
        page.run()
        controls.require_valid()
        finished = True
    except Refusal as refusal:
        controls.refusal_place.error(plain(str(refusal)), icon=":material/error:")
    controls.publish()
    controls.show_notices(finished)
    _way_on(name)
    start_warming_up()


def open_page(title: str, lead: str) -> Controls:
    """Every page's first call: its heading, a sentence on what to look at, and its controls."""
    controls: Controls | None = st.session_state.pop("page.controls", None)
    if controls is None:
        # A cold server asked for a sub-page runs that file alone. Start again from app.py.
        runpy.run_path(str(APP_ROOT / "app.py"))
        st.stop()
    controls.title.title(title, anchor=False, width="content")
    controls.lead.markdown(lead, width="stretch")
    return controls


def link_to(page: str, label: str, **parameters: object) -> None:
    """A link to a view of another page. It stays in the session, so the numbers follow."""
    query = {name: str(value) for name, value in parameters.items()}
    icon = f":material/{PAGES[page].icon}:"
    st.page_link(APP_ROOT / "pages" / f"{page}.py", label=label, icon=icon, query_params=query)


def show_contents() -> None:
    """Every other page, by group, with what it is for."""
    entries = {name: entry for name, entry in PAGES.items() if name != "start"}
    groups = list(dict.fromkeys(entry.group for entry in entries.values()))
    with st.container(key="contents"):
        columns = dict(zip(groups, st.columns(len(groups)), strict=True))
    for group, column in columns.items():
        column.caption(f"**{group}**")
    for name, entry in entries.items():
        with columns[entry.group]:
            link_to(name, f"**{entry.title}**: {entry.promise}")


def _page(name: str) -> st.Page:
    entry = PAGES[name]
    path = APP_ROOT / "pages" / f"{name}.py"
    return st.Page(path, title=entry.title, icon=f":material/{entry.icon}:", url_path=name)


def _run_start() -> None:
    runpy.run_path(str(APP_ROOT / "pages" / "start.py"))


def _way_on(current: str) -> None:
    names = list(PAGES)
    following = names[(names.index(current) + 1) % len(names)]
    with st.container(horizontal=True, horizontal_alignment="right", key="way-on"):
        link_to(following, f"Next: **{PAGES[following].title}**, {PAGES[following].promise}")
