"""The exported course site, under a sub-path on a plain file server."""

import inspect
import json
import os
import re
import shutil
from urllib.parse import parse_qsl

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.steps import exported_file
from tests.brute_force import sorted_sums
from tests.driving import click_node
from tests.firefox import FIREFOX, firefox
from tests.hosting import SUB_PATH, CarelessHost, hosting, python_ready, shown
from tests.lesson.practice.test_released_sets import LINES, spelled
from topk.cli import main
from topk.draw.web.scripts import script
from topk.hosts.site.answer import RUNTIME, answer, page_named, site_pages
from topk.hosts.site.build import file_of
from topk.lesson.practice.exercises import question_set
from topk.model.stages import STAGES
from topk.pagekit.request import PageRequest
from topk.support.course import Course, teaching

PHONE = {"width": 390, "height": 844}


def type_numbers(page, text):
    page.get_by_role("textbox", name="Numbers").fill(text)
    page.get_by_role("textbox", name="Numbers").press("Enter")


def go_to(page, title):
    page.get_by_role("navigation", name="Pages").get_by_role("link", name=title).click()
    shown(page)


def expect_whole_walk(page, numbers):
    page.get_by_role("button", name="Last step").click()
    rows = page.get_by_role("list", name="Reported subsets").first.get_by_role("listitem")
    expect(rows).to_have_count(2 ** len(numbers) - 1)
    for row, total in zip(rows.all_text_contents(), sorted_sums(numbers), strict=True):
        assert str(total) in row


def test_a_student_does_the_lesson_with_their_own_numbers(tab, site):
    held = []
    tab.context.route("**/*.wasm", lambda route: held.append(route))
    tab.goto(site)
    expect(tab.get_by_role("row", name="6 {3, 12} 15")).to_be_visible()
    type_numbers(tab, "50, 80, 20, 200")
    expect(tab.get_by_text("Loading Python")).to_be_visible()
    while not held:
        tab.wait_for_timeout(50)
    held[0].continue_()
    tab.context.unroute("**/*.wasm")
    python_ready(tab)
    expect(tab.get_by_role("row", name="3 {20, 50} 70")).to_be_visible()

    go_to(tab, "Guide")
    tab.get_by_role("link", name=re.compile(r"^5\. ")).click()
    tab.locator(".further a[href^='walk.html']").first.click()
    expect(tab.get_by_role("textbox", name="Numbers")).to_have_value(re.compile("^3, 7, 12"))
    tab.go_back()
    expect(tab).to_have_url(re.compile(r"guide\.html\?.*chapter=5"))

    go_to(tab, "Shifts")
    for edges in (12, 11, 39):
        expect(tab.get_by_role("img", name=f"15 nodes, {edges} edges")).to_be_visible()
        tab.get_by_role("button", name="Next stage").click()
    expect(tab.get_by_role("img", name="22 edges")).to_be_visible()
    click_node(tab, "0110")
    expect(tab.locator(".why")).to_contain_text("Static edges of 0110")
    assert "mandatory incremental" in exported_file(tab, "SVG").read_text(encoding="utf-8")
    tab.go_back()
    expect(tab.locator(".why")).to_have_count(0)

    tab.get_by_role("link", name="Walk this stage").click()
    expect_whole_walk(tab, [50, 80, 20, 200])
    tab.get_by_label("Compare with").select_option("eppstein")
    expect(tab.get_by_role("list", name="Reported subsets")).to_have_count(2)
    type_numbers(tab, "3, seven")
    expect(tab.get_by_role("alert")).to_contain_text('"seven"')
    expect(tab.get_by_role("textbox", name="Numbers")).to_have_value("3, seven")

    go_to(tab, "Top-k subset sums")
    tab.reload()
    python_ready(tab)
    expect(tab.get_by_role("textbox", name="Numbers")).to_have_value("50, 80, 20, 200")
    go_to(tab, "Walk")
    expect(tab.get_by_role("textbox", name="Numbers")).to_have_value("3, seven")


def test_an_answer_given_before_python_is_ready_is_marked_and_code_is_checked(tab, site):
    tab.goto(f"{site}practice.html?kind=mixed")
    tab.get_by_role("radio", name="1101").check()
    tab.get_by_role("button", name="Check", exact=True).click()
    expect(tab.get_by_text("Score: 1 of 1 right")).to_be_visible(timeout=120_000)
    go_to(tab, "Code")
    tab.locator("textarea").fill("def parent(subset):\n    return subset[:-1]\n")
    tab.get_by_role("button", name="Check", exact=True).click()
    expect(tab.get_by_text("parent((1,))").first).to_be_visible(timeout=120_000)


def test_a_links_numbers_and_step_are_opened_and_the_numbers_follow(tab, site):
    tab.goto(f"{site}walk.html?values=1,2,4&k=7&algorithm=pointers&step=5&what=1")
    python_ready(tab)
    expect(tab.locator(".notices")).to_contain_text('no use for the link’s "what"')
    expect(tab).to_have_url(re.compile("step=5"))
    go_to(tab, "Top-k subset sums")
    expect(tab.get_by_role("textbox", name="Numbers")).to_have_value("1, 2, 4")


@pytest.mark.parametrize("way", ["from disk", "with no runtime"])
def test_without_python_the_guide_and_first_views_work_and_say_why(tab, site, site_root, way):
    tab.context.route("**/*.wasm", lambda route: route.fulfill(status=404))
    tab.goto((site_root / SUB_PATH / "index.html").as_uri() if way == "from disk" else site)
    reason = "opened from disk" if way == "from disk" else "Python could not load"
    expect(tab.get_by_role("alert")).to_contain_text(reason)
    expect(tab.get_by_role("textbox", name="Numbers")).to_be_disabled()
    go_to(tab, "Walk")
    tab.get_by_role("button", name="Next step").click()
    expect(tab).to_have_url(re.compile(r"step=\d"))
    tab.reload()
    expect(tab.get_by_role("button", name="Next step")).to_be_visible()
    go_to(tab, "Guide")
    tab.get_by_role("link", name=re.compile(r"^5\. ")).click()
    expect(tab.get_by_text("Chapter 5 of 10")).to_be_visible()
    expect(tab.get_by_role("alert")).to_have_count(0)


def test_every_page_fits_a_phone_is_accessible_and_links_only_within_the_site(tab, site):
    tab.set_viewport_size(PHONE)
    tab.context.route("**/*.wasm", lambda route: None)  # never arrives, and is not needed
    files = tuple(site + file_of(name) for name in site_pages())
    for link in [*map(file_of, site_pages()), "guide.html?chapter=7", "code.html?task=fast-menu"]:
        tab.goto(site + link)
        shown(tab)
        assert tab.evaluate("document.documentElement.scrollWidth <= innerWidth"), link
        addresses = tab.locator("a[data-view]").evaluate_all("all => all.map((a) => a.href)")
        assert addresses
        assert not [each for each in addresses if not each.startswith(files)], link
        report = Axe().run(tab, options={"resultTypes": ["violations"]}).response
        serious = [v for v in report["violations"] if v["impact"] in ("serious", "critical")]
        assert not [(link, v["id"], v["nodes"][0]["html"]) for v in serious]


class CachingHost(CarelessHost):
    def end_headers(self):
        self.send_header("Cache-Control", "max-age=600")  # as GitHub Pages does
        super().end_headers()


def test_a_cached_page_and_an_open_tab_find_a_new_export_that_links_to_an_app(
    context, site_root, tmp_path
):
    shutil.copytree(site_root / SUB_PATH, tmp_path, dirs_exist_ok=True)
    with hosting(tmp_path, CachingHost) as site, context.browser.new_context() as student:
        returning, left_open = student.new_page(), student.new_page()
        for page, file in ((returning, "guide.html"), (left_open, "shifts.html")):
            page.goto(site + file)
            shown(page)
        returning.goto("about:blank")
        assert main(["site", str(tmp_path), "--app", "http://127.0.0.1:1/app"]) == 0
        returning.goto(f"{site}guide.html")
        left_open.get_by_role("navigation", name="Pages").get_by_role("link", name="Trees").click()
        for page, file in ((returning, "guide.html"), (left_open, "trees.html")):
            link = page.get_by_role("link", name="Large n")
            expect(link).to_have_attribute("href", "http://127.0.0.1:1/app/large_n")
            assert page.url.startswith(site + file)


WALKS = [
    f"values={values}&k=40&algorithm={choice}"
    for values in ("3,7,12,14,25", "0.1,0.2,0.3,0", "Tea: 2.50, Jam: 3, Egg: 3")
    for choice in ("local&stage=static", "algorithm-1&compare=final", "algorithm-2&prune=1",
                   "pointers&compare=eppstein", "rule&rule=nearest")
] + ["values=5,-3,0,5&algorithm=pointers&repair=1&ties=newest-first"]  # fmt: skip


def test_the_browsers_python_gives_the_same_walks_trees_and_released_sets(tab, site, site_root):
    links = [("walk", link) for link in WALKS] + [("trees", "rule=drop-last&race=equal&n=4")]
    links += [("shifts", f"stage={stage}&node=0110") for stage in STAGES]
    links += [("practice", f"kind=mixed&seed=7&question={number}") for number in (1, 12)]
    asked = [json.dumps({"page": page, "link": dict(parse_qsl(link))}) for page, link in links]
    sets = [f"{seed} {kind}" for kind, seed, *_ in LINES]
    source = f"""
from topk.lesson.practice.exercises import question_set
from topk.model.stages import STAGES
from topk.hosts.site.answer import answer_json
{inspect.getsource(spelled)}
def spelled_set(text):
    seed, kind = text.split()
    return " ".join(map(spelled, question_set(int(seed), kind)))
"""
    (archive,) = (site_root / SUB_PATH).glob("topk-site/python-*.zip")
    setup = {"runtime": f"../{RUNTIME}", "archive": archive.name, "source": source}
    calls = [("answer_json", text) for text in asked] + [("spelled_set", text) for text in sets]
    tab.goto(f"{site}topk-site/licences.txt")
    results = tab.evaluate(
        f"""([setup, calls]) => {{ {script("python.js")}
          const python = new entry.Python(setup);
          return Promise.all(calls.map((call) => python.call(...call)));
        }}""",
        [setup, calls],
    )
    for text, result in zip(asked, results, strict=False):
        request = PageRequest(**json.loads(text))
        with teaching(Course(pages=site_pages())):
            expected = answer(page_named(request.page), request)
        assert json.loads(result) == json.loads(json.dumps(expected)), text
    here = [" ".join(map(spelled, question_set(int(seed), kind))) for kind, seed, *_ in LINES]
    assert results[len(asked) :] == here


@pytest.mark.skipif(not FIREFOX and not os.environ.get("CI"), reason="Firefox is not installed")
def test_the_site_works_in_firefox(site):
    rows = """all('[aria-label="Reported subsets"] [role="listitem"]')"""
    with firefox() as tab:
        tab.open(f"{site}walk.html")
        box = tab.wait_for("all('.control-numbers input')[0]")
        box.clear()
        box.send_keys("100, 200, 400\ue007")
        tab.wait_for("location.search.includes('100,200,400')", seconds=120)
        tab.press("Last step")
        tab.wait_for(f"{rows}.length === 7 && {rows}[6].innerText.includes('700')")
        tab.evaluate("all('header a').find((a) => a.innerText === 'Shifts').click()")
        tab.press("Next stage")
        tab.wait_for("all('[role=img]').some((e) => e.ariaLabel.includes('7 nodes, 4 edges'))")
        requested = tab.evaluate("performance.getEntriesByType('resource').map((e) => e.name)")
        assert not [each for each in requested if not each.startswith((site, "blob:"))]
        assert not tab.evaluate("window.errors")


def test_if_python_fails_an_assigned_link_stays_and_no_other_view_is_shown(tab, site):
    tab.context.route("**/*.wasm", lambda route: route.fulfill(status=404))
    link = f"{site}practice.html?kind=why&seed=2105&question=3"
    tab.goto(link)
    expect(tab.get_by_role("alert")).to_contain_text("Python could not load")
    expect(tab.get_by_role("radio")).to_have_count(0)
    assert tab.url == link


def test_two_courses_on_one_host_start_from_a_copy_of_old_work_and_then_differ(
    context, site_root, tmp_path
):
    for course in "ab":
        shutil.copytree(site_root / SUB_PATH, tmp_path / course)
    released = json.dumps({"version": 1, "source": "# from before", "hints": 0})
    with hosting(tmp_path) as host, context.browser.new_context() as student:
        student.route("**/*.wasm", lambda route: None)
        page = student.new_page()
        page.goto(f"{host}a/topk-site/licences.txt")
        page.evaluate("text => localStorage.setItem('topk.code.parent', text)", released)
        visits = [("a/code.html", "# from before"), ("b/code.html", "# from before")]
        for file, draft in [
            *visits,
            ("a/code.html?task=parent", "# in a"),
            ("b/code.html", "# in b"),
        ]:
            page.goto(host + file)
            expect(page.get_by_label("Your code")).to_have_value(draft)
            page.get_by_label("Your code").fill(f"# in {file[0]}")
        assert page.evaluate("localStorage.getItem('topk.code.parent')") == released
