"""Break each definition and rule in turn: the checks that depend on it must turn red."""

from dataclasses import replace
from typing import NamedTuple

import pytest

from topk.lesson.claims import CLAIMS, algorithms, growth, heaps, runs
from topk.lesson.sparsity import counting
from topk.model import eppstein, explicit, on_demand, pointers, shifts
from topk.model.heap import Heap, newest_first
from topk.model.stages import STAGES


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


class Bloated(NamedTuple):
    sum: int
    subset: tuple
    padding: str


def with_n_squared_bits(values, k, heap):
    padding = "0" * len(values) ** 2
    heap.insert(Bloated(0, (1,), padding))
    for node in heap.extractions(k):
        yield node
        heap.insert(Bloated(node.sum + 1, (1,), padding))


def scan_for(seen, subset):
    seen.lookups += len(seen)
    return set.__contains__(seen, subset)


# What is broken: (how, the checks that must notice). "claim.repair" is a claim's repair.
BREAKS = {
    "static shifts go left": (
        redefine("static", "static", lambda subset, n: shifts.static_parents(subset)),
        "order worked-examples",
    ),
    "mandatory static keeps every parent": (
        redefine("mandatory-static", "static", shifts.static_shifts),
        "local-trees two-static.condition",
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
        "final-parents final-deducible two-children bridges zeros.condition",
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
            "main three-pointers any-k.condition any-k.repair any-reals.condition pruning-is-safe "
            "small-k.repair pruning.repair max-heap.repair",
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
        swap(heaps, "pointers", eppstein.eppstein),
        "smaller-heap one-child.repair",
    ),
    "parents do not leave first": (
        lambda patch: patch.setitem(runs.TIE_BREAKS, "parents-first", newest_first),
        "ties.repair zeros.repair",
    ),
    "signs are ignored": (
        swap(algorithms, "top_k", lambda v, k, top_k=algorithms.top_k: top_k(map(abs, v), k)),
        "any-reals.repair",
    ),
    "pruning drops the cheapest": (
        swap(Heap, "extract_max", Heap.extract_min),
        "capped-heap pruning-is-safe",
    ),
    "nothing is pruned": (swap(heaps.PrunedHeap, "end_round", lambda _: None), "algorithm-1-space"),
    "T is searched one by one": (
        swap(counting.CountingSet, "__contains__", scan_for),
        "algorithm-1-time",
    ),
    "nodes hold n² bits": (
        swap(growth, "algorithm_2", with_n_squared_bits),
        "algorithm-2-space algorithm-2-subsets algorithm-2-time.repair",
    ),
    "pointer nodes hold their bits": (
        swap(growth, "pointers", on_demand.algorithm_2),
        "pointers-time",
    ),
}


def check_named(name):
    claim, _, amendment = name.partition(".")
    return (getattr(CLAIMS[claim], amendment) if amendment else CLAIMS[claim]).check


@pytest.mark.parametrize("what", BREAKS)
def test_a_broken_rule_turns_its_checks_red(what, monkeypatch):
    how, names = BREAKS[what]
    monkeypatch.setattr(growth, "measured", growth.measured.__wrapped__)
    how(monkeypatch)
    for name in names.split():
        # Straight to the cases: a cached tally would outlive the break.
        check = check_named(name)
        sizes = range(1, 7) if check.largest_n else [0]
        assert any(result for n in sizes for result in check.cases(n)), name


def test_every_check_that_passes_is_seen_to_fail():
    passing = set()
    for name, claim in CLAIMS.items():
        amendments = [f"{name}.{each}" for each in ("condition", "repair") if getattr(claim, each)]
        passing.update(amendments or [name])
    assert passing == {name for _, names in BREAKS.values() for name in names.split()}
