"""Every file of the course site, by its path in the site's folder."""

import json
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from hashlib import sha256
from html import escape
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from topk.draw.palette import DARK, LIGHT
from topk.draw.web.scripts import script, vis_network
from topk.draw.web.styles import styles, stylesheets
from topk.hosts.site.answer import RUNTIME, WITHOUT_PYTHON, page_named, site_pages
from topk.hosts.site.archive import archive_files
from topk.hosts.site.licences import licences_text
from topk.hosts.site.page_data import shipped_data
from topk.hosts.site.slow_parts import bytecode_files, routes_file, with_bytecode
from topk.hosts.site.views import Views, hashed_path
from topk.lesson.contents import PAGES, offered_pages
from topk.lesson.guide.page import view as guide_view
from topk.pagekit.entries import header_html, tab_title
from topk.pagekit.page import Page
from topk.support.browser_runtime import served_files
from topk.support.course import current_course, teaching
from topk.support.resources import ASSETS
from topk.support.runtime import NoRuntime

_LICENCES = "topk-site/licences.txt"
_ICON = "topk-site/icon.svg"
_UPDATE = "topk-site/update.js"
_GITIGNORE = b"# The site needs all of this folder, whatever the repository ignores.\n!*\n"
# The app's fonts, which Streamlit brings: family, style, and the start of the file's name.
_FONTS = (
    ("Source Sans", "normal", "SourceSansVF-Upright"),
    ("Source Sans", "italic", "SourceSansVF-Italic"),
    ("Source Code Pro", "normal", "SourceCodeVF-Upright"),
)


def site_files(
    runtime: Path, app: str | None, *, with_code: bool = True, warn: Callable[[str], None]
) -> dict[str, bytes]:
    """Links to pages that only the app has lead to `app`, or are left out if that is None."""
    linked = list(offered_pages()) if app else site_pages()
    with teaching(replace(current_course(), pages=linked)):
        return _site_files(runtime, app, with_code, warn)


def _site_files(
    runtime: Path, app: str | None, with_code: bool, warn: Callable[[str], None]
) -> dict[str, bytes]:
    pages = {name: page_named(name) for name in site_pages()}
    if "guide" in pages:
        pages["guide"] = replace(pages["guide"], view=partial(guide_view, with_code=with_code))
    archive = archive_files()
    with ThreadPoolExecutor() as pool:
        routes = pool.submit(routes_file, archive)
        compiling = pool.submit(bytecode_files, archive, runtime)
        views = Views(pages)
    try:
        bytecode = compiling.result()
    except (NoRuntime, OSError) as reason:
        bytecode = {}
        warn(f"The site will start more slowly, as its modules are not compiled. {reason}")

    files = views.files | {
        RUNTIME + name: path.read_bytes() for name, path in served_files(runtime).items()
    }
    standard = f"{RUNTIME}python_stdlib.zip"
    archive |= routes.result() | shipped_data(pages)
    python, files[standard] = with_bytecode(archive, files[standard], bytecode)
    files[_LICENCES] = licences_text().encode()
    files[_ICON] = (ASSETS / "icon.svg").read_bytes()
    files[_UPDATE] = (ASSETS / "js/site/update.js").read_bytes()
    files["topk-site/.gitignore"] = _GITIGNORE

    def add(name: str, content: bytes) -> str:
        path = hashed_path(name, content)
        files[path] = content
        return path

    extra = {name: each for page in pages.values() for name, each in page.site_files().items()}
    settings = {
        "files": {name: add(name, content) for name, content in extra.items()},
        "app": app and app.rstrip("/") + "/",
        "runtime": RUNTIME,
        "archive": add("python.zip", python),
        "views": views.index,
        "pages": {name: _outline(name, page) for name, page in pages.items()},
    }
    faces = "".join(
        f'@font-face {{ font-family: "{family}"; font-style: {style}; font-weight: 200 900; '
        f"font-display: swap; src: url({Path(add('font.woff2', content)).name}); }}\n"
        for family, style, content in _fonts()
    )
    css = add("site.css", (faces + _site_css()).encode())
    js = add("main.js", _site_script(pages, settings).encode())
    for name, page in pages.items():
        files[file_of(name)] = _html(name, page, css, js).encode()
    return files


def file_of(page: str) -> str:
    return "index.html" if page == site_pages()[0] else f"{page}.html"


def _outline(name: str, page: Page) -> dict[str, Any]:
    return {
        "file": file_of(name),
        "title": page.title,
        "tabTitle": tab_title(PAGES[name]),
        "header": header_html(offered_pages(), name),
        "layout": [[column._asdict() for column in row] for row in page.layout],
        "folded": page.folded,
        "refusalPlace": page.refusal_place,
        "browserParameters": PAGES[name].browser_parameters,
        "needsPython": name not in WITHOUT_PYTHON,
        "styles": {folder: styles(*sheets) for folder, sheets in page.components.items()},
    }


def _fonts() -> Iterator[tuple[str, str, bytes]]:
    """Where one is not found, the site uses the visitor's own fonts."""
    streamlit = find_spec("streamlit")
    package = Path(streamlit.origin).parent if streamlit and streamlit.origin else ASSETS
    for family, style, stem in _FONTS:
        for path in package.glob(f"static/static/media/{stem}*.woff2"):
            yield family, style, path.read_bytes()


def _site_css() -> str:
    def variables(palette: Mapping[str, str]) -> str:
        return ":root {" + "".join(f" --{role}: {each};" for role, each in palette.items()) + " }"

    dark = f"@media screen and (prefers-color-scheme: dark) {{ {variables(DARK)} }}"
    sheets = stylesheets("site.css", "site-controls.css", "header.css", "text.css")
    return "\n".join([variables(LIGHT), dark, sheets])


def _site_script(pages: Mapping[str, Page], settings: dict[str, Any]) -> str:
    folders = sorted({folder for page in pages.values() for folder in page.components})
    mounts = ",\n".join(
        f'"{folder}": (() => {{\n{script(f"{folder}/component.js")}\nreturn entry.mount;\n}})()'
        for folder in folders
    )
    return f""""use strict";
{vis_network()}
{script("site/main.js")}
entry.start({json.dumps(settings)}, {{\n{mounts}\n}});"""


def _html(name: str, page: Page, css: str, js: str) -> str:
    return f"""<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(tab_title(PAGES[name]))}</title>
<link rel="icon" href="{_ICON}">
<link rel="stylesheet" href="{css}">
<script defer src="{_UPDATE}"></script>
<script defer src="{js}"></script>
<body data-page="{name}" data-export="{sha256((css + js).encode()).hexdigest()[:8]}">
<header></header>
<main><noscript><h1>{escape(page.title)}</h1>
<p>This site needs JavaScript, which is switched off.</p></noscript></main>
<footer><a href="{_LICENCES}">Licences</a></footer>
</html>
"""
