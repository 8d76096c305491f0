"""The zip for Gradescope, and the settings that it keeps from one run to the next."""

import json
import re
from collections.abc import Mapping
from io import BytesIO
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from topk.marking.bundle import checker_file
from topk.marking.tasks import FUNCTIONS, TASKS
from topk.support.resources import ASSETS

_VERSION = 1  # of settings.json
_EXECUTABLE = 0o100755 << 16  # a zip file keeps a file's mode in the upper half of this field
_SETUP = """#!/usr/bin/env bash
set -e
command -v python3 || (apt-get update && apt-get install -y python3)
python3 -c 'import sys; sys.version_info >= (3, 9) or sys.exit("Use an image with Python 3.9+.")'
"""
_RUN = """#!/usr/bin/env bash
cd "$(dirname "$0")"
exec python3 source/grade.py
"""


class Settings(NamedTuple):
    seed: int
    points: Mapping[str, float]  # by task


def autograder_zip(settings: Settings) -> bytes:
    files = {
        "setup.sh": _SETUP,
        "run_autograder": _RUN,
        "settings.json": json.dumps({"version": _VERSION, **settings._asdict()}, indent=2) + "\n",
        "grade.py": (ASSETS / "homework" / "grade.py").read_text(encoding="utf-8"),
        "check.py": checker_file(),
    }
    archive = BytesIO()
    with ZipFile(archive, "w") as zipped:
        for name, text in files.items():
            entry = ZipInfo(name)
            entry.create_system, entry.external_attr = 3, _EXECUTABLE  # 3 stands for Unix
            zipped.writestr(entry, text, ZIP_DEFLATED)
    return archive.getvalue()


def settings_in(archive: bytes) -> Settings | None:
    """Of a zip that any release wrote, and a lecturer may have edited. None if it is damaged."""
    try:
        with ZipFile(BytesIO(archive)) as zipped:
            files = {name.rpartition("/")[2]: zipped.read(name) for name in zipped.namelist()}
        if "settings.json" in files:
            stored = json.loads(files["settings.json"])
            seed, points = int(stored["seed"]), dict(stored["points"])
        else:
            seed, points = _in_scripts(files["run_autograder"].decode(), files["grade.py"].decode())
    except (BadZipFile, LookupError, TypeError, ValueError):
        return None
    is_usable = all(
        name in FUNCTIONS and isinstance(each, int | float) for name, each in points.items()
    )
    return Settings(seed, points) if points and is_usable else None


def _in_scripts(run: str, grade: str) -> tuple[int, dict[str, float]]:
    """In a homework folder of version 1, the seed is an argument and the points are Python."""
    (seed,) = re.findall(r"grade\.py +(-?\d+)", run)
    settings = re.sub("#.*", "", grade[grade.index("POINTS") : grade.index("\ndef ")])
    number = r"(\d+(?:\.\d+)?)"
    for_all = re.findall(rf"fromkeys\(TASKS, *{number}", settings)
    named = re.findall(rf"""([\w-]+)["']?]?\s*[:=]\s*{number}""", settings)
    texts = {name: worth for worth in for_all for name in TASKS} | dict(named)
    return int(seed), {name: json.loads(worth) for name, worth in texts.items()}
