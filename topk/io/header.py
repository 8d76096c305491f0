"""Where a table starts: past its title, at its header if it has one."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from topk.io import words
from topk.io.dialect import Row
from topk.io.spelling import is_date, is_mistyped_number, is_number, is_year

_TOP = 60  # the rows in which a header is looked for, blank ones apart


class Start(NamedTuple):
    """Indices of the header, if any, and of the first row after the title and header."""

    header: int | None
    body: int


def find_start(rows: Sequence[Row]) -> Start:
    """Tell the title and the header from the data."""
    top: dict[int, list[str]] = {}
    for index, row in enumerate(rows):
        if any(cells := [cell.strip() for cell in row]):
            top[index] = cells
            if len(top) == _TOP:
                break
    numeric = [index for index, row in top.items() if any(map(is_number, row))]
    if not numeric:
        first = next(iter(top), 0)
        return Start(first, first + 1) if len(top) > 1 else Start(None, first)
    first, *rest = top
    if rest and top[rest[0]][0] and top[first] == ["", *map(str, range(len(top[first]) - 1))]:
        return Start(first, first + 1)  # pandas numbers the columns that have no name
    width = Counter(_filled(top[index]) for index in reversed(numeric)).most_common(1)[0][0]
    full = [index for index, row in top.items() if _filled(row) >= min(width, 2)]
    first_data = next((index for index in numeric if index in full), numeric[0])
    header = _evident_header(top, full, first_data)
    if header is None:
        header = _header_by_position(top, full, first_data)
    if header is None:
        above = [index for index in top if index < first_data]
        # A lone number or a mistyped row above the data is no title.
        odd = (index for index in above if index in numeric or _is_data(top[index]))
        return Start(None, next(odd, first_data))
    return Start(header, header + 1)


def _filled(row: Row) -> int:
    return sum(map(bool, row))


def _is_data(row: Row) -> bool:
    return any(map(is_mistyped_number, row))


def _evident_header(top: dict[int, list[str]], full: list[int], first_data: int) -> int | None:
    """A row of usual headings, or of years. Lines such as "Year,2024" may stand above it."""
    for position, index in enumerate(full[:-1]):
        row = top[index]
        if index == first_data and _has_numbers_for_headings(row, top[full[position + 1]]):
            return index
        if any(map(is_number, row)) or _is_data(row):
            continue
        known = sum(map(words.is_known_heading, row))
        if index < first_data:
            if known >= 2 or (known and full[position + 1] == first_data):
                return index
        elif position <= 6 and not any(_is_header(top[above]) for above in full[:position]):
            is_wider = _filled(row) > max(_filled(top[above]) for above in full[:position] or full)
            if known >= 2 or is_wider or (known and index - 1 not in top and _filled(row) > 1):
                return index
    return None


def _is_header(row: Row) -> bool:
    return not any(map(is_number, row)) and not any(map(is_date, row))


def _has_numbers_for_headings(row: Row, below: Row) -> bool:
    numbers = {column: cell for column, cell in enumerate(row) if is_number(cell)}
    under = [below[column] for column in numbers if column < len(below)]
    are_years = all(map(is_year, numbers.values())) and not any(map(is_year, under))
    return are_years and (len(numbers) > 1 or not row[0] or row[0].lower() in words.NAME_HEADINGS)


def _header_by_position(top: dict[int, list[str]], full: list[int], first_data: int) -> int | None:
    """The first of the widest rows in the block just above the data.

    Rows after it are data, so that a word where the first price should be is refused.
    """
    above = [index for index in full if index < first_data and not _is_data(top[index])]
    if not above:
        # pandas leaves the heading over the names empty.
        last = max((index for index in top if index < first_data), default=None)
        is_header = last is not None and not top[last][0] and not _is_data(top[last])
        return last if is_header else None
    if _filled(top[first_data]) == 1:
        return above[-1]
    block = [above.pop()]
    while above and above[-1] == block[0] - 1:
        block.insert(0, above.pop())
    return max(block, key=lambda index: _filled(top[index]))
