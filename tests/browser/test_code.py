import json
import re

import pytest
from playwright.sync_api import expect

from tests.driving import serving, settle
from tests.lesson.code.solutions import MODEL, changed
from tests.marking.running import check_file
from topk.lesson.coding_tasks import starter_file, task_texts
from topk.marking.bundle import checker_file
from topk.support.runtime import NoRuntime, find_runtime


@pytest.fixture
def open_task(visit):
    """Every test starts with no drafts."""
    try:
        find_runtime()
    except NoRuntime as reason:
        pytest.skip(str(reason))
    pages = []

    def open_it(task):
        pages.append(visit(f"/code?task={task}"))
        return pages[-1]

    yield open_it
    pages[-1].evaluate("localStorage.clear()")


def only(function, source=MODEL):
    code = re.search(rf"def {function}\(.*?(?=\n\n\n|\Z)", source, re.S)[0]
    return f"from heapq import heappop, heappush\n{code}"


def editor(page):
    return page.get_by_label("Your code")


def checked(page, source):
    editor(page).fill(source)
    page.get_by_role("button", name="Check", exact=True).click()
    page.locator(".verdict h2").wait_for(timeout=120_000)
    return page.locator(".feedback")


def go_to(page, title):
    page.get_by_role("radio", name=title).click()
    settle(page)


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=f"Download {name}").click()
    return download.value.path()


def statuses(page):
    """The verdicts of the command on the downloaded file."""
    return [each["status"] for each in check_file(downloaded(page, "solution.py"))]


def store_draft(page, task, draft):
    script = "([task, draft]) => localStorage.setItem(`topk.code.${task}`, draft)"
    page.evaluate(script, [task, json.dumps(draft)])


def test_drafts_use_each_other_and_the_download_gets_the_pages_verdicts(open_task):
    page = open_task("parent")
    editor(page).fill("def parent(subset:  # unfinished")
    go_to(page, "The children")
    report = checked(page, only("children"))
    expect(report).to_contain_text(re.compile("Passed.*Line 1 of “1. The parent”"))
    page.get_by_role("link", name="Go on to").click()
    expect(editor(page)).to_have_value(task_texts()["top-k"].starter)
    expect(checked(page, only("top_k"))).to_contain_text("Passed 2 of 5")
    assert statuses(page) == ["failed", "passed", "passed", "not started", "not started"]

    # A line added to the function that top_k calls takes both ticks, and undoing it returns them.
    go_to(page, "The children")
    editor(page).fill(only("children") + "\n    yield subset")
    expect(report).not_to_contain_text("Passed")
    editor(page).fill(only("children"))
    expect(report).to_contain_text("Passed 2 of 5")
    # So does a later draft's function of the same name, while other code there changes nothing.
    go_to(page, "Four pointers")
    editor(page).fill("def children(subset, n):\n    return []")
    expect(report).not_to_contain_text("Passed")
    go_to(page, "The k cheapest")
    expect(checked(page, only("top_k"))).to_contain_text("Not right yet")
    assert statuses(page)[1:3] == ["failed", "failed"]
    go_to(page, "Four pointers")
    editor(page).fill("def pointer_children(node, r):\n    children = []")
    expect(report).to_contain_text("Passed 1 of 5: ✓ 2. The children")


def test_a_tick_goes_when_the_text_changes_during_the_check_or_in_another_tab(open_task):
    page, second, right = open_task("parent"), open_task("parent"), only("parent")
    editor(page).fill(right)
    editor(page).evaluate(
        """(box) => {
          box.dispatchEvent(new KeyboardEvent("keydown", {key: "Enter", ctrlKey: true}));
          box.value += " + 1"; box.dispatchEvent(new Event("input")); }"""
    )
    report = page.locator(".feedback")
    expect(report).to_contain_text("has changed since it was checked", timeout=120_000)
    expect(report).not_to_contain_text("Passed")
    expect(checked(page, right)).to_contain_text("Passed 1 of 5")
    expect(second.locator(".feedback")).to_contain_text("Passed 1 of 5")
    editor(second).fill("def parent(subset):\n    return None")
    expect(editor(page)).to_have_value("def parent(subset):\n    return None")
    expect(report).not_to_contain_text("Passed")


def test_a_tick_that_another_draft_spoils_stays_away_without_python_and_on_the_route(open_task):
    page = open_task("parent")
    parent = only("parent").replace("enumerate(", "helper(")
    report = checked(page, f"{parent}\ndef helper(s):\n    return enumerate(s)")
    expect(report).to_contain_text("Passed 1 of 5")
    route = "JSON.parse(localStorage['topk.progress']).done"
    assert page.evaluate(route) == ["code-parent"]
    go_to(page, "The children")
    editor(page).fill("def helper(s):\n    return 0")
    expect(report).not_to_contain_text("Passed")
    page.add_init_script("window.Worker = class extends EventTarget { postMessage() {} }")
    page.reload()
    settle(page)
    expect(report).to_contain_text("Write your function")
    expect(report).not_to_contain_text("Passed")
    assert page.evaluate(route) == []


def test_code_that_never_ends_or_breaks_python_does_not_spoil_the_next_check(open_task):
    page = open_task("parent")
    loop = "def parent(subset):\n    while subset:\n        subset = subset"
    expect(checked(page, loop)).to_contain_text(re.compile("stopped after 15 .*Line [23]"))
    checked(page, "import builtins\ndef parent(s):\n    builtins.enumerate = None\n    exit()")
    expect(checked(page, MODEL)).to_contain_text("Passed")
    assert statuses(page) == ["passed"] * 5  # no starter replaces a function of the first draft

    set_limit = "(box, seconds) => { box.getRootNode().page.checking.seconds = seconds; }"
    editor(page).evaluate(set_limit, 1)
    stubborn = "import itertools\ndef parent(subset):\n    return sum(itertools.count())"
    expect(checked(page, stubborn)).to_contain_text("stopped after 1 seconds")
    editor(page).evaluate(set_limit, 30)
    expect(checked(page, only("parent"))).to_contain_text("Passed")


def test_a_wrong_tree_is_drawn_and_no_edge_passes_through_another_node(open_task):
    page = open_task("parent")
    checked(page, "def parent(subset):\n    return (1,) if len(subset) > 2 else (2, 3, 4)")
    graph = page.locator(".graph").evaluate(
        "(graph) => graph.getRootNode().page.feedback.view.graph"
    )
    wrong = [edge for edge in graph["edges"] if edge["kind"] == "wrong"]
    assert (len(graph["nodes"]), len(wrong)) == (15, 15)
    reach_x, reach_y = (graph["metrics"][side] / 2 - 0.5 for side in ("boxWidth", "boxHeight"))
    for edge in wrong:
        route = edge["route"]
        for start in range(0, len(route) - 2, 2):
            x, y, to_x, to_y = route[start : start + 4]
            points = [(x + (to_x - x) * i / 200, y + (to_y - y) * i / 200) for i in range(201)]
            for node in graph["nodes"]:
                assert all(
                    abs(px - node["x"]) > reach_x or abs(py - node["y"]) > reach_y
                    for px, py in points
                )


def test_the_code_is_never_sent_to_the_server(open_task):
    page, sent = open_task("parent"), []
    page.on("websocket", lambda socket: socket.on("framesent", lambda data: sent.append(data)))
    page.on("request", lambda request: sent.append((request.url, request.post_data)))
    page.reload()
    checked(page, "def parent(subset):\n    return 'my_secret'")
    go_to(page, "The children")
    assert "The children" in str(sent)
    assert "my_secret" not in str(sent)


def test_a_wrong_pointer_is_drawn_beside_the_right_one(open_task):
    page = open_task("pointers")
    source = only("pointer_children", changed("max(p3, p2 + 1), p1,", "max(p3, p2 + 1), p4,"))
    expect(checked(page, source)).to_contain_text("Its p4 must be 3, not 0")
    for drawing, child in zip(page.locator(".stored-nodes").all(), ("3,0", "3,3"), strict=True):
        expect(drawing).to_have_attribute("aria-label", re.compile(f"; 19,2,2,0,{child}, tail 3"))


def test_the_first_difference_links_to_its_step_of_walk_and_back_finds_the_report(open_task):
    page = open_task("signs")
    for numbers, rank, total in [("[3, 7]", 3, "10"), ("[-3, -7]", 2, "7"), ("[3, -7]", 3, "3")]:
        source = MODEL.replace("top_k_signed", "right") + (
            f"def top_k_signed(numbers, k):\n"
            f"    return right(numbers, {rank - 1} if numbers == {numbers} else k)[:k]"
        )
        checked(page, source)
        difference = re.compile(f"{rank}the list ends-?{total} =")
        expect(page.locator(".differs")).to_contain_text(difference)
        page.get_by_role("link", name="Watch this step").click()
        reported = page.get_by_role("list", name="Reported subsets").get_by_role("listitem")
        expect(reported).to_have_count(rank)
        page.go_back()
        expect(editor(page)).to_have_value(source)
        expect(page.locator(".differs")).to_contain_text(difference)


def test_the_editor_indents_undoes_and_can_be_left(open_task):
    page = open_task("parent")
    editor(page).fill("")
    page.keyboard.type("if r:\nc\n")
    page.keyboard.press("Backspace")
    page.keyboard.type("x")
    expect(editor(page)).to_have_value("if r:\n    c\nx")
    expect(page.locator(".line-numbers")).to_have_text("123")
    for key, text in [
        ("Control+a", "if r:\n    c\nx"),
        ("Tab", "    if r:\n        c\n    x"),
        ("Shift+Tab", "if r:\n    c\nx"),
        ("Control+z", "    if r:\n        c\n    x"),
        ("Escape", "    if r:\n        c\n    x"),
        ("Tab", "    if r:\n        c\n    x"),
    ]:
        page.keyboard.press(key)
        expect(editor(page)).to_have_value(text)
    expect(page.get_by_role("button", name="Check", exact=True)).to_be_focused()

    editor(page).fill("def f(r):\n\tx = 0\n")
    page.keyboard.press("Tab")
    page.keyboard.type("if r:\ny")
    expect(editor(page)).to_have_value("def f(r):\n\tx = 0\n\tif r:\n\t\ty")


def test_hints_come_one_at_a_time_a_released_draft_opens_and_a_later_one_stays(open_task):
    page = open_task("children&source=print(1)")
    expect(editor(page)).to_have_value(task_texts()["children"].starter)
    released = {"version": 1, "source": "# mine", "hints": 1, "passed": "# mine", "before": "# old"}
    store_draft(page, "children", released)
    later = {"version": 2, "cells": ["# newer"]}
    store_draft(page, "parent", later)
    page.reload()
    expect(editor(page)).to_have_value("# mine")
    expect(page.locator(".feedback")).to_contain_text("Passed 1 of 5")
    hints = page.locator(".feedback li")
    for count in range(1, len(task_texts()["children"].hints) + 1):
        expect(hints).to_have_count(count)
        page.get_by_role("button", name="hint").click()
    expect(hints.last.get_by_role("link")).to_contain_text("Guide, chapter")
    expect(page.get_by_role("button", name="hint")).to_be_hidden()
    page.get_by_role("button", name="Bring my code back").click()
    expect(editor(page)).to_have_value("# old")

    go_to(page, "The parent")
    expect(page.locator(".note")).to_contain_text("A newer version")
    page.get_by_role("button", name="hint").click()
    editor(page).fill("# typed")
    expect(hints).to_have_count(1)
    assert json.loads(page.evaluate("localStorage.getItem('topk.code.parent')")) == later


def test_without_the_runtime_the_page_offers_the_files(visit, monkeypatch, tmp_path):
    monkeypatch.setenv("TOPK_PYODIDE", str(tmp_path))
    with serving() as server:
        page = visit(f"{server.url}/code")
        expect(page.locator(".verdict")).to_contain_text("topk runtime")
        assert downloaded(page, "check.py").read_bytes() == checker_file().encode()
        functions = re.compile("def .*")
        starter = downloaded(page, "solution.py").read_text(encoding="utf-8")
        assert functions.findall(starter) == functions.findall(starter_file(task_texts()))
        page.goto("about:blank")


def test_starting_again_can_be_undone_later_and_undo_never_crosses_tasks(open_task):
    page, mine = open_task("parent"), only("parent")
    expect(checked(page, mine)).to_contain_text("Passed 1 of 5")
    page.get_by_role("button", name="Start again").dblclick()
    expect(page.locator(".feedback")).not_to_contain_text("Passed")
    editor(page).fill("# second try")
    page.get_by_role("button", name="Start again").click()
    editor(page).press_sequentially("# typed")
    go_to(page, "The children")
    for _ in range(3):
        editor(page).press("Control+z")
    expect(editor(page)).to_have_value(task_texts()["children"].starter)

    again = open_task("parent")
    for earlier in ("# second try", mine):
        again.get_by_role("button", name="Bring my code back").click()
        expect(editor(again)).to_have_value(earlier)
    expect(again.locator(".feedback")).to_contain_text("Passed 1 of 5")


def test_a_design_is_drawn_with_its_fault_and_walked_once_it_passes(open_task):
    page = open_task("pairs")
    expect(page.locator(".example")).to_contain_text("(3, 4) 27")
    report = checked(page, only("pair_children", changed("if j == 1 and i < n", "if i < n")))
    expect(report).to_contain_text("(2, 2) is reached twice")
    expect(report.get_by_role("img")).to_have_accessible_name(re.compile("5 nodes, 4 edges"))
    expect(checked(page, only("pair_children"))).to_contain_text("Passed 1 of 4")
    for _ in range(2):
        expect(report).to_contain_text("peaks at 3 entries, and with the model answer at 3")
        page.get_by_role("button", name="Last step").click()
        reported = page.get_by_role("list", name="Reported subsets").get_by_role("listitem")
        expect(reported).to_have_count(12)
        expect(page).to_have_url(re.compile(r"/code\?task=pairs$"))
        page.reload()
    editor(page).fill("# changed")
    expect(page.locator(".player")).to_have_count(0)
    go_to(page, "The algorithm")
    expect(editor(page)).to_have_value(task_texts()["parent"].starter)


def test_the_next_task_opens_at_the_top_of_the_page(open_task):
    page = open_task("repeats")
    page.set_viewport_size({"width": 390, "height": 600})
    page.get_by_role("link", name="Next: Code").click()
    expect(page.get_by_text("A meal takes one entry")).to_be_in_viewport()
