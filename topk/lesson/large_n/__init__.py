"""The Large n page: the pointer algorithm on real input."""
