import csv
import io
import json
import re
from zipfile import ZipFile

import pytest

from topk.cli import main
from topk.hosts.site.answer import answer, page_named, site_pages
from topk.lesson.coding_tasks import MODEL_ANSWERS
from topk.lesson.course_file import read_course
from topk.lesson.route import PARTS, next_step_link, offered_parts
from topk.pagekit.request import PageRequest
from topk.support.course import Course, teaching


@pytest.fixture
def course(tmp_path):
    assert main(["course", str(tmp_path / "course")]) == 0
    return tmp_path / "course"


def configure(course, text):
    (course / "course.toml").write_text(f"version = 1\n{text}", encoding="utf-8-sig")
    return ["--course", str(course)]


def test_a_new_folder_changes_nothing_and_every_example_in_its_comments_works(course):
    assert read_course(str(course)) == Course(pages=[], chapters=[], slides=[], folder=str(course))
    file = course / "course.toml"
    file.write_text(re.sub(r"(?m)^# (?=[\w-]+ = |\[points|]|    )", "", file.read_text()))
    read = read_course(str(course))
    assert (len(read.pages), len(read.chapters), len(read.points)) == (12, 10, 9)
    assert 20 <= len(read.slides) <= 30


def test_a_second_run_keeps_the_edits_and_restores_what_is_missing(course):
    (course / "guide/1.md").write_text("# Mine")
    (course / "guide/2.md").unlink()
    assert main(["course", str(course)]) == 0
    assert (course / "guide/1.md").read_text() == "# Mine"
    assert (course / "guide/2.md").exists()


def test_the_export_has_the_courses_title_words_chapters_and_slides(course, tmp_path):
    chapter = course / "guide/3.md"
    chapter.write_text(chapter.read_text(encoding="utf-8") + "\nOur own sentence.\n", "utf-8")
    (course / "guide/1.md").unlink()
    settings = """title = "A <b> & Ł"
chapters = [3, 1]
slides = ["rule", "https://example.org/week/walk.html?values=4,5&k=2", "/figures?figure=2"]"""
    assert main(["export", str(tmp_path / "guide.html"), *configure(course, settings)]) == 0
    html = (tmp_path / "guide.html").read_text(encoding="utf-8")
    assert "Our own sentence." in html
    assert ("A <b> &" in html, html.count("A &lt;b&gt; &amp; Ł")) == (False, 3)
    assert re.findall(r'<article[^>]*data-chapter="(\d+)"', html) == ["1", "3"]
    assert re.findall(r'data-slide="([\w-]+)" data', html) == ["title", "rule", "link-2", "link-3"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            'titel = "A"',
            "course.toml, line 2, titel: there is no such setting. Did you mean “title”",
        ),
        (
            'pages = [\n"start",\n"wlak"]',
            'line 4, pages: there is no page "wlak". Did you mean “walk”',
        ),
        ("pages = []", "at least one entry"),
        ("chapters = [11]", "from 1 to 10"),
        ("chapters = [true]", "from 1 to 10"),
        ('slides = ["bskets"]', "line 2, slides: the course’s chapters have no slide"),
        ('chapters = [1]\nslides = ["rule"]', "It is in chapter 3, which the course leaves out"),
        ('slides = ["/walk?valeus=1"]', "Did you mean “values”"),
        ('slides = ["/walk?k=0"]', "must be a whole number"),
        ('slides = ["/trees"]', "/walk, /shifts or /figures"),
        ("[points]\ntopk = 1", 'line 3, points: there is no task "topk". Did you mean “top-k”'),
        ('[points]\nmenu = "2"', "must be worth a number"),
        ('[points]\ntitle = "A"', "above [points]"),
        ("menu = 2", "needs the line [points]"),
        ("title = “A”", "at line 2"),
    ],
)
def test_a_mistake_is_named_before_anything_is_written(course, tmp_path, capsys, text, words):
    for command in ("site", "homework"):
        assert main([command, str(tmp_path / "out"), *configure(course, text)]) == 2
        assert words in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("3.md", "# A\n\n::: figure bskets\n:::", "3.md, line 3: there is no figure “bskets”. Did"),
        ("3.md", "# A\n\n[See](/wlak?k=2)", "3.md, line 3: there is no page “wlak”. Did you mean"),
        ("03.md", "# A", "03.md is no chapter’s file. Did you mean “3.md”"),
    ],
)
def test_a_mistake_in_a_chapter_is_named(course, tmp_path, capsys, name, text, words):
    (course / "guide" / name).write_text(text)
    assert main(["site", str(tmp_path / "out"), "--course", str(course)]) == 2
    assert words in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_the_site_has_only_the_courses_pages_and_a_forgotten_option_adds_none(course, tmp_path):
    site, option = tmp_path / "site", configure(course, 'pages = ["walk", "guide"]\nchapters = [2]')
    assert main(["site", str(site), *option]) == 0
    assert main(["site", str(site)]) == 2
    assert sorted(path.name for path in site.glob("*.html")) == ["index.html", "walk.html"]
    texts = b"".join(
        path.read_bytes() for path in site.rglob("*.*") if path.suffix in (".js", ".html")
    )
    assert (b"Take only three items" in texts, b"A shop sells five" in texts) == (True, False)


def test_points_choose_the_tasks_for_the_handout_the_marks_and_the_autograder(
    course, tmp_path, capsys
):
    option, points = (
        configure(course, "[points]\nchildren = 2\npairs = 0.5"),
        {"children": 2, "pairs": 0.5},
    )
    assert main(["homework", str(tmp_path / "set"), *option]) == 0
    handout = (tmp_path / "set/student/handout.md").read_text(encoding="utf-8")
    assert re.findall(r"\(`(.*)`, (.*) points\)", handout) == [("children", "2"), ("pairs", "0.5")]
    with ZipFile(tmp_path / "set/lecturer/gradescope.zip") as zipped:
        assert json.loads(zipped.read("settings.json"))["points"] == points
    (tmp_path / "class").mkdir()
    (tmp_path / "class/a.py").write_bytes(MODEL_ANSWERS.read_bytes())
    (tmp_path / "class/b.py").write_text(
        MODEL_ANSWERS.read_text().replace("def children", "def no")
    )
    main(["check", str(tmp_path / "class"), "--trust", *option])
    rows = [row[1:4] for row in csv.reader(io.StringIO(capsys.readouterr().out))]
    assert rows == [["children", "pairs", "total"], ["2", "0.5", "2.5"], ["0", "0.5", "0.5"]]
    main(["check", str(tmp_path / "class/b.py"), "--trust", *option])
    assert capsys.readouterr().out.endswith("Points: 0.5 of 2.5.\n")


@pytest.mark.parametrize(
    "pages",
    [["start", "guide", "shifts", "code"], ["walk", "practice", "sparsity", "figures", "claims"]],
)
def test_no_view_links_to_what_is_left_out(pages):
    kept = Course(pages=pages, chapters=[1, 4])
    with teaching(kept):
        views = [PageRequest(name) for name in site_pages()]
        views += [PageRequest("guide", {"chapter": "4"})] * ("guide" in pages)
        shown = json.dumps([answer(page_named(asked.page), asked) for asked in views])
        steps = [step.address for part in offered_parts().values() for step in part]
    addresses = re.findall(r'href=\\"([^"\\]*)', shown) + re.findall(r'"(guide\?[^"\\]*)', shown)
    assert addresses
    assert [address for address in addresses + steps if not kept.offers(address)] == []


@pytest.mark.parametrize(
    ("page", "link", "following"),
    [
        ("walk", {}, "guide?chapter=3"),
        ("walk", {"algorithm": "pointers"}, "guide?chapter=6"),
        ("walk", {"values": "-4,3", "algorithm": "algorithm-2"}, "code?task=signs"),
        ("shifts", {}, "code?task=parent"),
        ("shifts", {"stage": "mandatory-static", "size": "3"}, "guide?chapter=4"),
    ],
)
def test_a_view_that_a_chapter_links_to_goes_on_from_that_chapter(page, link, following):
    assert f'href="{following}"' in answer(page_named(page), PageRequest(page, link))["next"]


def test_the_route_passes_every_chapter_and_task_and_skips_what_is_left_out():
    steps = [step for part in PARTS.values() for step in part]
    assert [step.chapter for step in steps if step.chapter] == list(range(1, 11))
    assert sum(step.name.startswith("code-") for step in steps) == 9
    assert "guide?chapter=3" in next_step_link("walk").markdown
    with teaching(Course(pages=["guide", "walk"], chapters=[1, 7])):
        assert "guide?chapter=7" in next_step_link("walk").markdown
