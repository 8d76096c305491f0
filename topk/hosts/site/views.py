"""The views that are computed on export: each page's first, each task, and the guide's links."""

import json
import re
from collections.abc import Iterator, Mapping
from hashlib import sha256
from html import unescape
from itertools import permutations, product
from typing import Any
from urllib.parse import parse_qsl, urlencode

from topk.draw.known_routes import Routes, recording_routes
from topk.hosts.site.answer import (
    WITHOUT_PYTHON,
    answer,
    downloads_of,
    file_content,
    fill_in,
    page_named,
)
from topk.lesson.chapters import chapter_file, offered_chapters
from topk.lesson.trees.picture import draw_tree
from topk.marking.tasks import FUNCTIONS
from topk.model.stages import STAGES
from topk.model.trees.moves import MOVES
from topk.model.trees.rules import parse_rule
from topk.pagekit.numbers import SAMPLE
from topk.pagekit.page import Page, Refusal
from topk.pagekit.request import PageRequest
from topk.support.text import quoted

_VIEW_LINK = re.compile(r'<a\b(?=[^>]*\bdata-view\b)[^>]*\bhref="(\w+)\??([^"#]*)')
_SOMEONES_OWN = "1,2"
# Lists whose largest sums have two digits, and three.
_USUAL_LISTS = ("3,7,12,14", "30,70,120,140", "3,7,12,14,25", "30,70,120,140,250")


def hashed_path(name: str, content: bytes) -> str:
    """A path in the site that changes with the content, so that no browser mixes two exports."""
    stem, _, suffix = name.rpartition(".")
    return f"topk-site/{stem}-{sha256(content).hexdigest()[:8]}.{suffix}"


class Views:
    """`index` lists the views for the site's script, and `files` holds them."""

    def __init__(self, pages: Mapping[str, Page]) -> None:
        self._pages = pages
        self._downloads: dict[str, str] = {}
        self.index: list[dict[str, Any]] = []
        self.files: dict[str, bytes] = {}
        for name in pages:
            self._add(name, {})
        if "code" in pages:
            for task in FUNCTIONS:
                self._add("code", {"task": task})
        if "guide" in pages:
            self._add_guide()

    def _add_guide(self) -> None:
        self._add("guide", {"present": "1"})
        for chapter in offered_chapters():
            for name, link in _links_in(self._add("guide", {"chapter": str(chapter)})):
                if name in self._pages and name != "guide":
                    self._add_linked(chapter, name, link)

    def _add_linked(self, chapter: int, name: str, link: dict[str, str]) -> None:
        try:
            self._add(name, link)
        except Refusal as refusal:
            address = quoted(f"/{name}?{urlencode(link, safe=',')}", most=200)
            raise Refusal(f"{chapter_file(chapter)}, the link {address}: {refusal}") from None

    def _add(self, name: str, link: dict[str, str]) -> dict[str, Any]:
        page = self._pages[name]
        shown = answer(page, PageRequest(name, link))
        if shown["refusal"]:
            raise Refusal(shown["refusal"])
        if any((each["page"], each["link"]) == (name, link) for each in self.index):
            return shown
        with_own = answer(page, PageRequest(name, link, own=_SOMEONES_OWN))
        entry = {"page": name, "link": link, "usesOwn": with_own != shown}
        if name in WITHOUT_PYTHON:
            self._write_downloads(name, link, shown)
        # A script, since a page that was opened from disk may fetch nothing else.
        content = f"document.currentScript.view = {json.dumps(shown, separators=(',', ':'))};"
        file = hashed_path(f"views/{name}.js", content.encode())
        self.files[file] = content.encode()
        self.index.append(entry | {"file": file})
        self._add(name, shown["address"])  # which a reload opens
        return shown

    def _write_downloads(self, name: str, link: dict[str, str], shown: dict[str, Any]) -> None:
        _, view, _ = fill_in(self._pages[name], PageRequest(name, link))
        for block in (block for each in shown["blocks"].values() for block in each):
            if block["kind"] == "download":
                file_name = block["fileName"]
                if file_name not in self._downloads:
                    content = file_content(downloads_of(view)[block["label"]])
                    self._downloads[file_name] = path = hashed_path(file_name, content)
                    self.files[path] = content
                block["file"] = self._downloads[file_name]


def usual_routes() -> Routes:
    """The routes of the small graphs that students draw most, which are slow to find in a browser.

    They depend on the length of the labels, but not on the numbers.
    """
    walks = [{"stage": name} for name, stage in STAGES.items() if stage.connected]
    walks += [{"algorithm": "eppstein"}, {"algorithm": "eppstein", "compare": "tree"}]
    walks += [{"stage": "incremental", "compare": "final"}]
    with recording_routes() as routes:
        for n, stage in product("45", STAGES):
            fill_in(page_named("shifts"), PageRequest("shifts", {"n": n, "stage": stage}))
        for values, link in product(_USUAL_LISTS, walks):
            fill_in(page_named("walk"), PageRequest("walk", {"values": values, **link}))
        for first, second in permutations(MOVES, 2):
            draw_tree(5, parse_rule(f"{first},{second}"), SAMPLE[:5])
    return routes


def _links_in(shown: dict[str, Any]) -> Iterator[tuple[str, dict[str, str]]]:
    for blocks in shown["blocks"].values():
        for block in blocks:
            for name, query in _VIEW_LINK.findall(block.get("data", {}).get("html", "")):
                yield name, dict(parse_qsl(unescape(query)))
