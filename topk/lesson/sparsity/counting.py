"""The old place of these names."""

from topk.model.counting import Ledger, Round, rounds_of
from topk.model.random_numbers import TABLE_2_N, random_numbers

__all__ = ["TABLE_2_N", "Ledger", "Round", "random_numbers", "rounds_of"]
