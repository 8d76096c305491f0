"""The user's numbers: bad input, files, names, and following from page to page."""

import re

from playwright.sync_api import expect

from tests.browser.steps import go_to, type_into, upload
from tests.driving import settle
from tests.markup import CSV, NAMES


def upload_on_walk(page, text):
    page.get_by_role("button", name="List or file").click()
    upload(page, text)


def played_output(page):
    page.get_by_role("button", name="Last step").click()
    return page.get_by_role("list", name="Reported subsets").get_by_role("listitem")


def test_bad_input_is_explained_and_kept(visit):
    page = visit("/walk?k=9")
    for text, message in [
        ("3, seven, 12", '"seven" is not a number'),
        (" ".join(map(str, range(11))), "11 numbers, and this view takes at most 10"),
        ("1e999999999", "limit"),
    ]:
        expect(type_into(page, "Numbers", text)).to_have_value(text)
        expect(page.get_by_test_id("stAlert")).to_contain_text(message)
        expect(page.get_by_label("How many, k")).to_have_value("9")
    type_into(page, "Numbers", "1 2")
    expect(type_into(page, "How many, k", "0")).to_have_value("0")
    expect(page.get_by_test_id("stAlert")).to_contain_text("from 1 to 10,000, not 0")


def test_an_ambiguous_file_is_asked_about_and_later_discarded(visit, server):
    page = visit("/walk?k=1")
    upload_on_walk(page, "Stop,Adult,Child\nMuseum,12,6\nTower,9,7\n" + "\n" * 9000)
    expect(page.get_by_test_id("stAlert")).to_contain_text("Choose an answer")
    page.get_by_role("radiogroup").get_by_text("Child").click()
    expect(page.get_by_text('Read 2 numbers with names from column "Child"')).to_be_visible()
    page.keyboard.press("Escape")
    expect(played_output(page)).to_have_text(["Museum = 6"])

    type_into(page, "Numbers", "1 2")
    metrics = page.request.get(f"{server}/_stcore/metrics").text()
    assert sum(map(int, re.findall(r"UploadedFileManager.* (\d+)\n", metrics))) < 9000


def test_the_rows_read_are_marked_and_others_can_be_chosen(visit):
    page = visit("/walk?k=1")
    upload_on_walk(page, "Stop,People,Cost\n<i>Zoo</i>,24,14\nTower,12,ask\nPier,20,8\nPark,18,3")
    preview = page.get_by_role("group", name="What was read")
    expect(page.get_by_test_id("stAlert")).to_contain_text('"ask" is not a number')
    expect(preview).to_contain_text("<i>Zoo</i>")
    type_into(page, "Rows to read", "4-")
    expect(preview.locator("mark")).to_have_text(["8", "3"])
    page.get_by_role("combobox", name="Column to rank").click()
    page.get_by_role("option", name="People").click()
    expect(preview.locator("mark")).to_have_text(["20", "18"])
    expect(page.get_by_label("Numbers", exact=True)).to_have_value("Pier: 20, Park: 18")


def test_every_row_of_a_link_counts(visit):
    page = visit("/walk?values=3%0A7+12+14")
    expect(page.get_by_label("Numbers", exact=True)).to_have_value("3, 7, 12, 14")


def test_names_stay_text_on_every_page_and_in_the_download(visit, tmp_path):
    page = visit("/walk?k=31&algorithm=pointers")
    upload_on_walk(page, CSV)
    expect(page.get_by_text("Read 5 numbers with names")).to_be_visible()
    page.keyboard.press("Escape")
    settle(page)
    everything = " + ".join(NAMES) + " = 15"
    expect(played_output(page).last).to_have_text(everything)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as HTML").click()
    download.value.save_as(tmp_path / "walk.html")
    expect(played_output(visit((tmp_path / "walk.html").as_uri())).last).to_have_text(everything)

    query = re.search(r"values=[^&]+", page.url)[0]
    table = visit(f"/start?{query}&k=10").get_by_role("table")
    cells = {cell.replace("\u2060", "") for cell in table.get_by_role("cell").all_inner_texts()}
    assert cells >= set(NAMES)
    expect(table.locator("img, a, .katex")).to_have_count(0)


def test_the_examples_are_one_click_away(visit):
    page = visit("/walk?k=1")
    for example, cheapest in {"A shop": "Milk = 1.15", "A trip": "Clock tower = 4.50"}.items():
        page.get_by_role("button", name="List or file").click()
        page.get_by_role("button", name=example).click()
        expect(page).to_have_url(re.compile(cheapest.split()[0]))
        page.keyboard.press("Escape")
        settle(page)
        expect(played_output(page)).to_have_text([cheapest])


def test_numbers_follow_their_owner_and_nobody_else(visit):
    page = visit("/start")
    type_into(page, "Numbers", "0.1 0.2 41")
    go_to(page, "Walk")
    expect(page).to_have_url(re.compile(r"/walk\?values=0.1(,|%2C)0.2(,|%2C)41"))
    expect(visit("/walk").get_by_label("Numbers", exact=True)).to_have_value("3, 7, 12, 14")
    go_to(page, "Large n")
    expect(page.get_by_role("table")).to_contain_text("0.1 + 0.2 + 41")


def test_a_list_too_long_for_a_link_outlasts_a_reload_and_is_asked_for_in_another_tab(visit):
    page = visit("/large_n?source=own&k=5")
    page.get_by_label("Numbers", exact=True).fill(" ".join(f"{i}.25" for i in range(1000)))
    page.get_by_label("Numbers", exact=True).blur()
    expect(page.get_by_text("Too long for a link")).to_be_visible()
    expect(page).to_have_url(re.compile("omitted=1000"))
    settle(page)
    addresses = []
    page.on("framenavigated", lambda frame: addresses.append(frame.url))
    page.reload()
    expect(page.get_by_label("Numbers", exact=True)).to_have_value(re.compile(r" 999\.25$"))
    settle(page)
    assert set(addresses) == {page.url}  # or a second reload could open other numbers
    expect(visit(page.url).get_by_test_id("stAlert")).to_contain_text("made with 1,000 numbers")


def test_pairs_are_asked_about_and_a_guessed_encoding_can_be_changed(visit):
    page = visit("/walk?k=1")
    upload_on_walk(page, "4,9\n6,12")
    page.get_by_text("Two numbers on each line").click()
    page.get_by_role("radiogroup").get_by_text("column 2").click()
    expect(page.get_by_label("Numbers", exact=True)).to_have_value("9, 12")
    saved = {"name": "a.csv", "mimeType": "text/csv", "buffer": "Käse,2\nTee,3".encode("cp1252")}
    page.locator("input[type=file]").set_input_files(saved)
    page.get_by_role("combobox", name="Encoding").click()
    page.get_by_role("option", name="Greek").click()
    expect(page.get_by_label("Numbers", exact=True)).to_have_value("Kδse: 2, Tee: 3")


def test_a_pasted_table_does_not_return_once_it_is_typed_over(visit):
    page = visit("/walk?k=1")
    page.get_by_role("button", name="List or file").click()
    type_into(page, "Paste a list or a table", "Tea 2\nJam 3")
    expect(page.get_by_label("Numbers", exact=True)).to_have_value("Tea: 2, Jam: 3")
    page.keyboard.press("Escape")
    box = type_into(page, "Numbers", "8 9")
    type_into(page, "How many, k", "2")
    expect(box).to_have_value("8 9")
