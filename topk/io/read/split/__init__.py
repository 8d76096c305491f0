"""Step 2: text to a grid of cells. Start at layout.py."""
