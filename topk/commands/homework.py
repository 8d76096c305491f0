"""`topk homework`: write a folder for students and one for their lecturer."""

import argparse
from pathlib import Path

from topk.commands.folder import write_folder
from topk.commands.terminal import tell
from topk.io.read import InputError
from topk.support.text import quoted

RECORD = "lecturer/files.json"


def add_to(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    homework = commands.add_parser(
        "homework",
        help="write the coding tasks and written problems as homework",
        description="Write DIR/student and DIR/lecturer. Run it again after any edit.",
    )
    homework.set_defaults(run=_write_homework)
    homework.add_argument("folder", metavar="DIR", help="your edits to its Markdown are kept")


def _write_homework(options: argparse.Namespace) -> None:
    from topk.lesson.code.homework import editable_files, homework_files

    texts = editable_files()
    for name in texts:
        path = Path(options.folder, name)
        try:
            if path.is_file():
                texts[name] = path.read_bytes().decode()
        except (OSError, UnicodeDecodeError):
            raise InputError(
                f"Cannot read {quoted(str(path), most=200)}. Save it as UTF-8, or delete it."
            ) from None
    write_folder(options.folder, homework_files(texts), RECORD)
    tell(f"Wrote the homework to {quoted(options.folder, most=200)}. See lecturer/README.html.")
