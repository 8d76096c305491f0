"""Tables written in random dialects read back equal, and no input crashes the reader."""

import csv
import io
import random
import textwrap
from contextlib import suppress
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.io.reading import ods, question, read, xlsx
from topk.io.read import SEPARATORS, AmbiguousInput, InputError

NAMES = ["Tea", "Käse", "Pier 39", "Bread, sliced", 'The "big" one', "a;b", "2B pencil", "x|y"]
MARKS = [(".", ""), (".", ","), (".", "'"), (",", ""), (",", "."), (",", " "), (",", "\xa0")]
ITEMS = st.lists(
    st.tuples(st.sampled_from(NAMES), st.integers(-(10**9), 10**9).map(Decimal("0.01").__mul__)),
    min_size=2,
    max_size=8,
    unique_by=lambda item: item[0],
)


@st.composite
def tables(draw, items, spell):
    """Rows that hold the items, among the other things that people put in a table."""
    has_header = draw(st.booleans())
    extras = draw(st.sets(st.sampled_from(["No.", "Qty"]))) if has_header else set()
    order = draw(st.permutations(["Item", "Price", *sorted(extras)]))
    records = [
        {"Item": name, "Price": spell(price), "No.": number, "Qty": draw(st.integers(1, 50))}
        for number, (name, price) in enumerate(items, start=1)
    ]
    if draw(st.booleans()):
        records.append({"Item": "Total", "Price": spell(sum(price for _, price in items))})
    rows = [order] * has_header + [[record.get(key, "") for key in order] for record in records]
    if draw(st.booleans()):
        rows.insert(draw(st.integers(0, len(rows))), draw(st.sampled_from([[], [""] * len(order)])))
    return draw(st.sampled_from([[], [["Our list"]], [["Plan for 2025", ""], []]])) + rows


@st.composite
def saved_texts(draw, items):
    point, group = draw(st.sampled_from(MARKS))
    money = draw(st.sampled_from(["{}", "${}", "{} €", "EUR {}", " £{} "]))
    negative = draw(st.sampled_from(["-{}", "–{}", "({})"]))

    def spell(price):
        text = money.format(f"{abs(price):,.2f}".translate({ord(","): group, ord("."): point}))
        return negative.format(text.strip()) if price < 0 else text

    csv.writer(
        text := io.StringIO(),
        delimiter=draw(st.sampled_from(",;\t|")),
        quoting=draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
        lineterminator=draw(st.sampled_from(["\n", "\r\n", "\r"])),
    ).writerows(draw(tables(items, spell)))
    return text.getvalue()


@settings(max_examples=150)
@given(ITEMS, st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]), st.data())
def test_a_table_in_any_dialect_reads_back_equal(items, encoding, data):
    saved = data.draw(saved_texts(items)).encode(encoding)
    found = read(saved, encoding="cp1252" if encoding == "cp1252" else None)
    assert list(zip(found.names, found.values, strict=True)) == items


@given(ITEMS, st.data())
def test_a_wrongly_guessed_code_page_changes_no_number(items, data):
    with suppress(InputError):
        found = read(data.draw(saved_texts(items)).encode("cp1252"))
        assert list(found.values) == [price for _, price in items]


@settings(max_examples=25)
@given(ITEMS, st.data())
def test_a_workbook_reads_back_equal(items, data):
    found = read(xlsx(Sheet=data.draw(tables(items, float))))
    assert list(zip(found.names, found.values, strict=True)) == items


@given(
    st.lists(st.integers(-99_999, 99_999) | st.decimals(-999, 999, places=2), min_size=1),
    st.sampled_from([", ", "; ", "\n", "\t", ",\n"]),
    st.sampled_from(["{}", "[{}]", "{{{}}}"]),
)
def test_a_typed_list_reads_back_equal(values, separator, brackets):
    assert list(read(brackets.format(separator.join(map(str, values)))).values) == values


WHOLE = st.integers(-99, 99) | st.integers(1000, 10**9)  # "100 200" would raise its own question


@given(
    st.lists(WHOLE, min_size=3, max_size=40),
    st.sampled_from(["{n}", "{n} 5000", "5000 {n}", "{n}\n5000", "# a comment\n{n} 5000"]),
    st.sampled_from([" ", "\t", ", "]),
    st.sampled_from([40, 1000]),
)
def test_a_counted_list_reads_back_without_its_count(values, count_line, separator, width):
    lines = textwrap.wrap(" ".join(map(str, values)), width, break_on_hyphens=False)
    text = "\n".join([count_line.format(n=len(values)), *lines]).replace(" ", separator)
    found = read(text.replace(f"#{separator}a{separator}", "# a ").encode())
    assert list(found.values) == values
    assert "count" in found.notes[0]


@given(
    st.lists(st.tuples(st.integers(1000, 9999), WHOLE), min_size=2, max_size=12),
    st.sampled_from(["{n} 5000", "5000 {n}", "{n}", "{n}\n5000\n"]),
    st.sampled_from([" ", "\t", ";"]),
)
def test_counted_pairs_are_asked_about_and_each_column_reads_back(pairs, count_line, separator):
    lines = [count_line.format(n=len(pairs)), *(f"{a} {b}" for a, b in pairs)]
    data = "\n".join(lines).replace(" ", separator).encode()
    assert question(data).option == "column"
    for position, column in enumerate(zip(*pairs, strict=True), start=1):
        assert read(data, column=str(position)).values == column


@given(
    st.lists(st.lists(WHOLE, min_size=3, max_size=6), min_size=2, max_size=4),
    st.sampled_from(["[{}]", "w = [{}]", "Set: {}", "Next set\n{}"]),
)
def test_stacked_lists_are_asked_about_and_each_reads_back(lists, form):
    text = "\n".join(form.format(", ".join(map(str, each))) for each in lists)
    *blocks, everything = question(text).choices
    assert [list(read(text, rows=rows).values) for rows in sorted(blocks)] == lists
    assert list(read(text, rows=everything).values) == [x for each in lists for x in each]


@given(st.lists(ITEMS, min_size=2, max_size=3), st.sampled_from(",;\t"), st.booleans())
def test_stacked_tables_are_asked_about_and_each_reads_back(stack, delimiter, has_gaps):
    writer = csv.writer(text := io.StringIO(), delimiter=delimiter)
    for heading, items in zip(["Price", "Score", "Weight"], stack, strict=False):
        writer.writerows([["Name", heading], *items, ["Total", 1]])
        if has_gaps:
            writer.writerow([])
    offered = sorted(question(text.getvalue()).choices, key=lambda rows: int(rows.split("-")[0]))
    found = [read(text.getvalue(), rows=rows) for rows in offered]
    assert [list(zip(each.names, each.values, strict=True)) for each in found] == stack


def check_outcome(source, **answers):
    """The outcome is numbers, a short refusal, or a question that each answer settles."""
    try:
        outcome = read(source, **answers)
    except InputError as error:
        outcome = error
    if isinstance(outcome, AmbiguousInput):
        assert outcome.option not in answers
        assert outcome.choices
        for choice in outcome.choices:
            answered = check_outcome(source, **answers, **{outcome.option: choice})
            assert type(answered) is not InputError
    elif isinstance(outcome, InputError):
        assert len(str(outcome).encode()) < 1000
    else:
        assert outcome.values
        assert all(value.is_finite() for value in outcome.values)
        assert outcome.names is None or len(outcome.names) == len(outcome.values)
        assert "".join([outcome.summary, *outcome.notes]).encode()
    return outcome


def test_jumbles_of_what_the_reader_looks_for():
    pieces = [
        *("1", "2", "0", "12", "000", "234", "1,5", "1.5", "1,234", "e", "E5", "2024", "..."),
        *("price", "name", "Total", "Max", "id", "kg", "sep="),
        *("3", "[1] ", "w = ", "Free", "**", "---", "Average", '{"a":', "c("),
        *',,;\t\n\n\n\r  ""\'()[]{}-−€$.:=#|%²٣，“”\\\xa0\ufeff\ud800',
    ]
    choices = {"separator": SEPARATORS, "decimal": ".,", "column": ["2", "price", "all columns"]}
    choices["rows"] = ["1", "2", "2-", "1-3", "1,3"]
    rng = random.Random(1)
    for _ in range(4000):
        text = "".join(rng.choices([*rng.sample(pieces, 8), "1", "\n"], k=rng.randint(1, 24)))
        answers = {key: rng.choice(each) for key, each in choices.items() if rng.random() < 0.15}
        check_outcome(rng.choice([text, text.encode(errors="replace")]), **answers)


@given(st.text() | st.binary())
def test_any_text_or_bytes(source):
    check_outcome(source)


def test_tables_of_one_cell_each():
    check_outcome("Max \n\n3\nTotal , Max \n'Total 3\n '\n\n2")


def test_damaged_files():
    text = "Artikel;Preis\nKäse;1.204,50 €\n'Tee';3\nSumme;1.207,50"
    files = [text.encode("cp1252"), text.encode("utf-16"), xlsx(S=[["Tea", 2.5], ["Cake", 3]])]
    files += [ods([["Tea", 2.5], ["Cake", 3]]), b'[{"name": "Tea", "price": 2.5}, {"price": 3}]']
    rng = random.Random(2)
    for _ in range(600):
        data = bytearray(rng.choice(files))
        start = rng.randrange(len(data))
        data[start : start + rng.randint(0, 3)] = rng.randbytes(rng.randint(0, 3))
        check_outcome(bytes(data))
