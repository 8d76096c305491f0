"""The Trees page: build a parent rule, and see what tree and what heap it gives."""
