"""The block of rows to read: the one chosen, the only one, or the one that a first line counts."""

import re
from bisect import bisect_left, bisect_right
from contextlib import suppress
from math import isclose

from topk.io.read.choices import ALL_COLUMNS
from topk.io.read.context import Reading
from topk.io.read.errors import NO_NUMBERS, AmbiguousInput, InputError
from topk.io.read.grid import Block, Grid
from topk.io.read.select.cases import judge_cases
from topk.io.read.select.runs import counted_block, counts_in, is_count_of, split_lists
from topk.io.read.select.tables import chosen_table, split_tables
from topk.io.read.spelling import is_number
from topk.io.read.words import ALSO_NAMES, TOTAL, is_summary_label
from topk.support.text import one_line

_MOST_OFFERED = 8
_SHORTEST_ROW_LIST = 5  # numbers. A shorter row is more likely one item of a table.


def choose_block(grid: Grid, reading: Reading) -> Block:
    """Choose the rows to read and note the others, or ask which are meant."""
    rows = reading.rows.among(grid.filled)
    if not rows and not reading.rows.is_all:
        raise InputError(f"There is nothing to rank in {reading.rows}. Choose other rows.")
    if not rows:
        raise InputError(NO_NUMBERS)
    if grid.kind == "pairs" or grid.header:
        return Block(rows, header=grid.header)
    block, *others = _blocks(grid, rows, reading)
    _check_for_cases(grid, rows, block, reading)
    is_unchosen = reading.column is None and not reading.rows.is_given
    if others or (is_unchosen and grid.kind == "table" and _has_two_lists(grid, block)):
        raise _question(grid, [block, *others])
    if not block.rows:
        raise InputError(NO_NUMBERS)
    if grid.kind == "list":
        _settle_list(grid, block, reading)
    elif len(block.rows) == 1 and _is_bare(grid, block, block.rows[0]):
        is_long = grid.size(block.rows) >= _SHORTEST_ROW_LIST and reading.column is None
        block.is_list = is_long or bool(block.count_rows)
    _note_count(grid, block, reading)
    _note_other_rows(grid, block, rows, reading)
    return block


def _blocks(grid: Grid, rows: list[int], reading: Reading) -> list[Block]:
    if reading.rows.is_given or (reading.column == ALL_COLUMNS and grid.width(rows)):
        return [Block(rows) if grid.kind == "list" else chosen_table(grid, rows)]
    if grid.kind == "list":
        lists = [block] if (block := counted_block(grid, rows)) else split_lists(grid, rows)
        are_lone_numbers = len(lists) == len(rows) and grid.width(rows) == 1
        return [Block(rows)] if are_lone_numbers else lists
    tables = split_tables(grid)
    if len(tables) == 1 and not tables[0].header and (block := counted_block(grid, tables[0].rows)):
        return [block]
    return tables


def _check_for_cases(grid: Grid, rows: list[int], block: Block, reading: Reading) -> None:
    """Ask which case is meant. A plain or a chosen column may be just that, and gets a note."""
    is_settled = reading.rows.is_given or reading.column == ALL_COLUMNS or block.count_rows
    if is_settled or not (cases := judge_cases(grid, rows)):
        return
    doubt = f"The rows could be {len(cases):,} cases, each under its count."
    choices = dict(_as_choice(grid, case) for case in cases[:_MOST_OFFERED])
    if reading.column is None and grid.size(rows) > len(rows):
        choices["1-"] = "Every row"
        raise AmbiguousInput("rows", f"{doubt} Which rows hold the numbers to rank?", choices)
    reading.notes.append(f"{doubt} For the first alone, choose rows {next(iter(choices))}.")


def _is_bare(grid: Grid, block: Block, row: int) -> bool:
    return not block.header and all(map(is_number, grid.cells(row)))


def _has_two_lists(grid: Grid, block: Block) -> bool:
    """Whether a block could be a row of values and a row of weights, perhaps above a capacity."""
    two, rest = block.rows[:2], block.rows[2:4]
    if len(two) < 2 or two[1] in grid.continued or grid.size(rest) > 1:
        return False
    return grid.width(two) >= _SHORTEST_ROW_LIST and all(_is_bare(grid, block, row) for row in two)


def _question(grid: Grid, blocks: list[Block]) -> AmbiguousInput:
    """Which block is meant. The largest is first, unless the rows above one count it."""
    likeliest = sorted(blocks, key=lambda block: -grid.size(block.rows))
    head: list[int] = []
    for block in blocks[:5]:
        if is_count_of(grid, head, block.rows) and grid.size(block.rows) > 2:
            likeliest.sort(key=lambda other: other.rows != block.rows)
            break
        head += block.rows
    if _has_two_lists(grid, likeliest[0]):
        likeliest[:0] = [Block([row]) for row in likeliest[0].rows[:2]]
    least = 2 if grid.kind == "list" else 1  # a lone number among lists is a target or the like
    offered = [block for block in likeliest[:_MOST_OFFERED] if grid.size(block.rows) >= least]
    choices = dict(_as_choice(grid, block) for block in offered)
    if grid.kind == "list":
        choices["1-"] = "Every row, as one list"
    return AmbiguousInput("rows", "Which rows hold the numbers to rank?", choices)


def _as_choice(grid: Grid, block: Block) -> tuple[str, str]:
    """A block's rows as a user would choose them, down to its last item."""
    items = (row for row in reversed(block.rows) if _could_be_item(grid.cells(row)))
    first, last = block.rows[0] + 1, next(items, block.rows[0]) + 1
    start = grid.text(block.rows[0] if block.header_row is None else block.header_row)
    if first == last:
        return f"{first}", f"Row {first:,}, {start}"
    return f"{first}-{last}", f"Rows {first:,} to {last:,}, starting {start}"


def _could_be_item(cells: list[str]) -> bool:
    labels = [cell for cell in cells if cell.lower() not in ALSO_NAMES]
    return any(map(is_number, cells)) and not any(map(is_summary_label, labels))


def _settle_list(grid: Grid, block: Block, reading: Reading) -> None:
    """Take the line of words above a list for its heading, unless the list has columns."""
    first = block.rows[0]
    above = max((row for row in grid.captions if row < first), default=first)
    heading = one_line(grid.captions.get(above, "")).strip(' ",;#:')[:200]
    is_label = any(grid.rows[above : max(first, above + 1)]) or above + 1 in grid.continued
    if is_label or re.search(r"[:=].*\d", heading):
        heading = ""
    is_chosen_whole = reading.column in (ALL_COLUMNS, heading)
    block.is_list = is_chosen_whole or not _has_columns(grid, block, reading)
    if block.is_list and heading:
        block.header, block.header_row = [heading], above


def _has_columns(grid: Grid, block: Block, reading: Reading) -> bool:
    """Equally long rows of bare numbers are one list, unless there is a sign of columns."""
    rows = block.rows
    if len(grid.rows[rows[0]]) < 2 or not grid.width(rows):
        return False
    if reading.column is not None:
        return len(rows) > 1 or reading.rows.is_given
    if grid.continued.issuperset(rows[1:]):
        return False
    below = " ".join(grid.captions.get(row, "") for row in range(rows[-1] + 1, rows[-1] + 5))
    if TOTAL.match(below.strip()):
        with suppress(ValueError):  # unless it is the total of them all
            everything = sum(float(cell) for row in grid.at(rows) for cell in row)
            return not isclose(everything, float(re.sub(r"^[^-\d]*|\s.*", "", below)))
    is_part_of_input = not reading.rows.is_all and len(rows) < len(grid.filled)
    return is_part_of_input or len(rows) in counts_in(grid, block.count_rows)


def _note_count(grid: Grid, block: Block, reading: Reading) -> None:
    head, first = block.count_rows, block.rows[:1]
    reading.note_skipped(grid, head, "with the count of what follows")
    if head and grid.size(head[-1:]) == grid.size(first):
        reading.notes[-1] += f" If it is no count, choose rows {head[0] + 1}-."
    # 3, 7, 12, 14 on four lines starts with the count of the rest, but is a fine list.
    if head or reading.rows.is_given:
        return
    if grid.size(block.rows[-1:]) == 1 and is_count_of(grid, first, block.rows[1:-1]):
        _note_count_and_target(grid, block.rows, reading)
        return
    for top in first, block.rows[:2]:  # the second may be k or a capacity
        if is_count_of(grid, top, block.rows[len(top) :]):
            kept = ", and ".join(map(grid.quote, top))
            subject, them = ("it", "it") if top == first else ("one of them", "both")
            reading.notes.append(
                f"Kept {kept}, though {subject} could be a count of what follows. "
                f"To leave {them} out, choose rows {top[-1] + 2}-."
            )
            return


def _note_count_and_target(grid: Grid, rows: list[int], reading: Reading) -> None:
    """The first row counts all the others but one, which may stand above the items or below."""
    reading.notes.append(
        f"Kept {grid.quote(rows[0])}, though it could be a count, with k or a target in one other "
        f"row. If that is the last row, choose rows {rows[1] + 1}-{rows[-2] + 1}. "
        f"If it is the second, choose rows {rows[1] + 2}-."
    )


def _note_other_rows(grid: Grid, block: Block, rows: list[int], reading: Reading) -> None:
    first, last = block.rows[0], block.rows[-1]
    alone = (row for row in grid.captions if not grid.rows[row] and row + 1 not in grid.continued)
    captions = reading.rows.among(sorted(alone))
    outside = {*rows[: bisect_left(rows, first)], *rows[bisect_right(rows, last) :], *captions}
    skipped = sorted(outside - {block.header_row, *block.count_rows})
    what = "the list" if block.is_list else "the table"
    reading.note_skipped(grid, [row for row in skipped if row < first], f"above {what}")
    reading.note_skipped(grid, [row for row in skipped if first < row < last], f"inside {what}")
    reading.note_skipped(grid, [row for row in skipped if row > last], f"below {what}")
