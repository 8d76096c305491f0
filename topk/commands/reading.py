"""Reading a command's input file, and the flags that answer the reader's questions."""

import argparse
import shlex
import sys
from pathlib import Path

from topk.commands.terminal import tell
from topk.io import limits
from topk.io.dialect import SEPARATORS
from topk.io.errors import AmbiguousInput, InputError
from topk.io.reader import NumberList, read_bytes
from topk.io.text import one_line, quoted


def add_reading_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("if the file can be read in several ways").add_argument
    add("--column", metavar="NAME", help="the column to rank, by heading or position")
    add("--sheet", metavar="NAME", help="the sheet of a workbook")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    add("--separator", choices=SEPARATORS, metavar="NAME", help=", ".join(SEPARATORS))
    add("--encoding", metavar="NAME", help="such as utf-8 or cp1250")


def read_numbers(options: argparse.Namespace) -> NumberList:
    is_piped = options.file == "-"
    if is_piped and sys.stdin is None:
        raise InputError("Standard input is closed. Name a file instead.")
    if is_piped and sys.stdin.isatty():
        tell("Type the numbers, then Ctrl-D (on Windows, Ctrl-Z) on a line of its own.")
    try:
        with sys.stdin.buffer if is_piped else Path(options.file).open("rb") as file:
            data = file.read(limits.MAX_FILE_BYTES + 1)  # one byte more shows a file too large
    except OSError as error:
        raise InputError(
            f"Cannot read {quoted(options.file, most=200)}: {error.strerror}. "
            "Name a file, or use - to read standard input."
        ) from None
    answers = ("column", "decimal", "separator", "sheet", "encoding")
    filename = "" if is_piped else options.file
    return read_bytes(data, filename, **{name: getattr(options, name) for name in answers})


def question_with_flags(question: AmbiguousInput) -> str:
    flags = [f"--{question.option} {shlex.quote(one_line(key))}" for key in question.choices]
    width = max(map(len, flags))
    meanings = map(one_line, question.choices.values())
    lines = [f"  {flag:{width}}   {text}" for flag, text in zip(flags, meanings, strict=True)]
    return "\n".join([f"{question.question} Add one of these:", *lines])
