"""A judge's file of several cases, whose counts have the same shape as their items."""

from topk.io.read.grid import Block, Grid
from topk.io.read.spelling import counts_rows

_MOST_CASES = 1000


def judge_cases(grid: Grid, rows: list[int]) -> list[Block]:
    """The cases, if the rows are two or more of them, each under a row that counts its rows.

    The number of cases may come first, and a row of zeros last.
    """
    is_closed = len(rows) > 1 and set(grid.cells(rows[-1])) <= {"0", "-1"}
    for body in [rows[:-1], rows] if is_closed else [rows]:
        for top, column in (1, 0), (1, 1), (0, 0), (0, 1):
            cases = _chain(grid, body[top:], column)
            if len(cases) < 2 or (top and grid.cells(rows[0]) != [str(len(cases))]):
                continue
            # Too many lists of single numbers would pass without a further sign.
            widths = (1, 2) if top or len(body) < len(rows) else (2,)
            is_numbered = counts_rows([grid.cells(row)[0] for row in rows[:100]])
            if grid.width(body[top:]) in widths and not is_numbered:
                return cases
    return []


def _chain(grid: Grid, rows: list[int], column: int) -> list[Block]:
    """Go from count to count in one column. There are no cases unless this ends on the last row."""
    cases: list[Block] = []
    start = 0
    while start < len(rows) and len(cases) < _MOST_CASES:
        cells = grid.cells(rows[start])
        if column >= len(cells) or not all(c.isdecimal() and len(c) < 20 for c in cells):
            return []
        end = start + 1 + int(cells[column])
        cases.append(Block(rows[start + 1 : end]))
        start = end
    sizes = [len(case.rows) for case in cases]
    return cases if start == len(rows) and min(sizes, default=0) > 0 and max(sizes) > 1 else []
