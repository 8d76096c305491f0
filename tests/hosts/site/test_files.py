import json
import re
import subprocess
import sys
from io import BytesIO
from zipfile import ZipFile

import pytest

from topk.hosts.site.answer import SITE_PAGES, answer_json
from topk.hosts.site.archive import LIBRARIES
from topk.hosts.site.build import site_files
from topk.lesson.chapters import CHAPTERS, chapter_file
from topk.lesson.code.tasks import MODEL_ANSWERS
from topk.support.runtime import find_runtime


@pytest.fixture(scope="module")
def files():
    return site_files(find_runtime(), None, with_code=False)


def test_it_has_the_learn_pages_and_is_small_enough(files):
    pages = {name for name in files if "/" not in name}
    assert pages == {"index.html", *(f"{name}.html" for name in SITE_PAGES if name != "start")}
    assert sum(map(len, files.values())) < 35e6
    assert not [name for name in files if re.search(r"(^|/)[._]", name)]  # GitHub Pages hides such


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
    assert [name for name in listings if "/pyodide/" not in name] == []
    assert not [name for name, content in files.items() if b">heappush<" in content]


def test_the_usual_graphs_need_no_search_for_routes_in_the_browser(files, tmp_path):
    (archive,) = (content for name, content in files.items() if "/python-" in name)
    with ZipFile(BytesIO(archive)) as zipped:
        zipped.extractall(tmp_path)
    asked = json.dumps({"page": "walk", "link": {"values": "5,8,2,20", "stage": "incremental"}})
    code = f"""
import topk.draw.known_routes, topk.hosts.site.answer
topk.draw.known_routes.separate_routes = None
print(topk.hosts.site.answer.answer_json({asked!r}))"""
    command = [sys.executable, "-E", "-S", "-c", code]  # with nothing but the archive to import
    shipped = subprocess.check_output(command, cwd=tmp_path, text=True)
    assert json.loads(shipped) == json.loads(answer_json(asked))
