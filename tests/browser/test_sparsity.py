import re

from playwright.sync_api import expect

from tests.driving import settle
from tests.hosting import python_ready

CHARTS = {
    "Edges": 2,
    "Parents and children": 2,
    "Matrices": 6,
    "Work saved": 4,
    "Nodes a query makes": 2,
    "Leaves, and Eppstein’s tree": 4,
}
BAD_LABELS = """(charts) => charts.flatMap((chart) => {
  const frame = chart.getBoundingClientRect();
  const labels = [...chart.querySelectorAll(".annotation-text")];
  const boxes = labels.map((label) => label.getBoundingClientRect());
  const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right
    && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  const isBad = (box) => box.right > frame.right || box.top < frame.top
    || boxes.some((other) => meet(box, other));
  return labels.filter((_, i) => isBad(boxes[i])).map((label) => label.textContent);
})"""


def test_it_opens_on_both_graphs_and_a_chosen_n_follows_to_other_tabs(visit):
    page = visit("/sparsity")
    expect(page.get_by_text("needs only 30 of the 101 edges")).to_be_in_viewport()
    for stage in ("incremental", "final"):
        expect(page.get_by_role("img", name=f"{stage} stage")).to_be_in_viewport(ratio=1)

    page.get_by_text("Edges", exact=True).click()
    expect(page.locator("figcaption").first).to_contain_text("At n = 20")
    settle(page)
    page.get_by_role("slider").press("ArrowLeft")
    expect(page.locator("figcaption").first).to_contain_text("At n = 19")
    page.get_by_text("Nodes a query makes").click()
    expect(page.locator("figcaption").first).to_contain_text("At n = 19, a query")


def test_released_links_land_on_their_subject(visit):
    page = visit("/sparsity?n=4&view=eppstein&k=1000&seed=2")
    expect(page.get_by_role("img", name="Eppstein’s tree")).to_be_in_viewport(ratio=1)
    expect(page.get_by_text("Eppstein’s 1,001")).to_be_attached()
    expect(page.get_by_test_id("stAlert")).to_have_count(0)

    page = visit("/sparsity?n=20")
    with page.expect_download() as download:
        page.get_by_role("button", name="Chart data").first.click()
    assert f"Final,20,{2**20 - 2}" in download.value.path().read_text(encoding="utf-8")


def test_every_tab_fits_a_phone(visit):
    page = visit("/sparsity", viewport={"width": 390, "height": 844})
    expect(page.get_by_role("img", name="incremental stage")).to_be_in_viewport(ratio=0.9)
    for view, charts in CHARTS.items():
        page.get_by_text(view, exact=True).click()
        settle(page)
        expect(page.locator(".js-plotly-plot .cartesianlayer")).to_have_count(charts)
        assert page.locator(".plot").evaluate_all(BAD_LABELS) == [], view
    expect(page).to_have_url(re.compile("view=eppstein"))


def test_the_site_loads_plotly_only_for_a_chart_and_follows_the_theme(tab, site):
    tab.goto(site + "sparsity.html")
    python_ready(tab)
    expect(tab.get_by_text("needs only 30 of the 101 edges")).to_be_visible()
    assert tab.evaluate("typeof Plotly") == "undefined"
    tab.get_by_text("Edges", exact=True).click()
    axis = tab.locator(".ytitle").first
    expect(axis).to_have_css("fill", "rgb(86, 96, 116)")
    tab.emulate_media(color_scheme="dark")
    expect(axis).to_have_css("fill", "rgb(163, 173, 192)")
    tab.locator(".plot").first.hover()
    expect(tab.locator(".hoverlayer").first).to_contain_text("Incremental")
    tab.get_by_role("slider").press("End")
    expect(tab.locator("figcaption").first).to_contain_text("At n = 64")
    with tab.expect_download() as download:
        tab.get_by_role("button", name="Chart data").first.click()
    assert f"Final,64,{2**64 - 2}" in download.value.path().read_text(encoding="utf-8")
