"""Children read off a bit string, as the paper's proofs describe them.

Nothing here uses `topk.model.shifts`, so a check can compare the two.
"""

import re


def static_children(bits: str) -> list[str]:
    """Swap "10" at the first 1 after the first 0s, or at the end of the leading 1s.

    >>> static_children("1100100")
    ['1100010', '1010100']
    """
    found = (re.match(pattern, bits) for pattern in ("1*0+10", "1+0"))
    return [bits[: each.end() - 2] + "01" + bits[each.end() :] for each in found if each]


def mandatory_incremental_children(bits: str) -> list[str]:
    return static_children(bits) + [_put(bits, i, "1") for i in range(bits.index("1"))]


def modified_mandatory_children(bits: str) -> list[str]:
    children = static_children(bits)
    if bits[0] == "0":
        children.append(_put(bits, 0, "1"))
    return children


def final_children(bits: str) -> list[str]:
    children = static_children(bits)
    if re.fullmatch("01+0*", bits):
        children.append(_put(bits, 0, "1"))
    return children


def children_by_bit_order(bits: str, *, first_only: bool) -> list[str]:
    """The mandatory shifts, worded by the order of bit strings and not of position lists."""
    static = [c for c in _swaps(bits, "10", "01") if bits == max(_swaps(c, "01", "10"))]
    incremental = [c for c in _swaps(bits, "0", "1") if bits == min(_swaps(c, "1", "0"))]
    if first_only and incremental:
        return [*static, max(incremental)]
    return static + incremental


def _swaps(bits: str, old: str, new: str) -> list[str]:
    return [_put(bits, found.start(), new) for found in re.finditer(old, bits)]


def _put(bits: str, index: int, new: str) -> str:
    return bits[:index] + new + bits[index + len(new) :]
