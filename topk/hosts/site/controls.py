"""A form's controls, in the form that assets/js/site/controls.js draws."""

from collections.abc import Iterator
from typing import Any

from topk.pagekit.form import Form
from topk.pagekit.parameters import (
    Button,
    Choice,
    Control,
    Integer,
    Menu,
    Numbers,
    Switch,
    TextArea,
    TextLine,
)

_PLAIN_WIDGETS = {Switch: "switch", Numbers: "numbers", TextLine: "line"}


def described_controls(form: Form) -> list[dict[str, Any]]:
    described = (
        {"name": each.name, "label": each.label, "place": each.place, "width": each.width}
        | _details(each)
        for each in _controls(form)
    )
    return [each for each in described if each["widget"] != "none"]


def _controls(form: Form) -> Iterator[Control]:
    """Where the reader of a list must ask, its question becomes a menu."""
    for parameter in form.parameters:
        if isinstance(parameter, Control):
            yield parameter
        if isinstance(parameter, Numbers) and form.reading:
            for option, label, choices, _ in form.reading.questions:
                options = {"": "Choose…", **choices}
                yield Choice(f"{parameter.name}.{option}", label, options, place=parameter.place)


def _details(control: Control) -> dict[str, Any]:
    match control:
        case Choice(widget=widget, options=options):
            has_label = control.show_label and widget != "tabs"
            return {"widget": widget, "options": list(options.items()), "showLabel": has_label}
        case Integer(widget=widget, low=low, high=high):
            return {"widget": widget, "low": low, "high": high}
        case TextArea(placeholder=placeholder, most=most, height=height):
            return {"widget": "area", "placeholder": placeholder, "most": most, "height": height}
        case Button(sets=sets, primary=primary):
            return {"widget": "button", "sets": sets, "primary": primary}
        case Menu(entries=entries):
            return {"widget": "buttons", "entries": list(entries.items())}
    return {"widget": _PLAIN_WIDGETS[type(control)]}
