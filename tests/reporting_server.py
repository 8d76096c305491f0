"""`python -m tests.reporting_server PORT LARGEST` serves the app, with one more element on each
page: the parameters that its controls read, each with the edge values that it accepts."""

import json
import re
import sys

import streamlit as st
from streamlit.web import cli

from topk.hosts.app.session import Session
from topk.pagekit.form import Form
from topk.pagekit.numbers import from_link
from topk.pagekit.parameters import Choice, Numbers, Values

MARK = "parameters: "
NUMBERS = ["-1", "0", "1", "2", "3", "4", "5", "6", "7"]
BITS = ["01", "10", "001", "0001", "0110", "1000", "1111", "00001", "11111"]
LISTS = ["0,0,0", "-4,-3,-1", "-4,0,4", "7,7,7,7", "0.1,0.2,-0.3", "1e30,1,-1e-30", "a: 1\nb: -2"]


def edge_values(parse, expected, largest):
    """The candidates that `parse` accepts. `expected` names a number's bounds, or a few options."""
    named = re.findall(r"[\w.-]+", re.sub(r"(?<=\d),(?=\d{3})", "", expected))
    if any(isinstance(parse(text), int) for text in NUMBERS + named):
        bounds = [text for text in named if text.isdecimal() and int(text) <= largest]
        candidates = NUMBERS + bounds
    elif parse(LISTS[0]) is not None:
        candidates = NUMBERS[:3] + LISTS
    else:
        candidates = NUMBERS + BITS + named
    return [text for text in dict.fromkeys(candidates) if parse(text) is not None]


def _found():
    return st.session_state.setdefault("edge_values", {})


def report_parameters(largest):
    read, browser_value, keep_in_tab = Form.read, Values.browser_value, Session.keep_in_tab

    def offer(name, parse, expected):
        _found().setdefault(name, edge_values(parse, expected, largest))

    def reporting_read(form, parameter):
        if isinstance(parameter, Choice):
            _found()[parameter.name] = list(parameter.options)
        elif isinstance(parameter, Numbers):
            offer(parameter.name, lambda text: from_link(text, parameter.most), "")
            _found()["omitted"] = NUMBERS[1:]
        elif hasattr(parameter, "parse"):
            offer(parameter.name, parameter.parse, parameter.expected)
        return read(form, parameter)

    def reporting_browser_value(values, name, usual, parse, expected):
        offer(name, parse, expected)
        return browser_value(values, name, usual, parse, expected)

    def reporting_end(session):
        st.text(MARK + json.dumps(st.session_state.pop("edge_values", {})))
        keep_in_tab(session)

    Form.read, Values.browser_value = reporting_read, reporting_browser_value
    Session.keep_in_tab = reporting_end


if __name__ == "__main__":
    report_parameters(largest=int(sys.argv[2]))
    cli.main(["run", "app.py", "--server.headless=true", f"--server.port={sys.argv[1]}"])
