"""Every dotted name that a release's docs printed still imports. Add names; never remove one."""

from pkgutil import resolve_name

import pytest

RELEASED = """
topk.build_dag
topk.engine.experiments.quoted_results
topk.engine.experiments.run_trial
topk.lesson.claims.CLAIMS
topk.lesson.claims.core.examine
topk.lesson.claims.graphs.children_are
topk.lesson.claims.graphs.each_node
topk.lesson.claims.graphs.edges_are_exactly
topk.lesson.claims.growth.Growth
topk.lesson.figures.FIGURES
topk.lesson.labels
topk.lesson.labels.Items
topk.lesson.sparsity.edge_count
topk.lesson.sparsity.tree_run
topk.lesson.walk.algorithms
topk.lesson.walk.algorithms.Walk
topk.lesson.walk.problems
topk.lesson.walk.problems.Problem
topk.lesson.walk.trace
topk.lesson.walk.trace.MAX_STEPS
topk.lesson.walk.trace.record
topk.model
topk.model.dag.build_dag
topk.model.eppstein.eppstein
topk.model.explicit.algorithm_1
topk.model.explicit.local
topk.model.heap.Heap.extract_max
topk.model.heap.parents_first
topk.model.on_demand.algorithm_2
topk.model.on_demand.incremental
topk.model.on_demand.static_type_1
topk.model.on_demand.static_type_2
topk.model.pointers.pointers
topk.model.shifts.incremental_shifts
topk.model.shifts.mandatory_incremental_shifts
topk.model.shifts.mandatory_static_shifts
topk.model.shifts.modified_mandatory_shifts
topk.model.shifts.shifts_into_roots
topk.model.shifts.static_shifts
topk.ranked
topk.top_k
"""


@pytest.mark.parametrize("name", RELEASED.split())
def test_a_released_name_still_imports(name):
    assert resolve_name(name)


def test_what_the_released_modules_define_keeps_its_attributes():
    walk, problems = (
        resolve_name("topk.lesson.walk.algorithms"),
        resolve_name("topk.lesson.walk.problems"),
    )
    assert (problems.Problem.as_printed, problems.PlannedProblem.as_printed) == (True, False)
    for algorithm in walk.ALGORITHMS.values():
        assert len(list(algorithm.edges(walk.Walk("pointers", 3), 3))) == 6
