"""docs/paper.md names only functions, tests and views that exist, with the computed verdicts."""

import re
from pathlib import Path
from pkgutil import resolve_name

from topk.model.stages import STAGES
from topk.paper.checks import Standing
from topk.paper.claims import CLAIMS
from topk.paper.claims.reports import examine

ROOT = Path(__file__).parents[2]
TEXT = (ROOT / "docs" / "paper.md").read_text(encoding="utf-8")


def found(pattern):
    matches = re.findall(pattern, TEXT)
    assert matches
    return matches


def test_files_and_functions_exist():
    for path in found(r"`(topk/[\w/.]+)`"):
        assert (ROOT / path).exists()
    for name, path in found(r"`([\w.]+)` in `(topk/[\w/]+)\.py`"):
        resolve_name(f"{path.replace('/', '.')}:{name}")


def test_every_definition_is_mapped():
    for stage in STAGES.values():
        for rule in stage.rules:
            assert f"`{rule.children.__name__}` in `topk/model/shifts.py`" in TEXT


def test_tests_exist():
    for path, name in found(r"`(tests/[\w/.]+)(?:::(\w+))?`"):
        assert f"def {name or 'test_'}" in (ROOT / path).read_text(encoding="utf-8")


def test_verdicts_are_the_computed_ones_and_no_flaw_or_lemma_is_left_out():
    standings = {name: examine(claim, 6).standing for name, claim in CLAIMS.items()}
    for name, verdict in found(r"claim=([\w-]+)` \| ([a-z ]+) \|\n"):
        assert standings[name].value == verdict
    for name, claim in CLAIMS.items():
        numbered = re.search(r"Observation|, (\w+ )?lemma$", claim.where)
        if numbered or standings[name] is not Standing.HOLDS:
            assert f"claim={name}`" in TEXT


def test_the_readme_gives_the_experiments_as_the_measured_table_has_them():
    table = (ROOT / "docs" / "experiments.md").read_text(encoding="utf-8")
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    verdicts = ("reproduces", "too close to call", "misses our test")
    assert [table.count(f"| {verdict} |") for verdict in verdicts] == [6, 2, 3]
    assert all(words in readme for words in ("Six of its eleven", "Two are too", "Three miss"))
    (heap,) = re.findall(r"\| Their heap stays as small as Table 2.*", table)
    papers, ours, *_, limit = re.findall(r"[\d.]+%", heap)
    assert all(figure in readme for figure in (papers, ours, limit))
