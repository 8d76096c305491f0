"""A page's parameters without Streamlit: read as its widgets would, and described for the site."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from topk.io.read import AmbiguousInput, InputError, NumberList, read_text
from topk.pagekit.numbers import expected_list, from_link, omitted_notice, to_link, too_many
from topk.pagekit.page import Refusal
from topk.pagekit.parameters import (
    MOST_OWN,
    Button,
    Choice,
    Control,
    Declared,
    Hidden,
    Integer,
    Menu,
    Numbers,
    Parameter,
    Switch,
    TextArea,
    Values,
    whole_number,
)
from topk.support.money import with_cents
from topk.support.text import quoted


@dataclass
class PageRequest:
    """All that a view depends on. The browser keeps it, so an answer needs no earlier one."""

    page: str
    link: Mapping[str, str] = field(default_factory=dict)  # the one that opened the page
    state: Mapping[str, str] | None = None  # the last answer's; None on arrival
    entered: Mapping[str, str] = field(default_factory=dict)  # in controls, since then
    assigned: Mapping[str, str] = field(default_factory=dict)  # by buttons and components
    own: str = ""  # the visitor's own numbers
    request: Any = None


class Form:
    def __init__(self, asked: PageRequest, browser_parameters: Iterable[str]) -> None:
        link = dict(asked.link)
        for_browser = {name: link.pop(name) for name in browser_parameters if name in link}
        self._arriving = asked.state is None
        self._assigned = asked.assigned
        self._own = asked.own
        self._before = asked.state or {}
        self._texts = {**(asked.state or {}), **asked.entered}
        self._unread = {name: text for name, text in link.items() if name not in asked.entered}
        self._unread = {**(self._unread if self._arriving else {}), **asked.assigned}
        self._problems: list[str] = []
        self.values = Values(
            link=link,
            for_browser=for_browser if self._arriving else {},
            own=_listed(asked.own) if asked.own else None,
            request=asked.request,
        )
        self.controls: list[dict[str, Any]] = []
        self.notices: list[str] = []
        self.unused: list[str] = []  # the link's parameters that nothing has read
        self.address: dict[str, str] = {}
        self.state: dict[str, str] = {}
        # The list as a link holds it: "" if its box was emptied, and None if it was unusable.
        self.numbers: str | None = None

    def fill(self, parameters: Iterable[Declared]) -> None:
        """Raises `Refusal` only once every control is described, so that none goes missing."""
        for parameter in self.values.declared(parameters):
            self.values.chosen[parameter.name] = self._read(parameter)
        if self._problems:
            raise Refusal(" ".join(self._problems))
        self.unused = [name for name in self._unread if name not in self._assigned]

    def _read(self, parameter: Parameter) -> object:  # noqa: C901 (one case for each kind)
        match parameter:
            case Choice():
                return self._choice(parameter)
            case Integer():
                return self._integer(parameter)
            case Switch():
                return self._switch(parameter)
            case Numbers():
                return self._numbers(parameter)
            case TextArea():
                return self._text_area(parameter)
            case Hidden():
                return self._hidden(parameter)
            case Button():
                self._show(parameter, "button", sets=parameter.sets, primary=parameter.primary)
            case Menu():
                self._show(parameter, "buttons", entries=list(parameter.entries.items()))
        return None

    def _text(self, parameter: Choice | Integer | Switch | TextArea | Hidden) -> str:
        """Its value as text: from the link, else as the visitor left it, else the usual one."""
        name, usual = parameter.name, parameter.usual
        usual_text = str(int(usual) if isinstance(usual, bool) else usual)
        if name in self._unread:
            text = self._unread.pop(name)
            if parameter.parse(text) is not None:
                return text
            self.values.rejected.append((name, text, parameter.expected))
            return usual_text
        cause = getattr(parameter, "resets_with", "")
        if self.state.get(cause) != self._before.get(cause):
            return usual_text
        return self.state.get(name, self._texts.get(name, usual_text))

    def _choice(self, choice: Choice) -> str:
        value = choice.parse(self._text(choice)) or choice.usual
        self._keep(choice.name, value, "" if value in choice.unlinked else value)
        options = list(choice.options.items())
        self._show(choice, choice.widget, options=options, showLabel=choice.show_label)
        return value

    def _integer(self, integer: Integer) -> int:
        if integer.follows_usual:
            self.state[f"{integer.name}.usual"] = str(integer.usual)
            if self._texts.get(integer.name) == self._before.get(f"{integer.name}.usual"):
                self._texts.pop(integer.name, None)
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
        self._keep(integer.name, text, str(value))
        self._show(integer, integer.widget, low=integer.low, high=integer.high)
        return value

    def _switch(self, switch: Switch) -> bool:
        value = bool(switch.parse(self._text(switch)))
        self._keep(switch.name, str(int(value)), str(int(value)))
        self._show(switch, "switch")
        return value

    def _text_area(self, area: TextArea) -> str:
        text = self._text(area)
        self._keep(area.name, text, text if len(text) <= area.longest_link else "")
        self._show(area, "area", placeholder=area.placeholder, most=area.most, height=area.height)
        return text

    def _hidden(self, hidden: Hidden) -> str:
        if not hidden.in_link and hidden.name not in self._assigned:
            text = self._texts.get(hidden.name, hidden.usual)
        else:
            text = self._text(hidden)
            text = hidden.parse(text) or hidden.usual if text else text
        self._keep(hidden.name, text, text if hidden.in_link else "")
        return text

    def _numbers(self, numbers: Numbers) -> NumberList:
        own = self.values.own
        usual = self._own if own and len(own.values) <= numbers.most else numbers.usual
        linked = Hidden(
            numbers.name,
            from_link(usual, numbers.most) or usual,
            lambda text: from_link(text, numbers.most),
            expected_list(numbers.most),
        )
        if omitted := whole_number(self._unread.pop("omitted", ""), 1, 10**8):
            self.notices.append(omitted_notice(omitted))
        in_link = self._unread.get(numbers.name)
        from_the_link = in_link and linked.parse(in_link)
        text = self._text(linked)
        is_emptied = not (from_the_link or text).strip()
        text = numbers.usual if is_emptied else from_the_link or text
        self._keep(numbers.name, text, "")
        self._show(numbers, "numbers")
        found = self._read_list(numbers, text)
        if found is None:
            return _listed(numbers.usual)
        self.address[numbers.name] = to_link(found)
        if in_link is None or from_the_link:
            self.numbers = "" if is_emptied else to_link(found)
        return NumberList(with_cents(found.values), found.names)

    def _read_list(self, numbers: Numbers, text: str) -> NumberList | None:
        """Where the reader must ask, its question becomes a menu."""
        answers: dict[str, Any] = {}
        while True:
            try:
                found = read_text(text, **answers)
                break
            except AmbiguousInput as question:
                name = f"{numbers.name}.{question.option}.{text}"
                options = {"": "Choose…", **question.choices}
                asking = Choice(name, question.question, options, place=numbers.place)
                answers[question.option] = self._choice(asking)
                self.address.pop(name, None)
                if not answers[question.option]:
                    self._problems.append(f"{question.question} Choose an answer above.")
                    return None
            except InputError as error:
                self._problems.append(str(error))
                return None
        if len(found.values) > numbers.most:
            self._problems.append(too_many(len(found.values), numbers.most, suggest_large_n=False))
            return None
        self.notices += found.notes
        return found

    def _keep(self, name: str, text: str, in_address: str) -> None:
        self.state[name] = text
        self.address.pop(name, None)
        if in_address:
            self.address[name] = in_address

    def _show(self, control: Control, widget: str, **details: object) -> None:
        if widget != "none":
            name = control.name
            common = {"name": name, "label": control.label, "place": control.place}
            self.controls.append({"widget": widget, **common, "width": control.width, **details})


def _listed(link_text: str) -> NumberList:
    found = read_text(from_link(link_text, MOST_OWN) or link_text)
    return NumberList(with_cents(found.values), found.names)
