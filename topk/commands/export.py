"""`topk export`: write the guide as one HTML file."""

import argparse
import errno
import os
from pathlib import Path
from urllib.parse import urlsplit

from topk.commands.course import add_course_option
from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.support.text import quoted
from topk.support.writing import writable_file, write_files


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    export = commands.add_parser(
        "export",
        help="write the guide as one HTML file",
        description="Write the guide, with all its figures, as one file that needs no network.",
    )
    export.set_defaults(run=_export)
    export.add_argument("file", metavar="FILE", help="such as guide.html")
    add_guide_options(export)


def add_guide_options(command: argparse.ArgumentParser) -> None:
    add_course_option(command)
    command.add_argument(
        "--without-code", action="store_true", help="leave out the guide's listings, for homework"
    )
    command.add_argument(
        "--app",
        type=_app_address,
        metavar="URL",
        help="where the app is served; without it, links into the app are left out",
    )


def _app_address(text: str) -> str:
    try:
        address = urlsplit(text)
        is_usable = address.scheme in ("http", "https") and bool(address.hostname)
    except ValueError:
        is_usable = False
    if not is_usable or set(text) & set("?# "):
        raise argparse.ArgumentTypeError(
            f"{quoted(text)} is not the app's address. Give one like http://localhost:8501"
        )
    return text


def _export(options: argparse.Namespace) -> None:
    # Imported here, so that `topk rank` does not wait for the drawing libraries.
    from topk.lesson.guide.standalone import guide_html

    try:
        if options.file.endswith(("/", os.sep)):
            raise OSError(errno.EISDIR, "It is a folder")
        target = writable_file(Path(options.file))
        write_files({target: guide_html(options.app, with_code=not options.without_code).encode()})
    except OSError as error:
        raise InputError(
            f"Cannot write {quoted(options.file, most=200)}: {error.strerror}. "
            "Name a file, such as guide.html, in a folder that you can write to."
        ) from None
    tell(f"Wrote the guide to {quoted(options.file, most=200)}. Open it in a browser.")
