import json
import os
import re
import shutil
import subprocess
import sys
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

import pytest

import topk
from tests.brute_force import sorted_sums
from topk.cli import main
from topk.lesson.code.homework import editable_files

TASKS = ["parent", "children", "top-k", "pointers", "signs"]


@pytest.fixture
def folder(tmp_path):
    assert main(["homework", str(tmp_path / "set")]) == 0
    return tmp_path / "set"


def test_students_need_only_python_and_get_no_answers(folder):
    def check():
        # -I and -S leave out every installed package, ours too.
        command = [sys.executable, "-I", "-S", "check.py", "solution.py"]
        return subprocess.run(command, cwd=folder / "student", capture_output=True, text=True)

    names = {path.name for path in (folder / "student").iterdir()}
    pages = {f"{name}.{suffix}" for name in ("handout", "problems") for suffix in ("md", "html")}
    assert names == {"solution.py", "check.py", *pages}
    assert (check().returncode, check().stdout.count(": not started")) == (1, 5)
    shutil.copy(folder / "lecturer/answers.py", folder / "student/solution.py")
    assert check().returncode == 0


def test_the_lecturers_edits_are_kept_and_printed(folder):
    edited = "# Ours\r\n\r\n## 1. Is a < b?\r\n".encode("utf-8-sig")
    (folder / "student/problems.md").write_bytes(edited)
    assert main(["homework", str(folder)]) == 0
    assert (folder / "student/problems.md").read_bytes() == edited
    page = (folder / "student/problems.html").read_text(encoding="utf-8")
    assert "<title>Ours</title>" in page
    assert "<h2>1. Is a &lt; b?</h2>" in page


@pytest.mark.skipif(not shutil.which("bash"), reason="Gradescope runs the script with bash")
@pytest.mark.parametrize(
    ("path", "addition", "scores"),
    [
        ("solution.py", "", [1, 1, 1, 1, 1]),
        ("zipped/mine.py", "def pointer_children(node, r): exit()", [1, 1, 1, 0, 1]),
        ("notes.txt", "", [0, 0, 0, 0, 0]),
    ],
)
def test_the_autograder_marks_in_gradescopes_folders(folder, tmp_path, path, addition, scores):
    root = tmp_path / "autograder"
    with ZipFile(folder / "lecturer/gradescope.zip") as zipped:
        zipped.extractall(root / "source")
        mode = zipped.getinfo("run_autograder").external_attr >> 16
    script = shutil.copy(root / "source/run_autograder", root / "run_autograder")
    script.chmod(mode)
    submitted = root / "submission" / path
    submitted.parent.mkdir(parents=True)
    submitted.write_bytes((folder / "lecturer/answers.py").read_bytes() + addition.encode())
    subprocess.run(["bash", "source/setup.sh"], cwd=root, check=True)
    subprocess.run([script], cwd=root, check=True)
    tests = json.loads((root / "results/results.json").read_text(encoding="utf-8"))["tests"]
    assert [(each["name"], each["score"]) for each in tests] == [*zip(TASKS, scores, strict=True)]
    assert all(each["max_score"] == 1 and each["output"] for each in tests)
    assert (
        json.loads((root / "source/settings.json").read_text())["seed"] != 0
    )  # the students' seed


@pytest.mark.skipif(os.name != "posix" or os.getuid() != 0, reason="Gradescope runs it as root")
def test_on_gradescope_a_submission_has_neither_the_seed_nor_the_results(folder):
    with TemporaryDirectory() as name:
        root = Path(name)
        root.chmod(0o777)  # unlike pytest's folders, so that only the autograder protects them
        with ZipFile(folder / "lecturer/gradescope.zip") as zipped:
            zipped.extractall(root / "source")
        (root / "submission").mkdir()
        (root / "submission/mine.py").write_text(
            f"def parent(subset):\n    open('{root}/source/settings.json')\n"
            f"def children(subset, n):\n    open('{root}/results/results.json', 'w')\n"
            f"def top_k(numbers, k):\n    open('{root}/open to all', 'w')\n"
        )
        subprocess.run([sys.executable, "source/grade.py"], cwd=root, check=True)
        results = json.loads((root / "results/results.json").read_text())
        assert (root / "open to all").stat().st_uid != 0
    assert results["output"] == "Marked mine.py"
    assert ["PermissionError" in each["output"] for each in results["tests"][:2]] == [True, True]


def stored_settings(folder):
    with ZipFile(folder / "lecturer/gradescope.zip") as zipped:
        return json.loads(zipped.read("settings.json"))


def replace_autograder(folder, files):
    with ZipFile(folder / "lecturer/gradescope.zip", "w") as zipped:
        for name, text in files.items():
            zipped.writestr(name, text)


def test_the_seed_and_edited_points_carry_over_and_the_edited_zip_is_saved(folder, capsys):
    first = stored_settings(folder)
    assert main(["homework", str(folder)]) == 0
    assert stored_settings(folder) == first
    edited = first | {"points": {"parent": 2.5, "menu": 4}}
    replace_autograder(folder, {"settings.json": json.dumps(edited)})
    assert main(["homework", str(folder)]) == 0
    assert stored_settings(folder) == edited
    assert "topk-saved/1" in capsys.readouterr().err.replace("\\", "/")
    assert "(`menu`, 4 points)" in (folder / "student/handout.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "points"),
    [
        ("POINTS = dict.fromkeys(TASKS, 1)", dict.fromkeys(TASKS, 1)),
        ('POINTS = {"parent": 2, "top-k": 1.5}  # not "signs": 3', {"parent": 2, "top-k": 1.5}),
        (
            'POINTS = dict.fromkeys(TASKS, 2)\nPOINTS["signs"] = 5',
            dict.fromkeys(TASKS, 2) | {"signs": 5},
        ),
    ],
)
def test_they_carry_over_from_a_folder_of_version_1(folder, line, points):
    record = folder / "lecturer/files.json"
    record.write_text(
        json.dumps({"version": 1, "files": list(json.loads(record.read_text())["files"])})
    )
    grade = f'import json\n{line}\nNO_FILE = "No solution."\n\ndef marks(seed):\n    score = 0\n'
    replace_autograder(
        folder, {"run_autograder": "exec python3 source/grade.py 77", "grade.py": grade}
    )
    assert main(["homework", str(folder)]) == 0
    assert stored_settings(folder) == {"version": 1, "seed": 77, "points": points}
    assert (folder / "topk-saved/1/lecturer/gradescope.zip").exists()


def total(bits, numbers):
    return sum(number for bit, number in zip(bits, numbers, strict=True) if bit == "1")


def walk(numbers, tree=None):
    """For each round, the subset reported and the sums left in the heap."""
    tree = tree or topk.build_dag(len(numbers), "final")
    waiting = ["1".ljust(len(numbers), "0")]
    while waiting:
        best = min(waiting, key=lambda bits: total(bits, numbers))
        waiting = [bits for bits in waiting if bits != best] + list(tree.successors(best))
        yield best, sorted(total(bits, numbers) for bits in waiting)


def joined(numbers):
    return ", ".join(map(str, numbers)).replace("-", "−")


def as_code(subsets, separator=", "):
    return separator.join(f"`{bits}`" for bits in subsets)


def computed_phrases():
    """Each gives a problem's numbers together with the answer that brute force finds."""
    tree, climb = topk.build_dag(6, "final"), ["010110"]
    while parents := list(tree.predecessors(climb[-1])):
        climb += parents
    shop, signed, raised, powers = [2, 5, 6, 10], [-2, 3], [1, 6], [1, 2, 4, 8, 16]
    wrong = [total(bits, signed) for bits, _ in walk(signed)]
    repaired = [bits for bits, _ in walk(raised)]
    eppstein = topk.build_tree(5, "last-left,drop-last")
    peaks = [max(len(heap) for _, heap in walk(powers, each)) for each in (eppstein, None)]
    fifteenth, _ = list(walk(powers[:4]))[14]
    assert (wrong != sorted(wrong), peaks[0]) == (True, 2**4)
    return [
        f"from `{climb[0]}` up",
        f"(a) {as_code(climb)}.",
        "children of `110101`",
        f"(b) {as_code(sorted(tree.successors('110101')), ' and ')}.",
        "back to `110101`",
        f"numbers {joined(shop)} for 6 rounds",
        *(
            f"| {index} | `{bits}`, sum {total(bits, shop)} | {joined(heap)} |"
            for index, (bits, heap) in zip(range(1, 7), walk(shop), strict=False)
        ),
        f"Take 1, 2, 4 and k = 3. The cheapest sums are {joined(sorted_sums([1, 2, 4])[:3])},",
        f"Take {joined(signed)}. The walk reports {joined(wrong)}, but the right order is "
        f"{joined(sorted_sums(signed))}. The edge from `01` to `11`",
        f"Adding 3 turns those numbers into {joined(each + 3 for each in signed)}.",
        f"lists {as_code(repaired)}, whose true sums are again "
        f"{joined(total(bits, signed) for bits in repaired)}.",
        f"On {joined(powers[:4])} the subset at k = 15 has {fifteenth.count('1')} members",
        "On 0, 0, 0 all sums are equal, so a right list may start with the subset that has 3 ",
        f"methods on {joined(shop)}.",
        f"The total is {sum(shop)}, and the largest sums are {joined(sorted_sums(shop)[:-6:-1])}.",
        f"With m = 2 the sums are {joined(sorted(map(sum, combinations(shop, 2))))}.",
        f"on {joined(powers)} it is {peaks[0]}, where the final tree's is {peaks[1]}.",
    ]


def test_every_number_in_the_problems_and_solutions_is_computed_here():
    files = editable_files()
    problems, solutions = files["student/problems.md"], files["lecturer/solutions.md"]
    headings = re.findall(r"(?m)^## \d\. .*", problems)
    assert len(headings) == 8
    assert headings == re.findall(r"(?m)^## \d\. .*", solutions)
    rubrics = re.findall(r"(?m)^\*\*Rubric.*", solutions)
    for heading, rubric in zip(headings, rubrics, strict=True):
        assert heading.endswith(f"({sum(map(int, re.findall('[0-9]', rubric)))} points)")
    text = problems + re.sub(r"(?m)^\*\*Rubric.*", "", solutions)
    for phrase in [*headings, *computed_phrases()]:
        assert phrase in text
        text = text.replace(phrase, "")
    # What is left are the bits 0 and 1, and formulas.
    assert set(re.findall(r"[0-9]+(?![ᵐⁿ])", text)) <= {"0", "1"}
