"""Progress along the route, and a course that changes it."""

import re
import sys

from playwright.sync_api import expect

from tests.driving import free_port, serving
from tests.hosting import shown


def test_start_shows_what_is_done_continues_from_there_and_can_be_cleared(tab, site):
    tab.context.route("**/*.wasm", lambda route: None)  # the route needs no Python
    route = tab.get_by_role("navigation", name="Your route")
    for place, done in [("chapter=1", 0), ("chapter=2", 1), ("walk.html", 2), ("chapter=3", 3)]:
        tab.goto(site)
        expect(route.locator("a.done")).to_have_count(done)
        route.get_by_role("link", name="Continue").click()
        expect(tab).to_have_url(re.compile(place))
        shown(tab)
        if place == "walk.html":
            tab.get_by_role("link", name="Next: Chapter 3").click()
            expect(tab.locator(".chapters .done")).to_have_count(2)
        else:
            tab.locator('[data-right="false"] button').first.click()
            expect(tab.locator('.chapters .done[aria-current="page"]')).to_have_count(0)
            tab.locator('[data-right="true"] button').click()
            expect(tab.locator('.chapters .done[aria-current="page"]')).to_have_count(1)
    tab.goto(site)
    route.get_by_role("button", name="Clear my progress").dblclick()
    expect(route.locator("a.done")).to_have_count(0)
    route.get_by_role("button", name="Undo").click()
    tab.reload()
    expect(route.locator("a.done")).to_have_count(4)


def test_the_app_serves_a_course_with_its_title_pages_and_slides(visit, tmp_path):
    (tmp_path / "course.toml").write_text(
        """version = 1
title = "<i>Week</i> *5*"
pages = ["guide", "shifts"]
chapters = [2, 4]
slides = ["/walk?values=4,5&k=2", "/shifts?n=3&stage=final"]"""
    )
    port = free_port()
    command = [
        sys.executable,
        "-m",
        "topk",
        "--course",
        tmp_path,
        "--headless",
        "--port",
        str(port),
    ]
    with serving(port, command) as server:
        page = visit(f"{server.url}/")
        expect(page).to_have_title("Guide · <i>Week</i> *5*")
        links = page.get_by_role("navigation", name="Pages").get_by_role("link")
        expect(links).to_have_text(["<i>Week</i> *5*", "Guide", "Shifts"])
        expect(page.get_by_role("link", name="Next:")).to_contain_text("Chapter 4")
        page.get_by_role("button", name="Present").click()
        slide = page.locator(".slide.current")
        expect(slide.locator("h1")).to_have_text("<i>Week</i> *5*")
        for _ in range(3):
            page.keyboard.press("ArrowRight")
        expect(slide.get_by_role("listitem").last).to_contain_text("{5}")
        page.keyboard.press("Shift+ArrowRight")
        graph = slide.get_by_role("img", name="7 nodes, 6 edges")
        expect(graph).to_be_in_viewport(ratio=1)
        assert graph.bounding_box()["height"] > 500
        page.goto("about:blank")
