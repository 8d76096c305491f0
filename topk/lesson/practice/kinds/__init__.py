"""One function for each kind of exercise: it takes a `Random` and returns a `Question`.

A link names a set by its seed, so a released function must keep drawing the same random values in
the same order. Its wording may change.
"""
