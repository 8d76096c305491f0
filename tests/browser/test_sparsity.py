import re

from playwright.sync_api import expect

from tests.driving import settle

CHARTS = {
    "Edges": 2,
    "Parents and children": 2,
    "Adjacency matrices": 6,
    "Work saved": 4,
    "Beside Eppstein’s tree": 4,
    "Nodes a query makes": 2,
}
CLIPPED_TITLES = """() => [...document.querySelectorAll(".gtitle")].filter((title) => {
  const [text, chart] = [title, title.closest("svg")].map((e) => e.getBoundingClientRect());
  return text.right > chart.right || text.top < chart.top;
}).map((title) => title.textContent)"""


def test_the_answer_leads_and_every_view_fits_a_phone(visit):
    page = visit("/sparsity", viewport={"width": 390, "height": 844})
    expect(page.get_by_text(f"The final tree has {2**20 - 2:,} edges")).to_be_in_viewport()
    expect(page.locator(".gtitle").first).to_be_in_viewport()
    expect(page.get_by_text("How many numbers")).to_be_hidden()
    with page.expect_download() as download:
        page.get_by_role("button", name="Chart data").first.click()
    assert f"Final,20,{2**20 - 2}" in download.value.path().read_text(encoding="utf-8")

    for view, charts in CHARTS.items():
        page.get_by_text(view, exact=True).click()
        settle(page)
        expect(page.locator(".gtitle")).to_have_count(charts)
        assert page.evaluate(CLIPPED_TITLES) == []
    expect(page).to_have_url(re.compile("view=touched"))

    page.get_by_text("Settings", exact=True).click()
    expect(page.get_by_text("How many numbers")).to_be_in_viewport()
