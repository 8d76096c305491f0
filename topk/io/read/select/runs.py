"""The blocks among rows of bare numbers: counted rows, runs of one shape, and lines that wrap."""

from bisect import bisect_left
from itertools import pairwise

from topk.io.read.grid import Block, Grid
from topk.io.read.spelling import counts_rows, is_mistyped_number, is_number

_MOST_COUNT_ROWS = 3  # above a list, for its length, k, a capacity or the like
_SHORTEST_WRAPPED = 30  # characters. Nothing wraps text at less.


def counted_block(grid: Grid, rows: list[int]) -> Block | None:
    """The rows that the first rows count, if those have another shape or are a knapsack's."""
    bodies = [rows]
    if _ends_in_solution(grid, rows):
        bodies.insert(0, rows := rows[:-1])
    if grid.size(rows[-1:]) == 1 < grid.size(rows[-2:-1]):
        bodies.insert(0, rows[:-1])  # a target or a capacity may follow the counted rows
    for top in range(1, min(_MOST_COUNT_ROWS + 1, len(rows))):
        is_new_shape = _shape(grid, rows[top - 1]) != _shape(grid, rows[top])
        for body in bodies:
            stands_out = is_new_shape or _is_knapsack(grid, body)
            if stands_out and is_count_of(grid, rows[:top], body[top:]):
                return Block(body[top:], count_rows=rows[:top])
    return None


def _ends_in_solution(grid: Grid, rows: list[int]) -> bool:
    """Whether the last row has a 0 or a 1 for each of a knapsack's items, on the rows above."""
    last = grid.cells(rows[-1])
    is_new_shape = grid.size(rows[-3:-2]) != len(last)
    return 2 < len(last) < len(rows) and is_new_shape and set(last) <= {"0", "1"}


def _shape(grid: Grid, row: int) -> list[bool]:
    return [is_number(cell) or is_mistyped_number(cell) for cell in grid.cells(row)[:3]]


def counts_in(grid: Grid, head: list[int]) -> set[int]:
    """The whole numbers in some first rows, if those are bare and short enough to be a count."""
    if len(head) > _MOST_COUNT_ROWS or any(grid.size([row]) > 2 for row in head):
        return set()
    cells = [cell for row in head for cell in grid.cells(row)]
    if not all(map(is_number, cells)) or any(row in grid.captions for row in head):
        return set()
    return {int(cell) for cell in cells if cell.isdecimal() and len(cell) < 10} - {1}


def is_count_of(grid: Grid, head: list[int], body: list[int]) -> bool:
    """Whether a number in `head` counts the rows of one table, or the numbers of one list."""
    counts = counts_in(grid, head)
    if not counts or not body:
        return False
    if body[0] in grid.continued or len(_captioned(grid, body)) > 1:
        return False
    if len(body) in counts and grid.width(body):
        return True
    # If the first row has as many numbers as were counted, the next row is another list.
    has_more_lists = grid.size(body[:1]) in counts and not grid.continued.issuperset(body[1:2])
    return grid.size(body) in counts and not has_more_lists


def _is_knapsack(grid: Grid, rows: list[int]) -> bool:
    """Whether two whole numbers stand above pairs, and one of them counts the pairs."""
    top = list(map(grid.cells, rows[:100]))
    are_pairs = all(len(cells) == 2 for cells in top) and all(map(str.isdecimal, top[0]))
    is_counted = len(rows) - 1 in counts_in(grid, rows[:1])
    return are_pairs and is_counted and not counts_rows([cells[0] for cells in top])


def split_lists(grid: Grid, rows: list[int]) -> list[Block]:
    """Split rows at each caption, and wherever their shape changes."""
    return [Block(run) for part in _captioned(grid, rows) for run in _by_shape(grid, part)]


def _captioned(grid: Grid, rows: list[int]) -> list[list[int]]:
    starts = {
        bisect_left(rows, row)
        for row, text in grid.captions.items()
        if text or row not in grid.continued
    }
    return [rows[start:end] for start, end in pairwise(sorted({0, len(rows), *starts}))]


def _by_shape(grid: Grid, rows: list[int]) -> list[list[int]]:
    if _wraps(grid, rows):
        return [rows]
    runs = [rows[:1]]
    for above, row in pairwise(rows):
        is_alike = len(grid.rows[row]) == len(grid.rows[above]) and row + 1 not in grid.continued
        if row in grid.continued or is_alike:
            runs[-1].append(row)
        else:
            runs.append([row])
    if len(runs) == 1:
        return runs
    head, rest = runs[0], rows[len(runs[0]) :]
    if grid.width(runs[1]) in counts_in(grid, head):  # each row is a list of that length
        return [head, *([row] for row in runs[1]), *runs[2:]]
    return [head, rest] if counts_in(grid, head) and _wraps(grid, rest) else runs


def _wraps(grid: Grid, rows: list[int]) -> bool:
    """Whether all rows but the last are full, with equally many numbers or about as much text."""
    if grid.width(rows[:-1]) >= grid.width(rows[-1:]) or grid.continued.issuperset(rows[1:]):
        return True
    lengths = [len(" ".join(row)) for row in grid.at(rows)]
    return max(lengths) >= _SHORTEST_WRAPPED and 4 * min(lengths[:-1]) >= 3 * max(lengths)
