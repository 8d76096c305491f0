import re

from playwright.sync_api import expect

from tests.browser.steps import go_to


def test_the_paper_is_quoted_at_once_and_then_measured_again(visit):
    page = visit("/experiments?figure=8&metric=peak&k=1000&grid=1000000&seeds=10")
    quoted, measured = page.get_by_role("figure").all()
    expect(quoted).to_contain_text("Quoted from the paper")
    expect(quoted.locator(".bars .point")).to_have_count(20)
    expect(measured).to_contain_text("Press Measure")
    verdict = page.get_by_role("row").filter(has_text="Eppstein always makes")
    expect(verdict).to_contain_text("Not measured yet")

    buttons = page.get_by_test_id("stMainBlockContainer").get_by_role("button")
    measure = buttons.filter(has_text=re.compile("Measure$"))
    measure.click()
    # This grid would take minutes: the first results must be drawn long before it ends.
    expect(verdict).to_contain_text("Reproduces", timeout=120_000)
    buttons.filter(has_text="Stop").click()
    expect(measure).to_be_visible()
    expect(measured.locator(".bars .point")).to_have_count(20)
    assert "metric=peak" in page.url
    expect(page.get_by_text("These verdicts cover only the k measured")).to_be_visible()

    go_to(page, "Walk")
    page.get_by_text("More", exact=True).click()
    page.get_by_role("link", name="Experiments").click()
    expect(measured.locator(".bars .point")).to_have_count(20)
    page.reload()
    expect(measured.locator(".bars .point")).to_have_count(20)


def test_on_a_phone_the_chart_comes_before_the_controls(visit):
    page = visit("/experiments", viewport={"width": 390, "height": 844})
    chart = page.get_by_role("figure").first
    expect(chart).to_be_in_viewport(ratio=1)
    assert chart.bounding_box()["y"] < page.get_by_role("combobox").first.bounding_box()["y"]
