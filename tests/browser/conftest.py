import pytest
from playwright.sync_api import expect

from tests.driving import PROJECTOR, chromium, serving, settle

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def server():
    with serving() as process:
        yield process.url


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def visit(browser, server):
    """`visit("/walk?k=3")` is a new visitor's page; keywords go to Playwright's new_context.

    The test fails on any script error, traceback, or request to another host.
    """
    pages, faults = [], []

    def check_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "blob:", "data:")):
            faults.append(f"outside request: {request.url}")

    def check_console(message):
        # On a sub-page Streamlit probes for its server under that path first, and logs a 404.
        if message.type == "error" and "/_stcore/" not in message.location["url"]:
            faults.append(f"console: {message.text}")

    def open_link(link, **options):
        page = browser.new_context(**{"viewport": PROJECTOR, **options}).new_page()
        pages.append(page)
        page.on("request", check_request)
        page.on("console", check_console)
        page.on("pageerror", lambda error: faults.append(f"script error: {error}"))
        page.goto(server + link if link.startswith("/") else link)
        if not link.startswith("file:"):
            settle(page)
        return page

    yield open_link
    for page in pages:
        faults += page.get_by_test_id("stException").all_inner_texts()
        page.context.close()
    assert not faults
