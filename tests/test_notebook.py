import json
import re
import shutil
import subprocess
from unicodedata import normalize
from xml.etree import ElementTree

import pytest
from IPython.core.interactiveshell import InteractiveShell

import topk
from tests.brute_force import sorted_sums
from tests.driving import ROOT
from topk.draw.palette import LIGHT

PRICES = [3, 7, 12, 14, 25]


def svg_of(shown, folder):
    shown.save(folder / "picture.svg")
    return ElementTree.parse(folder / "picture.svg").getroot()


def edges_in(root):
    return {
        (e.get("data-parent"), e.get("data-child")) for e in root.iterfind(".//*[@data-parent]")
    }


def test_the_lab_has_no_outputs_and_runs(monkeypatch, tmp_path):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    cells = json.loads((ROOT / "docs" / "lab.ipynb").read_text(encoding="utf-8"))["cells"]
    shell, frames = InteractiveShell(), 0
    for cell in (cell for cell in cells if cell["cell_type"] == "code"):
        assert (cell["outputs"], cell["execution_count"]) == ([], None)
        run = shell.run_cell("".join(cell["source"]))
        run.raise_error()
        formats, _ = shell.display_formatter.format(run.result)
        frames += formats.get("text/html", "").startswith("<iframe")
    assert frames == 6


def test_a_graph_has_the_edges_of_build_dag_or_build_tree(tmp_path):
    def jump(subset):  # no shift
        return None if subset == (1,) else (1,)

    band = topk.show_dag(5, "static", size=2, labels="positions")
    assert edges_in(svg_of(band, tmp_path)) == set(topk.build_dag(5, "static", 2).edges)
    for rule in ("nearest", "drop-first", jump):
        tree = topk.show_tree(4, rule, values=[14, 3, 7, 12])
        assert edges_in(svg_of(tree, tmp_path)) == set(topk.build_tree(4, rule, PRICES[:4]).edges)


def test_each_rounds_svg_shows_the_heap_and_the_output_of_that_round(tmp_path):
    topk.show_walk(PRICES, 6).save(tmp_path / "walk-{round}.svg")
    tree, sums = topk.build_dag(5, "final"), sorted_sums(PRICES)

    def total(bits):
        return sum(price for price, bit in zip(PRICES, bits, strict=True) if bit == "1")

    files = sorted(tmp_path.iterdir())
    assert [file.name for file in files] == [f"walk-0{index}.svg" for index in range(7)]
    for count, file in list(enumerate(files))[1:]:
        done = {bits for bits in tree if total(bits) in sums[:count]}
        waiting = {child for bits in done for child in tree[bits]} - done
        _, lane = ElementTree.parse(file).getroot().findall("{*}g")
        texts = [text.text for text in lane.findall("{*}text")]
        heap = texts[texts.index(f"Heap: {len(waiting)}") + 1 : texts.index("Output")]
        assert (set(heap[::2]), heap[0]) == (waiting, min(waiting, key=total))
        assert texts[texts.index("Output") + 3 :: 3] == [str(each) for each in sums[:count]]
        boxes = lane.find("{*}g").findall(f"{{*}}rect[@fill='{LIGHT['heap-tint']}']")
        assert len(boxes) == len(waiting)


@pytest.mark.parametrize(("where", "words"), [({}, "round 6"), ({"extraction": 2}, "round 2")])
def test_one_svg_shows_the_round_asked_for_or_the_last(tmp_path, where, words):
    assert words in "".join(svg_of(topk.show_walk(PRICES, 6, **where), tmp_path).itertext())


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: topk.show_dag(4, "final").save("g.png"), ValueError, ".html, .svg, .tex, .tikz"),
        (lambda: topk.show_dag(4, "last"), ValueError, "stage must be one of static, "),
        (lambda: topk.show_dag(11, "final"), ValueError, "n must be from 1 to 10"),
        (lambda: topk.show_dag(4, "final", values=[1, 2]), ValueError, "must hold n = 4 numbers"),
        (lambda: topk.show_dag(4, "final", colour="red"), TypeError, "no use for colour"),
        (lambda: topk.show_tree(4, "up"), ValueError, "first-after-zero"),
        (lambda: topk.show_walk(range(11), 3), ValueError, "a list of 1 to 10 numbers"),
        (lambda: topk.show_walk([], 3), ValueError, "a list of 1 to 10 numbers"),
        (lambda: topk.show_walk([1, None], 3), TypeError, "not NoneType"),
        (lambda: topk.show_walk(PRICES, 3, step=999), ValueError, "step must be a whole number"),
        (lambda: topk.show_walk(range(8), 99).save("w.tex"), ValueError, "Lower k"),
    ],
)
def test_a_mistake_names_its_cause_and_writes_nothing(call, error, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(error, match=re.escape(words)):
        call()
    assert not list(tmp_path.iterdir())


def pages_of(folder, name):
    """The text of each page, once the document has compiled with nothing sticking out."""
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", f"{name}.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1500:]
    assert "Overfull" not in run.stdout
    text = subprocess.check_output(["pdftotext", f"{name}.pdf", "-"], cwd=folder, text=True)
    return text.split("\f")[:-1]


def has_beamer():
    tools = all(map(shutil.which, ("pdflatex", "pdftotext")))
    return tools and subprocess.run(["kpsewhich", "beamer.cls"], capture_output=True).stdout


@pytest.mark.skipif(not has_beamer(), reason="Beamer or pdftotext is not installed")
def test_a_beamer_deck_compiles_from_the_exports(tmp_path):
    topk.show_dag(4, "incremental", changes=True, node="0110").save(tmp_path / "dag.tikz")
    topk.show_tree(5, "drop-first", PRICES).save(tmp_path / "tree.tikz")
    topk.show_walk({"A&B": 3, "100%": 7, "C_1": 12}, 3, stage="incremental").save(
        tmp_path / "walk.tikz"
    )
    topk.show_walk(PRICES, 2, compare="eppstein").save(tmp_path / "own.tex")
    frames = [
        rf"\begin{{frame}}{{{x}}}\input{{{x}.tikz}}\end{{frame}}" for x in ("dag", "tree", "walk")
    ]
    documents = {"deck": ("beamer", "".join(frames)), "notes": ("article", r"\input{walk.tikz}")}
    for name, (kind, body) in documents.items():
        preamble = rf"\documentclass{{{kind}}}\usepackage{{tikz}}"
        (tmp_path / f"{name}.tex").write_text(
            rf"{preamble}\begin{{document}}{body}\end{{document}}"
        )
    dag, tree, *rounds = pages_of(tmp_path, "deck")
    assert ("new at this stage" in dag, "11111" in tree) == (True, True)
    assert [re.findall(r"round (\d)", page) for page in rounds] == [[], ["1"], ["2"], ["3"]]
    assert "A&B + 100%" in rounds[-1]
    (last_round,) = pages_of(tmp_path, "notes")
    assert "round 3" in last_round
    assert len(pages_of(tmp_path, "own")) == 3
    deck = (tmp_path / "deck.tex").read_text()
    (tmp_path / "handout.tex").write_text(deck.replace("{beamer}", "[handout]{beamer}"))
    assert pages_of(tmp_path, "handout")[2:] == rounds[-1:]


@pytest.mark.skipif(not has_beamer(), reason="Beamer or pdftotext is not installed")
def test_tex_keeps_the_accents_of_names(tmp_path):
    topk.show_walk({"Łódź": 3, "Dvořák": 4}, 2).save(tmp_path / "walk.tex")
    text = normalize("NFC", pages_of(tmp_path, "walk")[-1])
    assert ("ódź" in text, "Dvořák" in text, "?" in text) == (True, True, False)
