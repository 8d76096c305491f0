"""What the chapters state, held to brute force and to the model."""

import re
from itertools import combinations, islice
from math import log2

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import topk
from tests.brute_force import pointers_of, sorted_subsets, sorted_sums
from topk.lesson.chapters import CHAPTERS, chapter_file
from topk.lesson.guide.illustrations import (
    FIGURES,
    example,
    further,
    leaves,
    noisy_message,
    pointers,
)
from topk.lesson.guide.standalone import guide_html
from topk.model.best_first import best_first
from topk.model.dag import eppstein_tree
from topk.model.eppstein import eppstein
from topk.model.measuring.counting import rounds_of
from topk.model.measuring.random_numbers import TABLE_2_N, random_numbers
from topk.model.pointers import RULES
from topk.model.subsets import from_bits, one_based, to_bits
from topk.model.trees import TREES
from topk.model.trees.rules import PAPER

SOURCE = {number: chapter_file(number).read_text(encoding="utf-8") for number in CHAPTERS}
LISTING = re.compile(r"```python\n(.*?)```", re.S)
TEXT = {number: " ".join(LISTING.sub("", text).split()) for number, text in SOURCE.items()}
NUMBERS = example.NUMBERS
IN_WORDS = "{}, {}, {}, {} and {}".format(*NUMBERS)


def terms(bits, numbers=NUMBERS):
    return " + ".join(str(numbers[position - 1]) for position in from_bits(bits))


def parents(bits, stage="final"):
    return sorted(topk.build_dag(len(bits), stage).predecessors(bits), reverse=True)


def children(bits, stage="final"):
    return list(topk.build_dag(len(bits), stage).successors(bits))


def tail(bits):
    return list(from_bits(bits)[pointers_of(bits)[1] + 1 :])


def only(things):
    (thing,) = things
    return thing


def has_incremental_child(bits):
    return any(child.count("1") > bits.count("1") for child in children(bits))


def stated_in_1():
    ranking = sorted_subsets(NUMBERS)
    third, fourth = (to_bits(subset, 5) for _, subset in ranking[2:4])
    quiz = (2, 3, 4, 9)
    sums, answer = sorted_sums(quiz), to_bits(sorted_subsets(quiz)[3][1], 4)
    return [
        f"five items, at {IN_WORDS}",
        f"already a pair, because {terms(third)} is less than {terms(fourth)}",
        "here {}, {} and {}".format(*(tuple(sorted(each)) for each in noisy_message.CHECKS)),
        f"`01010` means {terms('01010')}",
        "The numbers are {}, {}, {} and {}. Which is the fourth".format(*quiz),
        f"`0001` - That is {terms('0001', quiz)}, and {terms(answer, quiz)} is cheaper",
        f"[x] `{answer}` - After {sums[0]}, {sums[1]} and {sums[2]} comes "
        f"{terms(answer, quiz)} = {sums[3]}",
        f"`0011` - The smallest numbers are on the left, so this is {terms('0011', quiz)}",
    ]


def stated_in_2():
    return ["in the heap costs 20 or more", "[x] It costs at least 20"]


def stated_in_3():
    band = topk.build_dag(5, "static", 3)
    p1 = pointers_of("1100101")[0]
    assert parents("0101100") == parents("0101100", "static")[:1]
    assert "1100110" in parents("1100101", "static")
    return [
        f"`10100`, which is {terms('10100')}",
        f"gives `{only(set(children('10100', 'static')) - {'01100'})}`: {NUMBERS[2]} has been "
        f"swapped for the next number, {NUMBERS[3]}",
        "G₃ for size 3",
        f"at the left, like `{next(nx.topological_sort(band))}`",
        "`10101` can be reached from `{}` and from `{}`".format(*parents("10101", "static")),
        "the parent of `0101100` is `{}`, not `{}`".format(*parents("0101100", "static")),
        "positions, here {} and {}".format(*map(from_bits, parents("0101100", "static"))),
        "the parent of `1100101`? - [ ] `1100110`",
        f"[x] `{only(parents('1100101'))}` - The first 1 that follows a 0 is at position {p1}, "
        f"and it moves to {p1 - 1}",
        f"`{only(set(children('1100101')) - {'1010101'})}` - That is its child",
    ]


def stated_in_4():
    bridge = only(b for b in topk.build_dag(5, "final", 3) if has_incremental_child(b))
    return [
        f"lead to it from `{next(nx.topological_sort(topk.build_dag(4, 'incremental')))}`",
        "`1001` has two parents, `{}` and `{}`".format(*parents("1001", "modified-mandatory")),
        f"ends at `{next(nx.topological_sort(topk.build_dag(5, 'final')))}`",
        f"like `{bridge}`: a band's root without its first 1",
        f"such as `{only(parents('11100'))}` → `11100`",
        "the parent of `111000`? - [ ] `110000`",
        f"[x] `{only(parents('111000'))}`",
    ]


def stated_in_5():
    bridge = only(b for b in topk.build_dag(7, "final", 3) if has_incremental_child(b))
    p1, _, p3, _ = pointers_of(bridge)
    assert p3 == bridge.count("1") + 1
    assert all(node.p4 == (node.tail or [0])[0] for node in pointers.nodes().values())
    assert pointers_of("0101101") == pointers_of("0101011")
    quiz, moved = "1100101", "1010101"
    assert moved in children(quiz)
    return [
        f"like `{bridge}` has an incremental child, and its 1s start at position {p1} and",
        f"the test is p1 = {p1} and p3 = size + 1",
        "`0101101` and `0101011` look alike",
        f"The root has the pointers {pointers_of('10000')}",
        f"p2 = {pointers_of(quiz)[1]}, p1 = {pointers_of(quiz)[0]} and the tail {tail(quiz)}",
        f"[ ] {tail(quiz)} - Then position {pointers_of(quiz)[0]} would be lost: the child's p1 "
        f"is {pointers_of(moved)[0]}",
        f"[x] {tail(moved)}",
        f"[ ] {[pointers_of(moved)[0], *tail(moved)]} - Position {pointers_of(moved)[0]} is",
        *re.findall(r"\| \[(?:Move|Add).*?r\[[^|]*\|", TEXT[5]),  # run by a test below
    ]


def stated_in_6():
    return []


def stated_in_7():
    last = rounds_of(eppstein, random_numbers(TABLE_2_N), 1000)[-1]
    assert children("00110") == []
    return [
        "leaves such as `00110`",
        "After 1,000 rounds",
        f"[x] {last.heap_size:,}",
        f"[ ] {last.insertions:,} - That many were inserted",
        f"About {round(log2(1000))} - That is about log₂ k",
    ]


def stated_in_8():
    cost = -min(further.SIGNED)
    return [
        f"Leaving out −{cost} raises the sum by {cost}, just as adding {cost} would",
        f"as in `1100` → `{to_bits(TREES['chained']((1, 2), 4)[-1], 4)}`",
    ]


def stated_in_9():
    return ["the root is (1, 1)", "(2, 2) has two parents, (1, 2) and (2, 1)"]


def stated_in_10():
    powers = [total for total, _ in sorted_subsets((1, 2, 4, 8))]
    assert powers == list(range(1, 16)), "such a list counts in binary"
    assert has_incremental_child("01110")
    return ["a node like `01110`"]


def test_the_guide_stays_short():
    assert sum(len(text.split()) for text in TEXT.values()) < 5600


# A lone 0 or 1 is a bit, or part of a formula. These name things and state nothing.
NAMES = r"\]\(/[^)]*\)|§[\d.]+|[Cc]hapter \d|[Aa]lgorithm[ -]\d|\bp\d| \d\. (?=[A-Z*])"


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_every_number_in_the_text_is_the_computed_one(chapter):
    rest = TEXT[chapter]
    for phrase in globals()[f"stated_in_{chapter}"]():
        assert phrase in rest
        rest = rest.replace(phrase, "")
    rest = re.sub(r"\b[01]s?\b|2[ᵐⁿ]", "", re.sub(NAMES, " ", rest))
    assert not re.findall(r".{0,25}[0-9].{0,25}", rest)


def test_the_table_of_updates_as_printed_gives_the_models_children():
    rows = re.findall(r"(?m)^\| \[.*?\| (.*?) \| (.*?) \| (.*?) \| (.*?) \|$", SOURCE[5])
    r = one_based(3**i for i in range(example.STRIP_N))
    for node in pointers.nodes().values():
        names = node._asdict() | {"n": example.STRIP_N, "r": r}
        for row, rule in zip(rows, RULES, strict=True):
            python = (c.replace("=", "==").replace("≠", "!=").replace("−", "-") for c in row)
            exists, updated, new_tail, gain = python
            child = rule(node, r)
            assert eval(exists, names) == bool(child)
            if child:
                assert eval(updated, names) == pointers_of(to_bits(child.subset, example.STRIP_N))
                assert eval(gain, names) == child.sum - node.sum
                tails = {
                    "the same": node.tail,
                    "p1 before the old tail; empty if p1 is 0": node.p1 and (node.p1, node.tail),
                    "empty": None,
                }
                assert child.tail == (tails[new_tail] or None)


@pytest.mark.parametrize("chapter", [4, 6])
@given(st.lists(st.integers(0, 12), max_size=8), st.integers(0, 300))
def test_the_listing_as_shown_matches_brute_force(chapter, numbers, k):
    namespace = {}
    exec(only(LISTING.findall(SOURCE[chapter])), namespace)
    reported = list(namespace["top_k"](numbers, k))
    assert [total for total, _ in reported] == sorted_sums(numbers)[:k]
    assert all(total == sum(members) for total, members in reported)
    sizes = range(1, len(numbers) + 1)
    subsets = sorted(list(c) for size in sizes for c in combinations(sorted(numbers), size))
    assert sorted(members for _, members in namespace["top_k"](numbers, 300)) == subsets


@given(st.lists(st.integers(1, 30), min_size=1, max_size=9))
def test_the_bounds_of_chapter_6(numbers):
    rounds = rounds_of(pointers.pointers, numbers, None)
    for k, each in enumerate(rounds, 1):
        assert each.heap_size <= k + 1
        assert len(each.subset) <= log2(k + 1)
        assert each.subset[-1] <= k


@given(st.lists(st.integers(0, 2), min_size=1, max_size=7).map(sorted))
def test_with_zeros_the_bound_holds_if_smaller_subsets_go_first(r):
    def order(subset):
        return sum(r[position - 1] for position in subset), len(subset)

    walk = best_first((1,), lambda subset: TREES["final"](subset, len(r)), order)
    assert all(len(subset) <= log2(k + 1) for k, subset in enumerate(walk, 1))


def test_no_1_of_a_tail_moves_within_its_band():
    graph = topk.build_dag(8, "mandatory-static")
    for parent, child in graph.edges:
        assert set(tail(parent)) <= set(tail(child))


def test_the_table_of_stages():
    rows = re.findall(r"\| (yes|no) \| (yes|no) \|", TEXT[4])
    stages = ("mandatory-incremental", "modified-mandatory", "final")
    for (few_children, one_parent), stage in zip(rows, stages, strict=True):
        graph = topk.build_dag(7, stage)
        assert (few_children == "yes") == (max(dict(graph.out_degree).values()) <= 2)
        assert (one_parent == "yes") == (max(dict(graph.in_degree).values()) == 1)


def test_the_trees_are_as_chapter_7_says():
    graph = eppstein_tree(8)
    assert all(bits.endswith("1") for bits in graph if not graph.out_degree(bits))
    _, final, mirrored, _, backtracking = (
        rule.edges(one_based(range(8))) for rule in leaves.RULES.values()
    )
    assert sum(len(child) > len(parent) for parent, child in final) == 8 - 1
    assert sum(len(child) > len(parent) for parent, child in mirrored) == len(mirrored) / 2
    for parent, child in mirrored:
        assert child in [(parent[0] + 1, *parent[1:]), (1, *parent)]
    assert all(child[:-1] == parent for parent, child in backtracking if len(child) > 1)


@pytest.mark.parametrize("seed", [1, 2])
def test_the_heaps_compare_as_chapter_7_says(seed):
    spread, equal = (list(leaves.heap_peaks(k, seed).values()) for k in leaves.KINDS_OF_NUMBERS)
    for nearest, final, mirrored, eppsteins, backtracking in (spread, equal):
        assert nearest <= min(final, mirrored)
        assert final < 3 * nearest
        assert 4 * final < eppsteins < backtracking
    assert spread[2] < 1.5 * spread[1]
    assert equal[2] > 5 * equal[1]


def test_the_guide_has_no_code_for_signs_and_none_at_all_on_request():
    assert [number for number in CHAPTERS if "```" in SOURCE[number]] == [4, 6, 9]
    assert "heappush" in guide_html()
    assert "heappush" not in guide_html(with_code=False)


ALWAYS_ORDERED = {
    "final": "sum product maximum",
    "chained": "sum product maximum mean median minimum",
    "eppstein": "sum product maximum mean median minimum range",
}


@given(st.lists(st.integers(1, 30), min_size=1, max_size=5).map(sorted))
def test_the_scores_that_chapter_8_calls_safe_are_so_on_any_numbers(numbers):
    for tree, scores in ALWAYS_ORDERED.items():
        for score in scores.split():
            values = further.scored(score, numbers)
            order, broken, _ = further.walk_tree(TREES[tree], len(numbers), values)
            assert (broken, [values[node] for node in order]) == ([], sorted(values.values()))


def test_chained_roots_change_n_minus_1_edges_and_hardly_the_heap():
    final, chained = (set(example.tree_edges(TREES[name], 7)) for name in ("final", "chained"))
    assert len(chained - final) == len(final - chained) == 7 - 1

    def peak(tree, r):
        walk = best_first((1,), lambda s: tree(s, len(r)), lambda s: sum(r[p - 1] for p in s))
        size = most = 1
        for node in islice(walk, 1000):
            size += len(tree(node, len(r))) - 1
            most = max(most, size)
        return most

    for seed in (1, 2):
        r = sorted(random_numbers(TABLE_2_N, seed))
        assert peak(TREES["chained"], r) <= peak(TREES["final"], r) + 1


def test_every_figure_is_used_once_and_every_chapter_has_a_question():
    assert re.findall(r"::: figure (\S+)", "".join(SOURCE.values())) == list(FIGURES)
    *chapters, summary = TEXT.values()
    assert all(text.count("::: question") == text.count("[x]") == 1 for text in chapters)
    assert summary.count("::: unfold") == 12


@pytest.mark.parametrize("kind", leaves.KINDS_OF_NUMBERS)
def test_on_both_lists_the_final_trees_heap_is_about_twice_the_smallest(kind):
    peaks = leaves.heap_peaks(kind)
    (final,) = (peak for name, peak in peaks.items() if leaves.RULES[name] == PAPER)
    assert round(final / min(peaks.values())) == 2
