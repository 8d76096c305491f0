"""Mark a submission for Gradescope: `python3 source/grade.py SEED`, in the folder /autograder."""

import json
import sys
from pathlib import Path

from check import TASKS, check_file, result_text

POINTS = dict.fromkeys(TASKS, 1)
NO_FILE = "No solution was found. Hand in one file, named solution.py."


def submitted_file(folder: Path) -> "Path | None":
    """solution.py, even inside a zipped folder, or else the only Python file."""
    files = [path for path in folder.rglob("*.py") if path.is_file()]
    files = [path for path in files if path.name != "check.py" and not path.name.startswith(".")]
    candidates = [path for path in files if path.name == "solution.py"] or files
    return candidates[0] if len(candidates) == 1 else None


def marks(seed: int) -> "list[dict[str, object]]":
    file = submitted_file(Path("submission").resolve())
    tests = []
    for name, points in POINTS.items():
        score, output = 0, NO_FILE
        if file:
            (result,) = check_file(file, [name], seed)
            score, output = points if result["status"] == "passed" else 0, result_text(result)
        tests.append({"name": name, "score": score, "max_score": points, "output": output})
    return tests


if __name__ == "__main__":
    results = json.dumps({"tests": marks(int(sys.argv[1]))}, indent=1)
    Path("results").mkdir(exist_ok=True)
    Path("results", "results.json").write_text(results, encoding="utf-8")
