"""Mark a submission for Gradescope: `python3 source/grade.py`, in the folder /autograder."""

import json
import os
import subprocess
import sys
from pathlib import Path

import check  # noqa: F401 (it makes topk_checker importable)
from topk_checker.files import Refusal, files_in_folder
from topk_checker.finder import find_submission
from topk_checker.processes import ending_children
from topk_checker.remote import LocalPython, check_submission
from topk_checker.report import report_text

NOBODY = 65534  # the id of the user who owns nothing
SOURCE, RESULTS = Path(__file__).resolve().parent, Path("results")
UNFINISHED = "The autograder ran out of time before it finished this task."


def students_python() -> LocalPython:
    """As root, which Gradescope makes us, a Python that can touch neither seed nor results."""
    if os.getuid() != 0:
        return LocalPython()
    SOURCE.chmod(0o700)
    RESULTS.chmod(0o700)
    trial = ["-I", "-S", "-c", "import sys; sys.exit(sys.version_info < (3, 9))"]
    for program in (sys.executable, "/usr/bin/python3"):
        try:
            subprocess.run([program, *trial], user=NOBODY, group=NOBODY, env={}, check=True)
        except (OSError, subprocess.CalledProcessError):
            continue  # it is in root's home, for example
        return LocalPython(program=program, user=NOBODY)
    sys.exit("The user nobody cannot run Python 3.9 or newer. Install it as /usr/bin/python3.")


def write_results(tests: dict[str, dict[str, object]], output: str) -> None:
    unfinished = RESULTS / "results.part"
    text = json.dumps({"output": output, "tests": list(tests.values())}, indent=1)
    unfinished.write_text(text, encoding="utf-8")
    unfinished.replace(RESULTS / "results.json")


def main() -> None:
    settings = json.loads((SOURCE / "settings.json").read_text(encoding="utf-8-sig"))
    points = settings["points"]
    tests = {
        name: {"name": name, "score": 0, "max_score": worth, "output": UNFINISHED}
        for name, worth in points.items()
    }
    RESULTS.mkdir(exist_ok=True)
    try:
        submission = find_submission(files_in_folder(Path("submission")))
    except Refusal as refusal:
        output = f"Nothing could be marked: {str(refusal).rstrip('.')}. Hand in solution.py."
        write_results({name: {**test, "output": output} for name, test in tests.items()}, output)
        return
    python, output = students_python(), f"Marked {submission.marked}"
    write_results(tests, output)
    for result in check_submission(submission, points, settings["seed"], python):
        name = result["task"]
        score = points[name] if result["status"] == "passed" else 0
        tests[name].update(score=score, output=report_text([result], submission.marked))
        write_results(tests, output)


if __name__ == "__main__":
    with ending_children():
        main()
