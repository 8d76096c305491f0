"""A visitor who speaks Streamlit's protocol, which is far quicker than a browser."""

from contextlib import contextmanager

from streamlit.proto.Alert_pb2 import Alert
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect


@contextmanager
def visitor(url):
    """Yields `load`: `load("/walk?k=3")` is the list of elements that the server sends."""

    def load(link):
        request, elements = BackMsg(), []
        rerun = request.rerun_script
        rerun.page_name, _, rerun.query_string = link.lstrip("/").partition("?")
        stream.send(request.SerializeToString())
        while True:
            message = ForwardMsg.FromString(stream.recv(timeout=90))
            assert not message.HasField("page_not_found"), link
            if message.HasField("script_finished"):
                if message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                    return elements
            elif _is_content(message.delta):
                elements.append(message.delta.new_element)

    address = url.replace("http", "ws", 1) + "/_stcore/stream"
    with connect(address, proxy=None, max_size=None) as stream:
        yield load


def _is_content(delta):
    """Whether this is an element, other than the hidden ones for the address and the tab."""
    component = delta.new_element.bidi_component.component_name
    return delta.HasField("new_element") and component not in ("topk_address", "topk_tab")


def complaints(elements):
    """The text of every traceback, refusal and notice."""
    return [
        each.exception.message or each.alert.body
        for each in elements
        if each.HasField("exception") or each.alert.format in (Alert.ERROR, Alert.WARNING)
    ]
