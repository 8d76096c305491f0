"""What a class pastes: lines from textbooks, judges' samples, code and Markdown."""

import io
import zipfile

import pytest

from tests.io.reading import numbers, question, read, refusal, xlsx
from topk.io.list_text import list_as_text


@pytest.mark.parametrize(
    "text",
    [
        "n = 3, A = {5, 12, 18}, t = 30",
        "n=3,A={5,12,18},t=30",
        "t = 30, A = {5, 12, 18}",
        "Let n = 3, w[1:3] = {5, 12, 18} and m = 30.",
        "n = 3; w = (5, 12, 18); M = 30",
        "n = 3, w = (5,12,18), M = 30",
        "Input: n = 3, arr[] = {5, 12, 18}, sum = 30",
        "Input:nums=[5,12,18], k=2",
        "Input:x = 5 12 18",
        "输入：nums = [5,12,18], k = 2",
        "价格：5，12，18",
        "Example\nn = 3, A = {5, 12,\n18}, t = 30",
    ],
)
@pytest.mark.parametrize("rows", [None, "1-"])  # a link's values are read with every row chosen
def test_settings_and_labels_around_a_list_are_skipped_with_a_note(text, rows):
    found = read(text, rows=rows)
    assert (found.values, found.names) == (numbers("5 12 18"), None)
    assert "Skipped the label" in found.notes[-1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("n = 3, A = {5, 1x2, 18}, t = 30", '"1x2" is not a number'),
        ("n = 2, w = [1, 2], v = [4, 5], W = 5", "more than one list on a line"),
        ('kit = [\n  {"v": 30, "w": 4},  # 7.5\n  {"v": 18, "w": 9},  # 2.0\n]', "is code"),
        ("const kit = [\n  {v: 30, w: 4},\n  {v: 18, w: 9}\n];", "is code"),
        ("kit = [\n {\n  'v': 30,\n  'w': 4\n },\n {\n  'v': 18,\n  'w': 9\n }\n]", "is code"),
        ("kit = [{'v': 30, 'w': 4}, {'v': 18, 'w': 9}]", "is code"),
        ('kit = [\n  ("map", 30),  # 7.5\n  ("axe", 18),  # 2.0\n]', "is code"),
        ("Cakes\nScone 1.90e\nLemon tart 3.25e", '"1.90e" is not a number'),
        ("Scone 1,90e\nLemon tart 3,25e", 'Row 1: "1,90e" is not'),
        ("Scone;1,90e\nTart;3,25e", 'Row 1: "1,90e" is not'),
        ("Scone,50p\nTart,75p", 'Row 1: "50p" is not'),
        ("Scone 2, Tart 3k", '"3k" is not a number'),
    ],
)
def test_a_refusal_names_the_true_cause(text, message):
    assert message in refusal(text)


def test_the_numbers_in_comments_are_not_read():
    assert read("w = [\n  3,  # was 4\n  7,  # was 9\n  12  # was 1\n]").values == (3, 7, 12)


CASES = "50 2\n21 13\n34 16\n70 3\n12 44\n25 38\n47 19"


@pytest.mark.parametrize(
    ("text", "first", "second"),
    [
        (CASES, "2-3", "5-7"),
        (f"2\n{CASES}", "3-4", "6-8"),
        (f"{CASES}\n0 0", "2-3", "5-7"),
        (CASES.replace("50 2", "2 50").replace("70 3", "\n3 70"), "2-3", "6-8"),
        (CASES.replace(" ", "\t"), "2-3", "5-7"),
    ],
)
def test_several_cases_are_asked_about(text, first, second):
    assert list(question(text.encode()).choices) == [first, second, "1-"]
    assert read(text.encode(), rows=first, column="1").values == numbers("21 34")
    assert read(text.encode(), rows=second, column="1").values == numbers("12 25 47")


def test_a_chosen_column_of_several_cases_is_read_with_a_note():
    found = read(CASES, column="1")
    assert found.values == numbers("50 21 34 70 12 25 47")
    assert "2 cases, each under its count. For the first alone, choose rows 2-3." in found.notes[0]


@pytest.mark.parametrize(
    "text", [f"{CASES}\n8 9", "2\n21\n34\n3\n12\n25\n47", "1 5\n9 9\n1 4\n8 8"]
)
def test_rows_that_are_not_plainly_cases_stay_one_list(text):
    assert read(text).values == numbers(text)


def test_the_note_on_a_count_covers_a_target_above_or_below():
    text = "3\n20\n-4\n15\n6"
    (note,) = read(text).notes
    assert "the last row, choose rows 2-4. If it is the second, choose rows 3-." in note
    assert read(text, rows="2-4").values == numbers("20 -4 15")


@pytest.mark.parametrize("separator", " \t,")
@pytest.mark.parametrize("ending", ["1 0 1", "745\n1 0 1"])
def test_a_knapsack_that_ends_in_its_solution_takes_one_question(separator, ending):
    data = f"3 500\n210 340\n330 150\n105 405\n{ending}".replace(" ", separator).encode()
    assert question(data).option == "column"
    found = read(data, column="2")
    assert found.values == numbers("340 150 405")
    assert '"1 0 1"' in found.notes[-1]


@pytest.mark.parametrize(
    "text",
    [
        "| Item | Cost |\n|---|---|\n| [Bolt](https://a.example/1) | 2 |\n| **[Nut](n.md)** | 3 |",
        '- [Bolt](https://a.example/b_(x) "title"): 2\n- [Nut](#nut): 3',
        "[Bolt](https://a.example/1) 2\nNut 3",
    ],
)
def test_a_markdown_link_is_named_by_its_text(text):
    assert (read(text).names, read(text).values) == (("Bolt", "Nut"), (2, 3))


def test_a_name_in_a_csv_file_is_never_taken_for_markdown():
    assert read(b"Item,Cost\n[Bolt](b),2\nNut,3").names == ("[Bolt](b)", "Nut")


@pytest.mark.parametrize(
    ("member", "message"),
    [("Index/Document.iwa", "Export To"), ("word/document.xml", "zip archive or a document")],
)
def test_a_sound_archive_of_another_kind_is_not_called_damaged(member, message):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(member, "")
    assert message in refusal(data.getvalue())


@pytest.mark.parametrize(
    ("source", "names"),
    [
        ("Tea 2\nPie 3\n\nTea 4", ("Tea (row 1)", "Pie", "Tea (row 4)")),
        (xlsx(S=[["Tea", 2], ["Pie", 3], ["Tea", 4]]), ("Tea (row 1)", "Pie", "Tea (row 3)")),
        ("Tea: 2, Pie: 3, Tea: 4", ("Tea (item 1)", "Pie", "Tea (item 3)")),
        ('{"Tea": 2, "Pie": 3, "Tea": 4}', ("Tea (item 1)", "Pie", "Tea (item 3)")),
        ("a,2\na (row 1),3\na,4", ("a (row 1)", "a (row 1) (row 2)", "a (row 3)")),
    ],
    ids=range(5),
)
def test_repeated_names_are_told_apart_and_survive_a_link(source, names):
    found = read(source)
    assert (found.names, found.values) == (names, (2, 3, 4))
    assert read(list_as_text(found.values, found.names)).names == names


def test_a_plain_column_that_could_be_cases_is_read_whole_with_a_note():
    found = read("2\n5\n6\n1\n7\n0\n")
    assert list(found.values) == [2, 5, 6, 1, 7, 0]
    assert "could be 2 cases" in " ".join(found.notes)
