"""The visitor's numbers: typed, pasted or uploaded, and kept from page to page."""

from topk.ui.numbers.input import numbers_input
from topk.ui.numbers.own import keep_in_tab, own_count, own_numbers
from topk.ui.numbers.shown import shown_entry

__all__ = ["keep_in_tab", "numbers_input", "own_count", "own_numbers", "shown_entry"]
