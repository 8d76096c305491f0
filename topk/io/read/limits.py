"""How much input is accepted. Each limit is far above real use."""

from dataclasses import dataclass

from topk.io.limits import MEGABYTE
from topk.io.read.errors import InputError, SlowInput

MAX_UNPACKED_BYTES = 300 * MEGABYTE  # a workbook is a zip file, which can unpack to anything
MAX_SHEET_MEMORY = 180 * MEGABYTE  # for a workbook's empty and repeated cells
MAX_MEMORY_PER_XML_BYTE = 20  # a large workbook may take this instead
MAX_NUMBERS = 2_000_000
SPARE_ROWS = 1000  # for titles and totals
MAX_ROWS = 2 * MAX_NUMBERS + SPARE_ROWS  # room for a blank row after each number
MAX_COLUMNS = 1000
MAX_CELLS = 20_000_000
MAX_DIGITS = 500
MAX_EXPONENT = 500
QUICK_BYTES = 2_000_000  # of text, which take up to a second


@dataclass
class Workload:
    """The work of one call so far, as the bytes of text that would take as long to read."""

    only_if_quick: bool
    size: int = 0

    def add(self, size: int) -> None:
        """Count some work before it is done."""
        self.size += size
        if self.only_if_quick and self.size > QUICK_BYTES:
            raise SlowInput


def check_count(count: int, limit: int, things: str) -> None:
    """Refuse more than `limit` of something, such as "numbers" or "rows"."""
    if count > limit:
        raise InputError(f"The input is past the limit of {limit:,} {things}. Use a part of it.")


def check_size(size: int, limit: int, what: str) -> None:
    """Refuse `what`, such as "The file", if it has more than `limit` bytes."""
    if size > limit:
        raise InputError(f"{what} is past the limit of {limit // MEGABYTE} MB. Use a part of it.")
