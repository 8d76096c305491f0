"""Distances and angles between straight segments. A point is a complex number, x + yj."""

from collections.abc import Iterable, Sequence
from itertools import pairwise


class Extent:
    """The smallest upright rectangle around some points."""

    def __init__(self, points: Sequence[complex]) -> None:
        xs, ys = [point.real for point in points], [point.imag for point in points]
        self.left, self.right, self.top, self.bottom = min(xs), max(xs), min(ys), max(ys)

    def is_near(self, other: "Extent", gap: float) -> bool:
        return (
            self.top - gap < other.bottom
            and other.top - gap < self.bottom
            and self.left - gap < other.right
            and other.left - gap < self.right
        )

    def sides(self) -> list["Segment"]:
        top = [complex(self.left, self.top), complex(self.right, self.top)]
        bottom = [complex(self.right, self.bottom), complex(self.left, self.bottom)]
        return joining([*top, *bottom, top[0]])


class Segment:
    def __init__(self, start: complex, end: complex) -> None:
        self.start, self.end = start, end
        self.length = abs(end - start)
        self.direction = (end - start) / self.length
        self.extent = Extent((start, end))

    def at(self, distance: float) -> complex:
        """The point at a distance from the start."""
        return self.start + distance * self.direction

    def distance_to(self, point: complex) -> float:
        """
        >>> Segment(0, 10).distance_to(5 + 2j), Segment(0, 10).distance_to(13 + 4j)
        (2.0, 5.0)
        """
        offset = (point - self.start) / self.direction  # as if this ran along the x axis from 0
        if offset.real < 0:
            return abs(offset)
        if offset.real > self.length:
            return abs(offset - self.length)
        return abs(offset.imag)

    def sine_with(self, other: "Segment") -> float:
        """The sine of the angle between the two: 0 if they are parallel."""
        return abs((other.direction / self.direction).imag)

    def is_within(self, gap: float, other: "Segment") -> bool:
        if not self.extent.is_near(other.extent, gap):
            return False
        # The other's ends, measured across the line through this one.
        first = ((other.start - self.start) / self.direction).imag
        second = ((other.end - self.start) / self.direction).imag
        if first * second > 0 and min(abs(first), abs(second)) >= gap:
            return False
        if first * second < 0:
            crossing = other.at(other.length * first / (first - second))
            if self.distance_to(crossing) < gap:
                return True
        return self._nearest_end(other) < gap or other._nearest_end(self) < gap

    def _nearest_end(self, other: "Segment") -> float:
        return min(self.distance_to(other.start), self.distance_to(other.end))


def joining(points: Iterable[complex]) -> list[Segment]:
    return [Segment(start, end) for start, end in pairwise(points)]
