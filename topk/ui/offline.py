"""Switches off the only requests that Streamlit's server would make to another host."""

from streamlit import net_util


def stay_offline() -> None:
    """Streamlit contacts outside hosts to learn this computer's addresses. It does so to print
    them, and whenever a page from another origin tries to connect. No setting turns that off."""
    net_util.get_external_ip = net_util.get_internal_ip = lambda: None  # type: ignore[assignment]
