"""What happens once, as the server starts."""

import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import streamlit as st

from topk.hosts.app.offline import stay_offline

stay_offline()  # on import, since `streamlit run` looks addresses up before it calls `starting`


@asynccontextmanager
async def starting(_app: object) -> AsyncIterator[None]:
    print(f"The app is starting at {app_url()}. Ctrl-C stops it.", flush=True)
    if not st.get_option("server.headless"):  # Streamlit opens none for an `st.App`
        threading.Thread(target=webbrowser.open, args=[app_url()], daemon=True).start()
    yield


def app_url() -> str:
    host = st.get_option("server.address")
    if host in (None, "", "0.0.0.0", "::"):
        host = "localhost"
    elif ":" in host:
        host = f"[{host}]"
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    path = st.get_option("server.baseUrlPath").strip("/")
    return f"{scheme}://{host}:{st.get_option('server.port')}/{path}".removesuffix("/")
