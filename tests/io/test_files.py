"""Encodings and workbooks."""

import datetime
import re
from pathlib import Path

import pytest

from tests.io.reading import numbers, ods, question, read, refusal, rewritten, xlsx
from topk.io.read import decode_text

PRICES = [["Item", "Price"], ["Tea", 2.5], ["Cake", 3]]


def price_list(names):
    return "".join(f"{name};{price},50\r\n" for price, name in enumerate(names, start=2))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
def test_unicode_with_or_without_a_mark(encoding, mark):
    names = ("大阪", "Πάτρα", "Łódź 🚲")
    found = read((mark + price_list(names)).encode(encoding))
    assert (found.names, found.values) == (names, numbers("2.5 3.5 4.5"))
    assert not any("UTF-8" in note for note in found.notes)


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Crème Brötchen Jalapeño"),
        ("cp1252", "Smør Blåbær"),
        ("cp1252", "Pão Maçã"),
        ("cp1250", "Masło Jabłka Żurek"),
        ("cp1250", "Chléb Rýže Kuře"),
        ("cp1251", "Хлеб Молоко Сыр Яблоки"),
        ("koi8-r", "Хлеб Молоко Сыр Яблоки"),
        ("cp1253", "Ψωμί Γάλα Τυρί Μήλα"),
        ("cp1254", "Süt Yoğurt Şeker Fındık"),
        ("cp1255", "לחם חלב גבינה תפוחים"),
        ("cp1256", "خبز حليب جبن تفاح"),
        ("cp932", "りんご みかん 牛乳 パン"),
        ("cp949", "사과 우유 빵 계란"),
        ("gb18030", "苹果 牛奶 面包 鸡蛋"),
    ],
)
def test_code_pages_are_guessed_and_the_guess_is_told(encoding, names):
    found = read(price_list(names.split()).encode(encoding))
    assert found.names == tuple(names.split())
    assert f"read as {encoding}" in found.notes[0]


def test_an_accent_deep_in_a_file_is_found():
    data = price_list(["Tea " * 100] * 600 + ["Käse"]).encode("cp1252")
    assert len(data) > 200_000  # where chardet would stop
    assert read(data).names[-1] == "Käse"


def test_any_file_can_be_decoded():
    assert decode_text(b"Ada,Lovelace") == ("Ada,Lovelace", None)
    assert decode_text("\ufeffZoë".encode(), "utf-8") == ("Zoë", None)
    assert decode_text(b"") == ("", None)


def test_the_encoding_can_be_given():
    data = price_list(["Szőlő", "Tej"]).encode("cp1250")
    assert read(data, encoding="cp1250").names == ("Szőlő", "Tej")
    assert read(b"K\x8ase;2\nTee;3", encoding="mac-roman").names == ("Käse", "Tee")
    assert "not valid utf-8" in refusal(data, encoding="utf-8")
    assert "not an encoding" in refusal(data, encoding="klingon")
    assert "not an encoding" in refusal(data, encoding="base64")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"%PDF-1.7 3 4", "neither text nor"),
        (b"{\\rtf1 3 4}", "Rich Text"),
        (bytes(range(256)), "neither text nor"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "has a password"),
        (b"PK\x03\x04 3 4", "damaged"),
    ],
    ids=["pdf", "rtf", "binary", "xls", "zip"],
)
def test_other_files_are_refused(data, message):
    assert message in refusal(data)


def test_a_workbook_reads_as_its_cells_show():
    day = datetime.date(2024, 5, 1)
    rows = [
        ["Shopping"],
        [],
        ["Date", "Item", "Price"],
        [day, "Tea", 0.1 + 0.2],
        [day, 101, 1.125],
        [day, "Stored as text", "4"],
        [day, "Dust", -1e-7],
        [None, "Total", "=SUM(C4:C7)"],
    ]
    found = read(xlsx(May=rows), filename="shop.xlsx")
    assert found.values == numbers("0.3 1.125 4 -1e-7")
    assert found.names == ("Tea", "101", "Stored as text", "Dust")
    assert 'column "Price" of sheet "May" in "shop.xlsx"' in found.summary


def test_three_decimals_in_a_workbook_raise_no_doubt():
    found = read(xlsx(S=[["Price"], [1.125], [2.375]]))
    assert (found.values, found.notes) == (numbers("1.125 2.375"), ())


def test_the_only_visible_sheet_with_numbers_is_read():
    data = xlsx(About=[["Read me"]], Empty=[], Old=[[1], [2]], Prices=PRICES, hidden=["Old"])
    assert read(data).values == numbers("2.5 3")
    assert read(data, sheet="Old").values == numbers("1 2")


def test_several_sheets_are_asked_about():
    data = xlsx(May=PRICES, June=[[8], [9]])
    assert (question(data).option, list(question(data).choices)) == ("sheet", ["May", "June"])
    assert read(data, sheet="june").values == read(data, sheet="June").values
    assert read(data, sheet="June").values == read(data, sheet="2").values == numbers("8 9")
    assert 'The sheets are "May" and "June"' in refusal(data, sheet="July")
    assert "no sheets" in refusal(b"3, 7", sheet="May")


@pytest.mark.parametrize("cell", ["#DIV/0!", "=B2*2", "ask", True, datetime.date(2024, 5, 1)])
def test_a_cell_with_no_number_is_named_by_its_row(cell):
    data = xlsx(S=[[], *PRICES, ["Pie", cell], ["Bun", 1]])
    assert f'Row 5, column "Price": "{cell}"' in refusal(data)


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ('<c t="e" r="B2"><v>#DIV/0!</v></c>', "#DIV/0!"),
        ('<c r="B2" t="e"><f>A1#</f><v>#SPILL!</v></c>', "#SPILL!"),
        ('<c r="B2"><f t="array" ref="B2">C1:C9*2</f><v/></c>', "=C1:C9*2"),
        ('<x:c xmlns:x="urn:x" r="B2" t="e"><x:v>#N/A</x:v></x:c>', "#N/A"),
    ],
)
def test_a_failed_formula_is_named_however_it_is_written(written, shown):
    data = rewritten(xlsx(S=[*PRICES, ["Pie", 9]]), '<c r="B2".*?</c>', written)
    assert f'Row 2, column "Price": "{shown}"' in refusal(data)


@pytest.mark.parametrize("formula", ["<f>B3-3</f>", '<f t="shared" si="0"/>'])
def test_a_stored_zero_is_no_result_in_a_workbook_that_awaits_calculation(formula):
    data = rewritten(xlsx(S=PRICES), '<c r="B2".*?</c>', f'<c r="B2">{formula}<v>0</v></c>')
    assert re.match(r'Row 2, column "Price": .* formula that was never calculated', refusal(data))
    assert read(rewritten(data, 'fullCalcOnLoad="1"', "")).values == numbers("0 3")
    assert read(rewritten(data, "<v>0</v>", "<v>8</v>")).values == numbers("8 3")


def test_a_column_of_uncalculated_formulas_is_not_passed_over_in_silence():
    rows = [["Item", "Each", "Line"], ["Tea", 2, "=B2*2"], ["Pie", 3, "=B3*2"]]
    assert read(xlsx(S=rows)).notes == ('Did not rank the numbers in "Line".',)
    rows[0][2] = "Cost"
    assert "never calculated" in refusal(xlsx(S=rows))


def test_an_old_excel_workbook():
    found = read(Path(__file__).with_name("prices.xls").read_bytes())
    assert (found.names, found.values) == (("Tea", "Käse", "Cake"), numbers("2.5 1.125 3"))
    assert 'sheet "Prices"' in found.summary


def test_a_failed_formula_in_an_old_workbook_is_skipped_with_a_note_and_is_never_zero():
    found = read(Path(__file__).with_name("failed_formula.xls").read_bytes())  # Cake is #DIV/0!
    assert (found.names, found.values) == (("Tea", "Pie"), numbers("2.5 4"))
    assert found.notes == ('Skipped 1 row with nothing in the column: row 3 ("Cake").',)


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ('office:value-type="string" office:string-value=""><text:p>#DIV/0!</text:p>', "#DIV/0!"),
        ('office:value-type="float" office:value="0"><text:p>Err:502</text:p>', "Err:502"),
        (">", "=1/0"),
    ],
)
@pytest.mark.parametrize("rows", [[[], *PRICES, ["Pie", 77]], [[], [5], [6], [8], [77], [9]]])
def test_a_failed_formula_in_an_open_document_is_named(rows, written, shown):
    cell = 'office:value-type="float" office:value="77"><text:p>77</text:p>'
    message = refusal(rewritten(ods(rows), cell, f'table:formula="of:=1/0" {written}'))
    assert message.startswith("Row 5")
    assert f'"{shown}"' in message


def test_a_calculated_formula_in_an_open_document_is_read():
    data = rewritten(ods(PRICES), 'office:value="3"', 'office:value="3" table:formula="of:=1+2"')
    assert read(data).values == numbers("2.5 3")


def test_an_open_document_workbook():
    found = read(ods([["Picnic"], [], *PRICES, ["Total", 5.5]]))
    assert (found.names, found.values) == (("Tea", "Cake"), numbers("2.5 3"))
    assert 'Skipped row 6, "Total 5.5"' in found.notes[-1]
