import pytest
from playwright.sync_api import expect

from tests.driving import PROJECTOR, chromium, settle

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def context():
    """One for all tests, whose cache halves the time of a visit. A tab is a visitor of its own."""
    # The headless shell is the same engine with no toolbar, and takes half the processor time.
    with chromium(preferred="chromium-headless-shell") as browser:
        yield browser.new_context(permissions=["clipboard-read", "clipboard-write"])


@pytest.fixture
def visit(context, server):
    """`visit("/walk?k=3")` is a new visitor's page; other keywords go to `emulate_media`.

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

    def open_link(link, viewport=PROJECTOR, offline=False, **media):
        context.set_offline(offline)
        page = context.new_page()
        page.set_viewport_size(viewport)
        page.emulate_media(**media)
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
    close_all(pages, server)
    assert not faults


@pytest.fixture
def tab(context, site, site_root):
    """A new student's tab. The test fails on a script error or a request outside the site."""
    own_context, faults = context.browser.new_context(viewport=PROJECTOR), []

    def check(request):
        if not request.url.startswith((site, "blob:", "data:", site_root.as_uri())):
            faults.append(f"outside request: {request.url}")

    own_context.on("request", check)
    own_context.on("weberror", lambda error: faults.append(f"script error: {error.error}"))
    yield own_context.new_page()
    own_context.close()
    assert not faults


def close_all(pages, origin):
    """The next test is a new student, with no last chapter, answers or drafts."""
    for page in pages:
        page.goto("about:blank")  # a page may store its place as it is left
    stored = {"origin": origin, "storageTypes": "local_storage"}
    for page in pages:
        page.context.new_cdp_session(page).send("Storage.clearDataForOrigin", stored)
        page.close()
