"""The Python that the site's pages import in the browser, and the assets that it reads."""

from collections.abc import Iterator
from importlib.resources import files as package_files
from pathlib import Path

from topk.hosts.site.answer import WITHOUT_PYTHON
from topk.lesson.chapters import CHAPTERS, chapter_title
from topk.lesson.contents import PAGES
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


def archive_files() -> dict[str, bytes]:
    """All but what is computed on export."""
    files = dict(_contents())
    files["networkx/__init__.py"] = _in_two_parts(files["networkx/__init__.py"].decode()).encode()
    return files


def _in_two_parts(networkx: str) -> str:
    """networkx, changed so that its classes load at once, and all the rest on first use."""
    classes, marker, rest = networkx.partition("from networkx import convert_matrix")
    if not marker:
        return networkx
    return f"""{classes}
def __getattr__(name):
    del globals()["__getattr__"]
    exec({marker + rest!r}, globals())
    return getattr(__import__(__name__), name)
"""


def _contents() -> Iterator[tuple[str, bytes]]:
    # Those that a course leaves out too, since pages use each other's modules.
    on_site = [name for name, entry in PAGES.items() if entry.on_site]
    pages = [f"lesson/{name}" for name in on_site if name not in WITHOUT_PYTHON]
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
