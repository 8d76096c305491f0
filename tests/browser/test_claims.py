import re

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
