"""The verdicts and counterexamples, against facts worked out another way."""

from math import comb

import pytest

from tests.brute_force import sorted_sums
from topk.lesson.claims import CLAIMS
from topk.lesson.claims.charts import draw_scene
from topk.lesson.claims.core import Amendment, Check, Claim, Counterexample, Standing, examine
from topk.lesson.claims.heaps import PrunedHeap
from topk.lesson.claims.runs import Trial, true_sums
from topk.model.on_demand import algorithm_2
from topk.model.subsets import to_bits

BOUND = 6
CONDITIONAL = {
    *("any-reals", "ties", "zeros", "any-k", "two-static", "eppstein-counts"),
    *("incremental-test", "mandatory-incremental-test"),
}
FAILING = {"small-k", "pruning", "max-heap", "algorithm-2-time", "one-child", "proof-strings"}


def smallest(name):
    return examine(CLAIMS[name], BOUND).as_printed.smallest


@pytest.mark.parametrize("name", CLAIMS)
def test_verdicts(name):
    report = examine(CLAIMS[name], BOUND)
    flawed = dict.fromkeys(CONDITIONAL, Standing.CONDITIONAL) | dict.fromkeys(
        FAILING, Standing.FAILS
    )
    assert report.standing is flawed.get(name, Standing.HOLDS)
    assert report.as_printed.cases
    amendments = [tally for tally in (report.condition, report.repair) if tally]
    assert bool(amendments) == (name in flawed)
    assert all(tally.cases and not tally.failures for tally in amendments)

    found = report.as_printed.smallest
    if found and (scene := found.scene):
        picture = draw_scene(scene)
        assert {to_bits(node, scene.n) for node in (*scene.nodes, *scene.states)} <= {
            box.id for box in picture.boxes
        }


def test_the_checks_are_exhaustive():
    def cases(name):
        return examine(CLAIMS[name], BOUND).as_printed.cases

    sizes = range(1, BOUND + 1)
    assert cases("two-children") == sum(2**n - 1 for n in sizes)
    assert cases("incremental-test") == sum(comb(2 * n, n - 1) - n for n in sizes)
    assert cases("any-reals") == sum(comb(n + 2, 2) for n in sizes)


@pytest.mark.parametrize(
    ("name", "n"),
    [("any-reals", 2), ("ties", 3), ("small-k", 4), ("incremental-test", 5), ("two-static", 6)],
)
def test_a_flaw_shows_from_its_smallest_n_on(name, n):
    assert smallest(name).scene.n == n
    assert examine(CLAIMS[name], n - 1).standing is Standing.HOLDS


def test_known_counterexamples_are_found():
    assert "100, 010, 001, 011, 101, 011" in smallest("ties").text
    assert smallest("ties").walk == {
        "values": "1,1,1",
        "k": 7,
        "algorithm": "algorithm-1",
        "stage": "incremental",
        "ties": "newest-first",
        "extraction": 6,
    }
    assert smallest("two-static").scene.nodes == ((1, 3, 5),)
    assert "00100000" in smallest("proof-strings").text


@pytest.mark.parametrize("name", ["incremental-test", "mandatory-incremental-test"])
def test_equal_totals_of_positions_fool_the_observations(name):
    ((small, large),) = smallest(name).scene.edges
    assert sum(large) - sum(small) in set(large) - set(small)
    assert not set(small) <= set(large)


def test_negative_numbers_are_reported_out_of_order():
    assert (
        "(−1, 1, 0). The right list is (−1, 0, 1)" in Trial("algorithm-2", (-1, 1), 3).fault().text
    )


def test_one_removal_a_round_leaves_the_heap_too_full():
    heap = PrunedHeap(7, as_printed=True)
    heap.follow(algorithm_2([3, 7, 12, 14, 25], 6, heap=heap))
    assert sorted(entry[0] for entry in heap.entries) == [17, 19]

    scene = smallest("pruning").scene
    assert list(scene.states.values()).count("heap") == 2
    assert list(scene.states.values()).count("pruned") == 1


def test_the_reference_sums_are_right():
    values = (-2, 0, 3, 3, 8)
    assert list(true_sums(values)) == sorted_sums(values)
    assert list(true_sums(values, 2)) == sorted_sums(values, size=2)


@pytest.mark.parametrize("cases", [[], [Counterexample("no")]])
def test_a_condition_must_itself_pass_some_case(cases):
    wrong = Check("", lambda n: [Counterexample("no")])
    claim = Claim("", "", "", wrong, condition=Amendment("", Check("", lambda n: cases)))
    assert examine(claim, 2).standing is Standing.FAILS
