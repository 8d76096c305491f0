"""What a visitor does, for the tests of their numbers and of links."""

from playwright.sync_api import expect

from tests.driving import settle


def type_into(page, label, text):
    box = page.get_by_label(label, exact=True)
    box.fill(text)
    box.blur()
    settle(page)
    return box


def upload(page, text, name="prices.csv"):
    file = {"name": name, "mimeType": "text/csv", "buffer": text.encode()}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.locator(".st-key-numbers-file")).to_contain_text(name)
    settle(page)


def go_to(page, title):
    """Follow the header's link to another page."""
    link = page.get_by_role("navigation", name="Pages").get_by_role("link", name=title, exact=True)
    link.click()
    expect(link).to_have_attribute("aria-current", "page")
    settle(page)


def add_link(page, href):
    """Put a link into a shadow root, as a component would, and return it."""
    page.evaluate(
        """(href) => {
          const host = document.body.appendChild(document.createElement("div"));
          host.style = "position: fixed; bottom: 0; z-index: 9999999";
          const link = `<a data-view href="${href}"><b>${href}</b></a>`;
          host.attachShadow({ mode: "open" }).innerHTML = link;
        }""",
        href,
    )
    return page.get_by_role("link", name=href, exact=True)


def exported_file(page, label):
    """Download one entry of the page's Export menu, and return the file's path."""
    page.get_by_text("Export", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    return download.value.path()
