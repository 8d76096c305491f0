"""Inputs whose likeliest reading may give a wrong ranking: the reader asks, or refuses."""

import pytest

from tests.io.reading import numbers, question, read, refusal


@pytest.mark.parametrize("form", [str, str.encode])
def test_lines_with_a_comma_are_read_either_way_once_answered(form):
    source = form("7,3\r\n5,14\r\n9,0\r\n")
    assert list(question(source).choices) == ["comma", "line"]
    assert read(source, separator="line").values == numbers("7.3 5.14 9")
    assert read(source, decimal=",").values == numbers("7.3 5.14 9")
    assert question(source, separator="comma").option == "column"
    assert read(source, separator="comma", column="1").values == numbers("7 5 9")
    assert read(source, column="2").values == numbers("3 14 0")


@pytest.mark.parametrize(
    "text",
    [
        "7,9\n5,9",  # no price has one decimal
        "7,90\n5,25",
        "−7,3\n5,1",
        "0,0\n3,4",
        "1,10\n2,20\n3,30",  # numbered rows
        "007,40\n012,90",
        "3\n7,3\n5,1\n8,2",  # under their count
        "7,3\n5,1\n8,2\n3",
        "# my instance\n7,3\n5,1",
        "value weight\n7,3\n5,1",
        "n = 2\n7,3\n5,1",
        "120,450\n300,725",
    ],
)
def test_what_could_be_pairs_is_asked_about(text):
    assert question(text).option == "separator"


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("7,3 €\n5,1 €", "7.3 5.1"),
        ("Preis\n7,3\n5,14", "7.3 5.14"),
        ("Price in euros\n1,5\n2,5\n3,5", "1.5 2.5 3.5"),
        ("0,45\n5,1", "0.45 5.1"),
        ("7,3\n5,05", "7.3 5.05"),
        ("7,80\n15,49", "7.8 15.49"),
        ("7,3\n5\n8,1", "7.3 5 8.1"),
        ("7,3; 5,1", "7.3 5.1"),
        ('"7,3"\n"5,1"', "7.3 5.1"),
    ],
)
def test_what_settles_a_decimal_comma(text, values):
    assert read(text).values == read(text.encode()).values == numbers(values)


@pytest.mark.parametrize(
    "text",
    [
        "£5, €4",
        "5 USD\n4 CAD",
        "$5\nA$4",
        "¥5\n4 JPY\n3 CNY",
        "Pen: $5, Ink: 4 zł",
        "Item,Currency,Cost\nPen,GBP,5\nInk,EUR,4",
        "Pen,5,GBP\nInk,4,EUR",
    ],
)
def test_different_currencies_are_refused(text):
    assert "different currencies" in refusal(text)


def test_different_measures_in_a_column_of_their_own_are_refused():
    message = refusal("Item,Weight,Unit\nRice,2,kg\nSalt,300,g")
    assert 'row 2, "Rice 2 kg", and row 3, "Salt 300 g", differ in unit' in message


@pytest.mark.parametrize(
    "text",
    [
        "€5\n4 EUR",
        "$5\n4 usd",
        "¥5\n4円",
        "Rs. 5\n₹4",
        "5 lb\n4 lbs",
        "£5\n4",
        "Item,Cost,Currency\nPen,5,€\nInk,4,EUR",
        "Item,Price,Per\nRice,5,kg\nOil,4,l",
        "Item,Currency,Cost in USD\nPen,GBP,5\nInk,EUR,4",
        "Country,Rate,Currency\nPeru,5,PEN\nPoland,4,PLN",
    ],
)
def test_one_unit_may_be_spelled_in_several_ways(text):
    assert read(text).values == (5, 4)


@pytest.mark.parametrize(
    ("header", "choices"),
    [
        ("Item,Retail,Wholesale,Weight", ["Retail", "Wholesale", "Weight"]),
        ("Item,Members,Guests,Duration", ["Members", "Guests", "Duration"]),
        ("Item,Qty,Online,Shipping cost", ["Online", "Shipping cost", "Qty"]),
        ("Item,Id,Nightly (€),Review score", ["Nightly (€)", "Review score", "Id"]),
    ],
)
def test_a_known_heading_does_not_outrank_what_may_be_a_price(header, choices):
    assert list(question(f"{header}\nPen,7,5,2\nInk,9,4,3").choices) == choices


@pytest.mark.parametrize("header", ["Item,Stars,Price", "Name,Age,Score", "Item,Qty,Weight"])
def test_a_plain_heading_still_chooses_the_column(header):
    assert read(f"{header}\nPen,7,5\nInk,9,4").values == (5, 4)


@pytest.mark.parametrize("gap", [" ", "  ", "\t", ",", ", ", ";"])
@pytest.mark.parametrize("ids", ["001 002 003", "007 031 250", "01 02"])
@pytest.mark.parametrize("values", ["38 215 9", "380 215 900"])
def test_padded_ids_are_a_column_of_their_own(gap, ids, values):
    pairs = list(zip(ids.split(), values.split(), strict=False))
    text = "\n".join(map(gap.join, pairs))
    expected = tuple(int(value) for _, value in pairs)
    assert read(text, column="2").values == read(text.encode(), column="2").values == expected


def test_padded_ids_are_never_ranked_unasked():
    assert read("001 38\n002 215").values == (38, 215)
    assert question("007 38\n031 215").option == "column"
    assert read("38 007\n215 031", separator="space", column="1").values == (38, 215)
    assert read("08 02 22\n49 00 99").values == (8, 2, 22, 49, 0, 99)


@pytest.mark.parametrize("gap", ["\t", ";", "|"])
def test_a_bad_cell_is_not_cut_into_a_name_and_a_number(gap):
    assert '"Ł2,50"' in refusal(f"Pen{gap}Ł2,50\nInk{gap}Ł3,50\nPad{gap}Ł4,50")
    assert "about" in refusal(f"Pen{gap}about 2.50\nInk{gap}about 3.50")
