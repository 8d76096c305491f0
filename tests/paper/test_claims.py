"""The verdicts and counterexamples, against facts worked out another way."""

import sys
from math import comb

import pytest

from tests.brute_force import sorted_sums
from topk.lesson.chapters import CHAPTERS
from topk.model.dag import build_dag
from topk.model.explicit import algorithm_1
from topk.model.heap import Heap
from topk.model.on_demand import algorithm_2
from topk.model.pruning import CappedHeap, PrintedPruning
from topk.model.subsets import to_bits
from topk.paper.checks import Amendment, Check, Claim, Counterexample, Standing
from topk.paper.claims import CLAIMS
from topk.paper.claims.arguments import ARGUMENTS
from topk.paper.claims.meters import MeteredHeap, cells_in
from topk.paper.claims.reports import examine, tally_up_to
from topk.paper.claims.runs import AlgorithmRun, true_sums
from topk.paper.scenes import draw_scene

BOUND = 6
NOT_HOLDING = {
    **dict.fromkeys(["any-reals", "ties", "any-k", "eppstein-counts"], Standing.CONDITIONAL),
    **dict.fromkeys(["incremental-test", "mandatory-incremental-test"], Standing.CONDITIONAL),
    "one-child": Standing.CONDITIONAL,
    **dict.fromkeys(["proof-strings", "max-heap"], Standing.SLIP),
    **dict.fromkeys(["small-k", "pruning", "algorithm-2-time"], Standing.FAILS),
}


def smallest(name):
    return examine(CLAIMS[name], BOUND).as_printed.smallest


@pytest.mark.parametrize("name", CLAIMS)
def test_verdicts(name):
    report = examine(CLAIMS[name], BOUND)
    assert report.standing is NOT_HOLDING.get(name, Standing.HOLDS)
    assert examine(CLAIMS[name], 2).as_printed.cases  # even the least bound tries something
    amendments = [tally for tally in (report.condition, report.repair) if tally]
    assert bool(amendments) == (name in NOT_HOLDING)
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
    [("any-reals", 2), ("ties", 3), ("small-k", 4), ("incremental-test", 5)],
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
    assert "00100000" in smallest("proof-strings").text


@pytest.mark.parametrize("name", ["incremental-test", "mandatory-incremental-test"])
def test_equal_totals_of_positions_fool_the_observations(name):
    ((small, large),) = smallest(name).scene.edges
    assert sum(large) - sum(small) in set(large) - set(small)
    assert not set(small) <= set(large)


def test_negative_numbers_are_reported_out_of_order():
    assert (
        "(−1, 1, 0). The right list is (−1, 0, 1)"
        in AlgorithmRun("algorithm-2", (-1, 1), 3).fault().text
    )


def test_one_removal_a_round_leaves_the_heap_too_full():
    heap = PrintedPruning(7)
    list(algorithm_2([3, 7, 12, 14, 25], 6, heap=heap))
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


def test_a_slip_is_mild_only_if_its_correction_passes():
    wrong = Check("", lambda n: [Counterexample("no")])
    claim = Claim("", "", "", wrong, repair=Amendment("", wrong), slip=True)
    assert examine(claim, 2).standing is Standing.FAILS


def test_exactly_the_claims_that_hold_have_an_argument():
    assert set(ARGUMENTS) == set(CLAIMS) - set(NOT_HOLDING)
    assert {argument.chapter for argument in ARGUMENTS.values()} <= {None, *CHAPTERS}


def test_zeros_are_a_case_of_ties_and_are_counted_once():
    assert "zeros" not in CLAIMS
    found = tally_up_to(CLAIMS["ties"].same_flaw.check, BOUND).smallest
    assert (found.walk["values"], found.walk["ties"]) == ("0,1,1", "oldest-first")


def test_the_facts_that_remarks_and_arguments_cite():
    assert build_dag(6, "static").out_degree("101010") == 3
    for n in range(4, 9):
        assert build_dag(n, "final").out_degree("0011".ljust(n, "0")) == 0


def test_an_unknown_algorithm_is_refused():
    with pytest.raises((KeyError, ValueError), match="quicksort"):
        AlgorithmRun("quicksort", (1, 2, 4), 7).fault()


def test_the_capped_heap_and_t_never_exceed_k():
    k, seen = 6, set()
    heap = CappedHeap(k, seen)
    for node in algorithm_1(range(1, 9), build_dag(8, "incremental"), k, heap=heap, seen=seen):
        assert seen == {node.subset, *(entry[-1].subset for entry in heap.entries)}
    assert heap.peak == k


def test_space_counts_the_heap_t_and_any_other_variable_once():
    def run(graph):
        seen = {(1,), (2, 3)}
        heap = CappedHeap(5, seen)
        extra = ["0110"]
        yield heap, extra

    running = run(build_dag(4, "final"))
    next(running)
    # The heap itself holds its order of ties and three counters.
    assert cells_in(running, 4, set()) == 2 * 4 + 4 + 4


def test_counting_lines_gives_back_a_debuggers_tracer():
    before = sys.gettrace()
    with MeteredHeap().counting_lines():
        assert sys.gettrace() is not before
    assert sys.gettrace() is before


def test_every_counterexample_that_shows_a_run_links_to_the_player():
    found = [smallest(name) for name in NOT_HOLDING]
    assert all(each.walk for each in found if each.scene and each.scene.values)


def test_the_pruning_link_opens_the_round_that_needs_two_removals():
    link, heap = smallest("pruning").walk, Heap()
    assert link["prune"]
    values = map(int, link["values"].split(","))
    run = algorithm_2(values, link["k"], prune=True, heap=heap)
    removed = [heap.insertions - len(heap) - q for q, _ in enumerate(run, 1)]  # before each report
    assert removed[link["extraction"]] - removed[link["extraction"] - 1] == 2
