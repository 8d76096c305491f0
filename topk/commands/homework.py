"""`topk homework`: write a folder for students and one for their lecturer."""

import argparse

from topk.commands.folder import Folder, fingerprint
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

    folder = Folder(options.folder, RECORD)
    texts = editable_files()
    staying = []
    for name, ours in texts.items():
        theirs = folder.read(name) or b""
        if folder.is_edited(name) and fingerprint(theirs) != fingerprint(ours.encode()):
            staying.append(name)
            try:
                texts[name] = theirs.decode()
            except UnicodeDecodeError:
                path = quoted(str(folder.path / name), most=200)
                raise InputError(f"Cannot read {path}. Save it as UTF-8, or delete it.") from None
    folder.write(homework_files(texts), staying=staying)
    tell(f"Wrote the homework to {quoted(options.folder, most=200)}. See lecturer/README.html.")
