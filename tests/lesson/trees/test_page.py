"""What the Trees page says, against a simulation that shares no code with it."""

import heapq
import json
from decimal import Decimal
from itertools import permutations

import networkx as nx
import pytest

from tests.draw.test_geometry import crossings
from topk.io.read import NumberList
from topk.lesson.trees.challenges import TO_BEAT, challenges
from topk.lesson.trees.checks import answers
from topk.lesson.trees.page import view
from topk.lesson.trees.picture import draw_tree, marks_of
from topk.lesson.trees.race import Race
from topk.model.subsets import from_bits
from topk.model.trees.graph import build_tree
from topk.model.trees.moves import MOVES
from topk.model.trees.rules import EPPSTEIN, NEAREST, PAPER, parse_rule
from topk.pagekit.parameters import Values

SHORT_RULES = [",".join(moves) for count in (1, 2) for moves in permutations(MOVES, count)]
MIRRORED = parse_rule("first-left,drop-first")


def sum_of(bits, numbers):
    return sum(number for number, bit in zip(numbers, bits, strict=True) if bit == "1")


def simulated_peak(text, numbers):
    graph = build_tree(len(numbers), text, numbers)
    heap, peak = [(0, "1".ljust(len(numbers), "0"))], 1
    while heap:
        for child in graph.successors(heapq.heappop(heap)[1]):
            heapq.heappush(heap, (sum_of(child, numbers), child))
        peak = max(peak, len(heap))
    return peak


def said(text, numbers=TO_BEAT):
    rule = parse_rule(text)
    return answers(rule, numbers, marks_of(rule, numbers))


def solved(text, race=None, is_own=False):
    found = challenges(parse_rule(text), race, is_own=is_own)
    return {challenge.name for challenge in found if challenge.solved}


def data_for(numbers, **chosen):
    usual = {"rule": PAPER.text, "n": len(numbers), "unsorted": False, "race": "own", "seed": 1}
    listed = NumberList([Decimal(number) for number in numbers])
    (component,) = view(Values(chosen=usual | {"values": listed} | chosen)).blocks["tree"]
    return json.loads(json.dumps(component.data))


@pytest.mark.parametrize("text", SHORT_RULES)
def test_the_marks_are_those_of_the_graph(text):
    numbers = (7, 3, 14, 25, 12)
    graph, marks = build_tree(5, text), marks_of(parse_rule(text), numbers)
    reached = {"10000", *nx.descendants(graph, "10000")}
    lowering = [(a, b) for a, b in graph.edges if sum_of(b, numbers) < sum_of(a, numbers)]
    assert set(marks.cut_off) == {from_bits(node) for node in graph if node not in reached}
    assert set(marks.leaves) == {from_bits(node) for node in reached if not graph[node]}
    assert set(marks.lowering) == {(from_bits(a), from_bits(b)) for a, b in lowering}
    assert len(marks.widest) == max(count for _, count in graph.out_degree)


def test_nodes_stay_in_place_across_rules():
    first, *others = (draw_tree(4, rule, TO_BEAT[:4])[0] for rule in (PAPER, EPPSTEIN, NEAREST))
    assert all(other.boxes == first.boxes and other.arrows != first.arrows for other in others)


@pytest.mark.parametrize("drop", ["drop-first", "drop-last"])
@pytest.mark.parametrize("text", ["{},last-left", "first-left,{}", "last-left,{}", "nearest"])
def test_no_edge_runs_through_another_node(text, drop):
    picture, _ = draw_tree(5, parse_rule(text.format(drop)), TO_BEAT)
    assert not [*crossings(picture), *crossings(picture.narrow)]


def test_the_answers():
    assert [answer.good for answer in said(PAPER.text)] == [True, True, True, None]
    assert "26 of 31 subsets cut off" in said("first-after-zero")[0].words
    assert "from n = 2" in said("first-after-zero", (3,))[0].words
    assert (
        "grows with n: 2 at n = 4, 4 at n = 6, 6 at n = 8" in said("last-left,drop-first")[2].words
    )
    assert "`01` (3) before its parent `10` (7)" in said(PAPER.text, (7, 3))[1].words
    assert "16 leaves" in said(EPPSTEIN.text)[3].words


@pytest.mark.parametrize("text", [PAPER.text, EPPSTEIN.text, "nearest", "drop-last,last-left"])
def test_a_race_finds_the_peak(text):
    numbers = (301, 712, 1204, 1408, 2516, 3132, 3864)  # no two sums tie
    rule = parse_rule(text)
    assert Race.on(rule, numbers).peak(rule) == simulated_peak(text, numbers)


def test_the_paper_wins_on_nearly_equal_numbers():
    assert "beats the paper" in Race.on(MIRRORED, TO_BEAT).verdict()
    race = Race.on_random(MIRRORED, "equal", 1)
    assert "The paper wins" in race.verdict()
    assert race.peak(MIRRORED) > 5 * race.peak(PAPER)


def test_a_rule_that_cuts_subsets_off_is_not_raced():
    race = Race.on(parse_rule("first-left"), TO_BEAT)
    assert "left out" in race.verdict()
    assert len(race.chart()["lines"]) == 3


def test_which_short_rules_solve_the_challenges():
    def solvers(name):
        return {text for text in [*SHORT_RULES, "nearest"] if name in solved(text)}

    assert solvers("two-children") == {
        "last-after-zero,drop-first",
        "last-after-zero,drop-last",
        MIRRORED.text,
    }
    assert solvers("beat-the-paper") == {MIRRORED.text}
    assert "drop-last,first-left" in solvers("n-children")
    assert "drop-first,first-left" not in solvers("n-children")


def test_a_known_tree_under_a_longer_rule_is_not_new():
    assert not solved("first-left,first-after-zero,drop-first")


def test_challenges_about_numbers():
    assert "lose-again" not in solved(MIRRORED.text, Race.on_random(MIRRORED, "spread", 1))
    assert "lose-again" in solved(MIRRORED.text, Race.on(MIRRORED, range(10, 15)))
    assert "lose-again" not in solved(EPPSTEIN.text, Race.on(EPPSTEIN, range(10, 15)))
    assert solved(PAPER.text, Race.on(PAPER, range(2, 8)), is_own=True) == {"paper-is-least"}
    assert not solved(PAPER.text, Race.on(PAPER, [1] * 6), is_own=True)
    assert not solved(PAPER.text, Race.on(PAPER, [1, 2, 4, 8, 16, 32]), is_own=True)


def test_numbers_are_sorted_unless_the_switch_is_on():
    assert data_for([7, 3])["marks"]["broken"] == []
    assert data_for([7, 3], unsorted=True)["marks"]["broken"] == ["10>01"]


@pytest.mark.parametrize("numbers", [[0], [0, 0, 0], ["1e40", "1e-40", "0.1"], [-4, 3, 7]])
@pytest.mark.parametrize("rule", ["nearest", "drop-first", MIRRORED.text])
def test_odd_numbers_are_drawn_and_only_negative_ones_are_not_raced(numbers, rule):
    data = data_for(numbers, rule=rule)
    assert len(data["network"]["nodes"]) == 2 ** len(numbers) - 1
    assert (data["race"]["chart"] is None) == (-4 in numbers)
