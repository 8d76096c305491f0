"""Reading a course folder. A mistake names its file, line or key, and the nearest right word."""

import re
import tomllib
from collections.abc import Collection
from math import isfinite
from pathlib import Path
from typing import Any

from topk.io.read import InputError
from topk.lesson.chapters import CHAPTERS
from topk.lesson.contents import PAGES
from topk.lesson.guide.deck import SlideMistake, check_guide
from topk.marking.tasks import FUNCTIONS
from topk.support.course import Course, teaching
from topk.support.text import did_you_mean, one_line, quoted

VERSION = 1
_KEYS = ("version", "title", "pages", "chapters", "slides", "points")
_LONGEST_TITLE, _MOST_SLIDES = 120, 200


def read_course(name: str) -> Course:
    """`name` is the folder, or its course.toml."""
    folder = Path(name).parent if Path(name).name == "course.toml" else Path(name)
    file = _CourseFile(folder / "course.toml")
    course = Course(
        title=file.title(),
        pages=file.chosen("pages", PAGES),
        chapters=file.chosen("chapters", CHAPTERS),
        slides=file.slides(),
        points=file.points(),
        folder=str(folder),
    )
    _require_chapter_names(folder / "guide")
    try:
        with teaching(course):
            check_guide()
    except SlideMistake as mistake:
        raise file.mistake("slides", str(mistake), mistake.entry) from None
    return course


class _CourseFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self.text = path.read_text(encoding="utf-8-sig")
            self.settings: dict[str, Any] = tomllib.loads(self.text)
        except OSError as error:
            advice = "To start a course folder, run “topk course DIR”."
            raise InputError(f"Cannot read {path}: {error.strerror}. {advice}") from None
        except UnicodeDecodeError:
            raise InputError(f"{path} is not UTF-8. Save it as UTF-8.") from None
        except tomllib.TOMLDecodeError as error:
            advice = (
                'Check the straight quotes, commas and brackets, as in pages = ["walk", "code"].'
            )
            raise InputError(f"{path}: {error}. {advice}") from None
        self._require_known_keys()

    def _require_known_keys(self) -> None:
        for key in self.settings:
            if key in FUNCTIONS:
                raise self.mistake(key, "a task’s worth needs the line [points] above it.")
            if key not in _KEYS:
                raise self.mistake(key, f"there is no such setting. {did_you_mean(key, _KEYS)}")
        version = self.settings.get("version")
        if type(version) is int and version > VERSION:
            raise self.mistake("version", "this file is for a newer topk. Upgrade topk.")
        if type(version) is not int or version != VERSION:
            raise self.mistake("version", f"the file must start with version = {VERSION}.")

    def mistake(self, key: str, problem: str, value: object = None) -> InputError:
        """The line is that of the value, or else of the key."""
        lines = [re.sub(r"^\s*#.*", "", line) for line in self.text.splitlines()]
        place = 0
        for word in (key, value) if value else (key,):
            pattern = rf"(?<![\w-]){re.escape(str(word))}(?![\w-])"
            numbered = enumerate(lines, 1)
            place = next(
                (n for n, line in numbered if n >= place and re.search(pattern, line)), place
            )
        line = f", line {place}" if place else ""
        return InputError(f"{self.path}{line}, {one_line(key)}: {problem}")

    def title(self) -> str:
        title = self.settings.get("title", Course.title)
        if not isinstance(title, str) or not 0 < len(title.strip()) <= _LONGEST_TITLE:
            raise self.mistake("title", f"give 1 to {_LONGEST_TITLE} characters, in quotes.")
        return one_line(title).strip()

    def _list(self, key: str) -> list[Any]:
        entries = self.settings.get(key, [])
        if key in self.settings and not (isinstance(entries, list) and entries):
            advice = "To have all of ours, leave the setting out."
            raise self.mistake(key, f"give a list in brackets, with at least one entry. {advice}")
        return list(entries)

    def chosen(self, key: str, known: Collection[Any]) -> list[Any]:
        for entry in self._list(key):
            if not any(type(entry) is type(each) and entry == each for each in known):
                advice = did_you_mean(str(entry), map(str, known))
                if key == "chapters":
                    advice = f"Give numbers from 1 to {len(CHAPTERS)}, with no quotes."
                problem = f"there is no {key[:-1]} {quoted(str(entry))}. {advice}"
                raise self.mistake(key, problem, entry)
        return [each for each in known if each in self._list(key)]

    def slides(self) -> list[str]:
        """A link may have been copied whole, from the app or from a site."""
        slides = self._list("slides")
        if len(slides) > _MOST_SLIDES or not all(isinstance(each, str) for each in slides):
            raise self.mistake("slides", f"give up to {_MOST_SLIDES} names or links, in quotes.")
        return [re.sub(r"^(?:[^?]*/)?(\w+)(?:\.html)?\?", r"/\1?", each) for each in slides]

    def points(self) -> dict[str, float]:
        points = self.settings.get("points", {})
        if not isinstance(points, dict):
            raise self.mistake("points", "write [points], and below it lines such as parent = 2.")
        for task, worth in points.items():
            if task in _KEYS:
                raise self.mistake(task, "move this setting above [points].")
            if task not in FUNCTIONS:
                problem = f"there is no task {quoted(task)}. {did_you_mean(task, FUNCTIONS)}"
                raise self.mistake("points", problem, task)
            if type(worth) not in (int, float) or not isfinite(worth) or worth < 0:
                raise self.mistake("points", f"{task} must be worth a number, 0 or more.", task)
        return points


def _require_chapter_names(folder: Path) -> None:
    """An edit to a file of any other name would have no effect."""
    known = [*(f"{number}.md" for number in CHAPTERS), "README.md"]
    for path in sorted(folder.glob("[!.]*")):
        if path.name not in known and path.suffix.lower() in (".md", ".markdown", ".txt"):
            advice = did_you_mean(path.name, known[:-1])
            raise InputError(f"{path} is no chapter’s file. {advice} Rename it, or move it out.")
