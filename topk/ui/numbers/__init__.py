"""The visitor's numbers: typed, pasted or uploaded, and kept from page to page."""

from topk.ui.numbers.input import (
    PAPER_NUMBERS,
    SAMPLE,
    forget_imports,
    numbers_input,
    own_count,
    own_numbers,
)

__all__ = ["PAPER_NUMBERS", "SAMPLE", "forget_imports", "numbers_input", "own_count", "own_numbers"]
