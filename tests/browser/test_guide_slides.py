"""Present, in the app, on the course site and in the single file."""

import re

import pytest
from playwright.sync_api import expect

from topk.lesson.chapters import CHAPTERS, chapter_title
from topk.lesson.guide.illustrations import FIGURES
from topk.lesson.guide.standalone import guide_html

# Notes on each canvas the size of the node labels that were last drawn there.
WATCH_LABELS = """() => {
  const fill = CanvasRenderingContext2D.prototype.fillText;
  CanvasRenderingContext2D.prototype.fillText = function (...rest) {
    const size = Number(this.font.match(/([\\d.]+)px/)[1]) * this.getTransform().a;
    if (this.font.includes("mono")) this.canvas.labelSize = size / devicePixelRatio;
    fill.apply(this, rest);
  };
}"""
FAULTS = """async (slide) => {
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  const faults = [];
  const box = (each) => each.getBoundingClientRect();
  const [headline, body] = slide.children;
  if (slide.scrollHeight > slide.clientHeight) faults.push("scrolls down");
  if (slide.scrollWidth > slide.clientWidth) faults.push("scrolls across");
  if (box(headline).height > 1.5 * parseFloat(getComputedStyle(headline).fontSize)) {
    faults.push("the headline wraps");
  }
  for (const each of body.querySelectorAll("*")) {
    const { left, right, top, bottom, width } = box(each);
    if (!width || each.closest(".output-panel .rows")) continue;
    const inside = top >= box(body).top - 1 && bottom <= box(body).bottom + 1;
    if (!inside || left < 0 || right > innerWidth) faults.push(`outside: ${each.className}`);
    if (each.matches("pre, .table") && each.scrollWidth > each.clientWidth) faults.push("cut off");
  }
  const sizes = [
    ...[...body.querySelectorAll(".graph-surface canvas")].map((canvas) => canvas.labelSize ?? 0),
    ...[...body.querySelectorAll("text, .digit, .entry b")].map(
      (each) => parseFloat(getComputedStyle(each).fontSize) * (each.getScreenCTM?.().a ?? 1),
    ),
  ];
  if (Math.min(...sizes) < 16) faults.push(`labels of ${Math.min(...sizes)} px`);
  return { name: slide.dataset.slide, faults };
}"""


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    path = tmp_path_factory.mktemp("guide") / "guide.html"
    path.write_text(guide_html(), encoding="utf-8")
    return path.as_uri()


@pytest.fixture
def open_guide(request, visit, exported, where):
    def open_at(query, **media):
        if where != "site":
            return visit({"app": "/guide", "file": exported}[where] + query, **media)
        page = visit(exported, **media)
        page.route("**/pyodide*", lambda _: None)  # Python never arrives
        page.goto(f"{request.getfixturevalue('site')}guide.html{query}")
        return page

    return open_at


def expect_slide(page, name):
    expect(page.locator(".slide.current")).to_have_attribute("data-slide", name)
    expect(page).to_have_url(re.compile(f"[?&]slide={name}(&|$)"))


@pytest.mark.parametrize(("width", "height"), [(1024, 768), (1920, 1080)])
def test_every_step_of_every_slide_fits_and_can_be_read(visit, exported, width, height):
    page = visit(exported, {"width": width, "height": height}, True, reduced_motion="reduce")
    page.evaluate(WATCH_LABELS)
    page.get_by_role("button", name="Present").click()
    faults = {}
    while "answers" not in faults:
        found = page.locator(".slide.current").evaluate(FAULTS)
        faults.setdefault(found["name"], set()).update(found["faults"])
        page.keyboard.press("PageDown")
    assert {name: found for name, found in faults.items() if found} == {}
    assert [name for name in faults if name in FIGURES] == list(FIGURES)
    assert {"title", "problem", "rule", *(f"question-{n}" for n in CHAPTERS[:-1])} <= set(faults)


def test_the_keys_step_through_a_figure_and_a_question_wherever_the_focus_is(visit, exported):
    page = visit(f"{exported}?slide=many-parents")
    slide = page.locator(".slide.current")
    slide.get_by_role("button", name="Every static shift").click()
    for forward, back in [("Space", "ArrowLeft"), ("ArrowDown", "ArrowUp"), ("PageDown", "PageUp")]:
        page.keyboard.press(forward)
        expect(slide.get_by_role("status")).to_contain_text("1 parent")
        page.keyboard.press(forward)
        expect_slide(page, "rule")
        page.keyboard.press(back)
        expect(slide.get_by_role("status")).to_contain_text("1 parent")
        page.keyboard.press(back)
        expect(slide.get_by_role("status")).to_contain_text("2 parents")

    page.get_by_label("Slide", exact=True).select_option(label="At most two children")
    page.keyboard.press("ArrowRight")
    expect_slide(page, "question-3")
    assert "moves to 4" not in slide.inner_text()
    page.keyboard.press("ArrowRight")
    expect(slide.get_by_role("status")).to_contain_text("moves to 4")
    page.keyboard.press("ArrowRight")
    expect_slide(page, "incremental-shift")
    page.keyboard.press("Escape")
    expect(page.locator("#chapter-4 h1")).to_be_in_viewport()
    assert "slide" not in page.url.split("/")[-1]


@pytest.mark.parametrize("where", ["app", "site"])
def test_present_starts_at_the_open_chapter_and_returns_to_the_slides_own(open_guide):
    page = open_guide("?chapter=2", color_scheme="dark")
    heading = page.locator(".chapter h1")
    page.get_by_role("button", name="Present").dblclick()
    expect_slide(page, "ordered-tree")
    expect(page.locator(".slides")).to_have_css("color-scheme", "dark")
    page.go_back()
    expect(heading).to_have_text(chapter_title(2))
    page.go_forward()
    expect_slide(page, "ordered-tree")
    page.keyboard.press("End")
    page.keyboard.press("Shift+ArrowLeft")
    expect_slide(page, "question-9")
    page.reload()
    expect_slide(page, "question-9")
    page.get_by_role("button", name="Back to the text").click()
    expect(heading).to_have_text(chapter_title(9))
    expect(page).to_have_url(re.compile(r"/guide(\.html)?\?chapter=9$"))


@pytest.mark.parametrize("where", ["site"])
def test_the_site_keeps_the_readers_place(open_guide):
    page = open_guide("?chapter=3")
    heading, onwards = page.locator(".chapter h1"), page.get_by_role("link", name="Next: Chapter 4")
    onwards.click()
    expect(heading).to_have_text(chapter_title(4))
    expect(heading).to_be_in_viewport()
    page.go_back()
    expect(onwards).to_be_in_viewport()
    page.goto(page.url.partition("?")[0])
    expect(heading).to_have_text(chapter_title(3))
    expect(onwards).to_be_in_viewport()


@pytest.mark.parametrize("where", ["file", "app", "site"])
def test_a_print_has_one_page_for_each_slide(open_guide):
    page = open_guide("?slide=walk")
    expect_slide(page, "walk")
    pages = re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))
    assert len(pages) == page.locator(".slide").count()
    expect(page.locator(".slide:visible")).to_have_count(1)


SWIPE = """(slide, distance) => {
  for (const [type, clientX] of [["touchstart", 200], ["touchend", 200 + distance]]) {
    const touches = [new Touch({ identifier: 1, target: slide, clientX, clientY: 300 })];
    slide.dispatchEvent(new TouchEvent(type, { touches, changedTouches: touches, bubbles: true }));
  }
}"""


def test_a_swipe_turns_a_slide_and_a_tap_does_not(visit, exported):
    page = visit(f"{exported}?slide=title")
    for distance, name in [
        (-120, "baskets"),
        (-10, "baskets"),
        (-120, "problem"),
        (120, "baskets"),
    ]:
        page.locator(".slide.current").evaluate(SWIPE, distance)
        expect_slide(page, name)
