"""A class's download gives one row for each student."""

import csv
import io
import os
import subprocess
import sys
from zipfile import ZipFile

import pytest

from tests.lesson.code.solutions import MODEL
from topk import cli

RIGHT = MODEL[MODEL.index("def parent") : MODEL.index("def children")]
WRONG = "def parent(subset):\n    return None\n"


def zipped(files):
    archive = io.BytesIO()
    with ZipFile(archive, "w") as written:
        for name, content in files.items():
            written.writestr(name, content)
    return archive.getvalue()


DOWNLOADS = {
    "canvas": {
        "a_4101_901_solution-1.py": "from helper import parent",
        "a_4101_902_helper.py": RIGHT,
        "a_4101_903_report.pdf": "",
        "b_LATE_4102_904_solution.py": WRONG,
    },
    "moodle": {
        "A_4101_assignsubmission_file/work.zip": zipped({"work/solution.py": RIGHT}),
        "A_4101_assignsubmission_onlinetext/text.html": "",
        "B_4102_assignsubmission_file/solution.py": WRONG,
    },
    "gradescope": {
        "export/submission_metadata.yml": "",
        "export/submission_4101/solution.py": RIGHT,
        "export/submission_4102/solution.py": WRONG,
    },
    "classroom": {
        "week/4101/src/solution.py": RIGHT,
        "week/4101/README.md": "",
        "week/4102/solution.py": WRONG,
        "week/4102/.venv/solution.py": RIGHT,
    },
    "sections": {
        "one/a_4101_901_solution.py-1.txt": RIGHT,
        "one/b_4102_902_notes.pdf": "",
        "two.zip": zipped({"b_4102_903_solution.py": WRONG}),
    },
    "a classmate's file": {"4101.py": RIGHT, "4102.py": "parent = __import__('4101').parent"},
}


def marks(capsys, *words):
    cli.main(["check", *map(str, words), "--task", "parent", "--trust"])
    return list(csv.DictReader(io.StringIO(capsys.readouterr().out)))


@pytest.mark.parametrize("system", DOWNLOADS)
def test_the_zip_and_its_folder_give_the_same_rows(system, tmp_path, capsys):
    (tmp_path / "class.zip").write_bytes(zipped(DOWNLOADS[system]))
    with ZipFile(tmp_path / "class.zip") as archive:
        archive.extractall(tmp_path / "class")
    rows = marks(capsys, tmp_path / "class.zip", "--feedback", tmp_path / "back")
    assert [(row["id"], row["total"]) for row in rows] == [("4101", "1"), ("4102", "0")]
    assert rows == marks(capsys, tmp_path / "class")
    assert "parent: passed" in (tmp_path / "back/4101.txt").read_text()
    assert "parent: failed" in (tmp_path / "back/4102.txt").read_text()


def test_every_canvas_student_has_a_row_and_a_file_that_was_passed_over_is_named(tmp_path, capsys):
    files = {"a_4101_901_solution.py": WRONG, "a_4101_902_other.py": RIGHT, "b_4102_text.html": ""}
    files |= {"c_57_8_solution.py": "from helper import *", "c_57_9_helper.py": RIGHT}
    (tmp_path / "class.zip").write_bytes(zipped(files))
    assert [(row["id"], row["notes"]) for row in marks(capsys, tmp_path / "class.zip")] == [
        ("4101", "parent (parent); not marked: other.py"),
        ("4102", "no Python file"),
        ("57", ""),
    ]


def test_the_columns_are_the_five_tasks_unless_others_are_named(tmp_path, capsys):
    for name in "ab":
        (tmp_path / f"{name}.py").write_text(WRONG + MODEL[MODEL.index("def raised") :])
    cli.main(["check", str(tmp_path), "--trust"])
    head = "submission,parent,children,top-k,pointers,signs,total,notes,id,file"
    assert capsys.readouterr().out.splitlines()[0] == head
    rows = marks(capsys, tmp_path, "--task", "repeats")
    assert [(row["repeats"], row["parent"], row["total"]) for row in rows] == [("1", "0", "1")] * 2


def test_rows_are_utf8_under_any_code_page(tmp_path):
    for name in ("Łukasz", "Zoë"):
        (tmp_path / f"{name}.py").write_text(RIGHT)
    command = [sys.executable, "-m", "topk", "check", tmp_path, "--task", "parent", "--trust"]
    run = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}
    )
    assert [row[-2] for row in csv.reader(run.stdout.decode().splitlines())] == [
        "id",
        "Zoë",
        "Łukasz",
    ]


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"../solution.py": RIGHT}, "leaves its folder"),
        ({"/tmp/solution.py": RIGHT}, "leaves its folder"),
        ({"a/" * 40 + "solution.py": RIGHT}, "too deep"),
        (dict.fromkeys(map(str, range(50_001)), ""), "too large"),
    ],
)
def test_a_bad_zip_is_refused(files, cause, tmp_path, capsys):
    (tmp_path / "class.zip").write_bytes(zipped(files))
    with pytest.raises(SystemExit, match="2"):
        cli.main(["check", str(tmp_path / "class.zip")])
    assert cause in capsys.readouterr().err


def test_a_student_with_only_a_pdf_has_a_row_whatever_the_others_are_called(tmp_path, capsys):
    for name in ("ann.py", "ann report.pdf", "anna.pdf", "bo.py"):
        (tmp_path / name).write_text(RIGHT)
    assert [row["id"] for row in marks(capsys, tmp_path)] == ["ann", "anna", "bo"]


def test_comments_added_to_the_feedback_survive_a_second_run(tmp_path, capsys):
    (tmp_path / "class.zip").write_bytes(zipped(DOWNLOADS["canvas"]))
    words = tmp_path / "class.zip", "--feedback", tmp_path / "back"
    marks(capsys, *words)
    (tmp_path / "back" / "4101.txt").write_text("Well done.")
    marks(capsys, *words)
    assert (tmp_path / "back" / "topk-saved" / "1" / "4101.txt").read_text() == "Well done."
