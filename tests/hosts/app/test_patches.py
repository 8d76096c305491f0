"""Where we reach into Streamlit, a version that lacks the piece is left as it is."""

import sys
from types import SimpleNamespace

import pytest
from streamlit import net_util
from streamlit.runtime import scriptrunner

from topk.hosts.app.numbers.imports import release_upload
from topk.hosts.app.offline import stay_offline

LOOKUPS = "get_external_ip", "get_internal_ip"


def test_this_streamlits_lookups_of_our_address_are_switched_off(monkeypatch):
    for name in LOOKUPS:
        monkeypatch.setattr(net_util, name, lambda: "looked up")  # fails if it has been renamed
    stay_offline()
    assert [getattr(net_util, name)() for name in LOOKUPS] == [None, None]


@pytest.mark.parametrize("module", [None, SimpleNamespace()])
def test_without_those_lookups_nothing_is_patched(monkeypatch, module):
    monkeypatch.setitem(sys.modules, "streamlit.net_util", module)
    stay_offline()
    assert not any(hasattr(module, name) for name in LOOKUPS)


@pytest.mark.parametrize(("method", "removed"), [("remove_file", [("me", "f")]), ("renamed", [])])
def test_an_upload_is_released_if_streamlit_has_a_way(monkeypatch, method, removed):
    calls = []
    manager = SimpleNamespace(**{method: lambda *ids: calls.append(ids)})
    context = SimpleNamespace(session_id="me", uploaded_file_mgr=manager)
    monkeypatch.setattr(scriptrunner, "get_script_run_ctx", lambda: context)
    release_upload("f")
    assert calls == removed
