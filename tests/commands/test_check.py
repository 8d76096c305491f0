import csv
import io
import json
import shlex
import subprocess
import sys

import pytest

from tests.lesson.code.solutions import EPPSTEIN, MODEL, changed
from tests.marking.running import check_file
from topk import cli
from topk.lesson.coding_tasks import starter_file
from topk.marking.bundle import checker_file
from topk.marking.checking import check_task
from topk.marking.program import Program
from topk.marking.remote import LocalPython
from topk.marking.tasks import TASKS

PARENT = MODEL[: MODEL.index("def children")]
PROGRAM = EPPSTEIN.replace("print(total, heap)", "") + (
    "n, k, *numbers = map(int, open(0).read().split())\n"
    "for total, members in top_k(numbers, k): print(total, *members)\n"
)


@pytest.fixture
def saved(tmp_path):
    def save(source, name="solution.py", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(source, encoding=encoding)
        return path

    return save


def test_the_file_alone_checks_every_task_that_is_started(saved, tmp_path):
    saved(checker_file(), "check.py")
    saved(MODEL)
    command = [sys.executable, "-S", "-E", "check.py", "solution.py", "--json"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    report = json.loads(run.stdout)
    assert (report["version"], report["passed"]) == (1, True)
    assert [task["status"] for task in report["tasks"]] == ["passed"] * 9
    assert sorted(path.name for path in tmp_path.iterdir()) == ["check.py", "solution.py"]


def test_tasks_that_are_not_started_fail_only_if_nothing_else_is_there(saved, capsys):
    assert cli.main(["check", str(saved(PARENT, encoding="utf-16"))]) == 0
    assert capsys.readouterr().out.count("not started") == 4
    assert cli.main(["check", str(saved(PARENT)), "--task", "signs"]) == 1
    assert cli.main(["check", str(saved(starter_file(TASKS)))]) == 1


def test_a_failure_shows_the_call_both_answers_and_what_was_printed(saved, capsys):
    path = saved("def parent(subset):\n    print('\\x1b[2Jhere')\n    return subset")
    assert cli.main(["check", str(path), "--task", "parent"]) == 1
    assert capsys.readouterr().out.splitlines()[-4:] == [
        "  call:     parent((1,))",
        "  expected: None",
        "  got:      (1,)",
        "  printed:   [2Jhere",
    ]


@pytest.mark.parametrize(
    ("body", "kind", "line"),
    [
        ("return 1 / 0", "error", 3),
        ("return parent(subset)", "error", 3),
        ("exit()", "exit", 3),
        ("input('Subset? ')", "input", 3),
        ("while True: subset = subset", "time", 3),
        ("while True: print('more ' * 1000)", "time", 3),
        ("while True: yield 1", "endless", None),
        ("sum(itertools.count())", "time", None),
        ("os._exit(3)", "ended", None),
        pytest.param(
            "bytes(3 << 30)",
            "memory",
            3,
            marks=pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits memory"),
        ),
    ],
)
def test_it_survives_the_code_and_checks_the_next_task(saved, body, kind, line):
    others = MODEL[MODEL.index("def children") :]
    path = saved(f"import itertools, os\ndef parent(subset):\n    {body}\n{others}")
    first, second = check_file(path, ["parent", "children"], LocalPython(seconds=0.3))
    assert (first["mistake"], first.get("line"), second["status"]) == (kind, line, "passed")
    assert len(first["printed"]) <= 2000


def test_a_syntax_error_names_its_line(saved):
    (result,) = check_file(saved("x = 1\ndef parent(subset)\n    pass"), ["parent"])
    assert (result["mistake"], result["line"], result["code"]) == (
        "syntax",
        2,
        "def parent(subset)",
    )


def test_a_program_is_checked_through_its_input_and_output(saved, capsys):
    def status(source):
        command = shlex.join([sys.executable, "-S", str(saved(source, "my program.py"))])
        return cli.main(["check", "--run", command, "--task", "top-k"])

    assert status(PROGRAM) == 0
    assert status(changed("numbers.sort()", "", PROGRAM)) == 1
    assert "not sorted" in (shown := capsys.readouterr().out)
    assert "input:    2 2\n            7 3\n" in shown


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("print('Enter n:')", "wrote 'Enter n:'"),
        ("while True: print('3 ' * 999)", "over 1 MB"),
        ("while True: pass", "stopped after"),
        ("raise SystemExit(4)", "exit status 4"),
    ],
)
def test_it_survives_a_program(source, words):
    seconds = 0.3 if "pass" in source else 30
    result = check_task("top-k", Program([sys.executable, "-S", "-c", source], seconds))
    assert words in result["message"]


def test_a_folder_gives_a_row_for_each_submission(saved, tmp_path, capsys):
    saved(PARENT, "=1+1.py")
    saved(PARENT, "007/solution.py")
    saved("", "007/notes.py")
    saved(changed("- 1", "- 2", PARENT), 'b, "c".py')
    saved("", "d.pdf")
    saved("", ".DS_Store")
    assert cli.main(["check", str(tmp_path), "--task", "parent"]) == 1
    assert list(csv.reader(io.StringIO(capsys.readouterr().out))) == [
        ["submission", "parent", "total", "notes", "id", "file"],
        ["007/", "1", "1", "", "007", "007/solution.py"],
        ["'=1+1.py", "1", "1", "", "'=1+1", "'=1+1.py"],
        ['b, "c".py', "0", "0", "parent (position)", 'b, "c"', 'b, "c".py'],
        ["d.pdf", "0", "0", "no Python file", "d", ""],
    ]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "FILE --run is required"),
        (["missing.py"], "Cannot read missing.py"),
        (["a.py", "--task", "topk"], "invalid choice"),
        (["--run", "./missing"], "needs --task"),
        (["--run", "./missing", "--task", "signs"], "Cannot run './missing'"),
        (["--run", "'", "--task", "signs"], "Cannot run"),
        (["."], "The folder is empty"),
    ],
)
def test_bad_usage_exits_with_2(words, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(SystemExit, match="2"):
        cli.main(["check", *words])
    assert cause in capsys.readouterr().err
