"""Whose numbers: a visitor's list lasts until they replace or remove it, and no longer."""

import re

from playwright.sync_api import expect

from tests.browser.steps import add_link, go_to, type_into, upload
from tests.driving import settle

SHOP = "Item,Price,Calories,Grams\n" + "".join(
    f"Item {letter},{i + 1}.50,{300 + i},{100 + 7 * i}\n" for i, letter in enumerate("abcdef")
)
LONG = "Item,Price\n" + "".join(f"Part {i},{1000 + i}\n" for i in range(25_000))


def expect_numbers(page, text):
    expect(page.get_by_label("Numbers", exact=True)).to_have_value(text)
    settle(page)


def click(page, text):
    page.get_by_test_id("stMainBlockContainer").get_by_text(text, exact=True).click()
    settle(page)


def expect_best(page, subset):
    best = page.get_by_test_id("stTable").locator("tbody tr").first
    expect(best.get_by_role("cell").last).to_have_text(subset)
    settle(page)


def choose_grams(page):
    upload(page, SHOP)
    page.get_by_role("combobox", name="Column to rank").click()
    page.get_by_role("option", name="Grams").click()
    expect_grams(page)


def expect_grams(page):
    expect(page.get_by_text('from column "Grams"')).to_be_visible()
    expect(page.locator(".st-key-numbers-file")).to_contain_text("prices.csv")
    settle(page)


def test_a_links_numbers_belong_to_its_view_alone(visit):
    page = visit("/start")
    link = add_link(page, "walk?values=-1,-1")
    type_into(page, "Numbers", "5, 8, 2, 20")
    link.click()
    expect_numbers(page, "-1, -1")
    type_into(page, "How many, k", "2")
    go_to(page, "Large n")
    expect_numbers(page, "5, 8, 2, 20")
    page.go_back()
    expect_numbers(page, "-1, -1")
    page.reload()
    expect_numbers(page, "-1, -1")
    go_to(page, "Large n")
    expect_numbers(page, "5, 8, 2, 20")


def test_an_example_belongs_to_its_view_until_it_is_edited(visit):
    page = visit("/large_n?values=5,8,2&k=5")  # the first address is the visitor's own
    click(page, "A shop")
    expect_best(page, "Milk")
    page.go_back()
    expect_numbers(page, "5, 8, 2")
    page.go_forward()
    expect_best(page, "Milk")
    click(page, "Back to my list")
    expect_numbers(page, "5, 8, 2")
    click(page, "A trip")
    go_to(page, "Walk")
    expect_numbers(page, "5, 8, 2")


def test_back_undoes_typing_and_an_empty_box_removes_the_list(visit):
    page = visit("/walk")
    type_into(page, "Numbers", "1 2")
    type_into(page, "Numbers", "3 4")
    page.go_back()
    expect_numbers(page, "1 2")
    type_into(page, "Numbers", "1 2 oops")  # a typo replaces nothing
    go_to(page, "Large n")
    expect_numbers(page, "1 2")
    type_into(page, "Numbers", "")
    go_to(page, "Walk")
    expect_numbers(page, "3, 7, 12, 14")


def test_a_long_upload_outlasts_random_numbers_and_other_pages(visit):
    page = visit("/large_n?source=own&k=30")
    upload(page, LONG)
    expect_best(page, "Part 0")
    click(page, "Random")
    click(page, "My numbers")
    expect_best(page, "Part 0")
    go_to(page, "Sparsity")
    page.go_back()
    expect_best(page, "Part 0")
    go_to(page, "Walk")
    expect_numbers(page, "3, 7, 12, 14")
    go_to(page, "Large n")
    expect_best(page, "Part 0")
    page.get_by_role("button", name="Remove").click()
    expect_best(page, "3")


def test_the_choices_about_a_file_stay_with_it(visit):
    page = visit("/large_n?source=own&k=60")
    choose_grams(page)
    type_into(page, "Rows to read", "2-x")
    expect(page.get_by_role("alert")).to_contain_text("not a range of rows")
    type_into(page, "Rows to read", "2-6")
    expect_grams(page)
    click(page, "Next 10")
    expect(page).to_have_url(re.compile("rank=11"))
    page.go_back()
    expect(page.get_by_label("Rank", exact=True)).to_have_value("1")
    expect_grams(page)

    go_to(page, "Walk")
    expect(page.get_by_label("Numbers", exact=True)).to_have_value(
        re.compile("^Item a: 100,.*128$")
    )
    page.get_by_role("button", name="List or file").click()
    expect_grams(page)
    expect(page.get_by_label("Rows to read")).to_have_value("2-6")


def test_a_typo_keeps_the_view_and_a_new_file_starts_at_its_first_rank(visit):
    page = visit("/large_n?values=1,2,3,4,5,6&k=60&rank=25&view=path")
    type_into(page, "How many subsets, k", "0")
    type_into(page, "How many subsets, k", "50")
    expect(page).to_have_url(re.compile("k=50.*view=path&rank=25"))
    upload(page, SHOP)
    expect(page).to_have_url(re.compile("view=path&rank=1$"))
