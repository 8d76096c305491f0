"""The one request that Streamlit's server would make to another host, switched off."""

from streamlit import net_util


def stay_offline() -> None:
    """Streamlit asks outside hosts for this computer's addresses, to print them and whenever a
    page of another origin knocks, even on loopback. No setting turns that off."""
    net_util.get_external_ip = net_util.get_internal_ip = lambda: None  # type: ignore[assignment]
