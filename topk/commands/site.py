"""`topk site`: write the course site. `topk runtime`: fetch the Python that browsers run."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from topk.commands.export import add_guide_options
from topk.commands.folder import Folder, fingerprint
from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.support.course import current_course
from topk.support.text import listed, quoted

RECORD = "topk-site/files.json"
_COURSE_MARK = "topk-site/course.txt"
_PAGE_SUFFIXES = (".md", ".markdown", ".htm", ".php")


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    site = commands.add_parser(
        "site",
        help="write the course site, which needs no server of ours",
        description="Write a folder to put on GitHub Pages or any file server, under any path.",
    )
    site.set_defaults(run=_write_site)
    site.add_argument("folder", metavar="DIR", help="only files that topk wrote are replaced")
    add_guide_options(site)
    site.add_argument("--pyodide", metavar="FOLDER", help="default: TOPK_PYODIDE, or the cache")

    runtime = commands.add_parser(
        "runtime",
        help="fetch Pyodide, the Python that the Code page and the site run in a browser",
    )
    runtime.set_defaults(run=lambda _: tell(f"Python for the browser is in {_runtime(None)}."))


def _runtime(named: str | None) -> Path:
    from topk.support.runtime import (  # here, so that `topk rank` starts sooner
        NoRuntime,
        find_runtime,
    )

    try:
        return find_runtime(named)
    except NoRuntime as reason:
        raise InputError(str(reason)) from None


def _write_site(options: argparse.Namespace) -> None:
    from topk.hosts.site.answer import site_pages
    from topk.hosts.site.build import file_of, site_files
    from topk.hosts.site.first_version import as_written, retired_scripts
    from topk.lesson.guide.deck import check_guide
    from topk.pagekit.page import Refusal

    if not site_pages():
        raise InputError("The course’s pages are all in the app alone. Add one to course.toml.")
    check_guide()
    folder = Folder(options.folder, RECORD)
    pages = [file_of(name) for name in site_pages()]
    folder.check(pages)
    course_mark = _course_mark(folder)
    _refuse_to_hide_pages(folder, pages)
    runtime = _runtime(options.pyodide)
    tell("Computing the site. This takes some seconds, and longer the first time.")
    try:
        files = site_files(runtime, options.app, with_code=not options.without_code, warn=tell)
    except Refusal as mistake:
        raise InputError(str(mistake)) from None
    unrecorded = {path: folder.read(path) for path in folder.hashes if not folder.hashes[path]}
    folder.hashes |= {path: fingerprint(each) for path, each in as_written(unrecorded).items()}
    folder.write(retired_scripts(folder.hashes) | files | course_mark)
    megabytes = sum(map(len, files.values())) / 1e6
    tell(
        f"Wrote the site to {quoted(options.folder, most=200)}, {megabytes:.0f} MB. To try it, run "
        "“python -m http.server --bind 127.0.0.1” in that folder."
    )


def _course_mark(folder: Folder) -> dict[str, bytes]:
    """A file that marks a course's site, so that a forgotten option publishes nothing."""
    if current_course().folder:
        return {_COURSE_MARK: b"topk site wrote this site with --course.\n"}
    if folder.read(_COURSE_MARK) is not None:
        mark = quoted(str(folder.path / _COURSE_MARK), most=200)
        raise InputError(
            "This site was written with --course. Add that option again. Or, to replace it with "
            f"all of our pages and words, delete {mark}."
        )
    return {}


def _refuse_to_hide_pages(folder: Folder, pages: Sequence[str]) -> None:
    """Jekyll and MkDocs make index.html from index.md, and GitHub Pages also from README.md."""
    sources = {Path(page).stem + suffix for page in pages for suffix in _PAGE_SUFFIXES}
    names = [path.name for path in sorted(folder.path.iterdir())]
    if "_config.yml" in names:
        sources.add("readme.md")
    if hidden := [name for name in names if name.lower() in sources]:
        raise InputError(
            f"The site’s pages would take the place of the course’s own {listed(hidden)}. Give the "
            f"site a folder of its own, such as {quoted(str(folder.path / 'topk'), most=200)}."
        )
