"""`topk.best_first` and `topk.show_search`, on trees that have nothing to do with subsets."""

import json
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

import topk

SORTED = st.lists(st.integers(0, 9), min_size=1, max_size=5).map(sorted)


def lane_of(display, tmp_path):
    display.save(tmp_path / "walk.json")
    return json.loads((tmp_path / "walk.json").read_text(encoding="utf-8"))["lanes"][0]


@given(SORTED, SORTED)
def test_pair_sums_come_in_order_though_nodes_cannot_be_compared(a, b):
    def children(node):
        i, j = node["at"]
        steps = [(i, j + 1), (i + 1, j)] if j == 0 else [(i, j + 1)]
        return [{"at": (i, j)} for i, j in steps if i < len(a) and j < len(b)]

    def score(node):
        return a[node["at"][0]] + b[node["at"][1]]

    found = topk.best_first({"at": (0, 0)}, children, score)
    assert list(map(score, found)) == sorted(x + y for x in a for y in b)


def test_it_expands_a_node_only_once_the_next_is_wanted():
    expanded = []

    def children(x):
        expanded.append(x)
        return 2 * x, 2 * x + 1

    assert list(islice(topk.best_first(1, children, abs), 3)) == [1, 2, 3]
    assert expanded == [1, 2]


@pytest.mark.parametrize("low", [2, float("nan")])
def test_an_edge_that_lowers_the_score_is_named(low):
    with pytest.raises(ValueError, match="from 'top' to 'below'"):
        list(topk.best_first("top", lambda _: ["below"], {"top": 5, "below": low}.get))


def test_an_endless_tree_is_shown_and_saved_and_its_labels_stay_text(tmp_path):
    shown = topk.show_search(1, lambda x: [2 * x, 2 * x + 1], abs, 6, lambda x: f"</script>&_{x}")
    reports = [step["report"] for step in lane_of(shown, tmp_path)["steps"] if "report" in step]
    assert reports == [{"members": f"</script>&_{x}", "sum": str(x)} for x in range(1, 7)]
    for suffix in ("html", "svg", "tex", "tikz"):
        shown.save(tmp_path / f"walk.{suffix}")
        assert "</script>&_" not in (tmp_path / f"walk.{suffix}").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("tree", "words"),
    [
        ({1: [2, 3], 2: [4], 3: [4]}, "4 is reached twice: from 2, and again from 3"),
        ({1: [3, 5], 5: [2]}, "The edge from 5 to 2 lowers the score from 5 to 2"),
    ],
)
def test_a_node_that_comes_twice_or_too_late_is_named(tree, words, tmp_path):
    shown = topk.show_search(1, lambda x: tree.get(x, []), abs)
    ending = lane_of(shown, tmp_path)["steps"][-1]
    assert (ending["fault"], words in ending["say"]) == ("wrong tree", True)


def test_a_walk_takes_a_rule_that_is_a_function(tmp_path):
    def parent(subset):
        return subset[:-1] or ((subset[0] - 1,) if subset[0] > 1 else None)

    steps = lane_of(topk.show_walk([3, 7, 12], 7, rule=parent), tmp_path)["steps"]
    sums = [step["report"]["sum"] for step in steps if "report" in step]
    assert sums == ["3", "7", "10", "12", "15", "19", "22"]
