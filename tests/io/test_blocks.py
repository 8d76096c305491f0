"""Counts, stacked blocks and chosen rows, as in judge inputs and knapsack instances."""

import pytest

from tests.io.reading import numbers, question, read, refusal, xlsx

SHOP = "Shop\nItem,Qty,Price\nTea,1,2\nPie,2,oops\nBun,3,4\nJam,1,8\nTotal,,99"


@pytest.mark.parametrize(
    "source",
    [
        "4\n1 6 3 -3",
        "4 9\n1 6 3 -3",
        "9 4\n1 6 3 -3",
        "4 9\n1\n6\n3\n-3",
        "4\n1 6\n3 -3",
        "4\n9\n\n1 6 3 -3",
        "4\n1 6 3 -3\n9",
        "4 9  # n and k\n1 6 3 -3",
        b"4,9\r\n1,6,3,-3\r\n",
        xlsx(S=[[4, 9], [1, 6, 3, -3]]),
    ],
    ids=range(10),
)
def test_a_count_of_another_shape_is_skipped_with_a_note(source):
    found = read(source)
    assert found.values == numbers("1 6 3 -3")
    assert "with the count of what follows: row 1" in found.notes[0]


@pytest.mark.parametrize("source", ["3\n7\n12\n14", xlsx(S=[[3], [7], [12], [14]])], ids=range(2))
def test_a_count_of_the_same_shape_is_kept_with_a_note(source):
    assert read(source).values == numbers("3 7 12 14")
    assert "could be a count" in read(source).notes[0]
    assert read(source, rows="2-").values == numbers("7 12 14")


@pytest.mark.parametrize(
    "text",
    [
        "3 60\n34 12\n18 27\n51 9",
        "60\t3\n34\t12\n18\t27\n51\t9",
        "\n3\n60\n\n34 12\n18 27\n51 9",
        "3\n0 34 12\n1 18 27\n2 51 9\n60",
        "3 60\nmap 34 12\nrope 18 27\ntent 51 9",
        "instance\nn 3\nc 60\n1,34,12\n2,18,27\n3,51,9\n-----\n",
    ],
)
def test_a_knapsack_instance_gets_the_question_of_which_column(text):
    asked = question(text.encode())
    columns = [read(text.encode(), column=choice).values for choice in asked.choices]
    assert columns[:2] == [numbers("34 18 51"), numbers("12 27 9")]


def test_pairs_that_only_look_counted_can_be_read_whole():
    text = "2 5\n3 4\n6 7"
    assert read(text, column="all columns").values == numbers("2 5 3 4 6 7")
    assert read(text, rows="1-", column="2").values == numbers("5 4 7")
    assert read("2 -5\n3 4\n6 7", column="2").values == numbers("-5 4 7")
    assert read("1 3\n2 9\n3 4\n4 8").values == numbers("3 9 4 8")


def test_a_first_pair_that_is_taken_for_a_count_has_a_way_back():
    assert "If it is no count, choose rows 1-." in read("2 5\n3 4\n6 7", column="2").notes[0]


@pytest.mark.parametrize(
    ("text", "values"), [("2,21.74\n7,30.9\n6,1.55", "2 7 6"), ("9.5 2\n1.5 35\n7 42", "9.5 1.5 7")]
)
def test_a_first_pair_with_decimals_is_kept_though_it_counts_the_rest(text, values):
    found = read(text, column="1")
    assert found.values == numbers(values)
    assert "could be a count" in found.notes[0]


def test_counted_pairs_with_commas_may_be_decimals():
    text = "3,60\n34,12\n18,7\n51,9"
    assert list(question(text).choices) == ["comma", "line"]
    assert read(text, separator="comma", column="2").values == numbers("12 7 9")
    assert read(text, separator="line").values == numbers("3.6 34.12 18.7 51.9")


@pytest.mark.parametrize(
    ("text", "blocks"),
    [
        ("71\n12 35 18", {"2": "12 35 18", "1-": "71 12 35 18"}),
        ("1 2 4\n5 6\n7 8 9 3", {"3": "7 8 9 3", "1": "1 2 4", "2": "5 6"}),
        ("3\n60 70 80\n10 20 30\n50", {"2": "60 70 80", "3": "10 20 30"}),
        ("2\n3\n7 8 9\n4\n5 6 7 8", {"3": "7 8 9", "5": "5 6 7 8"}),
        ("2\n4 9\n1 6 3 -3\n3 2\n5 6 7", {"3": "1 6 3 -3", "5": "5 6 7"}),
        ("3 6\n4 2 9\n1 1 5", {"2": "4 2 9", "3": "1 1 5"}),
        ("A: 789 285 240\nB: 121 873 76", {"1": "789 285 240", "2": "121 873 76"}),
        ("Prices\n{6,1,1}\n{7,5,4}", {"2": "6 1 1", "3": "7 5 4"}),
        ("Capacity: 50\nWeights: 1 2\nValues: 6 7", {"2": "1 2", "3": "6 7"}),
        ("[1] 1 2 3\n[4] 4\n[1] 5 6", {"1-2": "1 2 3 4", "3": "5 6"}),
        ("Item,Price\nTea,2\n\nName,Score\nAnn,4\nBob,5\nTotal,10", {"5-6": "4 5", "2": "2"}),
        ("Team,Wins\nA,2\nB,3\n\nPlayer,Goals\nAnn,4", {"2-3": "2 3", "6": "4"}),
        ("Tea,2\nPie,3\n\nA,x,7\nB,y,8", {"4-5": "7 8", "1-2": "2 3"}),
    ],
)
def test_blocks_of_different_shapes_are_asked_about_with_the_likeliest_first(text, blocks):
    asked = question(text)
    assert (asked.option, list(asked.choices)[: len(blocks)]) == ("rows", list(blocks))
    for rows, expected in blocks.items():
        assert read(text, rows=rows).values == numbers(expected)


@pytest.mark.parametrize(
    "text",
    [
        "5 6 7\n8 9 10\n11",
        "5,\n6, 7, 8, 9,\n10, 11",
        "[5, 6, 7],\n[8, 9, 10, 11]",
        "[5\n 6 7 8 9\n 10 11]",
        "5.0000000 6.0000000 7.0000000 8.0\n9.0000000000000 10.0000000000000\n11.00 ",
    ],
)
def test_lines_that_plainly_wrap_are_one_list(text):
    assert read(text).values == numbers("5 6 7 8 9 10 11")


def test_a_saved_list_that_wraps_after_commas_has_no_columns():
    assert read(b"5,6,7,\n8,9,10,11").values == numbers("5 6 7 8 9 10 11")


@pytest.mark.parametrize("separator", [" ", ",", "\t"])
def test_a_total_under_rows_of_numbers_leaves_them_numbers(separator):
    found = read("1 2 3\n4 5 6\nTotal 21".replace(" ", separator).encode())
    assert (found.values, found.names) == (numbers("1 2 3 4 5 6"), None)


@pytest.mark.parametrize("ending", ["Total 11", "Sum: 11"])
def test_a_total_of_one_column_shows_that_there_are_columns(ending):
    text = f"101 5\n205 6\n{ending}"
    assert question(text).option == "column"
    assert read(text, column="2").values == numbers("5 6")


@pytest.mark.parametrize(
    ("answers", "names", "values"),
    [
        ({"rows": "3"}, "Tea", "2"),
        ({"rows": "1-3"}, "Tea", "2"),
        ({"rows": "5-"}, "Bun Jam", "4 8"),
        ({"rows": " 5 – 6 "}, "Bun Jam", "4 8"),
        ({"rows": "5-7"}, "Bun Jam Total", "4 8 99"),
        ({"rows": "3,5-6"}, "Tea Bun Jam", "2 4 8"),
        ({"rows": "4-5", "column": "Qty"}, "Pie Bun", "2 3"),
    ],
)
def test_chosen_rows_keep_their_header(answers, names, values):
    assert 'Row 4, column "Price": "oops"' in refusal(SHOP)
    found = read(SHOP, **answers)
    assert (found.names, found.values) == (tuple(names.split()), numbers(values))


@pytest.mark.parametrize(
    ("source", "answers"),
    [
        ("a,b\n1,2\n3,4\n\n5 6 7", {"rows": "5"}),
        ("Tea 2\nPie 3\nBun 4\n5 6 7", {"rows": "4"}),
        ("[3, 4,\n 5, 6, 7]", {"rows": "2"}),
        ("prices: 5\n6\n7", {"rows": "1-"}),
        ("a b\n1 2\n3 5\n4 6\n9 7", {"rows": "3-", "column": "b"}),
        ('n,Price\n"Two\nlines",1\na,5\nb,6\nc,7', {"rows": "3-"}),
        ('Item,Price\na,5\nb,6\nc,7\n"d,8', {"rows": "2-4"}),
        ("Columns 1 through 2\n5 6\nColumn 3\n7", {"rows": "2,4"}),
        ("weights,1,2,3\nvalues,5,6,7", {"rows": "2", "column": "all columns"}),
        ('[{"p": 1}, {"p": 5}, {"p": 6}, {"p": 7}]', {"rows": "2-"}),
        (xlsx(S=[[], ["Price"], [1], [5], [6], [7]]), {"rows": "4-"}),
    ],
    ids=range(11),
)
def test_rows_are_a_way_out_whatever_the_others_hold(source, answers):
    assert read(source, **answers).values == numbers("5 6 7")


def test_chosen_rows_may_start_above_the_header():
    assert read("Year,2024\n\nItem,Price\nTea,5\nPie,6", rows="1-4").values == numbers("5")


def test_thousands_of_lists_in_brackets_can_be_read_as_one():
    assert read("[5, 6, 7]\n" * 2500, rows="1-").values == numbers("5 6 7") * 2500


def test_the_summary_names_the_chosen_rows():
    assert read(SHOP, rows="5-6").summary.endswith('from column "Price" of rows 5-6.')


@pytest.mark.parametrize("rows", ["", "0", "6-2", "-3", "two", "2-3-4"])
def test_a_bad_range_of_rows_is_refused(rows):
    assert "not a range of rows" in refusal(SHOP, rows=rows)


def test_rows_past_the_end_are_refused():
    assert "nothing to rank in rows 9-" in refusal(SHOP, rows="9-")


def test_the_preview_marks_what_was_read_and_stays_small():
    preview = read("Shop\nItem,Price\n" + "Tea,2\n" * 500 + "Total,1000").preview
    assert sorted(preview.rows) == [0, 1, 2, 3, 4, 5, 501, 502]
    roles = [preview.roles.get((row, column)) for row in (0, 1, 501, 502) for column in (0, 1)]
    assert roles == [None, None, "header", "header", "name", "number", None, None]


@pytest.mark.parametrize("top", ["4\n10", "10\n4", "4\n4"])
def test_a_count_and_a_capacity_above_single_numbers_are_kept_with_a_note(top):
    text = f"{top}\n7\n2\n5\n6"
    found = read(text)
    assert found.values == numbers(text)
    assert "choose rows 3-." in found.notes[0]
    assert read(text, rows="3-").values == numbers("7 2 5 6")


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("40\n21 14 29 17 11\n13 6 10 8 9\n60", ["2", "3"]),
        ("1\n\n5 1 60\n21 14 29 17 11\n13 6 10 8 9\n40", ["4", "5"]),
        ("21,14,29,17,11\n13,6,10,8,9", ["1", "2"]),
    ],
)
def test_a_row_of_values_and_a_row_of_weights_are_offered_first(text, rows):
    data = text.encode()
    assert list(question(data).choices)[:2] == rows
    assert read(data, rows=rows[0]).values == numbers("21 14 29 17 11")
    assert read(data, rows=rows[1]).values == numbers("13 6 10 8 9")


def test_two_long_rows_still_have_columns():
    data = b"21,14,29,17,11\n13,6,10,8,9"
    assert read(data, column="2").values == numbers("14 6")
    assert read(data, column="2", rows="1").values == numbers("14")


@pytest.mark.parametrize(
    "text",
    [
        "array([0.5, 0.25, 0.75, ..., 0.125, 0.5,\n       0.25])",
        "[0.5 0.25 0.75 ... 0.125 0.5\n 0.25]",
        "x = [1, 2, 3, …, 98,\n99, 100]",
    ],
)
def test_a_shortened_array_on_several_lines_is_refused(text):
    assert "stands for numbers that were left out" in refusal(text.encode())


def test_lists_nested_in_json_are_refused_by_name():
    assert "a list or an object inside the JSON" in refusal('{"items": [[12, 24], [7, 13]]}')


def test_a_question_says_why_an_answer_is_not_offered():
    asked = question("3, 1, 6, 2,4,7,6, 15,4, 3,5")
    assert list(asked.choices) == ["."]
    assert '"One number, with a decimal comma" is not offered, because it fails' in asked.question
