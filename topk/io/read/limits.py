"""How much input is accepted. Each limit is far above real use."""

from topk.io.read.errors import InputError

MEGABYTE = 2**20

MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 300 * MEGABYTE  # a workbook is a zip file, which can unpack to anything
MAX_NUMBERS = 2_000_000
SPARE_ROWS = 1000  # for titles and totals
MAX_ROWS = 2 * MAX_NUMBERS + SPARE_ROWS  # room for a blank row after each number
MAX_COLUMNS = 1000
MAX_CELLS = 20_000_000
MAX_DIGITS = 500
MAX_EXPONENT = 500
MAX_K = 10_000_000


def check_count(count: int, limit: int, things: str) -> None:
    """Refuse more than `limit` of something, such as "numbers" or "rows"."""
    if count > limit:
        raise InputError(f"The input is past the limit of {limit:,} {things}. Use a part of it.")


def check_size(size: int, limit: int, what: str) -> None:
    """Refuse `what`, such as "The file", if it has more than `limit` bytes."""
    if size > limit:
        raise InputError(f"{what} is past the limit of {limit // MEGABYTE} MB. Use a part of it.")
