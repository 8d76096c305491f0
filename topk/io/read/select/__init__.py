"""Step 3: a grid to the one block of rows that is to be read. Start at blocks.py."""
