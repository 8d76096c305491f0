import re

import pytest
from playwright.sync_api import expect


def test_a_counterexample_is_drawn_and_leads_to_its_step_in_the_player(visit):
    page = visit("/claims?bound=3")
    expect(page.get_by_test_id("stAlert")).to_contain_text("The main result stands")

    expect(page.get_by_role("radio", name="✓ holds").first).to_be_attached()
    page.get_by_text(re.compile(r"^Conditional \d")).click()
    expect(page.get_by_role("radio", name="✓ holds")).to_have_count(0)
    page.get_by_text("Algorithm 1 may break ties").click()
    expect(page.get_by_text("011 comes twice")).to_be_visible()
    expect(page.locator(".legend")).to_contain_text("duplicate")

    page.get_by_role("link", name="Watch it happen").click()
    expect(page).to_have_url(re.compile("/walk"))
    expect(page.locator(".topk").get_by_role("status")).to_contain_text("011")


def chosen_row(page):
    return page.locator(".st-key-rows label").filter(has=page.locator("input:checked"))


def test_it_opens_on_the_main_result_and_says_why_with_a_link_to_the_guide(visit):
    page = visit("/claims")
    expect(chosen_row(page)).to_contain_text("Walking the final tree")
    expect(page.get_by_text("Why it holds.", exact=True)).to_be_in_viewport()
    expect(page.get_by_role("link", name="Guide, chapter 2")).to_have_attribute(
        "href", re.compile("chapter=2")
    )

    section = page.get_by_role("radiogroup", name="§3.7 The final tree")
    section.get_by_text("more than two children").click()
    expect(page.get_by_text("no node has three children")).to_be_visible()
    expect(chosen_row(page)).to_have_count(1)
    expect(page).to_have_url(re.compile("claim=two-children"))
    expect(chosen_row(page)).to_be_in_viewport(ratio=1)

    page.get_by_text("A fourth pointer makes").click()
    expect(page).to_have_url(re.compile("claim=four-pointers"))
    page.go_back()
    expect(chosen_row(page)).to_have_text([re.compile("more than two children")])  # and no other
    expect(chosen_row(page)).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(
    ("link", "row"),
    [
        ("claim=zeros&show=conditional", "may break ties"),
        ("claim=two-static&show=conditional", "two mandatory static edges"),
        ("claim=proof-strings&show=fails", "a slip of the pen"),
    ],
)
def test_a_link_scrolls_to_its_row_whatever_its_filter(visit, link, row):
    page = visit(f"/claims?{link}")
    expect(chosen_row(page)).to_contain_text(row)
    expect(chosen_row(page)).to_be_in_viewport(ratio=1)
    expect(page.get_by_role("heading", name="Claims")).to_be_in_viewport()
    expect(page.get_by_test_id("stAlert")).to_have_count(1)  # the main result, and no notice


def test_on_a_phone_the_chosen_claim_is_in_sight(visit):
    page = visit("/claims?claim=order", viewport={"width": 390, "height": 844})
    expect(page.get_by_text("Why it holds.", exact=True)).to_be_in_viewport()
    page.get_by_text("Algorithm 2 needs O(kn) space").click()
    expect(page.get_by_text("A node is n bits and a few numbers")).to_be_in_viewport(ratio=1)
    expect(page.get_by_text("Check every n up to")).to_be_hidden()
    page.get_by_text("Settings", exact=True).click()
    expect(page.get_by_text("Check every n up to")).to_be_visible()


def test_the_pruning_counterexample_leads_to_the_player(visit):
    page = visit("/claims?claim=pruning")
    page.get_by_role("link", name="Watch this round, repaired").click()
    expect(page).to_have_url(re.compile("/walk.*prune=1"))
    expect(page.locator(".topk").get_by_role("status")).to_be_visible()
    expect(page.get_by_test_id("stAlert")).to_have_count(0)
