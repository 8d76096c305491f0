"""The blocks of a table grid: where each table starts, and which row is its header."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from topk.io.read import words
from topk.io.read.grid import SEARCHED_ROWS, Block, Grid, Row, cell_at
from topk.io.read.spelling import has_suffix, is_date, is_mistyped_number, is_number, is_year
from topk.io.read.words import is_summary_label

_TOP = 60  # the rows in which a header is looked for, blank ones apart
_LONGEST_SUMMARY = 8  # rows


def split_tables(grid: Grid) -> list[Block]:
    """The tables from the top down. A summary above them is left out."""
    rows = grid.filled
    starts = [0]
    for position in range(1, min(len(rows) - 1, SEARCHED_ROWS)):
        if _starts_table(grid, rows, starts[-1], position):
            starts.append(position)
    tables = [_below_header(grid, rows[a:b]) for a, b in pairwise([*starts, len(rows)])]
    while len(tables) > 1 and _is_summary(grid, tables[0], tables[1]):
        del tables[0]
    return tables


def chosen_table(grid: Grid, rows: list[int]) -> Block:
    """Rows that a user chose, under a header of their own or that of the table they are in."""
    tables = split_tables(grid)
    header = tables[0].header_row
    if header is not None and header in rows[:_TOP]:
        return _headed(grid, rows, header)
    own = _below_header(grid, rows)
    if own.header and not grid.cells(rows[0] - 1):
        return own
    for table in tables:
        is_inside = table.rows and table.rows[0] <= rows[0] <= table.rows[-1]
        if table.header and is_inside and len(grid.cells(rows[0])) <= len(table.header) + 1:
            return replace(table, rows=rows)
    return own


def _starts_table(grid: Grid, rows: list[int], start: int, position: int) -> bool:
    """Whether the row at `position` of `rows` ends the table that began at `start`."""
    row = grid.rows[rows[position]]
    follows_gap = rows[position] > rows[position - 1] + 1
    if _has_number(row):
        return follows_gap and _changes_width(grid, rows, start, position)
    if _filled(row) < 2 or _is_worded_item(row) or any(map(is_date, row)):
        return False
    above = [grid.rows[each] for each in rows[start:position][:_TOP]]
    following = (grid.rows[each] for each in rows[position + 1 : position + 4])
    data = next(filter(_has_number, following), ())
    numeric = [column for column, cell in enumerate(data) if is_number(cell)]
    if not any(map(_has_number, above)) or not any(cell_at(row, column) for column in numeric):
        return False
    if any(all(cell_at(row, c) == cell_at(earlier, c) for c in numeric) for earlier in above):
        return False  # the same headings over the numbers: a new section of the same table
    # With less evidence than this, it may be an item that has a word for its price.
    known = sum(map(words.is_known_heading, row))
    is_wider = _filled(row) > max(map(_filled, above))
    looks_new = known > 0 or len(row) != len(above[-1]) or cell_at(row, numeric[0])[:1].isupper()
    return known >= 2 or is_wider or (follows_gap and looks_new)


def _changes_width(grid: Grid, rows: list[int], start: int, position: int) -> bool:
    """Whether this row and the next have a width that no row above has, and would be merged."""
    above, row, below = (grid.rows[each] for each in rows[position - 1 : position + 2])
    if len(row) == len(above) or len(row) != len(below) or any(map(is_summary_label, row)):
        return False
    widths = {len(grid.rows[each]) for each in rows[start:position][:_TOP]}
    numeric = [column for column, cell in enumerate(above) if is_number(cell)]
    return bool(numeric) and len(row) not in widths and len(row) > numeric[-1]


def _is_summary(grid: Grid, upper: Block, table: Block) -> bool:
    """Whether a block is only a title, or a few facts such as "Opening balance, 1480"."""
    numeric = [row for row in upper.rows[:_TOP] if _has_number(grid.rows[row])]
    facts = [row for row in numeric if not is_number(grid.cells(row)[0])]
    if len(numeric) > _LONGEST_SUMMARY or len(numeric) - len(facts) > 1:
        return False
    if not table.header and len(upper.rows) > 1:
        return False
    if not upper.header or grid.size(numeric) == 1:
        return True
    is_narrow = _filled(upper.header) <= 2 < _filled(table.header)
    is_one_fact = len(numeric) == 1 and any(map(words.is_known_heading, table.header))
    return (is_narrow or is_one_fact) and not any(map(words.is_known_heading, upper.header))


def _below_header(grid: Grid, rows: list[int]) -> Block:
    """One table's rows, without its title and header."""
    top = {row: [cell.strip() for cell in grid.rows[row]] for row in rows[:_TOP]}
    numeric = [row for row, cells in top.items() if _has_number(cells)]
    if len(rows) == 1:
        return Block(rows)
    first, second, *_ = top.values()
    # pandas numbers the columns that have no name.
    is_numbered = second[0] and first == ["", *map(str, range(len(first) - 1))]
    if not numeric and any(map(has_suffix, first[1:])):
        return Block(rows)  # so that the refusal names the first bad cell
    header = rows[0] if is_numbered or not numeric else _header_row(grid, top, numeric)
    if header is not None:
        return _headed(grid, rows, header)
    # A lone number or a mistyped row above the data is no title.
    start = next(row for row in top if row in numeric or _is_worded_item(top[row]))
    return Block(rows[rows.index(start) :])


def _header_row(grid: Grid, top: dict[int, list[str]], numeric: list[int]) -> int | None:
    """A row of usual headings, or else the first of the widest rows that stand just above the data.

    Rows after it are data, so that a word where the first price should be is refused.
    """
    width = Counter(_filled(top[row]) for row in reversed(numeric)).most_common(1)[0][0]
    full = [row for row, cells in top.items() if _filled(cells) >= min(width, 2)]
    first, *later = [row for row in numeric if row in full]
    titles = [row for row in top if row < first and not _is_worded_item(top[row])]
    # pandas leaves the heading over the names empty.
    above = [row for row in titles if row in full] or [r for r in titles[-1:] if not top[r][0]]
    for row in above:
        if sum(map(words.is_known_heading, top[row])) >= (1 if row == above[-1] else 2):
            return row
    if later and _has_years_for_headings(top[first], top[later[0]]):
        return first
    ruled = [row for row in titles if row + 1 not in top and grid.cells(row + 1)]
    if ruled and grid.separator == "bar":
        return ruled[-1]  # Markdown has a ruling under the header
    together = above[-1:]
    while width > 1 and together and together[0] - 1 in above:
        together.insert(0, together[0] - 1)
    return max(together, key=lambda row: _filled(top[row]), default=None)


def _has_years_for_headings(row: Row, below: Row) -> bool:
    numbers = {column: cell for column, cell in enumerate(row) if is_number(cell)}
    under = [cell_at(below, column) for column in numbers]
    are_years = all(map(is_year, numbers.values())) and not any(map(is_year, under))
    heads_names = not row[0] or not words.NAME_HEADINGS.isdisjoint(map(str.lower, row))
    return are_years and (len(numbers) > 1 or heads_names)


def _headed(grid: Grid, rows: list[int], header: int) -> Block:
    return Block(rows[rows.index(header) + 1 :], header=grid.rows[header], header_row=header)


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row)


def _has_number(row: Row) -> bool:
    return any(map(is_number, row))


def _is_worded_item(row: Row) -> bool:
    """Whether a row with no number is an item all the same, such as "Tea, 1O" or "Tea, free"."""
    is_free = len(row) == 2 and row[1].lower() in words.FREE and not words.is_known_heading(row[0])
    return is_free or any(is_mistyped_number(cell) and not is_year(cell) for cell in row)
