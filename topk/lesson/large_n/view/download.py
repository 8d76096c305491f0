"""A ranking as a CSV file: its size is stated first, and it is built only on request."""

import codecs
import io
import time
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TypeVar

import numpy as np
import streamlit as st

from topk.engine.results import Ranking
from topk.io.text import counted, format_number
from topk.io.writer import csv_chunks, describe
from topk.lesson.large_n.view.query import Query
from topk.ui.controls import Controls, Refusal
from topk.ui.jobs import heavy_turn, shelf

T = TypeVar("T")

MAX_BYTES = 100_000_000
QUICK_BYTES = 1_000_000  # a smaller file is built at once, with no need for a progress bar

_CONTENTS = {"subsets": "Subsets and sums", "sums": "Sums only"}


def show_download(controls: Controls, query: Query, best: Ranking) -> None:
    content = controls.choice("content", "In the file", _CONTENTS, widget="segments")
    rows = len(best)
    row_bytes = bytes_per_row(query, best, content, rows)
    if (whole := rows * row_bytes) > MAX_BYTES:
        rows = _round_down(int(MAX_BYTES / row_bytes))
        fits = f"The first {rows:,} fit." if rows else "Not even one fits; choose sums only."
        st.warning(
            f"All {len(best):,} rows would take about {_size(whole)}, and the "
            f"limit here is {_size(MAX_BYTES)}. {fits} The command `topk rank` writes a file of "
            "any size from your own numbers."
        )
        if not rows:
            return
        row_bytes = bytes_per_row(query, best, content, rows)
    st.markdown(
        f"The file will hold {counted(rows, 'row')} in about **{_size(rows * row_bytes)}**."
    )

    def offer(data: bytes | Callable[[], bytes], note: str | None = None) -> None:
        st.download_button(
            "Download CSV",
            data,
            f"top-{rows}-{content}.csv",
            "text/csv",
            help=note,
            on_click="ignore",
            type="primary",
            icon=":material/download:",
        )

    if rows * row_bytes <= QUICK_BYTES:
        offer(build_csv(query, best, content, rows, lambda done: None))
        return
    kept, key, place = shelf("download"), (query.key, content), st.empty()
    if kept.get(key) is None:
        with place:
            if not controls.button("Build the file", type="primary"):
                return
        kept.clear()
        with place.container():
            controls.button("Stop", icon=":material/stop_circle:")  # any rerun ends the building
            with heavy_turn():
                bar = st.progress(0.0)

                def progress(done: int) -> None:
                    bar.progress(done / rows, f"Written {done:,} of {rows:,}")

                file = build_csv(query, best, content, rows, progress)
                kept.put(key, file, len(file))

    def fetch() -> bytes:
        # From the shelf, so that a button left on screen does not pin the file in memory.
        if (data := kept.get(key)) is None:
            raise LookupError("The file made room for other visitors' work.")
        return bytes(data)

    with place:
        offer(fetch, "If this fails on a busy server, reload the page and build the file again.")


def bytes_per_row(query: Query, best: Ranking, content: str, rows: int) -> float:
    """An estimate, for the first rows, from a sample of them and of their members."""
    size = best.plan.size or best.plan.size_of(best.positions(-1))
    count = min(rows, 200, max(2, 500_000 // (size + 1)))
    total = 0.0
    for i in np.linspace(0, rows - 1, count).round().astype(int).tolist():
        total += len(format_number(best.sum_at(i))) + 1
        if content == "subsets":
            indices = best[i].indices
            some = indices[:: 1 + len(indices) // 50]
            width = len(describe(some, query.values, query.names).encode())
            total += len(f"{i + 1},,") + width * max(1, len(indices)) / max(1, len(some))
    return total / count


def build_csv(
    query: Query, best: Ranking, content: str, rows: int, progress: Callable[[int], None]
) -> bytes:
    file = io.BytesIO()
    if content == "subsets":
        if query.names:  # without the mark, Excel reads accented names in a legacy code page
            file.write(codecs.BOM_UTF8)
        chunks = csv_chunks(_watched(islice(best, rows), progress), query.values, query.names)
    else:
        chunks = _sum_chunks(best, rows, progress)
    for chunk in chunks:
        file.write(chunk.encode())
        if file.tell() > 1.5 * MAX_BYTES:  # the sample missed some very long rows
            raise Refusal(f"The file has outgrown the limit of {_size(MAX_BYTES)}. Lower k.")
    return file.getvalue()


def _sum_chunks(best: Ranking, rows: int, progress: Callable[[int], None]) -> Iterator[str]:
    yield "sum\n"
    done = 0
    for batch in best.sum_batches():
        if done >= rows:
            return
        progress(done)
        write = str if batch.dtype == np.int64 else format_number  # str is many times quicker
        yield "\n".join(map(write, batch[: rows - done].tolist())) + "\n"
        done += len(batch)


def _watched(items: Iterable[T], progress: Callable[[int], None]) -> Iterator[T]:
    due = 0.0
    for done, item in enumerate(items):
        if time.monotonic() > due:
            progress(done)
            due = time.monotonic() + 0.2
        yield item


def _round_down(count: int) -> int:
    """To two significant digits."""
    return count - count % int(10 ** max(0, len(str(count)) - 2))


def _size(count: float) -> str:
    for unit, name in ((10**12, "TB"), (10**9, "GB"), (10**6, "MB"), (10**3, "kB")):
        if count >= unit:
            return f"{count / unit:,.{int(count < 10 * unit)}f} {name}"
    return f"{count:.0f} bytes"
