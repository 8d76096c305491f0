"""An input as the visitor gave it, and reading it with their answers to the reader's questions."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from topk.io.read import AmbiguousInput, InputError, NumberList, read_bytes, read_text

Outcome = NumberList | InputError


class Entry(NamedTuple):
    content: str | bytes
    filename: str = ""
    choices: Mapping[str, str] = {}  # by the reader's names for them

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
        return self._replace(choices={name: each for name, each in choices.items() if each.strip()})


def read_entry(entry: Entry, answers: Mapping[str, Any]) -> Outcome:
    try:
        if isinstance(entry.content, str):
            return read_text(entry.content, **answers)
        return read_bytes(entry.content, entry.filename, **answers)
    except InputError as error:
        # The traceback and the errors behind this one would keep every row in memory.
        error.__context__ = error.__cause__ = None
        return error.with_traceback(None)


Reader = Callable[[Entry, Mapping[str, str]], Outcome]


class ReaderQuestion(NamedTuple):
    option: str
    label: str
    choices: Mapping[str, str]
    answer: str  # empty if there is none yet


@dataclass
class EntryReading:
    """What an entry reads as, and the questions that the visitor has or still has to answer."""

    entry: Entry
    read: Reader
    questions: list[ReaderQuestion] = field(default_factory=list)
    columns: ReaderQuestion | None = None  # if there are others to choose from

    def __post_init__(self) -> None:
        choices = self.entry.choices
        answers = {name: choices[name] for name in ("rows", "encoding") if name in choices}
        self.outcome = self._ask(answers)
        if "column" not in answers and not isinstance(self.outcome, AmbiguousInput):
            self._choose_column(answers)

    def _ask(self, answers: dict[str, str]) -> Outcome:
        """Add to `answers` until the entry is read, or a question has no answer yet."""
        while isinstance(outcome := self.read(self.entry, answers), AmbiguousInput):
            option, choices = outcome.option, outcome.choices
            answer = self.entry.choices.get(option, "")
            answer = answer if answer in choices else ""
            self.questions.append(ReaderQuestion(option, outcome.question, choices, answer))
            if not answer:
                break
            answers[option] = answer
        return outcome

    def _choose_column(self, answers: dict[str, str]) -> None:
        """A chosen column stays chosen even in rows that lack it: no other is ranked instead."""
        taken, columns = self.outcome.preview.column, self.outcome.preview.columns
        column = self.entry.choices.get("column", taken)
        names = [*(name for name in (taken, column) if name and name not in columns), *columns]
        options = {name: name for name in names}
        if column and (len(options) > 1 or column != taken):
            self.columns = ReaderQuestion("column", "Column to rank", options, column)
        if column and column != taken:
            self.outcome = self._ask({**answers, "column": column})
