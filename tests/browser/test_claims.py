import re

from playwright.sync_api import expect

PHONE = {"width": 390, "height": 844}


def chosen_row(page):
    return page.locator(".statements label").filter(has=page.locator("input:checked"))


def pick_from_a_folded_group_and_go_back(page):
    expect(chosen_row(page)).to_contain_text("Walking the final tree")
    expect(page.get_by_text("Why it holds.", exact=True)).to_be_in_viewport()
    expect(page.get_by_role("link", name="Guide, chapter 2")).to_have_attribute(
        "href", re.compile("chapter=2")
    )
    expect(page.get_by_text("more than two children")).to_be_hidden()
    page.get_by_text("§3.7: The final tree").click()
    page.get_by_text("more than two children").click()
    expect(page.get_by_text("no node has three children")).to_be_visible()
    expect(page).to_have_url(re.compile("claim=two-children"))

    page.get_by_text("Algorithm 2, as printed").click()
    expect(page).to_have_url(re.compile("claim=algorithm-2-time"))
    expect(page.get_by_role("figure")).to_contain_text("k = 1,600")
    with page.expect_download() as download:
        page.get_by_role("button", name="CSV").click()
    assert "k = 400" in download.value.path().read_text(encoding="utf-8")
    page.go_back()
    expect(chosen_row(page)).to_have_text([re.compile("more than two children")])  # and no other
    expect(chosen_row(page)).to_be_in_viewport(ratio=0.99)


def filter_and_watch_a_counterexample(page):
    page.get_by_role("link", name="Conditional").click()
    expect(page.get_by_role("radio", name="✓ holds")).to_have_count(0)
    page.get_by_text("Algorithm 1 may break ties").click()
    expect(page.get_by_text("011 comes twice")).to_be_visible()
    expect(page.locator(".legend")).to_contain_text("duplicate")
    page.get_by_role("link", name="Watch a subset come twice").click()
    expect(page.locator(".topk").get_by_role("status")).to_contain_text("Reported twice: 011")


def test_claims_in_the_app(visit):
    page = visit("/claims")
    pick_from_a_folded_group_and_go_back(page)
    filter_and_watch_a_counterexample(page)


def test_a_link_unfolds_its_row_and_a_phone_shows_the_chosen_claim_first(visit):
    page = visit("/claims?claim=entries&show=conditional")
    expect(chosen_row(page)).to_contain_text("between k and 2k − 1")
    expect(chosen_row(page)).to_be_in_viewport(ratio=0.99)
    expect(page.get_by_role("heading", name="Claims")).to_be_in_viewport()
    expect(page.get_by_text("The link sets")).to_have_count(0)

    page.set_viewport_size(PHONE)
    expect(page.get_by_text("Why it holds.", exact=True)).to_be_in_viewport()
    page.get_by_text("Algorithm 2 needs O(kn) space").click()
    expect(page.get_by_text("A node is n bits and a few numbers")).to_be_in_viewport(ratio=0.99)
    expect(page.get_by_text("Check every n up to")).to_be_hidden()
    page.get_by_text("Settings", exact=True).click()
    expect(page.get_by_text("Check every n up to")).to_be_visible()
