"""Checking a program in any language, through its input and output."""

from __future__ import annotations

import ast
import os
import shlex
import time
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass

from .checking import check_task
from .processes import ChildProcess
from .results import SECONDS, Arguments, Mistake, Reply, Result, clipped

PROGRAM_MEMORY = 2 << 30  # bytes


@dataclass
class Program:
    """Runs a program in any language, once for each input."""

    command: Sequence[str]
    seconds: float = SECONDS
    as_defined: bool = False  # it changes nothing for a program

    def call(self, function: str, arguments: Arguments, fresh: bool) -> Reply:
        with closing(ChildProcess(self.command, 2 * self.seconds, PROGRAM_MEMORY)) as child:
            try:
                start = time.monotonic()
                output = child.ask(program_input(*arguments), last=True)
                rows = [read_row(line) for line in output.splitlines() if line.strip()]
                reply: Reply = {"value": rows, "text": output}
                reply["seconds"] = time.monotonic() - start
            except Mistake as mistake:
                reply = mistake.fields
        return {**reply, "printed": child.errors.take()}


def program_input(numbers: Sequence[int], k: int) -> str:
    return f"{len(numbers)} {k}\n{' '.join(map(str, numbers))}\n"


def read_row(line: str) -> tuple[int, list[int]]:
    try:
        total, *members = map(int, clipped(line, 2000).split())
    except ValueError:
        advice = "Write the sum and then the members, like 10 3 7, and all else to standard error."
        raise Mistake("shape", f"Your program wrote {clipped(line, 60)!r}. {advice}") from None
    if total and not members:
        advice = "Write the members after the sum, like 10 3 7."
        raise Mistake("shape", f"The line {line.strip()!r} has a sum but no members. {advice}")
    return total, members


def check_program(command: str, name: str, seed: int) -> Result:
    words = [word.strip('"') for word in shlex.split(command, posix=os.name != "nt")]
    result = check_task(name, Program(words or [""]), seed)
    if "call" in result:  # show it as the program read it
        arguments = ast.literal_eval(result.pop("call").partition("(")[2][:-1])
        result["input"] = program_input(*arguments)
    return result
