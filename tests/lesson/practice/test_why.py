"""The `why` questions are written out, so what they state is checked here by brute force."""

import re

import pytest

import topk
from tests.brute_force import pointers_of, sorted_subsets, sorted_sums
from topk.lesson.practice.exercises import question_set
from topk.lesson.practice.kinds.why import question_bank
from topk.model.dag import eppstein_tree
from topk.model.heap import Heap
from topk.model.pointers import pointers

BANK = question_bank()


def test_every_question_is_asked_and_each_wrong_option_gets_its_own_reply():
    asked = [question for seed in range(1, 20) for question in question_set(seed, "why")]
    assert {question.gist for question in asked} == set(BANK)
    places = set()
    for question in asked:
        names = [option.name for option in question.form.options]
        replies = {reply for name in names for reply in question.mistakes((name,))}
        assert len(replies) == 3 == len(names) - 1
        assert question.picture
        places.add(names.index("right"))
    assert places == {0, 1, 2, 3}


def test_picking_the_longest_option_does_not_pay():
    longest = [
        max(entry["options"], key=lambda name: len(entry["options"][name]["text"]))
        for entry in BANK.values()
    ]
    assert longest.count("right") <= len(BANK) / 3


def has_child(tree, bits, move):
    if move == "incremental":
        return any(child.count("1") > bits.count("1") for child in tree.successors(bits))
    at = pointers_of(bits)[0 if move == "p1" else 1]
    return at > 0 and tree.has_edge(bits, f"{bits[: at - 1]}01{bits[at + 1 :]}")


@pytest.mark.parametrize("move", ["p1", "p2", "incremental"])
def test_only_the_right_condition_holds_and_each_reply_names_a_counterexample(move):
    tree, entry = topk.build_dag(7, "final"), BANK[f"when-{move}"]

    def passes(condition, bits):
        names = dict(zip(["p1", "p2", "p3", "p4"], pointers_of(bits), strict=True))
        return eval(condition.strip("`"), {"n": 7, "size": bits.count("1")}, names)

    for name, option in entry["options"].items():
        misjudged = {b for b in tree if passes(option["text"], b) != has_child(tree, b, move)}
        if name == "right":
            assert not misjudged
        else:
            example = re.search(r"[01]{7}", option["reply"])[0]
            assert example in misjudged
            assert example in [bits for _, bits in entry["pointers"]]
            assert passes(option["text"], example) == ("fails this test" not in option["reply"])


def test_the_sums_beside_bits_are_right():
    checked = 0
    for entry in BANK.values():
        for bits, total in re.findall(r"([01]{4}) \(sum (−?\d+)\)", str(entry)):
            chosen = zip(entry["graph"]["numbers"], bits, strict=True)
            assert sum(x for x, bit in chosen if bit == "1") == int(total.replace("−", "-"))
            checked += 1
    assert checked >= 10


@pytest.mark.parametrize(
    ("parent", "child"),
    [
        ("1110001", "1101001"),
        ("1100010", "1100001"),
        ("1101000", "1011000"),
        ("1000100", "0100100"),
        ("1111000", "1110100"),
        ("0100", "1100"),
        ("0010", "0001"),
        ("110001000000", "110000100000"),
    ],
)
def test_the_edges_named_are_in_the_final_tree(parent, child):
    assert any(parent in str(entry) and child in str(entry) for entry in BANK.values())
    assert list(topk.build_dag(len(child), "final").predecessors(child)) == [parent]


def test_the_examples_show_what_they_are_said_to():
    assert sorted_sums(BANK["first-few"]["numbers"])[:4] == [3, 7, 10, 12]
    heap = Heap()
    list(pointers(BANK["least-of-all"]["graph"]["numbers"], 3, heap=heap))
    assert sorted(node.subset for *_, node in heap.entries) == [(1, 3), (3,)]
    assert topk.build_dag(4, "static").in_degree("0101") == 2
    assert topk.build_dag(5, "mandatory-static").out_degree("01100") == 0
    (_, first), (_, second) = BANK["why-a-tail"]["pointers"]
    assert pointers_of(first) == pointers_of(second)
    rival = eppstein_tree(6)
    assert all(bits.endswith("1") for bits in rival if rival.out_degree(bits) == 0)
    numbers = BANK["negative"]["graph"]["numbers"]
    reported = [(node.sum, node.subset) for node in pointers(numbers)]
    assert reported[1:3] == [(3, (2,)), (-1, (1, 2))]
    assert sorted(reported) == sorted(sorted_subsets(numbers))
