"""The blocks of a list grid: runs of rows that have the same shape, or that plainly wrap."""

from bisect import bisect_left
from itertools import groupby, pairwise

from topk.io.grid import Block, Grid
from topk.io.spelling import counts_rows, is_number

_MOST_HEAD_ROWS = 3  # above a list, for its length, k, a capacity or the like
_SHORTEST_WRAPPED = 30  # characters. Nothing wraps text at less.


def split_lists(grid: Grid, rows: list[int]) -> list[Block]:
    """Split rows at each caption, and wherever their shape changes."""
    starts = sorted({0, len(rows), *(bisect_left(rows, row) for row in grid.captions)})
    parts = (rows[start:end] for start, end in pairwise(starts))
    return [Block(run, is_list=True) for part in parts for run in _by_shape(grid, part)]


def _by_shape(grid: Grid, rows: list[int]) -> list[list[int]]:
    runs = _runs(grid, rows)
    if starts_with_count_of_pairs(grid, runs[0]):
        return [rows[:1], runs[0][1:], *runs[1:]]
    if len(runs) == 1 or _wraps(grid, rows):
        return [rows]
    head, body, rest = runs[0], runs[1], rows[len(runs[0]) :]
    counts = counts_in(grid, head)
    is_counted_table = len(body) > 1 and len(body) in counts
    if grid.width(body) in counts and not is_counted_table:
        return [head, *([row] for row in body), *runs[2:]]  # each row is a list of that length
    if grid.size(rest) in counts or (counts and not is_counted_table and _wraps(grid, rest)):
        return [head, rest]
    return runs


def _runs(grid: Grid, rows: list[int]) -> list[list[int]]:
    """Runs of equally long rows. A row that continues a list stays with that list."""
    if grid.width(rows):
        return [rows]
    runs: list[list[int]] = []
    for is_continued, group in groupby(rows, grid.continued.__contains__):
        if is_continued and runs:
            *earlier, first = runs.pop()
            runs += filter(None, [earlier, [first, *group]])
        else:
            runs += (list(run) for _, run in groupby(group, lambda row: len(grid.rows[row])))
    return runs


def _wraps(grid: Grid, rows: list[int]) -> bool:
    """Whether all rows but the last are full, with equally many numbers or about as much text."""
    if grid.continued.issuperset(rows[1:]) or grid.width(rows[:-1]) >= grid.width(rows[-1:]):
        return True
    lengths = [len(" ".join(grid.rows[row])) for row in rows]
    return max(lengths) >= _SHORTEST_WRAPPED and 4 * min(lengths[:-1]) >= 3 * max(lengths)


def counts_in(grid: Grid, head: list[int]) -> set[int]:
    """The whole numbers in the first rows, if those are few enough to describe the rest."""
    if len(head) > _MOST_HEAD_ROWS or any(grid.size([row]) > 2 for row in head):
        return set()
    cells = [cell for row in head for cell in grid.cells(row)]
    if not all(map(is_number, cells)):
        return set()
    return {int(cell) for cell in cells if cell.isdecimal() and len(cell) < 10}


def is_count_of(grid: Grid, head: list[int], rows: list[int]) -> bool:
    """Whether a number in `head` counts some rows, or the numbers in them."""
    counts = counts_in(grid, head) - {1}
    if not counts or not rows:
        return False
    is_labelled = any(map(grid.captions.get, range(head[0], rows[0] + 1)))
    if is_labelled and grid.size(head) > len(head):
        return False  # "n = 3" is a count, but "w = 3 7" is a list
    return len(rows) in counts or grid.size(rows) in counts


def starts_with_count_of_pairs(grid: Grid, rows: list[int]) -> bool:
    """Whether a pair that counts the rest stands above pairs, as in a knapsack instance."""
    if len(rows) < 3 or len(rows) - 1 not in counts_in(grid, rows[:1]):
        return False
    top = [grid.cells(row) for row in rows[:100]]
    are_pairs = {len(cells) for cells in top} == {2} and rows[1] not in grid.continued
    is_whole = all(map(str.isdecimal, top[0]))  # as a count and a capacity are
    return are_pairs and is_whole and not counts_rows([cells[0] for cells in top])
