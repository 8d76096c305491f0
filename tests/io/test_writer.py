"""Results as CSV, JSON, a table, or text to read again."""

import csv
import io
import json
from decimal import Decimal
from fractions import Fraction
from itertools import repeat
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.io.reading import numbers, read
from topk import top_k
from topk.io.list_text import list_as_text
from topk.io.write import writer
from topk.support.text import format_number, listed, quoted

WRITERS = [writer.csv_chunks, writer.json_chunks, writer.table_chunks]


def written(chunks, values, names=None, k=99, **options):
    return "".join(chunks(top_k(values, k, **options), values, names))


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (Decimal("12.50"), "12.5"),
        (Decimal("1E+3"), "1000"),
        (Decimal("-0.00"), "0"),
        (Decimal("1e-7"), "0.0000001"),
        (Decimal("2.50e400"), "2.5e400"),
        (0.1 + 0.2, "0.3"),
        (np.float32(0.1), "0.1"),
        (np.int64(-7), "-7"),
        (Fraction(-3, 8), "-0.375"),
        (Fraction(1, 3), "1/3"),
        pytest.param(10**5000, "1" + "0" * 5000, id="huge"),
    ],
)
def test_numbers_are_plain(number, text):
    assert format_number(number) == text


def test_users_words_are_short_and_on_one_line():
    assert quoted("a\nb\x1b" + "c" * 99, most=6) == '"a b cc..."'
    assert listed(list("abcd"), most=2) == "a, b and 2 more"


def test_a_table_lines_up_its_points():
    table = written(writer.table_chunks, numbers("9 1.25"), ["Tea", "A\x1b\nB"], include_empty=True)
    assert table.splitlines() == [
        "rank     sum  items",
        "   1    0     (nothing)",
        "   2    1.25  A B",
        "   3    9     Tea",
        "   4   10.25  Tea + A B",
    ]


def test_json_keeps_every_digit_and_every_name():
    values, names = numbers("0.1 100000000000000000000.2"), ['</script>"', "東京\n"]
    rows = json.loads(written(writer.json_chunks, values, names), parse_float=Decimal)
    assert rows[2] == {"rank": 3, "sum": Decimal("100000000000000000000.3"), "items": names}
    assert json.loads(written(writer.json_chunks, [3, -7]))[1]["items"] == [3, -7]
    assert json.loads(written(writer.json_chunks, [3], k=0)) == []


@pytest.mark.parametrize("name", ["=1+1", "+A1", "-A1", "@SUM(1)", " =A1", "\t=A1", "a;=A1", "＝1"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_no_csv_cell_is_a_formula_in_any_spreadsheet(name, delimiter):
    text = written(writer.csv_chunks, [1], [name])
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row]
    assert not any(cell.strip().startswith(tuple("=+-@＝")) for cell in cells)
    assert name in text.replace("'", "")


def test_negative_sums_stay_numbers_in_csv():
    assert written(writer.csv_chunks, [-4, 1]) == "rank,sum,items\n1,-4,-4\n2,-3,'-4 + 1\n3,1,1\n"


def test_markup_in_csv_is_kept():
    names = ["<b>bold</b>", 'say "a, b"', "*a* $b$ 5% & c_d"]
    rows = csv.DictReader(io.StringIO(written(writer.csv_chunks, [1, 2, 4], names, size=1)))
    assert [row["items"] for row in rows] == names


@pytest.mark.parametrize("chunks", WRITERS)
@pytest.mark.parametrize("size", [1, 30_000])
def test_output_streams_in_small_chunks_however_large_the_subsets(chunks, size):
    endless = chunks(repeat(SimpleNamespace(sum=size, indices=range(size))), [1] * size, None)
    next(endless)
    assert 0 < len(next(endless)) < 1_000_000


@pytest.mark.parametrize("chunks", WRITERS)
def test_chunks_join_up(chunks, monkeypatch):
    whole = written(chunks, [3, 7, 12, 14])
    monkeypatch.setattr(writer, "CHUNK_SIZE", 5)
    assert written(chunks, [3, 7, 12, 14]) == whole


@given(
    st.lists(
        st.tuples(
            st.text(st.characters(min_codepoint=1, codec="utf-8"))
            | st.sampled_from(["Total", "Tea", "12", "Price", "a: b"]),
            st.decimals(-(10**4), 10**4, places=3),
        ),
        min_size=1,
        max_size=5,
        unique_by=lambda item: item[0],
    ),
    st.booleans(),
)
def test_a_list_as_text_reads_back_with_no_question(items, is_named):
    names, values = zip(*items, strict=True)
    found = read(list_as_text(values, names if is_named else None))
    assert (found.values, found.names) == (values, names if is_named else None)
