"""Tables as people save them."""

import pytest

from tests.io.reading import numbers, question, read, refusal
from topk.support.resources import ASSETS

SAVED = {
    "clean": "Item,Price\nTea,2.50\nPiano,1200\nCoupon,-3",
    "no header": "Tea,2.50\nPiano,1200\nCoupon,-3",
    "price first": "Price,Item\n2.50,Tea\n1200,Piano\n-3,Coupon",
    "quoted": '"Item","Price"\n"Tea","2.50"\n"Piano","1,200.00"\n"Coupon","(3.00)"',
    "padded": "Item , Price ,,\n Tea , $2.50 ,,\n,,,\nPiano, $1200 ,,\n\nCoupon, -$3 ,,\n",
    "semicolons": "Artikel;Preis\r\nTea;2,50 €\r\nPiano;1.200,00 €\r\nCoupon;−3,00 €\r\n",
    "tabs": "Item\tPrice\rTea\t2,5\rPiano\t1 200\rCoupon\t-3\r",
    "separator hint": "sep=;\nItem;Price\nTea;2.5\nPiano;1200\nCoupon;-3",
    "title": "Party, 2024\nBy Ann,\n\nItem,Price\nTea,2.5\nPiano,1200\nCoupon,-3",
    "facts on top": "Year,2024\n\nItem,Price\nTea,2.5\nPiano,1200\nCoupon,-3",
    "title and a fact": "Party,by Ann\nYear,2024\nItem,Price\nTea,2.5\nPiano,1200\nCoupon,-3",
    "units": "Item,Price\n(text),EUR\nTea,2.5\nPiano,1200\nCoupon,-3",
    "total": "Item,Price\nTea,2.5\nPiano,1200\nCoupon,-3\nGrand total,1199.5",
    "stale total": "Item,Price\nTea,2.5\nPiano,1200\nCoupon,-3\nTOTAL,1000",
    "total cost": "Item,Price\nTea,2.5\nPiano,1200\nCoupon,-3\nTotal cost,1200",
    "bare total": "Item,Price\nTea,2.5\nPiano,1200\nCoupon,-3\n,1199.5",
    "total on top": "Item,Price\nTotal,1199.5\nTea,2.5\nPiano,1200\nCoupon,-3",
    "subtotal": "Item,Price\nTea,2.5\nPiano,1200\nSubtotal,1202.5\nCoupon,-3\nSumme,1199.5",
    "statistics": "Item,Price\nTea,2.5\nPiano,1200\nCoupon,-3\nAverage,399.8\nMax,1200",
    "footnote": "Item,Price\nTea,2.5\nPiano,1200\nCoupon,-3\nPrices include tax",
    "header again": "Item,Price\nTea,2.5\nItem,Price\nPiano,1200\nCoupon,-3",
    "id and stock": "SKU,Item,Qty,Unit price\n71,Tea,4,2.5\n35,Piano,1,1200\n90,Coupon,2,-3",
    "dates": "Date,What,Paid\n2024-01-02,Tea,2.5\n2024-01-03,Piano,1200\n2024-02-01,Coupon,-3",
    "row numbers": "1,Tea,2.5\n2,Piano,1200\n3,Coupon,-3",
    "pandas csv": ",a,b\n0,Tea,2.5\n1,Piano,1200.0\n2,Coupon,-3.0",
    "pandas series": ",0\nTea,2.5\nPiano,1200.0\nCoupon,-3.0",
    "pandas series with a name": ",paid\nTea,2.5\nPiano,1200.0\nCoupon,-3.0",
    "a year for a heading": "Name,2024\nTea,2.5\nPiano,1200\nCoupon,-3",
    "a year over pandas' column": ",2024\nTea,2.5\nPiano,1200\nCoupon,-3",
    "a year in markdown": "| | 2024 |\n|--|--|\n| Tea | 2.5 |\n| Piano | 1200 |\n| Coupon | -3 |",
    "a title in markdown": "| Party | May |\n| | Paid |\n|--|--|\n| Tea | 2.5 |\n| Piano | 1200 |\n"
    "| Coupon | -3 |",
    "a fact and no header": "Year,2024\n\nTea,x,2.5\nPiano,x,1200\nCoupon,x,-3",
    "bare total and average": "Item,Price\nTea,2.5\nPiano,1200\nCoupon,-3\n,1199.5\nAverage,399.8",
    "markdown row numbers": "| 1 | Tea | 2.5 |\n| 2 | Piano | 1200 |\n| 3 | Coupon | -3 |",
    "pandas print": "     item   price\n0     Tea     2.5\n1   Piano  1200.0\n2  Coupon    -3.0",
    "markdown": "| Item | Price |\n|---|--:|\n| Tea | 2.5 |\n| Piano | 1200 |\n| Coupon | -3 |",
    "markdown in prose": "# Party, 2024\n\nItem | Price\n--|--\n**Tea** | **2.5**\nPiano | 1200\n"
    "Coupon | -3\n**Party subtotal** | __1199.5__\nAll in all, about 1200\n\n*Ask, if in doubt.*",
    "summary on top": "Account,Party\nOpening,50\nClosing,-1149.5\n\n"
    "Date,What,Out,In\n2024-01-02,Tea,2.5,\n2024-01-03,Piano,1200,\n2024-02-01,Coupon,-3,",
    "sections": "Item,Price\nDay 1\nTea,2.5\nMusic,\nPiano,1200\n\nOffers\nCoupon,-3",
    "section headers": "Drinks,Size,Price\nTea,1 l,2.5\n,,\nOther,Maker,Price\nPiano,Ivo,1200\n"
    "Coupon,none,-3",
    "total below its word": "Item,Qty,Price\nTea,2,2.5\nPiano,1,1200\nCoupon,1,-3\n,,Total\n,,1202",
    "json records": '[{"id": 7, "name": "Tea", "price": 2.5}, {"price": 1200, "name": "Piano"},'
    '{"name": "Coupon", "price": "-3", "tags": [1]}, {"name": "Soon", "price": null}]',
    "json records in an object": '{"budget": 50, "items": [{"name": "Tea", "cost": 2.5},'
    '{"name": "Piano", "cost": 1200}, {"name": "Coupon", "cost": -3}]}',
    "json columns": '{"name": ["Tea", "Piano", "Coupon"], "price": [2.5, 1200, -3]}',
    "count on top": "3 50\nTea 2.5\nPiano 1200\nCoupon -3",
    "patchy labels": "Label,Description,Price\nA1,Tea,2.5\nA2,Piano,1200\n,Coupon,-3",
    "a name that repeats": "Item,Kind,Price\nGift,Tea,2.5\nGift,Piano,1200\nGift,Coupon,-3",
}


@pytest.mark.parametrize("kind", SAVED)
@pytest.mark.parametrize("form", [str, str.encode])
def test_each_way_of_saving_reads_as_the_clean_file(kind, form):
    found = read(form(SAVED[kind]))
    assert (found.values, found.names) == (numbers("2.5 1200 -3"), ("Tea", "Piano", "Coupon"))


@pytest.mark.parametrize(
    ("kind", "note"),
    [
        ("title", 'Skipped 2 rows above the table: row 1 ("Party 2024") and row 2'),
        ("units", "Skipped 1 row of units: row 2"),
        ("total", 'Skipped row 5, "Grand total 1199.5": it is the sum of the rows above.'),
        ("stale total", "the rows above add up to 1199.5"),
        ("footnote", "with nothing in the column: row 5"),
        ("header again", "repeated the header: row 3"),
        ("id and stock", 'Did not rank the numbers in "SKU" and "Qty".'),
        ("summary on top", "Skipped 3 rows above the table"),
        ("total below its word", 'Skipped row 6, "1202": it is a total'),
        ("json records in an object", 'Skipped "budget"'),
        ("pandas csv", 'Took row 1, "a b", for the header.'),
    ],
)
def test_what_is_left_out_is_told(kind, note):
    assert note in " ".join(read(SAVED[kind]).notes)


def test_the_summary_names_count_column_and_file():
    found = read(SAVED["id and stock"].encode(), filename="lists/party.csv")
    assert found.summary == 'Read 3 numbers with names from column "Unit price" of "party.csv".'
    assert (found.column, found.columns) == ("Unit price", ("SKU", "Qty", "Unit price"))


@pytest.mark.parametrize("wanted", ["Qty", "qty", "3"])
def test_a_column_is_chosen_by_heading_or_position(wanted):
    assert read(SAVED["id and stock"], column=wanted).values == numbers("4 1 2")


@pytest.mark.parametrize("text", ["Prices\n3\n7", "My two rows\n1 2\n3 4", "a,a\n1,2\n3,4"])
def test_the_column_that_was_read_can_be_asked_for(text):
    found = read(text, column="1" if "," in text else None)
    assert read(text, column=found.column).values == found.values


def test_two_plausible_columns_are_asked_about():
    text = "team,home,away\nReds,4,9\nBlues,6,2"
    asked = question(text)
    assert asked.option == "column"
    assert asked.choices == {"home": "home (4; 6)", "away": "away (9; 2)"}
    assert read(text, column="away").values == numbers("9 2")


def test_a_block_of_cells_can_be_one_list():
    assert "all columns" in question("5\t2\n3\t4").choices
    assert read("5\t2\n3\t4", column="all columns").values == numbers("5 2 3 4")


def test_a_point_in_a_semicolon_file_may_mean_thousands():
    assert question("Item;Price\nBike;1.200\nSofa;2.300").option == "decimal"


@pytest.mark.parametrize("last", ["Total Recall,4", "Max,2", "Min,1", "Count,7", "Summer hat,3"])
def test_items_that_only_sound_like_totals_are_kept(last):
    assert read(f"Name,Score\nAnn,1\nBob,2\n{last}").names == ("Ann", "Bob", last.split(",")[0])


@pytest.mark.parametrize(
    ("closing", "kept"),
    [
        ("Max,5\nMin,9", "5 9"),
        ("Max,7\nMin,9", "7 9"),
        ("Max,7\nTotal,18", "7"),
        ("Max,11", "11"),
        ("Mean,6", "6"),
        ("Max,7\nMin,1", ""),
        ("Mean,3.67", ""),
        ("Median,3\nCount,3", ""),
        ("Total,11\nAverage,4.5", ""),
    ],
)
def test_a_statistic_is_dropped_only_on_evidence(closing, kept):
    found = read(f"Name,Score\nAnn,3\nBob,7\nCy,1\n{closing}")
    assert found.values == numbers(f"3 7 1 {kept}")
    assert len(found.notes) == len(closing.split("\n"))


@pytest.mark.parametrize(
    "text", ["Item,Price\nBag,Free\nTea,$3", "Bag,FREE\nTea,3", "Bag free\nTea 3"]
)
def test_free_is_zero_with_a_note(text):
    found = read(text)
    assert (found.names, found.values) == (("Bag", "Tea"), numbers("0 3"))
    assert 'free" for 0' in found.notes[0].lower()


def test_an_item_that_sounds_like_a_total_counts_in_the_statistics():
    assert read("Film,Score\nUp,4\nTotal Recall,2\nBig,9\nCount,3").values == numbers("4 2 9")


@pytest.mark.parametrize("name", ["Room: 4", "x = 3"])
@pytest.mark.parametrize("separator", ",|\t")
def test_a_first_name_that_looks_like_a_label_stays_under_its_header(name, separator):
    found = read(f"Item,Price,Qty\n{name},40,7\nJam,37,3".replace(",", separator))
    assert (found.names, found.values) == ((name, "Jam"), numbers("40 37"))


def test_a_column_that_would_be_refused_is_not_offered():
    asked = question("team,home,away,cup\nReds,4,9,1\nBlues,6,tba,2\nGreens,5,8,0")
    assert list(asked.choices) == ["home", "cup"]
    assert 'Row 3, column "away": "tba"' in asked.question


def test_the_likeliest_columns_are_offered_first():
    assert list(question("id,weight,value\n7,2,5\n9,3,1").choices) == ["weight", "value", "id"]


@pytest.mark.parametrize(
    ("text", "names", "values"),
    [
        ("Our list\nTea,EUR 1.50\nPie,EUR 2.00", ("Tea", "Pie"), "1.5 2"),
        ("a,Price,b\nRed tea,4.36 €,13\nPie,5.58 €,33", ("Red tea", "Pie"), "4.36 5.58"),
        ("Item,Price\nRoom 4,90\nRoom 5,80", ("Room 4", "Room 5"), "90 80"),
        ("1,12 €,Tea\n2,15 €,Pie", ("Tea", "Pie"), "12 15"),
        ("Tea 2,50\nPie 3\nBun 1,20", ("Tea", "Pie", "Bun"), "2.5 3 1.2"),
        ("Bread, sliced 2.50\nPie 3", ("Bread, sliced", "Pie"), "2.5 3"),
    ],
)
def test_commas_and_spaces_together(text, names, values):
    found = read(text)
    assert (found.names, found.values) == (names, numbers(values))


@pytest.mark.parametrize("heading", ["Price per day", "Stock price", "Line total", "cost_in_year"])
def test_a_word_for_a_price_outweighs_one_for_an_id_or_count(heading):
    assert read(f"Item,Rating,{heading},Price code\nTea,4,9,1\nPie,5,8,2").column == heading


def test_a_total_in_unknown_words_is_kept_with_a_warning():
    found = read("Item,Price\nTea,1\nPie,2\nBun,4\nAll told,7")
    assert found.values == numbers("1 2 4 7")
    assert found.notes == ('Kept row 5, "All told 7". If it is a total, remove it.',)


def test_a_lone_row_is_no_total():
    assert read("Name,Score\nTotal,0").values == numbers("0")


def test_names_are_kept_as_written():
    found = read('Item,Price\n"Say ""hi"", twice",1\n5" nail,2\n"Two\nlines",4\n,8\n<b>,16\n007,32')
    assert found.names == ('Say "hi", twice', '5" nail', "Two\nlines", "row 5", "<b>", "007")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Item,Price\nTea,2\n\nCake,sold out\nPie,4", 'Row 4, column "Price": "sold out"'),
        ("Item,Price\nTea,cheap\nCake,3", 'Row 2, column "Price": "cheap"'),
        ("Item,Qty,Price\nTea,1,soon\nCake,2,3", '"soon"'),
        ("Tea,N/A\nCake,3\nPie,4", 'Row 1: "N/A"'),
        ("Item,Price\nPiano,1,200\nTea,3", "Row 2 has 3 cells where 2 are expected"),
        ("Item,Price\nTea,2\nCake 3\nPie,4", "has no comma before its number"),
        ('Item,Price\n"Tea,2\nCake,3', "Row 2 opens a quote"),
        ('Item,Price\n"Tea,2\nCake",3\nPie,4', "Row 2 opens a quote"),
        ("Item,Time\nWalk,1:30\nBus,0:45", 'Row 2, column "Time": "1:30"'),
        (b"Item,Price\n", "no numbers"),
    ],
)
def test_a_bad_row_is_named(text, message):
    assert message in refusal(text)


def test_a_wrong_column_lists_the_right_ones():
    assert 'The columns are "Item" and "Price"' in refusal(SAVED["clean"], column="Cost")


@pytest.mark.parametrize(("name", "column"), [("shop.csv", "Price"), ("trip.csv", "Cost")])
def test_the_examples_need_no_notes(name, column):
    found = read((ASSETS / "examples" / name).read_bytes())
    assert (found.column, found.notes) == (column, ())
    assert len(set(found.names)) == len(found.values) > 4
