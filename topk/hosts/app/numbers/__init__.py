"""The widgets that take the visitor's numbers: typed, pasted or uploaded."""
