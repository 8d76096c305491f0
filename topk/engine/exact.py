"""The caller's numbers as whole multiples of one unit, so that sums are exact.

The unit of (0.1, 0.25) as decimals is 0.01. Floats are exact too: each is a whole multiple of
some power of two. A sum is turned back into the caller's type once, at the end.
"""

import decimal
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from topk.model.subsets import Number

Array: TypeAlias = NDArray[Any]

MAX_DIGITS = 5_000  # of a Decimal, on either side of the point
MAX_TOTAL_DIGITS = 200_000_000  # of all the numbers together, once they share a unit
INT64_MAX = 2**63 - 1

_TOO_MANY_DIGITS = (
    f"has more than {MAX_DIGITS:,} digits before or after the point. Round it or change its unit."
)
_NO_ROUNDING = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)


@dataclass(frozen=True)
class Unit:
    """One `denominator`-th, and the type in which the caller expects sums."""

    kind: type
    denominator: int = 1
    places: int = 0  # for decimals, the denominator is 10 ** places

    def number(self, count: Number) -> Number:
        """`count` units as the caller's type."""
        if self.kind is int:
            return count
        if self.kind is Decimal:
            return Decimal(count).scaleb(-self.places, _NO_ROUNDING)
        if self.kind is Fraction:
            return Fraction(count, self.denominator)
        return self.nearest_float(count)

    def nearest_float(self, count: Number) -> float:
        """`count` units, rounded once. Past the largest float that is infinity, as in Python."""
        try:
            return float(count / self.denominator)
        except OverflowError:
            return math.inf if count > 0 else -math.inf

    def counts(self, stored: Array) -> list[Number]:
        """Stored numbers as counts of this unit. Only floats are not stored that way already."""
        if stored.dtype != np.float64:
            return list(stored.tolist())
        ratios = map(float.as_integer_ratio, stored.tolist())
        return [above * (self.denominator // below) for above, below in ratios]

    def total(self, stored: Array) -> Number:
        """The exact sum of stored numbers, as a count of this unit."""
        if stored.dtype != np.float64 or len(stored) < 1000:
            return sum(self.counts(stored))
        mantissas, exponents = _split(stored)
        groups = ((e, sum(mantissas[exponents == e].tolist())) for e in np.unique(exponents))
        return int(sum(group * Fraction(2) ** int(e) for e, group in groups) * self.denominator)


def to_units(values: Iterable[Number]) -> tuple[Array, Unit]:
    """The numbers in an array that sorts and negates exactly, and their unit.

    >>> stored, unit = to_units([Decimal("0.1"), 2])
    >>> stored.tolist(), unit.number(21)
    ([1, 20], Decimal('2.1'))
    """
    if isinstance(values, str | bytes | bytearray) or not isinstance(values, Iterable):
        raise TypeError(f"values must be an iterable of numbers, not {type(values).__name__}.")
    if isinstance(values, Mapping) and not all(map(_is_number, values)):
        raise TypeError(
            f"values is a {type(values).__name__} whose keys are not numbers. "
            "Pass its .values(); the indices of a subset then count its keys in order."
        )
    if not hasattr(values, "__array__"):
        return _from_list(list(values))
    array = np.asarray(values)
    if array.ndim != 1:
        raise ValueError(f"values has {array.ndim} dimensions. Pass one row or column of it.")
    if hasattr(values, "filled") and np.ma.is_masked(values):
        raise ValueError("values has masked entries. Pass values.compressed() to leave them out.")
    if array.dtype.kind in "biu":
        return _integers(array), Unit(int)
    if array.dtype.kind == "f" and array.itemsize <= 8:
        return _floats(array.astype(np.float64))
    return _from_list(list(array))


def to_fraction(name: str, value: Number) -> Fraction:
    """One argument that must be a finite number, exactly."""
    if isinstance(value, bool | np.bool_) or not _is_number(value):
        raise TypeError(f"{name} must be a number, not {value!r:.40}.")
    value = _built_in(value, 0)
    if isinstance(value, float | Decimal) and not _as_decimal(value).is_finite():
        raise ValueError(f"{name} must be a finite number or None, not {value}.")
    if isinstance(value, Decimal) and _has_too_many_digits(value):
        raise ValueError(f"{name} {_TOO_MANY_DIGITS}")
    return Fraction(value)


def _is_number(value: object) -> bool:
    return isinstance(value, Real | Decimal | np.bool_) and not isinstance(value, np.timedelta64)


def _from_list(values: list[Number]) -> tuple[Array, Unit]:
    types = set(map(type, values))
    if not types <= {int, float, Decimal, Fraction}:
        rounded = any(isinstance(value, np.longdouble) for value in values)
        values = [_built_in(value, index) for index, value in enumerate(values)]
        types = set(map(type, values)) | ({float} if rounded else set())
    if types <= {int}:
        return _integers(values), Unit(int)
    if types <= {int, Decimal}:
        return _decimals(values if types == {Decimal} else list(map(Decimal, values)))
    if types <= {int, float} and all(abs(v) <= 2**53 for v in values if type(v) is int):
        return _floats(np.array(values, dtype=np.float64))
    for index, value in enumerate(values):
        _check(value, index)
    return _fractions(list(map(Fraction, values)), float if float in types else Fraction)


def _built_in(value: Number, index: int) -> Number:
    if isinstance(value, Integral | np.bool_) and not isinstance(value, np.timedelta64):
        return int(value)
    if isinstance(value, Decimal):
        return Decimal(value)
    if isinstance(value, np.longdouble) and np.isfinite(value):
        return Fraction(*value.as_integer_ratio())
    if isinstance(value, Real) and not isinstance(value, np.timedelta64):
        if isinstance(value, Rational):
            return Fraction(int(value.numerator), int(value.denominator))
        return float(value)
    raise TypeError(
        f"values[{index}] is {value!r:.40}, of type {type(value).__name__}. "
        "Use int, float, Decimal or Fraction."
    )


def _check(value: Number, index: int) -> None:
    if isinstance(value, float | Decimal) and not Decimal.is_finite(_as_decimal(value)):
        name = "NaN" if _as_decimal(value).is_nan() else "infinite"
        raise ValueError(f"values[{index}] is {name}. Only finite numbers can be ranked.")
    if isinstance(value, Decimal) and _has_too_many_digits(value):
        raise ValueError(f"values[{index}] {_TOO_MANY_DIGITS}")


def _has_too_many_digits(value: Decimal) -> bool:
    return value.adjusted() >= MAX_DIGITS or int(value.as_tuple().exponent) < -MAX_DIGITS


def _as_decimal(value: float | Decimal) -> Decimal:
    return value if isinstance(value, Decimal) else Decimal.from_float(value)


def _integers(values: list[int] | Array) -> Array:
    # The range is symmetric, because -2**63 has no negative in 64 bits.
    if isinstance(values, list):
        fits = min(values, default=0) >= -INT64_MAX and max(values, default=0) <= INT64_MAX
    else:
        fits = int(values.min(initial=0)) >= -INT64_MAX and int(values.max(initial=0)) <= INT64_MAX
    return np.array(values, dtype=np.int64 if fits else object)


def _decimals(values: list[Decimal]) -> tuple[Array, Unit]:
    def check_each() -> None:
        for index, value in enumerate(values):
            _check(value, index)

    leading = list(map(Decimal.adjusted, values))
    if not all(map(Decimal.is_finite, values)) or max(map(abs, leading)) >= MAX_DIGITS:
        check_each()
    with decimal.localcontext(_NO_ROUNDING):
        # The quickest way to find the most decimal places: an exact sum has just as many.
        places = -int(sum(values, Decimal(0)).as_tuple().exponent)
        if places > MAX_DIGITS:
            check_each()
        if (digits := max(leading) + 1 + places) * len(values) > MAX_TOTAL_DIGITS:
            raise ValueError(
                f"Exact sums of these {len(values):,} numbers need {digits:,} digits each, which "
                "is too much memory. Round the finest numbers or leave out the largest."
            )
        counts = list(map(int, map(Decimal(1).scaleb(places).__mul__, values)))
    return _integers(counts), Unit(Decimal, 10**places, places)


def _fractions(values: list[Fraction], kind: type) -> tuple[Array, Unit]:
    common = 1
    for denominator in {value.denominator for value in values}:
        common = math.lcm(common, denominator)
        if common.bit_length() > 4096:  # cheaper to add them as the fractions they are
            return np.array(values, dtype=object), Unit(kind)
    counts = [value.numerator * (common // value.denominator) for value in values]
    return _integers(counts), Unit(kind, common)


def _floats(values: Array) -> tuple[Array, Unit]:
    for index in np.flatnonzero(~np.isfinite(values))[:1]:
        _check(float(values[index]), int(index))
    mantissas, exponents = _split(values[values != 0])
    lowest_bits = np.frexp(mantissas & -mantissas)[1] - 1 + exponents
    return values, Unit(float, 2 ** -int(lowest_bits.min(initial=0)))


def _split(floats: Array) -> tuple[Array, Array]:
    """Whole numbers m and e such that each float is m * 2**e."""
    fractions, exponents = np.frexp(floats)
    return np.ldexp(fractions, 53).astype(np.int64), exponents - 53
