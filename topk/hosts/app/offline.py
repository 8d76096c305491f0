"""Switches off the only requests that Streamlit's server would make to another host."""

from contextlib import suppress
from importlib import import_module


def stay_offline() -> None:
    """Streamlit contacts outside hosts to learn this computer's addresses. It does so to print
    them, and whenever a page from another origin tries to connect. No setting turns that off.

    A version of Streamlit without these functions is left as it is.
    """
    with suppress(ImportError):
        net_util = import_module("streamlit.net_util")
        for name in "get_external_ip", "get_internal_ip":
            if hasattr(net_util, name):
                setattr(net_util, name, lambda: None)
