"""A page's parameters, as data. Each has a name in the link, and most have a control."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal, TypeVar

from topk.io.read import InputError, NumberList
from topk.pagekit.numbers import MOST_LINKED
from topk.support.text import quoted

T = TypeVar("T")
MOST_OWN = 10  # numbers that a Learn page can draw


@dataclass(frozen=True)
class Control:
    name: str
    label: str
    _: KW_ONLY
    place: str = "choices"  # in the page's layout
    width: int | None = None  # in pixels
    resets_with: str = ""  # an earlier parameter; when it changes, this one gets its usual value


@dataclass(frozen=True)
class Choice(Control):
    """One key of `options`, which maps names to labels. The default is the first."""

    options: Mapping[str, str]
    default: str | None = None
    _: KW_ONLY
    widget: Literal["menu", "segments", "tabs", "none"] = "menu"  # tabs have no label, and one line
    show_label: bool = True
    unlinked: Sequence[str] = ()  # options that are left out of the link

    @property
    def usual(self) -> str:
        return self.parse(self.default or "") or next(iter(self.options))

    @property
    def expected(self) -> str:
        return "one of " + (", ".join(self.options) if len(self.options) <= 10 else "the choices")

    def parse(self, text: str) -> str | None:
        return text if text in self.options else None


@dataclass(frozen=True)
class Integer(Control):
    low: int
    high: int
    usual: int
    _: KW_ONLY
    widget: Literal["box", "slider", "none"] = "box"
    follows_usual: bool = False  # while it has its usual value, it changes with that value
    link_high: int = 0  # a link may go past `high` up to this, and gets `high` with no notice

    @property
    def expected(self) -> str:
        return f"a whole number from {self.low:,} to {self.high:,}"

    def parse(self, text: str) -> int | None:
        return whole_number(text, self.low, max(self.high, self.link_high))

    def nearest(self, value: int) -> int:
        return min(max(value, self.low), self.high)

    def out_of_range(self, value: int) -> str:
        return (
            f"“{self.label}” must be {self.expected}, not {value:,}. Try {self.nearest(value):,}."
        )


@dataclass(frozen=True)
class Switch(Control):
    usual: bool = False
    expected = "1 or 0"

    def parse(self, text: str) -> bool | None:
        return {"1": True, "true": True, "0": False, "false": False}.get(text.lower())


@dataclass(frozen=True)
class Numbers(Control):
    """A typed list of at most `most` numbers. Its value is a `NumberList`."""

    usual: str
    most: int
    files: bool = False  # whether the app also takes a file

    @property
    def is_long(self) -> bool:
        """Whether it takes lists too long for a link. Its box then has several lines."""
        return self.most > MOST_LINKED


@dataclass(frozen=True)
class TextLine(Control):
    """One line, or nothing. Its value is the text after `normalize`, which may raise InputError."""

    normalize: Callable[[str], str]
    expected: str
    usual = ""

    def parse(self, text: str) -> str | None:
        try:
            return self.normalize(text) if text.strip() else ""
        except InputError:
            return None


@dataclass(frozen=True)
class TextArea(Control):
    """Several lines of text. They are sent when the visitor leaves the box."""

    placeholder: str = ""
    _: KW_ONLY
    most: int = 100_000  # characters
    longest_link: int = 1500  # a longer text is left out of the link
    height: int = 120  # in pixels
    usual = ""
    expected = "text"

    def parse(self, text: str) -> str:
        return text


@dataclass(frozen=True)
class Hidden:
    """Text with no control. A component or a `Button` sets it."""

    name: str
    usual: str = ""
    parse: Callable[[str], str | None] = str  # None rejects the text
    expected: str = "text"
    in_link: bool = True
    resets_with: str = ""


@dataclass(frozen=True)
class Button(Control):
    """Sets other parameters, as a link with them would. It has no value."""

    sets: Mapping[str, object]
    primary: bool = False


@dataclass(frozen=True)
class Menu(Control):
    """Several buttons under one label: what each sets, by its title."""

    entries: Mapping[str, Mapping[str, object]]


Parameter = Choice | Integer | Switch | Numbers | TextLine | TextArea | Hidden | Button | Menu


@dataclass
class Values:
    """The parameters' values by name, as in `values["k"]`, and what else a view may depend on."""

    link: Mapping[str, str] = field(default_factory=dict)  # the one that opened this view
    for_browser: Mapping[str, str] = field(default_factory=dict)  # its `browser_parameters`
    own: NumberList | None = None  # the visitor's own numbers, if they are few enough to draw
    request: Any = None  # what a component has just asked for; it lasts for one view
    runtime: str | None = None  # for a page that `runs_python`: the address of Pyodide's folder
    site_data: Any = None  # on the course site only: what the page's `site_data` computed
    rejected: list[tuple[str, str, str]] = field(default_factory=list)  # as `unusable` takes them
    chosen: dict[str, Any] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Any:
        return self.chosen[name]

    def get(self, name: str, otherwise: Any = None) -> Any:
        return self.chosen.get(name, otherwise)

    @property
    def notices(self) -> list[str]:
        return [unusable(*each) for each in self.rejected]

    def declared(self, parameters: Iterable["Declared"]) -> Iterator[Parameter]:
        """The parameters that apply. Put each one's value in `chosen` before taking the next."""
        for each in parameters:
            if parameter := each(self) if callable(each) else each:
                yield parameter

    def browser_value(
        self, name: str, usual: T, parse: Callable[[str], T | None], expected: str
    ) -> T:
        """A parameter that our JavaScript keeps in the address. After arrival it is `usual`."""
        if name not in self.for_browser:
            return usual
        parsed = parse(self.for_browser[name])
        if parsed is None:
            self.rejected.append((name, self.for_browser[name], expected))
            return usual
        return parsed


# A parameter that depends on earlier ones is a function of their values. None leaves it out.
Declared = Parameter | Callable[[Values], Parameter | None]


def whole_number(text: str, low: int, high: int) -> int | None:
    """The number that `text` spells, or None if it is not a whole number within the bounds."""
    try:
        number = int(text)
    except ValueError:
        return None
    return number if low <= number <= high else None


def unused(names: Sequence[str]) -> str:
    """The notice about a link's parameters that nothing has read."""
    return f"This view has no use for the link’s {', '.join(map(quoted, names[:5]))}."


def unusable(name: str, text: str, expected: str) -> str:
    """The notice about a link's parameter that cannot be used."""
    return (
        f"The link sets {name} to {quoted(text)}, but it must be {expected}. "
        "The usual value is shown instead."
    )
