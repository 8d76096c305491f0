import json
import re
import subprocess
import sys
from io import BytesIO
from zipfile import ZipFile

import pytest

from tests.hosting import SUB_PATH
from topk.hosts.site import slow_parts
from topk.hosts.site.answer import answer, page_named, site_pages
from topk.hosts.site.archive import LIBRARIES
from topk.hosts.site.build import site_files
from topk.hosts.site.zips import unzipped
from topk.lesson.chapters import CHAPTERS, chapter_file
from topk.lesson.coding_tasks import MODEL_ANSWERS
from topk.pagekit.request import PageRequest
from topk.support.course import Course, teaching
from topk.support.runtime import find_runtime


@pytest.fixture(scope="module")
def export():
    """Made without Deno, and with no compiled modules in the cache."""
    warnings, kept = [], slow_parts.kept
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(sys.modules, "deno", None)
        patch.setattr(
            slow_parts,
            "kept",
            lambda sources, make: kept(sources, make) if make.__name__ == "routes" else make(),
        )
        return site_files(find_runtime(), None, with_code=False, warn=warnings.append), warnings


@pytest.fixture(scope="module")
def files(export):
    return export[0]


def test_without_deno_it_says_that_the_site_starts_more_slowly(export):
    (warning,) = export[1]
    assert re.search("more slowly.*Deno is not installed", warning)


def test_with_deno_the_modules_are_compiled_and_the_site_is_small_enough(site_root):
    site = site_root / SUB_PATH
    archives = [*site.glob("topk-site/python-*.zip"), *site.glob("topk-site/*/python_stdlib.zip")]
    names = {name for path in archives for name in unzipped(path.read_bytes())}
    assert {"json/__init__.pyc", "decimal.pyc", "networkx/algorithms/dag.pyc"} <= names
    assert [name for name in names if name.startswith("topk/lesson/walk/__pycache__/page.")]
    assert sum(path.stat().st_size for path in site.rglob("*")) < 35e6


def test_it_has_its_pages_and_no_file_that_jekyll_hides(files):
    pages = {name for name in files if "/" not in name}
    assert pages == {"index.html", *(f"{name}.html" for name in site_pages() if name != "start")}
    hidden = [name for name in files if re.search(r"(^|/)([._#]|vendor/|node_modules/)", name)]
    assert hidden == ["topk-site/.gitignore"]


def test_it_carries_a_licence_for_all_that_it_bundles(files):
    text = files["topk-site/licences.txt"].decode()
    for library in LIBRARIES:
        assert library.replace("_", "-") in text
    for words in ("Mozilla Public License", "Apache License", "OPEN FONT", "Python Software"):
        assert words in text


def test_without_code_no_file_holds_a_listing_or_a_model_answer(files):
    (archive,) = (content for name, content in files.items() if "/python-" in name)
    with ZipFile(BytesIO(archive)) as zipped:
        packed = {name: zipped.read(name) for name in zipped.namelist()}
    assert MODEL_ANSWERS.read_bytes() not in packed.values()
    assert all(packed[f"assets/guide/{chapter}.md"].count(b"\n") == 1 for chapter in CHAPTERS)
    assert "heappush" in chapter_file(6).read_text(encoding="utf-8")
    listings = [name for name, content in files.items() if b"heappush(" in content]
    assert [name for name in listings if "/pyodide-" not in name] == []
    assert not [name for name, content in files.items() if b">heappush<" in content]


def test_a_usual_walk_needs_no_search_for_routes_and_little_of_networkx(files, tmp_path):
    (archive,) = (content for name, content in files.items() if "/python-" in name)
    with ZipFile(BytesIO(archive)) as zipped:
        zipped.extractall(tmp_path)
    asked = json.dumps({"page": "walk", "link": {"values": "5,8,2,20", "stage": "incremental"}})
    code = f"""
import topk.draw.known_routes, topk.hosts.site.answer
topk.draw.known_routes.separate_routes = None
print(topk.hosts.site.answer.answer_json({asked!r}))
import sys
assert "networkx.algorithms" not in sys.modules"""
    command = [sys.executable, "-E", "-S", "-c", code]  # with nothing but the archive to import
    shipped = subprocess.check_output(command, cwd=tmp_path, text=True)
    with teaching(Course(pages=site_pages())):
        here = answer(page_named("walk"), PageRequest(**json.loads(asked)))
    assert json.loads(shipped) == json.loads(json.dumps(here))
