"""The download: the file's size is stated first, and a large file is built only on request."""

import time
from collections.abc import Callable
from functools import partial

import streamlit as st

from topk.engine.results import Ranking
from topk.hosts.app.controls import Controls
from topk.hosts.app.downloads import download_button
from topk.hosts.app.jobs import queued_job, result_cache
from topk.hosts.app.large_n.job import kept_view
from topk.lesson.large_n.csv_file import (
    MAX_BYTES,
    FileTooLarge,
    build_csv,
    bytes_per_row,
    rows_that_fit,
    size_text,
)
from topk.lesson.large_n.query import Query
from topk.pagekit.page import Refusal
from topk.pagekit.parameters import Choice
from topk.support.text import counted

QUICK_BYTES = 1_000_000  # a smaller file is built at once, with no need for a progress bar

_CONTENTS = {"subsets": "Subsets and sums", "sums": "Sums only"}


def show_download(controls: Controls, query: Query, best: Ranking) -> None:
    content = controls.show(Choice("content", "In the file", _CONTENTS, widget="segments"))
    whole, rows, size = kept_view(query, content, partial(_measure, query, best, content))
    if rows < len(best):
        _warn_of_limit(len(best), whole, rows)
    if not rows:
        return
    st.markdown(f"The file will hold {counted(rows, 'row')} in about **{size_text(size)}**.")
    build = partial(build_csv, query, best, content, rows)
    name = f"top-{rows}-{content}.csv"
    try:
        if size <= QUICK_BYTES:
            file = build(lambda done: None)
            download_button("Download CSV", lambda: file, name, "text/csv", type="primary")
        else:
            _offer_large_file(controls, (query.key, content), name, build, rows)
    except FileTooLarge:
        raise Refusal(
            f"The file has outgrown the limit of {size_text(MAX_BYTES)}. Lower k."
        ) from None


def _measure(query: Query, best: Ranking, content: str) -> tuple[float, int, float]:
    """The bytes that all the rows would take, how many rows fit, and the bytes that those take."""
    row_bytes = bytes_per_row(query, best, content, len(best))
    whole = len(best) * row_bytes
    if whole <= MAX_BYTES:
        return whole, len(best), whole
    rows = rows_that_fit(row_bytes)
    return whole, rows, rows * bytes_per_row(query, best, content, rows) if rows else 0


def _warn_of_limit(count: int, whole: float, rows: int) -> None:
    fits = f"The first {rows:,} fit." if rows else "Not even one fits; choose sums only."
    st.warning(
        f"All {count:,} rows would take about {size_text(whole)}, and the "
        f"limit here is {size_text(MAX_BYTES)}. {fits} The command `topk rank` writes a file of "
        "any size from your own numbers."
    )


def _offer_large_file(
    controls: Controls,
    key: tuple[object, str],
    name: str,
    build: Callable[[Callable[[int], None]], bytes],
    rows: int,
) -> None:
    kept, place = result_cache("download"), st.empty()
    if kept.get(key) is None:
        with place:
            if not controls.button("Build the file", type="primary"):
                return
        kept.clear()
        with place.container():
            controls.button("Stop", icon=":material/stop_circle:")  # any rerun ends the building
            with queued_job():
                file = build(_progress_bar(rows))
                kept.put(key, file, len(file))

    def fetch() -> bytes:
        # Read from the cache, so that a button left on screen does not keep the file in memory.
        data: bytes | None = kept.get(key)
        if data is None:
            raise LookupError(f"{name} is no longer in the server's memory. Build it again.")
        return data

    with place:
        download_button("Download CSV", fetch, name, "text/csv", type="primary")
    st.caption(
        "A server that runs short of memory frees the file. "
        "If the download fails, reload the page and build the file again."
    )


def _progress_bar(rows: int) -> Callable[[int], None]:
    bar, due = st.progress(0.0, "Preparing to write…"), 0.0

    def show(done: int) -> None:
        nonlocal due
        if time.monotonic() > due:  # Streamlit can only stop a run when that run draws something
            bar.progress(done / rows, f"Written {done:,} of {rows:,}")
            due = time.monotonic() + 0.2

    return show
