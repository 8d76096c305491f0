"""The limits that the commands and the pages need too. The reader's own are in read/limits.py."""

MEGABYTE = 2**20

MAX_FILE_BYTES = 100 * MEGABYTE
MAX_K = 10_000_000
