"""Compiling the modules that the site imports. This runs under Pyodide, on export.

Only the Python that will load a .pyc file can make it.
"""

import sys
from contextlib import suppress
from importlib import import_module
from importlib.util import cache_from_source
from io import BytesIO
from pathlib import Path
from py_compile import PycInvalidationMode
from py_compile import compile as compile_file
from zipfile import ZipFile

STANDARD_LIBRARY = "standard-library/"
# So that Python loads a .pyc without a look at its source, or at the source's date.
_UNCHECKED = PycInvalidationMode.UNCHECKED_HASH


def compiled_modules() -> bytes:
    """A zip file with a .pyc for each of our modules, and for each module that they import.

    The working folder holds the site's archive. Our .pyc files are in `__pycache__`, since the
    pages read some of our source. The others take the place of theirs.
    """
    ours = [path for path in sorted(Path("topk").rglob("*.py")) if path.stem != "__main__"]
    compiled = {cache_from_source(str(path)): _compiled(path, path.read_bytes()) for path in ours}
    for name, content in compiled.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_bytes(content)
    for path in ours:
        with suppress(ImportError):  # it needs a library that only the app has
            import_module(".".join(path.with_suffix("").parts).removesuffix(".__init__"))
    dir(import_module("networkx").algorithms)  # the part that archive.py postpones

    standard = next(Path(each) for each in sys.path if each.endswith(".zip"))
    files = {Path(getattr(each, "__file__", None) or "") for each in list(sys.modules.values())}
    with ZipFile(standard) as sources:
        for path in sorted(path for path in files if path.suffix == ".py"):
            if path.is_relative_to(standard):
                name = path.relative_to(standard).as_posix()
                compiled[f"{STANDARD_LIBRARY}{name}c"] = _compiled(path, sources.read(name))
            elif not path.is_relative_to(Path.cwd() / "topk"):
                name = path.relative_to(Path.cwd()).as_posix()
                compiled[f"{name}c"] = _compiled(path, path.read_bytes(), without_docstrings=True)

    result = BytesIO()
    with ZipFile(result, "w") as zipped:
        for name, content in compiled.items():
            zipped.writestr(name, content)
    return result.getvalue()


def _compiled(path: Path, source: bytes, *, without_docstrings: bool = False) -> bytes:
    copy, result = Path("module.py"), Path("module.pyc")
    copy.write_bytes(source)
    level = 2 if without_docstrings else 0
    compile_file(str(copy), str(result), str(path), True, level, _UNCHECKED)
    return result.read_bytes()
