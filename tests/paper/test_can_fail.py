"""Break each definition, rule and algorithm in turn: the checks that depend on it must fail.

Nothing here changes a check or a meter.
"""

import heapq
import inspect
from dataclasses import replace
from unittest.mock import Mock

import pytest

from topk.model import eppstein, explicit, on_demand, pointers, repair, shifts
from topk.model.heap import TIE_BREAKS, Heap, newest_first
from topk.model.pruning import CappedHeap, PrintedPruning, PruningWithMatchingM
from topk.model.stages import STAGES
from topk.model.subsets import from_bits, to_bits
from topk.paper.claims import CLAIMS, growth
from topk.paper.claims.runs import ALGORITHMS


def redefine(stage, kind, children):
    def apply(patch):
        rule = replace(getattr(STAGES[stage], kind), children=children)
        patch.setitem(STAGES, stage, replace(STAGES[stage], **{kind: rule}))

    return apply


def swap(owner, name, value):
    return lambda patch: patch.setattr(owner, name, value)


def spoil(module, index, **changes):
    """Add to some fields of the child that one of an algorithm's rules makes."""
    rules = list(module.RULES)
    rule = rules[index]

    def spoiled(node, r):
        child = rule(node, r)
        return child and child._replace(**{f: getattr(child, f) + by for f, by in changes.items()})

    rules[index] = spoiled
    return swap(module, "RULES", tuple(rules))


def without(module, index):
    return swap(module, "RULES", module.RULES[:index] + module.RULES[index + 1 :])


def nothing(subset, n):
    return []


def from_the_last_parent(subset, n):
    return [c for c in shifts.static_shifts(subset, n) if subset == max(shifts.static_parents(c))]


def from_the_first_parent(subset, n):
    children = shifts.incremental_shifts(subset, n)
    return [c for c in children if subset == min(shifts.incremental_parents(c))]


def to_the_last_child(subset, n):
    return shifts.mandatory_incremental_shifts(subset, n)[-1:]


def start_instead(name, start):
    return lambda patch: patch.setitem(ALGORITHMS, name, start)


def after_each_report(name, extra):
    """An algorithm also calls `extra(node, numbers, kept)`, where `kept` is a list of its own."""
    start = ALGORITHMS[name]

    def wasteful(run, heap):
        kept = []
        for node in start(run, heap):
            yield node
            extra(node, run.values, kept)

    return start_instead(name, wasteful)


def algorithm_1_with(extra):
    """Algorithm 1 also calls `extra(children, seen, kept)` in each round."""
    algorithm_1 = explicit.algorithm_1

    def wasteful(numbers, graph, k, *, heap, seen):
        kept = []
        for node in algorithm_1(numbers, graph, k, heap=heap, seen=seen):
            yield node
            children = graph.successors(to_bits(node.subset, len(numbers)))
            extra(list(map(from_bits, children)), seen, kept)

    return swap(explicit, "algorithm_1", wasteful)


def scan_t_for_each(children, seen, kept):
    for child in children:
        any(child == each for each in seen)


def add_up_all_numbers(node, numbers, kept):
    total = 0
    for number in numbers:
        total += number


def look_through_earlier_reports(node, numbers, kept):
    kept.append(node)
    any(each.sum > node.sum for each in kept)


def drop_from_the_heap_only(heap):
    while len(heap) > heap.wanted:
        heap.extract_max()


def drop_the_smallest(heap):
    return heapq.heappop(heap.entries)[-1]


def never_pruning(run, heap):
    return on_demand.algorithm_2(run.values, run.k, heap=heap)


# What is broken: (how, the checks that must notice). "claim.repair" is a claim's repair.
BREAKS = {
    "static shifts go left": (
        redefine("static", "static", lambda subset, n: shifts.static_parents(subset)),
        "order worked-examples",
    ),
    "mandatory static keeps every parent": (
        redefine("mandatory-static", "static", shifts.static_shifts),
        "local-trees two-static",
    ),
    "mandatory static keeps the wrong parent": (
        redefine("mandatory-incremental", "static", from_the_last_parent),
        "two-wordings mandatory-incremental-deducible",
    ),
    "G has all static shifts": (
        redefine("incremental", "static", shifts.static_shifts),
        "incremental-degree",
    ),
    "incremental shifts go missing": (
        redefine("incremental", "incremental", shifts.modified_mandatory_shifts),
        "incremental-children incremental-test.condition many-parents only-drops",
    ),
    "mandatory incremental keeps the wrong parent": (
        redefine("mandatory-incremental", "incremental", from_the_first_parent),
        "mandatory-incremental-children mandatory-incremental-test.condition bottom-nodes "
        "two-parents-example two-wordings",
    ),
    "mandatory incremental keeps no parent": (
        redefine("mandatory-incremental", "incremental", nothing),
        "mandatory-incremental-reachable mandatory-incremental-parents",
    ),
    "modified mandatory keeps the wrong child": (
        redefine("modified-mandatory", "incremental", to_the_last_child),
        "modified-mandatory-deducible two-wordings",
    ),
    "modified mandatory keeps every child": (
        redefine("modified-mandatory", "incremental", shifts.mandatory_incremental_shifts),
        "modified-mandatory-degree modified-mandatory-children",
    ),
    "modified mandatory keeps no child": (
        redefine("modified-mandatory", "incremental", nothing),
        "modified-mandatory-reachable modified-mandatory-parents",
    ),
    "the final rule drops nothing": (
        redefine("final", "incremental", shifts.incremental_shifts),
        "final-parents final-deducible two-children bridges",
    ),
    "the final rule drops everything": (
        redefine("final", "incremental", nothing),
        "final-reachable",
    ),
    "the final DAG loses its static edges": (
        redefine("final", "static", nothing),
        "proof-strings.repair",
    ),
    **{
        f"Algorithm 2 lacks rule {i}": (
            without(on_demand, i),
            "main three-pointers entries any-k.condition any-k.repair any-reals.condition "
            "pruning-is-safe small-k.repair pruning.repair",
        )
        for i in range(3)
    },
    **{f"Algorithm 2 misadds in rule {i}": (spoil(on_demand, i, sum=1), "main") for i in range(3)},
    "Algorithm 2 misplaces p3": (spoil(on_demand, 0, p3=1), "three-pointers"),
    "Algorithm 2 makes children twice": (swap(on_demand, "RULES", on_demand.RULES * 2), "entries"),
    **{
        f"the pointers lack rule {i}": (without(pointers, i), "main four-pointers")
        for i in range(3)
    },
    "the pointers misplace p4": (spoil(pointers, 1, p4=1), "four-pointers"),
    "Algorithm 1 misadds": (swap(explicit, "total", lambda s, r: len(s)), "ties.condition"),
    "the local walk repeats nodes": (
        swap(explicit, "mandatory_static_shifts", shifts.static_shifts),
        "local",
    ),
    "Eppstein's tree never appends": (
        swap(eppstein, "eppstein_children", shifts.mandatory_static_shifts),
        "eppstein eppstein-counts.condition smaller-heap",
    ),
    "the paper's tree is Eppstein's": (
        start_instead("pointers", ALGORITHMS["eppstein"]),
        "smaller-heap one-child.condition one-child.repair",
    ),
    "parents do not leave first": (
        lambda patch: patch.setitem(TIE_BREAKS, "parents-first", newest_first),
        "ties.repair",
    ),
    "signs are ignored": (
        swap(repair, "repaired", lambda v, repaired=repair.repaired: repaired(map(abs, v))),
        "any-reals.repair",
    ),
    "pruning drops the cheapest": (
        swap(Heap, "extract_max", drop_the_smallest),
        "capped-heap pruning-is-safe pruning.repair",
    ),
    "Algorithm 2 never prunes": (start_instead("algorithm-2", never_pruning), "pruning.repair"),
    "reported nodes stay in M": (
        swap(PruningWithMatchingM, "extract_min", PrintedPruning.extract_min),
        "max-heap.repair",
    ),
    "Algorithm 1 never prunes": (
        swap(CappedHeap, "drop_unwanted", lambda _: None),
        "algorithm-1-space",
    ),
    "pruned nodes stay in T": (
        swap(CappedHeap, "drop_unwanted", drop_from_the_heap_only),
        "algorithm-1-space",
    ),
    "Algorithm 1 keeps a list of every child": (
        algorithm_1_with(lambda children, seen, kept: kept.extend(children)),
        "algorithm-1-space",
    ),
    "Algorithm 1 searches T one by one": (algorithm_1_with(scan_t_for_each), "algorithm-1-time"),
    "Algorithm 2 keeps n/16 copies of each node": (
        after_each_report(
            "algorithm-2", lambda node, r, kept: kept.append(node.bits * (len(r) // 16))
        ),
        "algorithm-2-space",
    ),
    "Algorithm 2 looks through its earlier reports": (
        after_each_report("algorithm-2", look_through_earlier_reports),
        "algorithm-2-subsets algorithm-2-time.repair",
    ),
    "the pointers read all n numbers in each round": (
        after_each_report("pointers", add_up_all_numbers),
        "pointers-time",
    ),
    "pointer nodes hold their bits": (
        start_instead("pointers", ALGORITHMS["algorithm-2"]),
        "pointers-time",
    ),
}


def check_named(name):
    claim, _, amendment = name.partition(".")
    return (getattr(CLAIMS[claim], amendment) if amendment else CLAIMS[claim]).check


@pytest.mark.parametrize("what", BREAKS)
def test_a_broken_rule_turns_its_checks_red(what, monkeypatch):
    how, names = BREAKS[what]
    monkeypatch.setattr(growth, "measured", growth.measured.__wrapped__)  # without its cache
    how(monkeypatch)
    for name in names.split():
        # Not through `examine`, whose cached results would hide the break.
        check = check_named(name)
        sizes = range(1, 7) if check.largest_n else [0]
        assert any(result for n in sizes for result in check.cases(n)), name


@pytest.mark.parametrize("what", BREAKS)
def test_no_break_touches_the_checks(what):
    patch = Mock()
    BREAKS[what][0](patch)
    for call in patch.setattr.call_args_list:
        assert inspect.getmodule(call.args[0]).__name__.startswith("topk.model")
    for call in patch.setitem.call_args_list:
        assert any(call.args[0] is table for table in (STAGES, ALGORITHMS, TIE_BREAKS))


def test_every_check_that_passes_is_seen_to_fail():
    passing = set()
    for name, claim in CLAIMS.items():
        amendments = [f"{name}.{each}" for each in ("condition", "repair") if getattr(claim, each)]
        passing.update(amendments or [name])
    assert passing == {name for _, names in BREAKS.values() for name in names.split()}
