"""Past a limit, the refusal is short and names the limit."""

import io
import zipfile

import pytest

from tests.io.reading import numbers, ods, read, refusal, xlsx
from topk.io.read import limits


@pytest.mark.parametrize(
    ("source", "limit"),
    [
        ("1e999999999", "500 on exponents"),
        ("3, 1e-501", "500 on exponents"),
        ('{"Tea": 1e999999999}', "500 on exponents"),
        ("Item,Price\nTea,1e999999999", "500 on exponents"),
        ("9" * 501, "500 digits"),
        ("1e" + "9" * 5000, "500 digits"),
        ("Item,Price\nTea,0." + "3" * 100_000, "500 digits"),
        ("a," * 1001 + "\n" + "1," * 1001, "1,000 columns"),
        (xlsx(S={"A1": 1, "XFD1": 2}), "1,000 columns"),
        (xlsx(S={"A1": 1, "ZZ1000000": 2}), "20,000,000 cells"),
        (ods([[1] * 30], repeats=10**6), "20,000,000 cells"),
    ],
    ids=range(11),
)
def test_the_real_limits(source, limit):
    message = refusal(source)
    assert f"limit of {limit}" in message
    assert len(message) < 200


def test_numbers_at_the_limits_are_exact():
    text = f"1e500 1e-500 {'9' * 500}"
    assert read(text).values == numbers(text)


@pytest.mark.parametrize(
    "source",
    ["1, " * 6, "1\n" * 6, "Tea,1\n" * 6, xlsx(S=[[1]] * 6)],
    ids=["list", "lines", "table", "workbook"],  # a workbook's bytes vary with the clock
)
def test_too_many_numbers(source, monkeypatch):
    assert len(read(source).values) == 6
    monkeypatch.setattr("topk.io.read.convert.numerals.MAX_NUMBERS", 5)
    assert "limit of 5 numbers" in refusal(source)


@pytest.mark.parametrize("form", [str, str.encode])
def test_too_large_an_input(form, monkeypatch):
    monkeypatch.setattr("topk.io.limits.MAX_FILE_BYTES", limits.MEGABYTE)
    assert "limit of 1 MB" in refusal(form("1 " * limits.MEGABYTE))


def test_a_small_workbook_that_unpacks_to_too_much(monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", limits.MEGABYTE)
    packed = io.BytesIO(xlsx(S=[[1]]))
    with zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * limits.MEGABYTE)
    assert "unpacked workbook is past the limit of 1 MB" in refusal(packed.getvalue())
