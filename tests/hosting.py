"""The exported course site on a plain file server, for tests and benchmarks."""

import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from typing import ClassVar

from topk.cli import main

SUB_PATH = "courses/algorithms 2"


class CarelessHost(SimpleHTTPRequestHandler):
    """It does not know the types of modules or WebAssembly, and forbids `blob:` scripts."""

    extensions_map: ClassVar = dict.fromkeys((".mjs", ".wasm"), "application/octet-stream")

    def end_headers(self):
        policy = "script-src 'self' 'unsafe-eval' 'unsafe-inline'"
        self.send_header("Content-Security-Policy", policy)
        super().end_headers()

    def log_message(self, *_):
        pass


@contextmanager
def hosting(root, handler=CarelessHost):
    """Serve a folder on loopback, and yield its address."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(handler, directory=root))
    server.handle_error = lambda *_: None  # a browser may close a tab in the middle of a file
    threading.Thread(target=server.serve_forever, daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}/"
    finally:
        server.shutdown()
        server.server_close()


@contextmanager
def hosted_site(root, *options):
    """Export the site into a folder below `root`, and yield its address."""
    assert main(["site", str(root / SUB_PATH), *options]) == 0
    with hosting(root) as address:
        yield site_address(address)


def site_address(host):
    return host + SUB_PATH.replace(" ", "%20") + "/"


def shown(page):
    """Wait until the site shows the view of every change so far."""
    page.wait_for_selector("body[data-state=shown]", timeout=120_000)


def python_ready(page):
    page.wait_for_selector("body[data-python=ready][data-state=shown]", timeout=120_000)
