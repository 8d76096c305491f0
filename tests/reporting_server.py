"""`python -m tests.reporting_server PORT LARGEST` serves the app, with one more element on each
page: the parameters that its controls read, each with the edge values that it accepts."""

import json
import re
import sys

import streamlit as st
from streamlit.web import cli

from topk.hosts.app.controls import Controls
from topk.pagekit.parameters import Values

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


def _reporting(read, largest):
    def reader(source, name, *arguments):
        parse, expected = arguments[-2:]
        _found().setdefault(name, edge_values(parse, expected, largest))
        return read(source, name, *arguments)

    return reader


def _found():
    return st.session_state.setdefault("edge_values", {})


def report_parameters(largest):
    choice, final_notices = Controls.choice, Controls.final_notices

    def reporting_choice(controls, name, label, options, *args, **extras):
        _found()[name] = list(options)
        return choice(controls, name, label, options, *args, **extras)

    def reporting_notices(controls, *args):
        st.text(MARK + json.dumps(st.session_state.pop("edge_values", {})))
        return final_notices(controls, *args)

    Controls.value = _reporting(Controls.value, largest)
    Controls.take = _reporting(Controls.take, largest)
    Controls.browser_value = _reporting(Controls.browser_value, largest)
    Values.browser_value = _reporting(Values.browser_value, largest)
    Controls.choice = reporting_choice
    Controls.final_notices = reporting_notices


if __name__ == "__main__":
    report_parameters(largest=int(sys.argv[2]))
    cli.main(["run", "app.py", "--server.headless=true", f"--server.port={sys.argv[1]}"])
