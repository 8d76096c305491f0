"""Step 4: a block, or one column of it, to numbers and names. Start at items.py."""
