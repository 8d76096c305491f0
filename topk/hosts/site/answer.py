"""What a page of the site shows. This runs in the browser, and on export for the opening views."""

import json
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from topk.hosts.site.controls import described_controls
from topk.hosts.site.page_data import runtime_folder, site_course, site_data
from topk.lesson.contents import PAGES, offered_pages
from topk.lesson.route import next_step_link
from topk.pagekit.form import Form
from topk.pagekit.markup import block_html, line_html
from topk.pagekit.page import Block, Component, Download, Exports, Page, Refusal, Text, View
from topk.pagekit.request import PageRequest
from topk.support.course import teaching

RUNTIME = runtime_folder()
# Every view of the guide is computed on export, so that it works without Python.
WITHOUT_PYTHON = ("guide",)


def site_pages() -> list[str]:
    return [name for name, entry in offered_pages().items() if entry.on_site]


def page_named(name: str) -> Page:
    page: Page = import_module(f"topk.lesson.{name}.page").PAGE
    return page


def answer(page: Page, asked: PageRequest) -> dict[str, Any]:
    """The page's controls and blocks, in the form that assets/js/site/screen.js draws."""
    form, view, refusal = fill_in(page, asked)
    blocks = {place: [text] for place, text in page.fixed.items()} | dict(view.blocks)
    return {
        "lead": line_html(view.lead or page.lead),
        "controls": described_controls(form),
        "blocks": {place: _described(each) for place, each in blocks.items()},
        "notices": [*form.notices, *view.notices],
        "refusal": refusal,
        "next": block_html(next_step_link(view.step or asked.page)),
        "address": form.address,
        "state": form.state,
        "link": dict(form.values.link),
        "own": None if form.own.link == asked.own else form.own.link,
    }


def fill_in(page: Page, asked: PageRequest) -> tuple[Form, View, str]:
    """The form, and its view or else the reason that there is none."""
    form = Form(asked, PAGES[asked.page].browser_parameters)
    form.values.runtime = RUNTIME if page.runs_python else None
    form.values.site_data = site_data(asked.page)
    try:
        form.fill(page.parameters)
        return form, page.view(form.values), ""
    except Refusal as refusal:
        return form, View({}), str(refusal)


def downloads_of(view: View) -> dict[str, Download]:
    blocks = [block for each in view.blocks.values() for block in each]
    blocks += [each for menu in blocks if isinstance(menu, Exports) for each in menu.downloads]
    return {block.label: block for block in blocks if isinstance(block, Download)}


def answer_json(text: str) -> str:
    asked = PageRequest(**json.loads(text))
    with teaching(site_course()):
        return json.dumps(answer(page_named(asked.page), asked))


def download_json(text: str) -> str:
    """The content of the download that has this `label`, with one character for each byte."""
    arguments = json.loads(text)
    label, asked = arguments["label"], PageRequest(**arguments["asked"])
    _, view, _ = fill_in(page_named(asked.page), asked)
    return file_content(downloads_of(view)[label]).decode("latin-1")


def file_content(download: Download) -> bytes:
    content = download.make()
    return content.encode() if isinstance(content, str) else content


def _described(blocks: Sequence[Block]) -> list[dict[str, Any]]:
    described: list[dict[str, Any]] = []
    for block in blocks:
        if isinstance(block, Component):
            described.append({"kind": "component", **block._asdict()})
        elif isinstance(block, Download):
            file = {"label": block.label, "fileName": block.file_name, "mime": block.mime}
            described.append({"kind": "download", **file})
        elif isinstance(block, Exports):
            note = block_html(Text(block.note, "caption")) if block.note else ""
            described.append({"kind": "exports", "note": note, "all": _described(block.downloads)})
        else:
            described.append({"kind": "text", "html": block_html(block)})
    return described
