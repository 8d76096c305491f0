"""The player, the guide and the exported files in real Firefox."""

import os
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from tests.brute_force import sorted_sums
from tests.driving import ROOT
from tests.firefox import FIREFOX, firefox
from topk.lesson.chapters import CHAPTERS, chapter_title
from topk.lesson.guide.illustrations import FIGURES

NUMBERS = [3, 7, 12, 14, 25, 31, 38, 46]
K = 241  # the output is drawn in blocks of 16 rows, and a short last block is the hard case
LONG_WALK = f"/walk?values={','.join(map(str, NUMBERS))}&k={K}&algorithm=pointers"
ROWS = """all('[aria-label="Reported subsets"] [role="listitem"]')"""
LAST_ROW_IN_SIGHT = f"""((row) => {{
  const [inner, outer] = [row, row.closest('[role="list"]')].map((e) => e.getBoundingClientRect());
  return inner.height > 0 && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
}})({ROWS}.at(-1))"""
GRAPH_IS_PAINTED = """all(".player canvas").some((canvas) => canvas.width * canvas.height &&
  canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean))"""
# Uses one control of each figure that has any, and reports on every figure.
WORK_EVERY_FIGURE = """all("figure").map((figure) => {
  const picture = () => figure.querySelector(".parts").innerHTML
    + figure.querySelector(".say").textContent;
  const before = picture();
  const pressable = '.part button[aria-disabled="false"], .controls > [aria-disabled="false"],'
    + '.choice [aria-pressed="false"], .slider button:last-of-type';
  const [press, menu] = [pressable, "select"].map((selector) => figure.querySelector(selector));
  if (press) press.click();
  else if (menu) {
    menu.selectedIndex = (menu.selectedIndex + 1) % menu.length;
    menu.dispatchEvent(new Event("change"));
  }
  const canvases = [...figure.querySelectorAll(".graph-surface canvas")];
  return {
    name: figure.dataset.figure,
    drawn: figure.querySelector(".parts").offsetHeight > 20 && canvases.every((canvas) =>
      canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean)),
    captioned: figure.querySelector("figcaption").innerText.length > 0,
    fits: figure.scrollWidth <= figure.clientWidth,
    responds: !(press || menu) || picture() !== before,
  };
})"""


@pytest.fixture(scope="module")
def browser():
    if FIREFOX is None:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up("Firefox is not installed. On Debian, its package is firefox-esr.")
    with firefox() as tab:
        yield tab


@pytest.fixture
def tab(browser):
    yield browser
    assert browser.evaluate("window.errors ?? []") == []


def exported(page, label, path):
    with page.expect_download() as download:
        page.get_by_role("button", name=label).first.click()
    download.value.save_as(path)
    return path


def check_the_long_walk(tab):
    tab.wait_for(GRAPH_IS_PAINTED)
    tab.press("Last step")
    tab.wait_for(f"{ROWS}.length === {K}")
    rows = tab.evaluate(f"{ROWS}.map((row) => row.textContent)")
    assert [int(row.rpartition("=")[2]) for row in rows] == sorted_sums(NUMBERS)[:K]
    # Firefox can give rows their real heights some frames after they have been scrolled to.
    tab.wait_for_frames(10)
    assert tab.evaluate(LAST_ROW_IN_SIGHT)


def test_the_last_step_of_a_long_walk_shows_the_newest_rows(tab, server):
    tab.open(server + LONG_WALK)
    check_the_long_walk(tab)
    tab.wait_for("location.search.includes('step=')")


def test_the_exported_player_plays_from_disk(tab, visit, tmp_path):
    tab.open(exported(visit(LONG_WALK), "Download as HTML", tmp_path / "walk.html").as_uri())
    check_the_long_walk(tab)


def test_an_exported_picture_shows_all_its_labels(tab, visit, tmp_path):
    page = visit("/shifts?n=4&stage=final")
    page.get_by_role("button", name="Export").click()
    path = exported(page, "SVG", tmp_path / "graph.svg")
    tab.open(path.as_uri())
    shown = tab.evaluate("""all("text").filter((text) => {
      const [inner, outer] = [text, text.ownerSVGElement].map((e) => e.getBoundingClientRect());
      return inner.width > 0 && inner.left >= outer.left && inner.right <= outer.right
        && inner.top >= outer.top && inner.bottom <= outer.bottom;
    }).map((text) => text.textContent)""")
    assert len(shown) == len(ElementTree.parse(path).findall(".//{*}text"))
    assert {f"{subset:04b}" for subset in range(1, 16)} <= set(shown)


def working_figures(tab):
    tab.wait_for('all("figure").length && all("figure").length === all("figure .parts").length')
    tab.wait_for_frames(3)
    reports = tab.evaluate(WORK_EVERY_FIGURE)
    assert [report for report in reports if not all(report.values())] == []
    return [report["name"] for report in reports]


def test_the_guide_leads_through_every_chapter_and_figure(tab, server):
    tab.open(f"{server}/guide?chapter=1")
    names = []
    for number in CHAPTERS:
        tab.wait_for(f'all(".chapter h1")[0]?.textContent === {chapter_title(number)!r}')
        names += working_figures(tab) if number != CHAPTERS[-1] else []  # the summary has none
        tab.evaluate(f"""all('a[data-chapter="{number + 1}"]')[0]?.click()""")
    assert names == list(FIGURES)


def test_the_exported_guide_works_from_disk(tab, tmp_path):
    path = tmp_path / "guide.html"
    subprocess.run([sys.executable, "-m", "topk", "export", path], cwd=ROOT, check=True)
    tab.open(path.as_uri())
    assert working_figures(tab) == list(FIGURES)
