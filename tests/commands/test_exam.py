import json
import re
from html import unescape

import pytest

from topk.cli import main
from topk.io.read import InputError
from topk.io.roster import read_roster
from topk.lesson.practice.exam import EXAM_KINDS, deal
from topk.lesson.practice.question import Graph

CANVAS = """Student,ID,SIS User ID,Section,Homework (55)
,,,,Manual Posting
    Points Possible,,,,10.00
"Á, Bé",007,s1,A,
"Á, Bé",12,s2,A,3
"Á, Bé",12,s2,B,3
"Student, Test",99,,A,
"""
MOODLE = '"First name";"Last name";"ID number";"Email address"\nBé;Á;007;\nBé;Á;;b@example.org\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("text", "labels"),
    [
        (CANVAS, ["Á, Bé (007)", "Á, Bé (12)"]),
        (MOODLE, ["Bé Á (007)", "Bé Á (b@example.org)"]),
        ("Bé Á\r\n\r\nBé Á\r\nŁ\r\n", ["Bé Á", "Bé Á (2)", "Ł"]),
        ("Á, Bé\nŁ", ["Á, Bé", "Ł"]),
        ("Week 5;;\n;;\nSurname;Forename;Student No.\nÁ;Bé;1", ["Bé Á (1)"]),
        ("Name\nÁ, Bé", ["Á, Bé"]),
        ("Bé Á\t41\nŁ\t42", ["Bé Á (41)", "Ł (42)"]),
    ],
)
def test_rosters_as_they_are_exported(text, labels, encoding):
    assert [student.label for student in read_roster(text.encode(encoding))] == labels


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Vorname;Nachname\nA;B", "heads the columns"),
        ("Name,ID\nA,1\nB,1", "both have the id"),
        ("Name\n", "has 0 names"),
        ('Name,ID\n"A,1\nB,2', "quotes"),
    ],
)
def test_a_doubtful_roster_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        read_roster(text.encode())


@pytest.fixture
def exam(tmp_path):
    """Runs the command, and returns each file's papers by their student."""

    def run(names, *options, folder="exam", status=0):
        (tmp_path / "roster.txt").write_text("\n".join(names), encoding="utf-8")
        assert (
            main(["exam", str(tmp_path / "roster.txt"), str(tmp_path / folder), *options]) == status
        )
        texts = [
            path.read_text(encoding="utf-8") for path in sorted(tmp_path.glob(f"{folder}/*.html"))
        ]
        pattern = r'<article class="paper"><h1>(.*?)</h1>(.*?)</article>'
        return [dict(re.findall(pattern, text, re.S)) for text in reversed(texts)]

    return run


def prompts(paper):
    return re.findall(r"<p><b>\d+\.</b> (.*?)</p>", paper)


def test_the_key_matches_the_papers_which_hold_no_answer_secret_or_address(exam, tmp_path):
    names = ["<i>B</i>", "A", "A"]
    papers, key = exam(names)
    assert list(map(unescape, papers)) == list(map(unescape, key)) == ["<i>B</i>", "A", "A (2)"]
    assert [prompts(each) for each in papers.values()] == [prompts(each) for each in key.values()]
    assert all(len(prompts(each)) == 4 for each in papers.values())
    secret = json.loads((tmp_path / "exam/secret.json").read_text())["secret"]
    text = (tmp_path / "exam/papers.html").read_text(encoding="utf-8")
    assert not re.findall(rf"{secret}|<i>B|[Ss]eed|<a |Answer: [01]|✓", text)


def test_a_second_run_and_a_late_student_change_no_paper_but_another_folder_does(exam):
    names, options = [f"S{i}" for i in range(40)], ("--kinds", "pointers", "--questions", "1")
    first, _ = exam(names, *options)
    assert len({tuple(prompts(each)) for each in first.values()}) == 40
    later, _ = exam(["A late one", *names[:0:-1]])
    assert {name: later[name] for name in names[1:]} == {name: first[name] for name in names[1:]}
    assert prompts(later["A late one"]) not in map(prompts, first.values())
    exam(names, "--kinds", "by-eye")
    assert exam(names, *options)[0] == first
    assert exam(names, *options, folder="other")[0] != first


def test_an_id_that_loses_its_zeros_keeps_its_paper(exam):
    (first,), (second,) = (exam(["Name,ID", row])[0].values() for row in ("A,0012", "A,12"))
    assert prompts(first) == prompts(second)


def test_the_usual_kinds_are_those_of_the_courses_chapters(exam, tmp_path, capsys):
    (tmp_path / "course.toml").write_text("version = 1\nchapters = [1, 2, 3, 4]")
    exam(["A"], "--course", str(tmp_path))
    assert "(next, children, by-eye, parent)" in capsys.readouterr().err


def test_every_paper_has_the_same_kinds_and_sizes():
    def shape(question):
        picture = question.picture
        size = picture.n if isinstance(picture, Graph) else len(picture)
        return question.kind, question.level, size

    papers, _ = deal("a secret", list(EXAM_KINDS), map(str, range(12)), {})
    assert len({tuple(map(shape, paper)) for paper in papers.values()}) == 1


def test_a_stored_exam_of_version_1_keeps_its_papers():
    papers, _ = deal("a secret", list(EXAM_KINDS), ["id 1"], {"id 1": 2})
    assert [question.right for question in papers["id 1"]] == [
        ("1001", "0110"),
        ("01001",),
        ("100100001010",),
        ("3", "1", "8", "4", "55"),
        ("1100101101",),
        ("10101",),
        ("3", "1", "3", "0"),
    ]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--kinds", "why"], "fixed and public"),
        (["--kinds", "next,updat"], "Did you mean “update”"),
        (["--questions", "0"], "from 1 to 12"),
        (["--kinds", "pointers", "--questions", "1"], "too few questions"),
    ],
)
def test_bad_options_are_refused(exam, capsys, options, words):
    assert exam([f"S{i}" for i in range(70)], *options, status=2) == []
    assert words in capsys.readouterr().err


@pytest.mark.parametrize("damage", ["", "[]", '{"version": 2}', None])
def test_a_lost_secret_never_gives_other_papers(exam, tmp_path, damage):
    first, secret = exam(["A"]), tmp_path / "exam/secret.json"
    secret.unlink() if damage is None else secret.write_text(damage)
    assert exam(["A"], status=2) == first
