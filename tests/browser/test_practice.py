from playwright.sync_api import expect

from tests.driving import click_node, settle


def check(page):
    settle(page)
    page.get_by_role("button", name="Check").click()
    return page.get_by_test_id("stAlert")


def test_answers_by_picture_and_by_keyboard_are_marked_and_scored(visit):
    # Of 2, 5, 10 and 11, ten subsets are out; 2 + 5 + 11 is next.
    page = visit("/practice?seed=1")
    click_node(page, "1101")
    expect(check(page)).to_contain_text("Right.")

    page.get_by_role("radio", name="4", exact=True).click()
    expect(page.get_by_text("What are the four pointers of 000101?")).to_be_visible()
    for pointer, position in {"p1": "4", "p2": "0", "p3": "6", "p4": "5"}.items():
        group = page.get_by_role("radiogroup", name=f"{pointer}:")
        group.get_by_role("radio", name=position).press("Space")
        settle(page)
    expect(check(page)).to_contain_text("p4 is the next 1 after p1: position 6, not 5.")
    expect(page.get_by_text("Score: 1 of 2 right")).to_be_visible()

    page.get_by_role("link", name="See it happen").click()
    expect(page.locator(".pointer-values")).to_have_text("p1 = 4, p2 = 0, p3 = 6, p4 = 6")
    settle(page)
    page.get_by_role("link", name="test yourself").click()
    expect(page.get_by_text("Score: 1 of 2 right")).to_be_visible()


def test_children_are_chosen_by_clicking_each(visit):
    page = visit("/practice?seed=1&kind=children&question=2")
    expect(page.get_by_text("incremental stage, which are the children of 0100")).to_be_visible()
    for bits in ("0010", "1111", "1100", "1111", "0110", "0101"):  # a second click takes one back
        click_node(page, bits)
        settle(page)
    expect(check(page)).to_contain_text("Right.")
