"""Answers worked out the slow way, sharing no code with the product."""

from itertools import combinations


def sorted_sums(values, *, largest=False, size=None, include_empty=False):
    sizes = range(0 if include_empty else 1, len(values) + 1) if size is None else [size]
    sums = (sum(chosen) for count in sizes for chosen in combinations(values, count))
    return sorted(sums, reverse=largest)


def sorted_subsets(values, size=None):
    """(sum, positions) by sum, then size, then positions."""
    r = sorted(values)
    sizes = range(1, len(r) + 1) if size is None else [size]
    subsets = [c for count in sizes for c in combinations(range(1, len(r) + 1), count)]
    rows = sorted((sum(r[p - 1] for p in subset), len(subset), subset) for subset in subsets)
    return [(total, subset) for total, _, subset in rows]


def pointers_of(bits):
    """(p1, p2, p3, p4) read off a bit string."""
    p2 = len(bits) - len(bits.lstrip("1"))
    p1 = bits.find("1", p2) + 1
    return p1, p2, bits.rfind("1") + 1, bits.find("1", p1) + 1 if p1 else 0
