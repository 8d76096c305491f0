"""Lines that could be read as lists of numbers or as the rows of a table."""

import pytest

from tests.io.reading import numbers, question, read, refusal


@pytest.mark.parametrize("name", ["Room: 4", "x = 3", "[2]", "[1] Ann"])
@pytest.mark.parametrize("separator", [" ", ", "])
def test_a_name_that_looks_like_a_label_or_an_index_stays_a_name(name, separator):
    for names in ([name, "Jam"], ["Jam", name]):
        found = read(f"{names[0]}{separator}19\n{names[1]}{separator}12")
        assert (list(found.names), list(found.values)) == (names, [19, 12])


@pytest.mark.parametrize("name", ["Room: {}", "n={}", "Day: {}", "[{}]"])
@pytest.mark.parametrize("separator", [" ", ";", "\t", " - "])
@pytest.mark.parametrize("header", ["", "Thing{}Size\n"])
def test_one_label_on_every_line_is_part_of_the_names(name, separator, header):
    names = (name.format(4), name.format(7))
    found = read(f"{header.format(separator)}{names[0]}{separator}19\n{names[1]}{separator}12")
    assert (found.names, found.values) == (names, (19, 12))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("name price\nx = 3 7", "7"),
        ("Player,Score\na = 4,48\nb = 5,-49", "48 -49"),
        ("Example, small\nx = 3 7", "3 7"),
    ],
)
def test_only_a_header_of_two_cells_makes_a_label_a_name(text, expected):
    assert read(text).values == numbers(expected)


@pytest.mark.parametrize(
    "text", ["USD, 4\nEUR, 5", "USD | 4\nEUR | 5", "4;USD\n5;EUR", "4; €; 5; €", "$, 4, $, 5"]
)
def test_a_currency_may_have_a_cell_of_its_own(text):
    assert read(text).values == (4, 5)


@pytest.mark.parametrize("above", ["", "In [12]: x\n"])
@pytest.mark.parametrize("output", [" [3, 7, 9]", " array([3, 7, 9])", "\n[3,\n 7,\n 9]"])
def test_a_list_copied_from_ipython_is_read_whole(above, output):
    assert read(f"{above}Out[12]:{output}").values == (3, 7, 9)


def test_single_numbers_that_r_printed_are_one_list():
    assert read("[1] 4\n[1] 5").values == (4, 5)


@pytest.mark.parametrize("gap", [" ", ",", "; "])
def test_a_reference_beside_each_number_is_not_ranked(gap):
    assert read(f"9.43{gap}[2]\n4.5{gap}[3]").values == numbers("9.43 4.5")


@pytest.mark.parametrize(
    ("text", "mistake"),
    [
        ("9.43[2], 4, 5", "9.43[2]"),
        ("Cost\n9.43[2]\n4\n5", "9.43[2]"),
        ("[3, 4,\n 5+, 6, 7]", "5+"),
        ("[5+\n 6 7 8 9\n 10 11]", "5+"),
        ("n = 4\na = [3, ~7, 12, 14]", "~7"),
        ("n = 4\nprices: 3, 7k, 12, 14", "7k"),
        ("## [1]  3  7 12k\n## [4] 14", "12k"),
        ("1,5\n2,6\n3,7*", "7*"),
    ],
)
def test_one_mistyped_number_is_refused_and_does_not_change_the_layout(text, mistake):
    assert f'"{mistake}" is not a number' in refusal(text)


def test_a_title_that_ends_in_a_number_leaves_a_labelled_list_whole():
    assert list(read("Report 7\nprices: 695, 661").values) == [695, 661]


def test_a_first_line_like_the_header_of_pandas_is_one_only_above_names():
    assert read(",0\nTea,3\nPie,4").values == (3, 4)
    assert list(question(" 0\n 3 7\n 9 4").choices) == ["2-3", "1-"]  # as if it were not indented
