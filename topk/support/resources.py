"""Where app.py, pages/ and assets/ are: inside the package once installed, else beside it."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
APP_ROOT = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
ASSETS = APP_ROOT / "assets"


def page_script(page: str) -> str:
    return str(APP_ROOT / "pages" / f"{page}.py")
