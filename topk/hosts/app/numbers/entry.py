"""An input as the visitor gave it, with their choices about how to read it."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class Entry:
    content: str | bytes
    filename: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)  # by the reader's names for them

    @property
    def fingerprint(self) -> int:
        """Equal for equal contents. Python computes the hash of a string only once."""
        return hash((self.content, self.filename))

    @property
    def key(self) -> Hashable:
        """Equal for entries that give the same numbers. It does not keep them in memory."""
        return self.fingerprint, frozenset(self.choices.items())

    @property
    def line(self) -> str | None:
        """The content, if it is text that fits in a box of one line."""
        if isinstance(self.content, bytes) or "\n" in self.content.strip():
            return None
        return self.content

    def choosing(self, option: str, answer: str) -> "Entry":
        """The same input with one choice changed. An empty answer withdraws it."""
        choices = {**self.choices, option: answer}
        if option in ("sheet", "separator", "encoding"):  # these give other columns
            choices.pop("column", None)
        return replace(self, choices={name: each for name, each in choices.items() if each})
