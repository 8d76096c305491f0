"""The large files that browsers fetch from the app: Pyodide and plotly.js.

Each address holds a version, so a browser may keep the file, and never mixes two releases.
"""

from importlib.metadata import version
from pathlib import Path

import streamlit as st
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route

from topk.pagekit.chart import plotly_file
from topk.support.browser_runtime import runtime_version, served_files
from topk.support.runtime import NoRuntime, find_runtime

PLOTLY_ADDRESS = f"topk-files/plotly-{version('plotly')}/plotly.js"
_TYPES = {".js": "text/javascript", ".wasm": "application/wasm"}  # Windows may know neither
_files: dict[str, Path] = {PLOTLY_ADDRESS: plotly_file()}


@st.cache_resource(show_spinner=False, validate=bool)  # until it is found, look again each time
def runtime_address() -> str | None:
    """Serve Pyodide, if this computer has it, and return its folder's address."""
    try:
        found = served_files(find_runtime(fetch=False))
    except NoRuntime:
        return None
    folder = f"topk-files/pyodide-{runtime_version()}/"
    _files.update({folder + name: path for name, path in found.items()})
    return folder


def _send(request: Request) -> Response:
    address = "topk-files/{folder}/{name}".format(**request.path_params)
    if address not in _files:
        runtime_address()  # a tab that outlasts a restart asks before any page has run
    if address not in _files:
        return Response(status_code=404)
    headers = {"Cache-Control": "max-age=31536000, immutable"}
    return FileResponse(
        _files[address], headers=headers, media_type=_TYPES.get(Path(address).suffix)
    )


# The second is for a server with a `baseUrlPath`.
ROUTES = [Route(f"{base}/topk-files/{{folder}}/{{name}}", _send) for base in ("", "/{base:path}")]
