"""The block of rows to read: the one chosen, the only one, or the one that a first line counts."""

from bisect import bisect_left, bisect_right
from contextlib import suppress
from math import isclose

from topk.io.errors import NO_NUMBERS, AmbiguousInput, InputError
from topk.io.grid import Block, Grid
from topk.io.result import ALL_COLUMNS, Reading
from topk.io.runs import counts_in, is_count_of, split_lists
from topk.io.spelling import is_number
from topk.io.tables import chosen_table, split_tables
from topk.io.text import quoted
from topk.io.words import ALSO_NAMES, is_summary_label

_MOST_OFFERED = 8


def choose_block(grid: Grid, reading: Reading) -> Block:
    """Choose the rows to read and note the others, or ask which are meant."""
    rows = reading.rows.among(grid.filled)
    if not rows and not reading.rows.is_all:
        raise InputError(f"There is nothing in {reading.rows}. Choose other rows.")
    if not rows:
        raise InputError(NO_NUMBERS)
    if grid.kind == "pairs" or grid.header:
        return Block(rows, header=grid.header)
    end = _start_of_totals(grid, rows)
    block, head = _only_or_counted(grid, _blocks(grid, rows[:end], reading))
    if not block.rows:
        raise InputError(NO_NUMBERS)
    if grid.kind == "list":
        block.is_list = not _has_columns(grid, block.rows, head, rows[end:], reading)
    if not head and not reading.rows.is_given:
        _note_possible_count(grid, block.rows, reading)
    block.rows += rows[end:]
    _note_other_rows(grid, block, rows, head, reading)
    return block


def _start_of_totals(grid: Grid, rows: list[int]) -> int:
    """Totals under a list need not have its shape, so they are kept out of the blocks."""
    end = len(rows)
    while end > 1 and is_summary_label(grid.captions.get(rows[end - 1], "")):
        end -= 1
    return end


def _blocks(grid: Grid, rows: list[int], reading: Reading) -> list[Block]:
    is_chosen = reading.rows.is_given or (reading.column == ALL_COLUMNS and grid.width(rows))
    if grid.kind == "list":
        return [Block(rows)] if is_chosen else split_lists(grid, rows)
    return [chosen_table(grid, rows)] if is_chosen else split_tables(grid)


def _only_or_counted(grid: Grid, blocks: list[Block]) -> tuple[Block, list[int]]:
    """The one block that can be meant, and any rows above it that count it."""
    if len(blocks) == 1:
        return blocks[0], []
    likeliest = sorted(blocks, key=lambda block: -grid.size(block.rows))
    head: list[int] = []
    for position, block in enumerate(blocks[:5]):
        if is_count_of(grid, head, block.rows):
            below = [row for later in blocks[position + 1 :] for row in later.rows]
            if grid.size(below) <= 1:  # such as a target or a capacity
                return block, head
            if grid.size(block.rows) > 2:  # or it may be the first count of several test cases
                likeliest.sort(key=lambda other: other.rows != block.rows)
            break
        head += block.rows
    least = 2 if grid.kind == "list" else 1  # a lone number among lists is a target or the like
    offered = [block for block in likeliest[:_MOST_OFFERED] if grid.size(block.rows) >= least]
    choices = dict(_as_choice(grid, block) for block in offered)
    if grid.kind == "list":
        choices["1-"] = "Every row, as one list"
    raise AmbiguousInput("rows", "Which rows hold the numbers to rank?", choices)


def _as_choice(grid: Grid, block: Block) -> tuple[str, str]:
    """A block's rows as a user would choose them, down to its last item."""
    rows = list(block.rows)
    while len(rows) > 1 and not _could_be_item(grid.cells(rows[-1])):
        rows.pop()
    first, last = rows[0] + 1, rows[-1] + 1
    start = quoted(grid.text(rows[0] if block.header_row is None else block.header_row))
    if first == last:
        return f"{first}", f"Row {first:,}, {start}"
    return f"{first}-{last}", f"Rows {first:,} to {last:,}, starting {start}"


def _could_be_item(cells: list[str]) -> bool:
    labels = [cell for cell in cells if cell.lower() not in ALSO_NAMES]
    return any(map(is_number, cells)) and not any(map(is_summary_label, labels))


def _has_columns(
    grid: Grid, rows: list[int], head: list[int], totals: list[int], reading: Reading
) -> bool:
    """Equally long rows of bare numbers are one list, unless there is a sign of columns."""
    if grid.width(rows) < 2 or reading.column in (ALL_COLUMNS, grid.heading(rows[0])):
        return False
    if reading.column is not None:
        return len(rows) > 1 or reading.rows.is_given
    if grid.continued.issuperset(rows[1:]):
        return False
    if totals:
        with suppress(ValueError):  # unless it is the total of them all
            everything = sum(float(cell) for row in rows for cell in grid.rows[row])
            return not isclose(everything, float(grid.rows[totals[0]][-1]))
    is_part_of_input = not reading.rows.is_all and len(rows) < len(grid.filled)
    return is_part_of_input or len(rows) in counts_in(grid, head)


def _note_possible_count(grid: Grid, rows: list[int], reading: Reading) -> None:
    """3, 7, 12, 14 on four lines starts with the count of the rest, but is a fine list."""
    head, rest = rows[:1], rows[1:]
    if not grid.continued and is_count_of(grid, head, rest):
        reading.notes.append(
            f"Kept {grid.quote(head[0])}, though it could be a count of what follows. "
            f"To leave it out, choose rows {head[0] + 2}-."
        )


def _note_other_rows(
    grid: Grid, block: Block, rows: list[int], head: list[int], reading: Reading
) -> None:
    first, last = block.rows[0], block.rows[-1]
    captions = reading.rows.among(sorted(row for row in grid.captions if not grid.rows[row]))
    outside = {*rows[: bisect_left(rows, first)], *rows[bisect_right(rows, last) :], *captions}
    skipped = sorted(outside - {block.header_row, *head})
    above = [row for row in skipped if row < first]
    if block.is_list and above and grid.heading(first):
        above.pop()  # the list's heading, which the summary names
    reading.note_skipped(grid, head, "with the count of what follows")
    if head and grid.size(head[-1:]) == grid.size([first]):
        reading.notes[-1] += f" If it is no count, choose rows {head[0] + 1}-."
    what = "the list" if block.is_list else "the table"
    reading.note_skipped(grid, above, f"above {what}")
    reading.note_skipped(grid, [row for row in skipped if first < row < last], f"inside {what}")
    reading.note_skipped(grid, [row for row in skipped if row > last], f"below {what}")
