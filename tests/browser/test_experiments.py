import re

from playwright.sync_api import expect


def test_the_paper_is_quoted_at_once_and_then_measured_again(visit):
    page = visit("/experiments?figure=8&metric=peak&k=1000&seeds=3")
    quoted, measured = page.get_by_test_id("stPlotlyChart").all()
    expect(quoted).to_contain_text("Quoted from the paper")
    expect(quoted.locator(".bars .point")).to_have_count(20)
    expect(measured).to_contain_text("Press Measure")
    verdict = page.get_by_role("row").filter(has_text="Eppstein always makes")
    expect(verdict).to_contain_text("Not measured yet")

    buttons = page.get_by_test_id("stMainBlockContainer").get_by_role("button")
    buttons.filter(has_text=re.compile("Measure$")).click()
    buttons.filter(has_text="Stop").click()
    buttons.filter(has_text=re.compile("Measure$")).click()
    expect(buttons.filter(has_text="Measure again")).to_be_visible(timeout=120_000)
    expect(measured.locator(".bars .point")).to_have_count(20)
    expect(verdict).to_contain_text("Reproduces")
    assert "metric=peak" in page.url
