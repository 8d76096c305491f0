"""The one reader of every page's parameters, in the app, on the site and in a notebook."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any, TypeVar

from topk.io.list_text import list_as_text
from topk.io.read import AmbiguousInput, InputError, NumberList, read_text
from topk.pagekit.entry import Entry, EntryReading, Outcome, Reader, read_entry
from topk.pagekit.list_in_view import ListInView, edited, from_state, linked, own_or_usual, to_state
from topk.pagekit.numbers import (
    as_money,
    expected_list,
    from_link,
    omitted_notice,
    to_link,
    too_many,
)
from topk.pagekit.own_list import OwnLists
from topk.pagekit.page import Refusal
from topk.pagekit.parameters import (
    MOST_OWN,
    Choice,
    Declared,
    Hidden,
    Integer,
    Numbers,
    Parameter,
    Switch,
    TextArea,
    TextLine,
    Values,
    unused,
    whole_number,
)
from topk.pagekit.request import LeftPage, PageRequest
from topk.support.text import quoted

T = TypeVar("T")
_SHOWN_LIST = "shown-list"  # the state's name for the `ListInView`


class Form:
    """Decides the values, the notices and the address of one view. A host only draws them.

    A value comes from a link or a button, else from what the visitor entered or left, else it is
    the usual one. The app passes `own`, which it keeps, and a `read_entry` that caches.
    """

    def __init__(
        self,
        asked: PageRequest,
        browser_parameters: Iterable[str],
        own: OwnLists | None = None,
        read_entry: Reader = read_entry,
    ) -> None:
        self._asked, self._read_entry, self._in_app = asked, read_entry, own is not None
        self.own = own or OwnLists.from_links(*asked.earlier, asked.own)
        link = dict(asked.link)
        for_browser = {name: link.pop(name) for name in browser_parameters if name in link}
        left = self._resumed(link)
        is_new_link = asked.state is None and not left
        self.own_changed = bool(left and left["own"] != self.own.mark)  # while the page was closed

        self._before: Mapping[str, Any] = left["state"] if left else asked.state or {}
        in_link = {name: text for name, text in link.items() if name not in asked.entered}
        self._unread = (in_link if is_new_link else {}) | asked.assigned
        self._problems: list[str] = []
        self._notices: list[str] = []
        self.values = Values(
            link=left["address"] if left else link,
            for_browser=for_browser if asked.state is None else {},
            own=self._own_numbers(),
            request=asked.request,
        )
        # A parameter that this view leaves out, or does not reach, keeps its text.
        typed = {name: text for name, text in asked.entered.items() if isinstance(text, str)}
        self.state: dict[str, Any] = {**self._before, **typed, **self._unread}
        self.address: dict[str, str] = {}
        self.left = LeftPage(address=self.address, state=self.state, own=self.own.mark)
        if self.own_changed:
            self.state.pop(_SHOWN_LIST, None)
        self.parameters: list[Parameter] = []  # those read so far
        self.unused: list[str] = []  # the link's parameters that nothing has read
        self.shown_list = ListInView()
        self.reading: EntryReading | None = None  # of that list

    def _resumed(self, link: Mapping[str, str]) -> LeftPage | None:
        """A link with no parameters opens a page as it was left, and so does its last address."""
        left = self._asked.left if self._asked.state is None else None
        if left and (not link or (link == left["address"] and left["own"] == self.own.mark)):
            return left
        return None

    @property
    def notices(self) -> list[str]:
        leftover = [unused(self.unused)] if self.unused else []
        return [*self._notices, *self.values.notices, *leftover]

    def fill(self, parameters: Iterable[Declared]) -> None:
        """Raises `Refusal` only once all are read, so that no control goes missing."""
        for parameter in self.values.declared(parameters):
            self.read(parameter)
        self.finish()

    def read(self, parameter: Parameter) -> Any:
        """Its value. For bad input that is a usable one, and `require_valid` will refuse."""
        readers: dict[type, Any] = {
            Choice: self._choice,
            Integer: self._integer,
            Switch: self._switch,
            TextLine: self._text_line,
            TextArea: self._text_area,
            Hidden: self._hidden,
            Numbers: self._numbers,
        }
        reader = readers.get(type(parameter))
        value = self.values.chosen[parameter.name] = reader(parameter) if reader else None
        self.parameters.append(parameter)
        return value

    def require_valid(self) -> None:
        if self._problems:
            raise Refusal(" ".join(self._problems))

    def keep_unread(self) -> None:
        """The view stops early, and a later one will read the rest of the link from the state."""
        self._unread.clear()

    def finish(self) -> None:
        """Call this once the view has read all that it is going to."""
        self.require_valid()
        self.unused = [name for name in self._unread if name not in self._asked.assigned]
        for name in self.unused:
            self.state.pop(name, None)

    def _text(self, parameter: Choice | Integer | Switch | TextLine | TextArea | Hidden) -> str:
        name, usual = parameter.name, parameter.usual
        usual_text = str(int(usual) if isinstance(usual, bool) else usual)
        if name in self._unread:
            text = self._unread[name]
            is_usable = self._take(name, parameter.parse, parameter.expected) is not None
            return text if is_usable else usual_text
        cause = parameter.resets_with
        if self.state.get(cause) != self._before.get(cause) and name not in self._asked.entered:
            return usual_text
        return str(self.state.get(name, usual_text))

    def _take(self, name: str, parse: Callable[[str], T | None], expected: str) -> T | None:
        """What a link or a button has just set `name` to, if anything that can be used."""
        if name not in self._unread:
            return None
        text = self._unread.pop(name)
        if (parsed := parse(text)) is None:
            self.values.rejected.append((name, text, expected))
        return parsed

    def _keep(self, name: str, text: str, in_address: str) -> None:
        self.state[name] = text
        self.address.pop(name, None)
        if in_address:
            self.address[name] = in_address

    def _choice(self, choice: Choice) -> str:
        value = choice.parse(self._text(choice)) or choice.usual
        self._keep(choice.name, value, "" if value in choice.unlinked else value)
        return value

    def _integer(self, integer: Integer) -> int:
        name = integer.name
        if integer.follows_usual:
            if self.state.get(name) == self.state.get(f"{name}.usual"):
                self.state.pop(name, None)
            self.state[f"{name}.usual"] = str(integer.usual)
        text = self._text(integer)
        try:
            value = integer.nearest(int(text))
            problem = "" if value == int(text) else integer.out_of_range(int(text))
        except ValueError:
            value = integer.usual
            problem = f"“{integer.label}” must be {integer.expected}, not {quoted(text)}."
        if problem and integer.widget == "box":
            self._problems.append(problem)
        else:
            text = str(value)
        self._keep(name, text, str(value))
        return value

    def _switch(self, switch: Switch) -> bool:
        value = bool(switch.parse(self._text(switch)))
        self._keep(switch.name, str(int(value)), str(int(value)))
        return value

    def _text_line(self, line: TextLine) -> str:
        text = self._text(line)
        try:
            value = line.normalize(text) if text.strip() else ""
        except InputError as error:
            value = ""
            self._problems.append(str(error))
        self._keep(line.name, text, value)
        return value

    def _text_area(self, area: TextArea) -> str:
        text = self._text(area)
        self._keep(area.name, text, text if len(text) <= area.longest_link else "")
        return text

    def _hidden(self, hidden: Hidden) -> str:
        if not hidden.in_link and self._asked.state is None:
            text = self._asked.assigned.get(hidden.name, hidden.usual)
        else:
            text = self._text(hidden)
            text = hidden.parse(text) or hidden.usual if text else text
        self._keep(hidden.name, text, text if hidden.in_link else "")
        return text

    def _numbers(self, numbers: Numbers) -> NumberList:
        shown = self._list_before_changes(numbers)
        if numbers.name not in self._asked.assigned:
            shown = edited(shown, numbers.name, self._asked.entered, self.own)
        entry = shown.entry or Entry(numbers.usual)
        self.shown_list = self.state[_SHOWN_LIST] = shown
        self.state[numbers.name] = entry.line or ""
        self.reading = EntryReading(entry, self._read_entry)
        found = self.reading.outcome
        self.state |= {f"{numbers.name}.{q.option}": q.answer for q in self.reading.questions}
        if shown.is_own and isinstance(found, NumberList):
            self.own.keep(entry, found)
        self.state[_SHOWN_LIST] = to_state(shown, self.own)
        self.left["own"], self.values.own = self.own.mark, self._own_numbers()
        if isinstance(found, InputError) or len(found.values) > numbers.most:
            self._problems.append(self._problem_with(found, numbers))
            return as_money(read_text(numbers.usual))
        link = to_link(found)
        self.address |= {numbers.name: link} if link else {"omitted": str(len(found.values))}
        if entry.line is None and (link or not numbers.is_long):
            self.state[numbers.name] = list_as_text(found.values, found.names)
        if numbers.is_long:  # its page shows the notes, and writes only a few numbers as money
            return found
        if entry.line:
            self._notices += found.notes
        return as_money(found)

    def _list_before_changes(self, numbers: Numbers) -> ListInView:
        omitted = self._take("omitted", lambda text: whole_number(text, 0, 10**8), "a count")
        link = self._unread.get(numbers.name, "")
        parse = partial(from_link, most=numbers.most)
        if self._take(numbers.name, parse, expected_list(numbers.most)):
            return linked(link, numbers, self.own, self._asked)
        if _SHOWN_LIST in self.state:
            return from_state(self.state[_SHOWN_LIST], self.own)
        own = self.own.fitting(numbers.most)
        is_given = numbers.name in self._asked.entered
        if omitted and not is_given and not (own and own.length == omitted):
            self._notices.append(omitted_notice(omitted))
            return ListInView()
        return own_or_usual(numbers, self.own)

    def _problem_with(self, found: Outcome, numbers: Numbers) -> str:
        is_small_box = self._in_app and not numbers.is_long
        if isinstance(found, NumberList):
            return too_many(len(found.values), numbers.most, suggest_large_n=is_small_box)
        if isinstance(found, AmbiguousInput):
            where = "under “List or file”" if is_small_box and numbers.files else "above"
            return f"{found.question} Choose an answer {where}."
        return str(found)

    def _own_numbers(self) -> NumberList | None:
        own = self.own.fitting(MOST_OWN)
        return own.numbers if own else None


def holds_its_list(left: LeftPage) -> bool:
    """Whether the page's state has the text of its numbers. It never has the visitor's file."""
    return bool(left["state"].get(_SHOWN_LIST, [None])[0])
