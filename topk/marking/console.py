"""Standard input and output for a student's code."""

from __future__ import annotations

import io
from typing import Any

from .results import Interruption

MOST_SHOWN = 2000  # bytes of what a call printed


class Console(io.RawIOBase):
    """Keeps the start of what is printed, and has nothing to read."""

    name, kept = "<console>", b""

    def writable(self) -> bool:
        return True

    readable = writable

    def write(self, data: Any) -> int:
        self.kept += bytes(data[: MOST_SHOWN - len(self.kept)])
        return len(data)

    def readinto(self, _: Any) -> int:
        raise Interruption("input", "Your code waits for input. Use the function's arguments.")

    def close(self) -> None:
        pass  # exit() closes standard input

    def take(self) -> str:
        text, self.kept = self.kept.decode(errors="replace"), b""
        return text
