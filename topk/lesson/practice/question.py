"""What every kind of exercise makes: a question, with its picture and its form of answer."""

import re
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import NamedTuple

from topk.lesson.practice.panels import Panels
from topk.model.edges import Edge

# The nodes picked, one string of bits, a number for each blank, or the name of an option.
Answer = tuple[str, ...]


@dataclass(frozen=True)
class Graph:
    """A picture of all the subsets of n numbers. Nodes are named by their bits."""

    n: int
    edges: tuple[Edge, ...] = ()  # those that may be drawn without giving the answer away
    subject: str | None = None  # the node that is asked about
    reported: tuple[str, ...] = ()


@dataclass(frozen=True)
class PickNodes:
    """Pick one node of the graph or, with `several`, any number of them."""

    choices: tuple[str, ...]
    several: bool = False

    @property
    def reminder(self) -> str:
        return "Choose the nodes first, or “none”." if self.several else "Choose a node first."

    def is_complete(self, answer: Answer) -> bool:
        if not self.several and len(answer) != 1:
            return False
        return set(answer) <= set(self.choices) and len(set(answer)) == len(answer)


@dataclass(frozen=True)
class SetBits:
    """Change a strip of bits, which begins as `start`."""

    start: str
    reminder = "Click the bits of your answer first."

    def is_complete(self, answer: Answer) -> bool:
        if len(answer) != 1 or answer[0] == self.start:
            return False
        return len(answer[0]) == len(self.start) and set(answer[0]) <= {"0", "1"}


class Blank(NamedTuple):
    name: str
    meaning: str
    most: int | None = None  # if given, the answer is picked from 0 to this, not typed


@dataclass(frozen=True)
class FillIn:
    """Give a whole number for each blank."""

    blanks: tuple[Blank, ...]
    marks_strip: bool = False  # whether the pointers given so far are shown under the bits
    reminder = "Give every value, as a whole number."

    def is_complete(self, answer: Answer) -> bool:
        if len(answer) != len(self.blanks):
            return False
        return all(re.fullmatch(r"-?[0-9]{1,20}", value) for value in answer)


class Option(NamedTuple):
    name: str
    text: str
    reply: str  # why it is right, or why it is wrong


@dataclass(frozen=True)
class PickOption:
    """Pick one of several statements."""

    options: tuple[Option, ...]
    reminder = "Choose an answer first."

    @property
    def letters(self) -> dict[str, str]:
        """Each option's letter, by its name."""
        return {option.name: ascii_uppercase[index] for index, option in enumerate(self.options)}

    def is_complete(self, answer: Answer) -> bool:
        return answer in [(option.name,) for option in self.options]


Form = PickNodes | SetBits | FillIn | PickOption


class Link(NamedTuple):
    page: str
    parameters: dict[str, object]


@dataclass(frozen=True)
class Question:
    """Its texts are Markdown."""

    prompt: str
    picture: Graph | Panels
    form: Form
    right: Answer  # where the form takes one node and sums tie, all of the right ones
    mistakes: Callable[[Answer], list[str]] = field(compare=False)  # none if it is right
    hint: Callable[[Answer], str] = field(compare=False)  # after a miss; it withholds the answer
    solution: str
    chapter: int  # of the guide, to reread after a mistake
    gist: Hashable  # equal in two questions that ask the same thing
    level: int = 1  # of difficulty, among the questions of its kind
    solved: Panels = ()  # replaces the picture once the question is answered
    secret: Hashable = None  # what a picture would show to give the answer away; see worksheet.py
    link: Link | None = None  # a view of another page that shows the solution
    kind: str = ""  # its name in the registry, which the set fills in
