"""The visitor's numbers: typed, pasted or uploaded, and kept from page to page."""

from topk.hosts.app.numbers.in_view import shown_entry
from topk.hosts.app.numbers.input import numbers_input
from topk.hosts.app.numbers.own import keep_in_tab, own_count, own_numbers

__all__ = ["keep_in_tab", "numbers_input", "own_count", "own_numbers", "shown_entry"]
