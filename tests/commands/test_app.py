import asyncio
from concurrent.futures import ThreadPoolExecutor
from queue import Queue
from urllib.request import ProxyHandler, build_opener

import pytest

from topk.hosts.app import start_up
from topk.hosts.app.served_files import PLOTLY_ADDRESS

USUAL = {"address": "127.0.0.1", "port": 8620, "baseUrlPath": "", "sslCertFile": None}


@pytest.mark.parametrize(
    ("settings", "url"),
    [
        ({}, "http://127.0.0.1:8620"),
        ({"baseUrlPath": "/course/topk/"}, "http://127.0.0.1:8620/course/topk"),
        ({"sslCertFile": "own.pem"}, "https://127.0.0.1:8620"),
        ({"address": "::1"}, "http://[::1]:8620"),
        ({"address": "0.0.0.0"}, "http://localhost:8620"),
    ],
)
def test_the_start_names_the_address_and_opens_it(monkeypatch, capsys, settings, url):
    options, opened = USUAL | {"headless": False} | settings, Queue()
    monkeypatch.setattr(start_up.st, "get_option", lambda name: options[name.split(".")[1]])
    monkeypatch.setattr(start_up.webbrowser, "open", opened.put)

    async def start():
        async with start_up.starting(None):
            pass

    with ThreadPoolExecutor() as pool:  # the browser tests leave an event loop in this thread
        pool.submit(asyncio.run, start()).result()
    assert f" {url}. " in capsys.readouterr().out
    assert opened.get(timeout=10) == url


def test_large_files_are_served_below_a_base_path_and_no_others(server):
    fetch = build_opener(ProxyHandler({})).open
    for base in ("", "/course/topk"):
        with fetch(f"{server}{base}/{PLOTLY_ADDRESS}") as answer:
            assert answer.headers.get_content_type() == "text/javascript"
    with pytest.raises(OSError, match="404"):
        fetch(f"{server}/{PLOTLY_ADDRESS}".replace("plotly.js", "widgetbundle.js"))
