from decimal import Decimal

import pytest

from topk.io.list_text import list_as_text
from topk.support.money import format_keeping_cents, format_money, with_cents


@pytest.mark.parametrize(
    ("given", "shown"),
    [
        ("10.5 13.75 8 -0.00", "10.50 13.75 8.00 0.00"),
        ("3 7.5", "3 7.5"),
        ("0.125 0.5", "0.125 0.5"),
    ],
)
def test_only_money_is_given_two_places(given, shown):
    values = with_cents(list(map(Decimal, given.split())))
    assert values == list(map(Decimal, given.split()))
    assert list(map(format_keeping_cents, values)) == shown.split()


def test_an_exponent_gets_no_places():
    assert format_money(Decimal("2.5e400")) == "2.5e400"


def test_a_list_keeps_its_cents_in_a_link():
    assert list_as_text([Decimal("10.50"), Decimal("3.00")], ["Tea", "Jam"]) == (
        "Tea: 10.50, Jam: 3.00"
    )
