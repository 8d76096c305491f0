"""Every kind of number that a caller may pass."""

import decimal
import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from tests.brute_force import sorted_sums
from topk import top_k
from topk.engine.distributions import DISTRIBUTIONS, generate
from topk.engine.plan import make_plan


@pytest.mark.parametrize(
    ("values", "kind", "dtype"),
    [
        ([1, True, np.int8(3), np.bool_(True)], int, np.int64),
        ([2**62, 2**62], int, object),
        ([-(2**63)], int, np.int64),
        ([1, 0.5, np.float32(2)], float, np.float64),
        ([1, Decimal("0.5")], Decimal, object),
        ([Decimal("0.5"), Fraction(1, 3)], Fraction, object),
        ([Decimal("0.5"), Fraction(1, 3), 0.25], float, np.float64),
        (np.array([1, 2], dtype=np.longdouble), float, np.float64),
        (np.array([1, Decimal(2)], dtype=object), Decimal, object),
        ({3: "a", 4: "b"}.keys(), int, np.int64),
    ],
)
def test_sums_take_the_type_that_keeps_them_right(values, kind, dtype):
    best = top_k(values, 99)
    assert {type(subset.sum) for subset in best} == {kind}
    assert best.sums.dtype == dtype
    assert best.sums.tolist() == [subset.sum for subset in best]


@pytest.mark.parametrize("dtype", ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", ">i4"])
@pytest.mark.parametrize("largest", [False, True])
def test_no_integer_dtype_wraps_around(dtype, largest):
    limits = np.iinfo(dtype)
    values = np.array([limits.max, limits.min, limits.max, 1], dtype=dtype)
    before = values.tolist()
    assert top_k(values, 15, largest=largest).sums.tolist() == sorted_sums(before, largest=largest)
    assert values.tolist() == before


@pytest.mark.parametrize("dtype", [np.float16, np.float32])
def test_narrow_floats_are_added_in_full_width(dtype):
    values = np.array([60_000, 0.001, 60_000], dtype=dtype)
    assert top_k(values, 7).sums.tolist() == sorted_sums(values.tolist())


def test_a_generator_is_read_once():
    assert top_k((value for value in (3, 1)), 3).sums.tolist() == [1, 3, 4]


def test_decimal_sums_ignore_the_precision_of_the_context():
    values = [Decimal("1e40"), Decimal("-0.000001")]
    with decimal.localcontext(prec=3):
        assert str(top_k(values, 2)[1].sum) == "9" * 40 + ".999999"
    assert str(top_k([Decimal("0.1"), Decimal("0.2")], 3)[2].sum) == "0.3"


def test_floats_survive_cancellation():
    best = top_k([-1e20, 1.0, 2.0], 7)
    assert [(subset.sum, subset.indices) for subset in best[4:]] == [
        (1.0, (1,)),
        (2.0, (2,)),
        (3.0, (1, 2)),
    ]
    assert top_k([10**20 + 1, -(10**20), 0.5], 1, size=3)[0].sum == 1.5


def test_a_large_start_set_of_floats_is_added_exactly():
    values = np.random.default_rng(0).normal(size=5000)
    assert top_k(values, 1)[0].sum == math.fsum(values[values < 0])


def test_the_ends_of_the_floats():
    assert top_k([1e308, 1e308], 3).sums.tolist() == [1e308, 1e308, math.inf]
    assert top_k([5e-324, -1e308, -1e308], 7).sums[[0, -1]].tolist() == [-math.inf, 5e-324]
    assert math.copysign(1, top_k([-0.0], 1, largest=True).sums[0]) == 1


def test_fractions_with_no_workable_common_denominator():
    values = [Fraction((-1) ** i, 2**1000 + i) for i in range(7)]
    assert top_k(values, 127).sums.tolist() == sorted_sums(values)


def test_equal_numbers_keep_the_order_they_came_in():
    values = generate("ties", 20_000, 0)
    assert make_plan(values).order.tolist() == np.argsort(values, kind="stable").tolist()


@pytest.mark.parametrize(
    ("values", "error", "words"),
    [
        ([1, math.nan], ValueError, r"values\[1\] is NaN"),
        (np.array([1, 2, -np.inf]), ValueError, r"values\[2\] is infinite"),
        ([Fraction(1), math.inf], ValueError, "infinite"),
        ([Decimal("sNaN")], ValueError, "NaN"),
        ([1, Decimal("1e999999999")], ValueError, "digits"),
        ([1, Decimal("0e-999999999")], ValueError, "digits"),
        ([0.5, Decimal("1e-999999999")], ValueError, "digits"),
        ([Decimal("0." + "1" * 6000)], ValueError, "digits"),
        ([Decimal("1e-4000")] + [Decimal(1)] * 60_000, ValueError, "memory"),
        (np.ones((2, 2)), ValueError, "dimensions"),
        (np.ma.array([1, 2], mask=[0, 1]), ValueError, "masked"),
        ([1, "2"], TypeError, r"values\[1\] is '2'"),
        ([None], TypeError, "None"),
        (np.array([1j]), TypeError, "complex"),
        (np.array([1], dtype="m8[s]"), TypeError, "timedelta"),
        ("123", TypeError, "iterable of numbers"),
        (5, TypeError, "iterable of numbers"),
    ],
)
def test_bad_values_are_named(values, error, words):
    with pytest.raises(error, match=words):
        top_k(values, 1)


@pytest.mark.parametrize("name", DISTRIBUTIONS)
def test_distributions_depend_on_the_seed_alone(name):
    first, again, other = (generate(name, 50, seed).tolist() for seed in (1, 1, 2))
    assert len(first) == 50
    assert first == again != other
