"""`topk site`: write the course site. `topk runtime`: fetch the Python that browsers run."""

import argparse
from pathlib import Path

from topk.commands.export import add_guide_options
from topk.commands.folder import write_folder
from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.support.text import quoted

RECORD = "topk-site/files.json"


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    site = commands.add_parser(
        "site",
        help="write the Learn pages as a site that needs no server of ours",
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
    from topk.hosts.site.build import site_files
    from topk.pagekit.page import Refusal

    runtime = _runtime(options.pyodide)
    tell("Computing the first views. This takes about half a minute.")
    try:
        files = site_files(runtime, options.app, with_code=not options.without_code)
    except Refusal as mistake:
        raise InputError(str(mistake)) from None
    write_folder(options.folder, files, RECORD)
    megabytes = sum(map(len, files.values())) / 1e6
    tell(
        f"Wrote the site to {quoted(options.folder, most=200)}, {megabytes:.0f} MB. To try it, run "
        "“python -m http.server --bind 127.0.0.1” in that folder."
    )
