"""A ranking as text, written in plain Python or compiled, whichever is quicker."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, Protocol

from topk.io.write import writer
from topk.io.write.writer import Indexed, Names, Subset

if TYPE_CHECKING:  # importing these imports numba, which small jobs never wait for
    from topk.io.write.batch_writer import SubsetBatch
    from topk.io.write.writer_kernel import Array

FORMATS = {"table": writer.table_chunks, "csv": writer.csv_chunks, "json": writer.json_chunks}


class WritableRanking(Protocol):
    """What writing needs of a ranking. `stop` is the number of subsets to write."""

    def __iter__(self) -> Iterator[Subset]: ...
    def is_slow_to_list(self, stop: int) -> bool: ...
    def batches(self, stop: int) -> Iterable["SubsetBatch"]: ...
    def indices_in_reach(self, stop: int) -> "Array": ...


def ranking_chunks(
    form: str,
    best: WritableRanking,
    rows: int,
    values: Indexed,
    names: Names,
    progress: Callable[[int], None],
) -> Iterator[str]:
    """The first `rows` subsets in one of FORMATS. `progress` is told how many are done."""
    if not best.is_slow_to_list(rows):
        return FORMATS[form](_reporting_subsets(islice(best, rows), progress), values, names)
    from topk.io.write import batch_writer

    batches = _reporting_batches(best.batches(rows), progress)
    return batch_writer.FORMATS[form](batches, best.indices_in_reach(rows), values, names)


def _reporting_subsets(
    subsets: Iterable[Subset], progress: Callable[[int], None]
) -> Iterator[Subset]:
    for done, subset in enumerate(subsets):
        if done % 1000 == 0:
            progress(done)
        yield subset


def _reporting_batches(
    batches: Iterable["SubsetBatch"], progress: Callable[[int], None]
) -> Iterator["SubsetBatch"]:
    done = 0
    for batch in batches:
        progress(done)
        yield batch
        done += len(batch.sums)
