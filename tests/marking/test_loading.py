"""A right function keeps its mark, whatever else is in the file and however it was saved."""

import json
import sys
from zipfile import ZipFile

import pytest

from tests.lesson.code.solutions import MODEL
from tests.marking.running import check_file, verdict
from topk.marking.bundle import checker_file
from topk.marking.files import files_in_folder
from topk.marking.finder import find_submission
from topk.marking.remote import LocalPython

PARENT = MODEL[MODEL.index("def parent") : MODEL.index("def children")]
RANKING = MODEL[: MODEL.index("def pointer_children")]
STARTER = "def parent(subset):\n    raise NotImplementedError\n"
HEAP_CLASS = "class MinHeap:\n    def parent(self, i): 0/i\n    def children(self, i): 0/i\n"
AROUND = {
    "another draft's syntax error": f"def children(subset, n:\n    for\n\n{PARENT}\ndef top_k(:",
    "try-out code": f"{PARENT}print(parent(()) + 1)\nwhile True:\n    pass\n",
    "input": f"size = int(input('Size? '))\n{PARENT}",
    "a failing assert": f"{PARENT}assert parent((2,)) == 5\n",
    "exit": f"import sys\nsys.exit()\n{PARENT}",
    "a later variable": f"{PARENT}parent = parent((2,))\nfor parent in [1]:\n    pass\n",
    "a later variable with a built-in's name": PARENT.replace(
        "parent(subset):", "parent(subset):\n    assert isinstance(subset, (list, tuple))"
    )
    + "for list in [1]:\n    print(parent((list,)))\n",
    "a constant that try-out code reuses": "ONE = 1\n"
    + PARENT.replace("position - 1", "position - ONE")
    + "ONE = (1,)\nprint(parent(ONE))\n",
    "a file that try-out code closes": "import io\nLOG = io.StringIO()\n"
    + PARENT.replace("parent(subset):", "parent(subset):\n    print(subset, file=LOG)")
    + "LOG.close()\n",
    "a value that is set below": "ONE = None\n"
    + PARENT.replace("position - 1", "position - ONE")
    + "ONE = 1\n",
    "an indented print": f"{PARENT}  print(parent((2,)))\n",
    "a package on the line of a module": "import numpy, operator\n"
    + PARENT.replace("position != index + 1", "operator.ne(position, index + 1)"),
    "an annotation": PARENT.replace(
        "parent(subset):", "parent(subset: Subset) -> Optional[Subset]:"
    ),
    "a later variable with a module's name": "import operator as h\n"
    + PARENT.replace("position != index + 1", "h.ne(position, index + 1)")
    + "h = [3, 1, 2]\n",
    "a class that a call completes": "class A:\n    pass\nsetattr(A, 'one', 1)\n"
    + PARENT.replace("position - 1", "position - A.one"),
    "dispatch": "from functools import singledispatch\n@singledispatch\ndef parent(s):\n"
    "    raise TypeError\n" + PARENT.replace("def parent", "@parent.register(tuple)\ndef _"),
    "fences": f"Here is my code:\n```python\n{PARENT}```\n",
    "a coding line": f"# -*- coding: latin-1 -*-\n{PARENT}",
    "__file__": "HERE = __file__\n"
    + PARENT.replace("parent(subset):", "parent(subset, here=HERE):"),
    "an unused package": f"import numpy\n{PARENT}",
    "Windows line ends": "\ufeff" + PARENT.replace("\n", "\r\n"),
}


@pytest.mark.parametrize("case", AROUND)
def test_the_page_and_the_command_both_pass_it(case, tmp_path):
    (tmp_path / "solution.py").write_text(AROUND[case], encoding="utf-8", newline="")
    (by_command,) = check_file(tmp_path / "solution.py", ["parent"])
    on_the_page = verdict("parent", AROUND[case])
    assert by_command["status"] == on_the_page["status"] == "passed"
    assert by_command.get("skipped") == on_the_page.get("skipped")


def test_what_was_skipped_is_said():
    (note,) = verdict("parent", AROUND["a failing assert"])["skipped"]
    assert note.startswith("Line 8, `assert parent((2,)) == 5`")


@pytest.mark.parametrize(
    ("source", "kind", "words"),
    [
        ("class A:\n    def parent(self, subset):\n        return 1", "nested", "`class A`"),
        (f"{PARENT}def parent(subset):\n    pass", "defined twice", "lines 1 and 8"),
        (f"{PARENT}def parent(subset):\n    return 7", "parent", "defined twice"),
        ("from topk import *\ndef parent(subset):\n    return tupel()", "import", "tupel is not"),
        ("ONE = (1,)\ndef parent(s):\n    return ONE[:]\nONE = 0", "parent", "(1,)"),
        ("import topk\ndef parent(subset):\n    return topk", "import", "standard library"),
        ("def parent(subset):\n    from check import final_tree", "import", "standard library"),
        ("def parent(subset):\n    import topk_checker.tasks", "import", "standard library"),
    ],
)
def test_the_true_cause_is_named(source, kind, words):
    result = verdict("parent", source)
    assert (result["mistake"], words in result["message"]) == (kind, True), result


@pytest.mark.parametrize(
    "fault",
    [
        "found = [each for each in found if each[0] < 999_999]",
        "found = [(s, m) for s, m in found if len(m) < 8]",
        "found = found[:256]",
        "found = [(s, m) for s, m in found if len(m) < 4 or max(m) <= sorted(numbers)[:12][-1]]",
    ],
)
def test_code_that_is_right_only_on_easy_inputs_fails(fault):
    assert (
        verdict(
            "top-k", RANKING.rstrip().removesuffix("return found") + f"{fault}\n    return found"
        )["status"]
        == "failed"
    )


def test_a_loop_with_no_end_is_not_blamed_on_the_number_of_subsets():
    stuck = RANKING.replace(
        "    found = []\n    while heap",
        "    found = []\n    while len(r) > 50:\n        pass\n    while heap",
    )
    result = verdict("top-k", stuck, time_factor=0.1)
    assert (result["mistake"], "2^60" in result["message"]) == ("time", False)


def test_a_notebook_a_text_file_and_a_zip_with_a_module_are_read(tmp_path):
    cells = [{"cell_type": "code", "source": ["%pip install x\n"]}]
    cells += [{"cell_type": "code", "source": PARENT.splitlines(keepends=True)}]
    cells += [{"cell_type": "code", "source": ["  parent((2,))"]}]
    (tmp_path / "work.ipynb").write_text(json.dumps({"cells": cells}))
    (tmp_path / "work.py.txt").write_text(PARENT, encoding="utf-16")
    with ZipFile(tmp_path / "work.zip", "w") as zipped:
        zipped.writestr("week/solution.py", "from helpers import parent")
        zipped.writestr("week/helpers.py", PARENT)
    for path in tmp_path.iterdir():
        assert check_file(path, ["parent"])[0]["status"] == "passed", path


@pytest.mark.parametrize(
    ("files", "marked"),
    [
        ({"solution.py": PARENT, "deep/more.py": RANKING}, "deep/more.py"),
        ({"a.py": PARENT, "in/SOLUTION.PY": PARENT}, "in/SOLUTION.PY"),
        ({"a/b/c.py": PARENT, "z/c.py": PARENT}, "z/c.py"),
        ({".ipynb_checkpoints/solution.py": RANKING, "mine.py": PARENT}, "mine.py"),
        ({"a.py": "parent = (1, 3)\nchildren = top_k([], 1)", "b.py": PARENT}, "b.py"),
        ({"a.py": HEAP_CLASS, "b.py": PARENT}, "b.py"),
        (
            {"a.py": "def parent(i): 0/i\ndef children(i): 0/i", "b.py": f"import a\n{PARENT}"},
            "b.py",
        ),
        ({"solution.py": STARTER, "z.py": HEAP_CLASS.replace("MinHeap", "Solution")}, "z.py"),
    ],
)
def test_which_file_is_marked(files, marked, tmp_path):
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert find_submission(files_in_folder(tmp_path)).marked == marked


@pytest.mark.parametrize("rest", [HEAP_CLASS, "parent = (1, 1)"])
def test_another_use_of_a_tasks_name_does_not_start_it(rest):
    assert verdict("parent", STARTER + rest)["status"] == "not started"


@pytest.mark.parametrize("helper", ["queue", "code", "test", "lib/moves"])
@pytest.mark.parametrize("any_package", [False, True])
def test_a_helper_is_imported_as_plain_python_would(helper, any_package, tmp_path):
    (tmp_path / "lib").mkdir()
    (tmp_path / f"{helper}.py").write_text(PARENT)
    (tmp_path / "solution.py").write_text(
        f"import sys\nsys.path.append('lib')\nfrom {helper.removeprefix('lib/')} import parent"
    )
    (result,) = check_file(tmp_path / "solution.py", ["parent"], LocalPython(any_package))
    assert result["status"] == "passed"


def test_trust_allows_packages_but_not_the_checker(tmp_path):
    (tmp_path / "check.py").write_text(checker_file())
    (tmp_path / "solution.py").write_text(
        "import numpy\nfrom check import SOURCES\n"
        + PARENT.replace("parent(subset):", "parent(subset, _=numpy.zeros(1)):")
        + "def children(subset, n):\n    return SOURCES"
    )
    python = LocalPython(any_package=True)
    parent, children = check_file(tmp_path / "solution.py", ["parent", "children"], python)
    assert (parent["status"], children["mistake"]) == ("passed", "import")


@pytest.mark.skipif(sys.platform != "linux", reason="it needs process groups and /proc")
def test_time_that_the_code_is_suspended_does_not_count(tmp_path):
    """The code stops itself for longer than its limit, and a helper lets it go on."""
    pause = "import os, signal, subprocess\nsubprocess.Popen(['sh', '-c', f'sleep 0.5; kill -CONT "
    pause += "{os.getpid()}'])\nos.kill(os.getpid(), signal.SIGSTOP)"
    source = PARENT.replace(
        "parent(subset):\n", f"parent(subset):\n    if subset == (2,): exec({pause!r})\n"
    )
    (tmp_path / "solution.py").write_text(source)
    (result,) = check_file(tmp_path / "solution.py", ["parent"], LocalPython(seconds=0.4))
    assert result["status"] == "passed"
