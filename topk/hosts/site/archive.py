"""The Python that the site's pages import in the browser, as one zip file."""

import json
from collections.abc import Iterator
from importlib.resources import files as package_files
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from topk.draw.known_routes import SHIPPED, Routes
from topk.hosts.site.answer import SITE_PAGES, WITHOUT_PYTHON
from topk.hosts.site.page_data import shipped_name, site_data
from topk.lesson.chapters import CHAPTERS, chapter_title
from topk.support.resources import ASSETS

LIBRARIES = ("networkx", "pyvis", "markdown_it", "mdit_py_plugins", "mdurl")
_OUR_FOLDERS = ("support", "model", "io", "draw", "paper", "marking", "pagekit", "hosts/site")
_ASSET_FOLDERS = ("js", "css", "practice")
# pyvis imports these for its own HTML files, which we never ask it for.
_STAND_INS = {
    "IPython/__init__.py": "",
    "IPython/display.py": "IFrame = None\n",
    "jinja2.py": "Environment = FileSystemLoader = lambda *arguments, **options: None\n",
    "jsonpickle.py": "",
}


def python_archive(routes: Routes) -> bytes:
    contents = dict(_contents()) | {f"assets/{SHIPPED}": json.dumps(routes).encode()}
    archive = BytesIO()
    with ZipFile(archive, "w") as zipped:
        for name, content in sorted(contents.items()):
            zipped.writestr(ZipInfo(name), content, ZIP_DEFLATED)  # undated, so exports are equal
    return archive.getvalue()


def _contents() -> Iterator[tuple[str, bytes]]:
    pages = [f"lesson/{name}" for name in SITE_PAGES if name not in WITHOUT_PYTHON]
    patterns = ["*.py", "hosts/*.py", "lesson/*.py"]
    patterns += [f"{each}/**/*.py" for each in [*_OUR_FOLDERS, *pages]]
    yield from _files("topk", _folder_of("topk"), *patterns)
    for library in LIBRARIES:
        yield from _files(library, _folder_of(library), "**/*.py")
    yield from _files("pyvis", _folder_of("pyvis"), "templates/lib/vis-9.1.2/vis-network.min.js")
    yield from _files("assets", ASSETS, *(f"{each}/**/*.*" for each in _ASSET_FOLDERS))
    yield from _files("assets", ASSETS, "code/tasks.toml")  # but not the model answers beside it
    for chapter in CHAPTERS:  # links to a chapter need only its title
        yield f"assets/guide/{chapter}.md", f"# {chapter_title(chapter)}\n".encode()
    for name in SITE_PAGES:
        yield f"assets/{shipped_name(name)}", json.dumps(site_data(name)).encode()
    for name, source in _STAND_INS.items():
        yield name, source.encode()


def _folder_of(package: str) -> Path:
    return Path(str(package_files(package)))


def _files(prefix: str, folder: Path, *patterns: str) -> Iterator[tuple[str, bytes]]:
    for pattern in patterns:
        for path in folder.glob(pattern):
            relative = path.relative_to(folder)
            if "tests" not in relative.parts:
                yield f"{prefix}/{relative.as_posix()}", path.read_bytes()
