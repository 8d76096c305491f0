"""A ranking on the page: its figures and charts, a page of its subsets, and one subset's path."""

from functools import partial

import streamlit as st

from topk.draw.labels import shortened
from topk.engine.results import Ranking
from topk.hosts.app.charts import show_chart_row
from topk.hosts.app.controls import Controls
from topk.hosts.app.large_n.job import kept_view
from topk.hosts.app.text import plain
from topk.io.limits import MAX_K
from topk.lesson.large_n import wording
from topk.lesson.large_n.charts import heap_chart, size_chart, sum_chart
from topk.lesson.large_n.query import Answer, Query
from topk.pagekit.parameters import Integer, whole_number
from topk.support.text import counted

ROWS_PER_PAGE = 10
PATH_NODES = 5000
LONGEST_SUBSET = 300  # characters


def show_figures(query: Query, result: Answer) -> None:
    best = result.best
    tree = "tree" if query.size is None else "band"
    figures = [
        (wording.count_label(best, query.k, query.budget), f"{len(best):,}", None),
        (
            "Time",
            wording.duration_text(result.seconds),
            "Once the numbers are sorted. Small jobs may run as plain Python, large ones compiled.",
        ),
        (
            "Insertions",
            f"{best.insertions:,}",
            "Nodes that entered the heap, the last round’s included.",
        ),
        ("Peak heap size", f"{best.peak:,}", None),
        (
            f"Share of the {tree} built",
            wording.share_built(best),
            f"The insertions, divided by all the nodes of the {tree}. No other node was created.",
        ),
    ]
    with st.container(horizontal=True, horizontal_alignment="distribute"):
        for label, value, explanation in figures:
            st.metric(label, value, help=explanation, width="content")
    if best.more_within_budget:
        st.info(wording.why_k_ended_the_list(query.k), icon=":material/info:")


def show_charts(result: Answer, rank: int) -> None:
    profile, best = result.profile, result.best
    charts = {
        "sums": sum_chart(profile, rank, is_money=wording.is_money(best.plan)),
        "sizes": size_chart(profile, rank),
        "heap": heap_chart(profile, rank, best.peak),
    }
    show_chart_row(charts, "ranking", across=3)


def choose_rank(controls: Controls, query: Query, count: int) -> int:
    """A box for any rank, and buttons that turn the table's pages."""
    state, file = controls.form.state, str(query.file or "")
    if file and file != state.get("rank.file"):
        state["rank"] = "1"
    elif str(count) != state.get("rank.count"):  # the ranking may now be shorter than the rank
        state["rank"] = str(min(whole_number(state.get("rank", ""), 1, MAX_K) or 1, count))
    state |= {"rank.file": file, "rank.count": str(count)}
    st.markdown("Rank", width="content")
    box = Integer("rank", "Rank", 1, count, 1, width=140)
    rank: int = controls.show(box, label_visibility="collapsed")
    first = _first_on_page(rank)
    jumps = {
        f"Previous {ROWS_PER_PAGE}": (first - ROWS_PER_PAGE, first > 1),
        f"Next {ROWS_PER_PAGE}": (first + ROWS_PER_PAGE, first + ROWS_PER_PAGE <= count),
        "Last": (count, rank < count),
    }
    for label, (target, possible) in jumps.items():
        controls.button(label, {"rank": target}, disabled=not possible)
    return rank


def show_subsets(query: Query, best: Ranking, rank: int) -> None:
    rows = kept_view(query, ("subsets", rank), partial(_page_of_subsets, query, best, rank))
    st.table(rows, border="horizontal", hide_index=True)


def _page_of_subsets(query: Query, best: Ranking, rank: int) -> list[dict[str, str]]:
    first, write, rows = _first_on_page(rank), wording.number_writer(best.plan), []
    for shown in range(first, min(first + ROWS_PER_PAGE, len(best) + 1)):
        cells = {
            "Rank": f"{shown:,}",
            "Sum": write(best.sum_at(shown - 1)),
            "Size": f"{best.plan.size_of(best.positions(shown - 1)):,}",
            "Subset": _members(query, best, shown),
        }
        mark = "**" if shown == rank else ""
        rows.append({heading: mark + plain(text) + mark for heading, text in cells.items()})
    return rows


def show_path(query: Query, best: Ranking, rank: int) -> None:
    paragraphs, rows = kept_view(query, ("path", rank), partial(_path, query, best, rank))
    for paragraph in paragraphs:
        st.markdown(paragraph)
    if not rows:
        st.caption("The search starts from this subset. It is not in the tree, so it has no path.")
        return
    st.table(rows, border="horizontal", hide_index=True)
    st.caption(
        f"{wording.what_positions_count(best.plan)} p₂ is the end of the leading run 1, 2, 3…; "
        "p₁ is the first position after that run, p₄ the next, and p₃ the last. 0 means none."
    )


def _path(query: Query, best: Ranking, rank: int) -> tuple[list[str], list[dict[str, str]]]:
    """Paragraphs about a subset, and the rows of its path."""
    write = wording.number_writer(best.plan)
    total, subset = write(best.sum_at(rank - 1)), _members(query, best, rank)
    heading = f"**Rank {rank:,}, sum {plain(total)}:** {plain(subset)}"
    if not best.positions(rank - 1):
        return [heading], []
    path = best.path(rank - 1, PATH_NODES)
    rows = wording.path_rows(path, lambda total: plain(write(total)))
    p1, p2, p3, p4 = best.pointers(rank - 1)
    where = f"{counted(path.edges, 'edge')} from the root" if path.edges else "the root"
    cut = "" if rows[0]["Depth"] == "0" else " Only the end of the path is listed."
    pointers = f"Its pointers are p₁ = {p1}, p₂ = {p2}, p₃ = {p3}, p₄ = {p4}. It is {where}.{cut}"
    return [heading, pointers], rows


def _members(query: Query, best: Ranking, rank: int) -> str:
    text = wording.members(best.plan, best.positions(rank - 1), query.values, query.names)
    return shortened(text, LONGEST_SUBSET)


def _first_on_page(rank: int) -> int:
    return rank - (rank - 1) % ROWS_PER_PAGE
