"""Past a limit, the refusal is short and names the limit."""

import io
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.io.reading import numbers, ods, read, refusal, rewritten, xlsx
from topk.io.read import SlowInput, limits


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


PRICES = {"A1": "Tea", "B1": 2, "A2": "Pie", "B2": 3}


def with_row(row):
    return rewritten(xlsx(S=PRICES), "</sheetData>", f"{row}</sheetData>")


def sharing_a_long_text(cells):
    data = io.BytesIO(with_row('<row><c t="s"><v>0</v></c></row>' * cells))
    with zipfile.ZipFile(data, "a") as archive:
        archive.writestr("xl/sharedStrings.xml", f"<sst><si><t>{'x' * 30_000}</t></si></sst>")
    return data.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (
            lambda: xlsx(S=PRICES | {"ZZ20000": "x"}),
            "20,000 and column 702 but is mostly empty",
        ),
        (lambda: xlsx(S=PRICES | {"A1048576": 1}), "mostly empty"),
        (lambda: with_row(f'<row r="50000">{"<c/>" * 899}<c><v>1</v></c></row>'), "20,000,000"),
        (lambda: with_row(f'<row r="9000"/><row>{"<c/>" * 899}<c><v>1</v></c></row>'), "9,001"),
        (lambda: with_row('<row><c r = "ZZ20000"><v>1</v></c></row>'), "mostly empty"),
        (lambda: ods([[1] * 19], repeats=10**6), "repeats its cells"),
        (lambda: ods([["x" * 30_000, 1]], repeats=10**4), "repeats its cells"),
        (lambda: sharing_a_long_text(10**4), "repeats its cells"),
    ],
    ids=range(8),
)
def test_a_small_workbook_that_would_fill_the_memory_is_refused(make, cause):
    assert cause in refusal(make())


def test_cells_without_addresses_are_read():
    data = rewritten(xlsx(S=PRICES), r' r="\w+"', "")
    assert read(data).values == numbers("2 3")


def test_slow_work_is_announced_whatever_the_size_of_the_file():
    far_note = xlsx(S=PRICES | {"CV25000": "note"})
    old_format = Path(__file__).with_name("prices.xls").read_bytes()
    for source in "1\n" * 1_000_001, far_note, old_format:
        with pytest.raises(SlowInput):
            read(source, only_if_quick=True)
    for source in "2 3", b"2 3", xlsx(S=PRICES), ods([[2], [3]]):
        assert read(source, only_if_quick=True).values == numbers("2 3")


def test_typed_text_needs_only_the_standard_library():
    """As in a browser, under Pyodide. -S leaves out every installed package."""
    script = (
        "from topk.io.budget import read_budget; from topk.io.list_text import list_as_text;"
        "import topk.io.write.writer; print(list_as_text([read_budget('2,5')], ['Tea']))"
    )
    root = Path(__file__).parents[2]
    done = subprocess.run([sys.executable, "-S", "-c", script], cwd=root, capture_output=True)
    assert (done.stderr, done.stdout.strip()) == (b"", b"Tea: 2.5")
