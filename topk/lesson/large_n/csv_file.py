"""A ranking as a CSV file, and an estimate of that file's size."""

import codecs
import io
from collections.abc import Callable, Iterator

import numpy as np

from topk.engine.results import Ranking
from topk.io.write.output import ranking_chunks
from topk.io.write.writer import describe, format_sum
from topk.lesson.large_n.query import Query
from topk.support.text import format_number

MAX_BYTES = 100_000_000


class FileTooLarge(Exception):
    """The estimate missed some very long rows."""


def bytes_per_row(query: Query, best: Ranking, content: str, rows: int) -> float:
    """An estimate, for the first rows, from a sample of them and of their members."""
    size = best.plan.size_of(best.positions(-1))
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


def rows_that_fit(row_bytes: float) -> int:
    """Rounded down to two significant digits."""
    count = int(MAX_BYTES / row_bytes)
    return count - count % int(10 ** max(0, len(str(count)) - 2))


def build_csv(
    query: Query, best: Ranking, content: str, rows: int, progress: Callable[[int], None]
) -> bytes:
    """`content` is "subsets", or "sums" for the sums alone."""
    file = io.BytesIO()
    if content == "subsets":
        if query.names:  # without the mark, Excel reads accented names in a legacy code page
            file.write(codecs.BOM_UTF8)
        chunks = ranking_chunks("csv", best, rows, query.values, query.names, progress)
    else:
        chunks = _sum_chunks(best, rows, progress)
    for chunk in chunks:
        file.write(chunk.encode())
        if file.tell() > 1.5 * MAX_BYTES:
            raise FileTooLarge
    return file.getvalue()


def size_text(count: float) -> str:
    """A number of bytes in words.

    >>> size_text(2_340_000), size_text(45_600)
    ('2.3 MB', '46 kB')
    """
    for unit, name in ((10**12, "TB"), (10**9, "GB"), (10**6, "MB"), (10**3, "kB")):
        if count >= unit:
            places = 1 if count < 10 * unit else 0
            return f"{count / unit:,.{places}f} {name}"
    return f"{count:.0f} bytes"


def _sum_chunks(best: Ranking, rows: int, progress: Callable[[int], None]) -> Iterator[str]:
    yield "sum\n"
    done = 0
    for batch in best.sum_batches():
        if done >= rows:
            return
        progress(done)
        write = str if batch.dtype == np.int64 else format_sum
        yield "\n".join(map(write, batch[: rows - done].tolist())) + "\n"
        done += len(batch)
