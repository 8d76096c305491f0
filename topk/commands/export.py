"""`topk export`: write the guide as one HTML file."""

import argparse
import errno
import os
import shutil
from pathlib import Path
from urllib.parse import urlsplit

from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.support.text import quoted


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
    from topk.lesson.guide.markup import MarkupError
    from topk.lesson.guide.standalone import guide_html

    try:
        target = _writable_file(options.file)
        _replace(target, guide_html(options.app, with_code=not options.without_code).encode())
    except MarkupError as mistake:
        raise InputError(str(mistake)) from None
    except OSError as error:
        raise InputError(
            f"Cannot write {quoted(options.file, most=200)}: {error.strerror}. "
            "Name a file, such as guide.html, in a folder that you can write to."
        ) from None
    tell(f"Wrote the guide to {quoted(options.file, most=200)}. Open it in a browser.")


def _writable_file(name: str) -> Path:
    target = Path(os.path.realpath(name))  # a link stays a link to the new file
    if target.is_dir() or name.endswith(("/", os.sep)):
        raise OSError(errno.EISDIR, "It is a folder")
    if not target.parent.is_dir():
        raise OSError(errno.ENOENT, "Its folder does not exist")
    if target.exists() and not target.is_file():
        raise OSError(errno.EINVAL, "It is not an ordinary file")
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "It is read-only")
    return target


def _replace(target: Path, content: bytes) -> None:
    """Write beside the target and then rename, so that a failure leaves the old file whole."""
    draft = target.with_name(f".topk-{os.getpid()}.part")
    try:
        draft.write_bytes(content)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
