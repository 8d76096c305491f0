"""Reading a command's input file, and the flags that answer the reader's questions."""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from topk.commands.terminal import tell
from topk.io import limits
from topk.io.read import CODE_PAGES, SEPARATORS, AmbiguousInput, InputError, NumberList, read_bytes
from topk.support.text import one_line, quoted

# What POSIX shells, cmd and PowerShell all pass on unchanged: bare, and in double quotes.
_SAFE_BARE = re.compile(r"[A-Za-z][A-Za-z0-9_]*|[1-9][0-9]*(-[0-9]*)?|\.")
_SAFE_QUOTED = re.compile(r"""(?![-\s])[^"“”„$`\\%!]+(?<!\s)""")


def add_reading_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("if the file can be read in several ways").add_argument
    add("--column", metavar="NAME", help="the column to rank, by heading or position")
    add("--rows", metavar="ROWS", help="the rows to read, such as 2-6, 4 or 7- (to the end)")
    add("--sheet", metavar="NAME", help="the sheet of a workbook, by name or position")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    add("--separator", choices=SEPARATORS, metavar="NAME", help=", ".join(SEPARATORS))
    add("--encoding", metavar="NAME", help="such as cp1252, if letters or signs come out wrong")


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
    answers = ("column", "rows", "decimal", "separator", "sheet", "encoding")
    filename = "" if is_piped else options.file
    try:
        return read_bytes(data, filename, **{name: getattr(options, name) for name in answers})
    except AmbiguousInput:
        raise
    except InputError as error:
        raise InputError(" ".join([str(error), *_flags_to_try(error, options)])) from None


def _flags_to_try(error: InputError, options: argparse.Namespace) -> Iterator[str]:
    if len(error.preview.rows) > 1 and options.rows is None and str(error).startswith("Row "):
        yield "To read only some rows, add --rows, as in --rows 2-6."
    if guess := error.preview.guessed_code_page:
        other = next(name for name in CODE_PAGES if name != guess)
        yield f"The file was read as {guess}. If that is wrong, name another: --encoding {other}."


def question_with_flags(question: AmbiguousInput) -> str:
    """The question, with a flag for each answer."""
    flags = [f"--{question.option} {_as_argument(key, question)}" for key in question.choices]
    width = max(map(len, flags))
    meanings = map(one_line, question.choices.values())
    lines = [f"  {flag:{width}}   {text}" for flag, text in zip(flags, meanings, strict=True)]
    return "\n".join([f"{question.question} Add one of these:", *lines])


def _as_argument(answer: str, question: AmbiguousInput) -> str:
    """An answer written so that it can be pasted into any shell.

    No quoting of $, % or " works in all of them, so such a name is given by its position.
    """
    position = question.positions.get(answer)
    is_unnamed = answer == f"column {position}"
    if _SAFE_BARE.fullmatch(answer):
        return answer
    if position is None or (
        answer.isprintable() and _SAFE_QUOTED.fullmatch(answer) and not is_unnamed
    ):
        return f'"{answer}"'
    if str(position) in question.positions:  # another one has this number for its name
        return f'"{question.option} {position}"'
    return str(position)
