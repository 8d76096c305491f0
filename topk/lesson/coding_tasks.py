"""What students are told about each task, and the files that go with the tasks."""

import tomllib
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from topk.support.resources import ASSETS

MODEL_ANSWERS = ASSETS / "code" / "answers.py"


class TaskText(NamedTuple):
    title: str
    chapter: int  # of the guide
    text: str  # Markdown, as are the hints
    starter: str
    hints: list[str]
    names: Sequence[Sequence[str]] = ()  # of the entries in a design task's example


@cache
def task_texts() -> dict[str, TaskText]:
    tables = tomllib.loads((ASSETS / "code" / "tasks.toml").read_text(encoding="utf-8"))
    return {name: TaskText(**table) for name, table in tables.items()}


def starter_file(names: Iterable[str]) -> str:
    """A solution.py to fill in: these tasks' starters, with their imports once at the top."""
    lines = "\n\n".join(task_texts()[name].starter for name in names).splitlines(keepends=True)
    imports = dict.fromkeys(line for line in lines if line.startswith("from "))
    functions = "".join(line for line in lines if line not in imports)
    return f"{''.join(imports)}\n\n{functions}".replace("\n" * 5, "\n" * 3).lstrip()
