import csv
import re
from pathlib import Path

from playwright.sync_api import expect

from tests.brute_force import sorted_sums
from tests.driving import settle


def enter(page, label, text):
    box = page.get_by_label(label, exact=True)
    box.fill(text)
    box.blur()


def press(page, name):
    page.get_by_test_id("stMainBlockContainer").get_by_role("button", name=name).click()


def show(page, view):
    page.get_by_test_id("stButtonGroup").get_by_text(view, exact=True).click()
    settle(page)


def result_table(page):
    return page.get_by_test_id("stTable")


def downloaded_rows(page):
    with page.expect_download() as download:
        press(page, "Download CSV")
    return list(csv.DictReader(Path(download.value.path()).read_text("utf-8-sig").splitlines()))


def test_own_numbers_from_the_link_to_the_file(visit):
    page = visit("/large_n?values=3,7,12,14&k=20&rank=15&view=path")
    expect(page.get_by_text("Rank 15, sum 36: 3 + 7 + 12 + 14")).to_be_visible()
    expect(page.get_by_text("p₁ = 0, p₂ = 4, p₃ = 4, p₄ = 0. It is 9 edges")).to_be_visible()

    enter(page, "How many subsets, k", "0")
    expect(page.get_by_role("alert")).to_contain_text("from 1 to 10,000,000, not 0")
    enter(page, "How many subsets, k", "20")
    enter(page, "Numbers", "=**Tea**: 0.1\n<b>Jam</b>: 0.2\nBun: -4")
    settle(page)
    show(page, "Subsets")
    expect(result_table(page)).to_contain_text("=**Tea** + <b>Jam</b>")
    show(page, "Download")
    rows = downloaded_rows(page)
    assert [round(10 * float(row["sum"])) for row in rows] == sorted_sums([1, 2, -40])
    assert (rows[-1]["sum"], rows[-1]["items"]) == ("0.3", "'=**Tea** + <b>Jam</b>")
    show(page, "Replay")
    expect(page.locator(".player")).to_be_in_viewport(ratio=0.9)
    press(page, "Last step")
    expect(page.get_by_role("list", name="Reported subsets").get_by_role("listitem")).to_have_count(
        7
    )


def test_a_budget_and_money(visit):
    page = visit("/large_n?values=10.5,13.75,8&k=3&budget=21.75")
    expect(page.get_by_text("the list stops at k = 3")).to_be_visible()
    enter(page, "How many subsets, k", "100")
    expect(page.get_by_test_id("stMetric").first).to_have_text("Subsets within budget5")
    sums = result_table(page).locator("tbody td:nth-child(2)")
    expect(sums).to_have_text(["8.00", "10.50", "13.75", "18.50", "21.75"])
    expect(result_table(page)).to_contain_text("10.50 + 8.00")
    enter(page, "Budget", "7,50 €")
    expect(page.get_by_role("alert")).to_contain_text("budget of 7.50. The smallest sum is 8.00")
    expect(page).to_have_url(re.compile(r"budget=7\.50"))
    enter(page, "Budget", "lots")
    settle(page)  # the last alert stays until the run ends
    expect(page.get_by_role("alert")).to_contain_text("must be one number")
    expect(page.get_by_label("Budget", exact=True)).to_have_value("lots")
    page = visit("/large_n?budget=5&largest=1")
    expect(page.get_by_role("alert")).to_contain_text("NP-hard")


def test_on_a_phone_the_results_come_first(visit):
    page = visit("/large_n?k=100", viewport={"width": 390, "height": 844})
    k_box = page.get_by_label("How many subsets, k", exact=True)
    expect(page.get_by_role("figure").first).to_be_in_viewport(ratio=1)
    expect(k_box).to_be_hidden()
    page.get_by_text("Settings", exact=True).click()
    expect(k_box).to_be_in_viewport()


def test_building_a_file_can_be_stopped(visit):
    # Python writes each float, so this file takes some seconds.
    page = visit("/large_n?distribution=floats&n=1000&k=10000000&view=download&content=sums")
    press(page, "Build the file")
    expect(page.get_by_text("Written")).to_be_visible()
    press(page, "Stop")
    expect(page.get_by_role("button", name="Build the file")).to_be_visible()


def test_ten_million_subsets_and_stopping_slow_work(visit):
    page = visit("/large_n?n=1000000&k=10000000&view=download")
    expect(page.get_by_test_id("stMetric").first).to_contain_text("10,000,000")
    expect(page.get_by_role("alert")).to_contain_text(re.compile(r"100 MB\. The first [\d,]+ fit"))
    press(page, "Build the file")
    expect(page.get_by_role("button", name="Download CSV")).to_be_visible(timeout=90_000)
    expect(page.get_by_text("Written")).to_have_count(0)

    show(page, "Subsets")
    settle(page)
    page.get_by_role("button", name="Last", exact=True).click()
    expect(page).to_have_url(re.compile("rank=10000000"))
    last = page.get_by_role("row").last
    expect(last).to_contain_text("10,000,000")
    total, size, subset = last.get_by_role("cell").all_inner_texts()[-3:]
    numbers = [int(number) for number in subset.split("+")]
    assert (sum(numbers), len(numbers)) == (int(total), int(size))

    # Numbers this long cannot be compiled, so the job lasts long enough to be stopped.
    show(page, "My numbers")
    enter(page, "Numbers", ", ".join(str(10**40 + 3**i) for i in range(24)))
    expect(page.get_by_role("alert")).to_contain_text("Lower k to")
    enter(page, "How many subsets, k", "1500000")
    expect(page.get_by_text(re.compile(r"Ranked [\d,]+ of 1,500,000"))).to_be_visible()
    press(page, "Stop")
    expect(page.get_by_role("button", name="Start again")).to_be_visible()
    enter(page, "How many subsets, k", "9000")
    show(page, "Download")
    press(page, "Build the file")
    assert len(downloaded_rows(page)) == 9000
