"""What is computed on export for the pages' Python, which reads it from the site's archive."""

import json
from collections.abc import Iterable
from functools import cache
from importlib import import_module
from typing import Any

from topk.support.course import Course, current_course
from topk.support.resources import ASSETS

_SHIPPED = ASSETS / "site-data"  # only in the site's copy of assets/


@cache
def site_data(page: str) -> Any:
    if _SHIPPED.is_dir():
        return json.loads((_SHIPPED / f"{page}.json").read_bytes())
    computed = import_module(f"topk.lesson.{page}.page").PAGE.site_data()
    return json.loads(json.dumps(computed))  # as the browser will get it


@cache
def runtime_folder() -> str:
    """Its name changes with Pyodide and our worker, so that no browser mixes two versions."""
    if _SHIPPED.is_dir():
        return (_SHIPPED / "runtime.txt").read_text(encoding="utf-8")
    from topk.support.browser_runtime import runtime_version  # here, as a browser has no use for it

    return f"topk-site/pyodide-{runtime_version()}/"


@cache
def site_course() -> Course:
    """In a browser. The export has left out what only it needs."""
    return Course(**json.loads((_SHIPPED / "course.json").read_bytes()))


def shipped_data(pages: Iterable[str]) -> dict[str, bytes]:
    """By their paths in the archive."""
    texts = {f"{page}.json": json.dumps(site_data(page)) for page in pages}
    course = current_course()
    kept = {"title": course.title, "pages": course.pages, "chapters": course.chapters}
    texts["course.json"] = json.dumps(kept)
    texts["runtime.txt"] = runtime_folder()
    return {f"assets/{_SHIPPED.name}/{name}": text.encode() for name, text in texts.items()}
