"""One run of an algorithm, recorded and narrated for the player. See docs/trace-format.md."""
