"""Numbers as people type and paste them."""

import numpy as np
import pytest

from tests.io.reading import numbers, question, read, refusal


@pytest.mark.parametrize(
    "text",
    [
        "3,7,12,14",
        "3, 7, 12, 14",
        " 3 , 7 ,12 , 14, ",
        "3 7 12 14",
        "3;7;12;14",
        "3\t7\t12\t14",
        "3\n7\n\n12\n14\n",
        "3,\r\n7,\r\n12,\r\n14",
        "3\r7\r12\r14",
        "3, 7, 12,\n14",
        "3\xa07\xa012\xa014",
        "3、7、12、14",
        "３，７，１２，１４",
        "٣، ٧، ١٢، ١٤",
        "[3, 7,\n 12, 14]",
        "{3,7,12,14}",
        "(3,7,12,14)",
        "R = (3, 7, 12, 14)",
        "[[3,7],[12,14]]",
        "[\n\t[\n\t\t3\n\t],\n\t[\n\t\t7\n\t],\n\t[\n\t\t12\n\t],\n\t[\n\t\t14\n\t]\n]",
        "[[ 3  7]\n [12 14]]",
        "[ 3.  7. 12. 14.]",
        "array([ 3.,  7., 12., 14.], dtype=float32)",
        "[np.int64(3), np.float64(7.0), Decimal('12'), 14]",
        '["3", "7", "12", "14"]',
        "0     3\n5     7\n2    12\n3    14\nName: x, dtype: int64",
        "prices: 3, 7, 12, 14",
        "Prices\n3\n7\n12\n14",
        "Prices, 2024\n3\n7\n12\n14",
        "Week 3, May\n[3, 7, 12, 14]",
        "$ 3 $ 7\n$ 12 $ 14",
        "3\n7\n12\n14\nTotal: 36",
        "$3,$7,$12,$14",
        "3 € 7 € 12 € 14 €",
        "1. 3\n2. 7\n3. 12\n4. 14",
        "[1]  3  7 12 14",
        "```text\n3 7 12 14\n```",
        "> x\n[1]  3\n[2]  7 12 14",
        "## [1]  3  7 12\n## [4] 14",
        "x <- c(3, 7,\n  12, 14)",
        "nums = [3,7,12,14], k = 5",
        "3 7\n12 14\nTotal 36",
        "3 7\n12 14\n\nTotal\n36\n",
        "3\n7\n12\n14\nTotal 36\nAverage 9",
        '{"w": [3, 7, 12, 14]}',
        "n = 4\na = [3, 7, 12, 14]",
        "My numbers: 3,\n7,\n12,\n14",
        "3\n7\n12\n14\nCount: 4",
        'Price\n3 €\n""\n7 €\n12 €\n14 €',
        "Price\n|---|\n3\n7\n12\n14",
    ],
)
def test_ways_to_write_one_list(text):
    found = read(text)
    assert (found.values, found.names) == (numbers("3 7 12 14"), None)
    assert found.summary.startswith("Read 4 numbers")


@pytest.mark.parametrize(
    "array",
    [np.arange(100, 700, 7), np.arange(40) * 1.5 - 9, np.array([1e-9, 2.5e12]), np.eye(3) * 125],
)
@pytest.mark.parametrize("show", [str, repr, lambda array: str(array.tolist())])
def test_what_numpy_prints(array, show):
    assert list(map(float, read(show(array)).values)) == array.ravel().tolist()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 0.2 .3", "0.1 0.2 0.3"),
        ("1,5; 2,25", "1.5 2.25"),
        ("4,90\n0,35", "4.9 0.35"),
        ("1.5,2.500", "1.5 2.5"),
        ("1,204.50; 1,000", "1204.5 1000"),
        ("1.204,50; 1.000", "1204.5 1000"),
        ("1 204,50; 1\u202f000", "1204.5 1000"),
        ("1'204.50; 2’000; 3_000", "1204.5 2000 3000"),
        ("₹12,34,567; ₹1,00,000", "1234567 100000"),
        ("$1,200, $2,500", "1200 2500"),
        ("0,125; 1,250", "0.125 1.25"),
        ("100 200 300", "100 200 300"),
        ("100,200,300", "100 200 300"),
        ("[100,200]", "100 200"),
        ("(3,12)", "3 12"),
        ("R = (52)", "52"),
        ("1,5\n(3,12)\n4,25", "1.5 -3.12 4.25"),
        ("[EUR 4.50,\n-EUR 13]", "4.5 -13"),
        ("534.662\n541.824\nSumme 1.076.486", "534662 541824"),
        ("(1,200.00)", "-1200"),
        ("-1; −2; –3; (4); 5-; -$6; $-7; ($8.50); +9", "-1 -2 -3 -4 -5 -6 -7 -8.5 9"),
        ("1e3, 2.5E-2, 1e+0", "1000 0.025 1"),
        ("R$ 4,50; R$ 12,-", "4.5 12"),
        ("CHF 4.50; 12 CHF", "4.5 12"),
        ("300円, 500円", "300 500"),
        ("5 km, 3.5 km", "5 3.5"),
        (
            "12345678901234567890.000000000000000000001",
            "12345678901234567890.000000000000000000001",
        ),
    ],
)
def test_spellings_of_numbers(text, expected):
    assert read(text).values == numbers(expected)


@pytest.mark.parametrize(
    "text",
    [
        "Green tea 2.50\nCake 3",
        "Green tea: 2,50 €\nCake: 3 €",
        "Green tea - $2.50\nCake - $3",
        "- Green tea 2.50\n- Cake 3",
        "1. Green tea 2.50\n2. Cake 3",
        "2.50 Green tea\n3 Cake",
        "Green tea    2.50\nCake         3",
        "Green tea 2.50, Cake 3",
        "Green tea = 2.50; Cake = 3",
        '{"Green tea": 2.50, "Cake": 3}',
        "{'Green tea': 2.5, 'Cake': 3}",
    ],
)
def test_ways_to_name_numbers(text):
    found = read(text)
    assert (found.values, found.names) == (numbers("2.5 3"), ("Green tea", "Cake"))


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("3,7", 'commas in "3,7" to separate'),
        ("4,90; 3", 'comma as the decimal mark, as in "4,90"'),
        ("1.234; 2", '"1.234" is 1.234, not 1234'),
        ("(4.50); 3", "brackets for a minus sign"),
        ("- 3\n- 7", "dash before a number for a minus sign"),
        ("5%, 10%", "5% is read as 5"),
        ("3, 7\n12, 14", "one list"),
        ("3\n7\nTotal 10", 'Skipped 1 row below the list: row 3 ("Total 10")'),
        ("prices: 17\n13\n12", 'Skipped 1 row above the list: row 1 ("prices: 17")'),
        ("634,842,271\n891,538,421", 'Took "634,842,271" for one number'),
        ("A: 552 677 425\nB: 102 556 336", 'Took "552 677 425" for one number'),
        ("Budget 2024\nTea 3\nCake 4", "If it is a title"),
    ],
)
def test_every_guess_is_told(text, note):
    assert note in " ".join(read(text).notes)


@pytest.mark.parametrize(
    ("text", "option", "readings"),
    [
        ("1,234", "decimal", {".": "1234", ",": "1.234"}),
        ("1,200\n350", "decimal", {".": "1200 350", ",": "1.2 350"}),
        ("[1,200 €\n3,500 €]", "decimal", {".": "1200 3500", ",": "1.2 3.5"}),
        ("3, 7,12", "decimal", {".": "3 7 12", ",": "3 7.12"}),
        ("100 200\n300 400", "separator", {"line": "100200 300400", "space": "100 200 300 400"}),
        ("1,5\n2,6\n3,7", "separator", {"line": "1.5 2.6 3.7", "comma": "5 6 7"}),
        ("Room 4,90\nRoom 5,80", "separator", {"space": "4.9 5.8", "comma": "90 80"}),
        ("2,50 Tee\n3,75 Saft", "separator", {"space": "2.5 3.75", "comma": "2 3"}),
    ],
)
def test_true_ambiguity_is_asked_and_each_answer_works(text, option, readings):
    asked = question(text)
    assert (asked.option, set(asked.choices)) == (option, set(readings))
    for answer, expected in readings.items():
        assert read(text, **{option: answer}).values == numbers(expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no numbers"),
        (" \n ", "no numbers"),
        ("[]", "no numbers"),
        ("3, 7, twelve, 14", 'Item 3: "twelve" is not a number'),
        ("x 3", 'Item 1: "x"'),
        ("[1, 2, 3]\ntarget 9", 'Row 2: "target"'),
        ("3\n(7\n12", 'Row 2: "(7"'),
        ("3\n\n7\nseven\n9", 'Row 4: "seven"'),
        ("1O\n7\n9", 'Row 1: "1O"'),
        ("nan, 1", '"nan"'),
        ("1, -inf", '"-inf"'),
        ("1/2, 3", '"1/2"'),
        ("3-7", '"3-7"'),
        ("[0 1 2 ... 8 9]", "left out"),
        ("1 000 2 500", "parts of one number"),
        ("1.5; 2,5", "one decimal mark"),
        ("5 kg, 300 g", "differ in unit"),
        ('{"Tea": 2,', "not valid JSON"),
        ('{"Tea": null}', 'Under "Tea"'),
        ('[{"name": "Tea", "price": 2}, 3]', "every record"),
        ("1 2 3\n4 five 6\n7 8 9", 'Row 2: "five"'),
        ("\\begin{tabular}{lr}\nTea & 2 \\\\\n\\end{tabular}", "LaTeX"),
        ("Tea & 2 \\\\\nPie & 3 \\\\", "LaTeX"),
        ("<table>\n<tr>\n<td>Tea</td>\n<td>2</td>\n</tr>\n</table>", "HTML"),
        ("<tr><td>Tea</td><td>2</td></tr>", "HTML"),
        ("v =\n\n  Columns 1 through 2\n\n  3  7\n\n  Column 3\n\n  12", "MATLAB"),
        ("v =\n\n   1.0e+03 *\n\n  0.0030  1.2000", "MATLAB"),
    ],
)
def test_refusals_name_the_cause(text, message):
    assert message in refusal(text)


def test_a_first_line_that_starts_with_a_number_is_no_heading():
    assert read("3 for tea\n7\n12").values == numbers("3 7 12")


@pytest.mark.parametrize("text", ["Tea 2\nPie 3\n[x] Bun 4", "[1] Tea 2\n[2] Pie 3\n[3] Bun 4"])
def test_a_name_may_start_with_a_bracket(text):
    found = read(text)
    assert (found.values, found.names[-1][3:]) == (numbers("2 3 4"), " Bun")


def test_a_name_on_one_line_may_end_in_total():
    assert read("Fig: 1, Pear: 2, Fruit total: 3").values == numbers("1 2 3")


def test_answers_that_make_no_sense_are_refused():
    assert "plain list" in refusal("3, 7", column="price")
    assert "decimal mark must be" in refusal("3, 7", decimal=";")
    assert "separator must be" in refusal("3, 7", separator="colon")


def test_a_chosen_decimal_comma_leaves_the_numbers_of_json_as_they_are():
    assert read('{"Tea": 2.50, "Pie": "3,75"}', decimal=",").values == numbers("2.5 3.75")
