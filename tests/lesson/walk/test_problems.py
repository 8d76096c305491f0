import subprocess
import sys
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from topk.engine.plan import make_plan
from topk.lesson.large_n.replay import PlannedProblem
from topk.lesson.walk.algorithms import Walk
from topk.lesson.walk.problems import RepairedProblem
from topk.lesson.walk.trace import record

numbers = st.sampled_from(["-2.25", "-1.5", "-1", "0", "1", "1.5", "2.25", "1e40", "-0.001"])


@given(st.lists(numbers.map(Decimal), min_size=1, max_size=5), st.booleans())
def test_the_repair_tells_the_same_walk_as_the_engines_plan(values, named):
    names = [f"item {index}" for index in range(len(values))] if named else None
    walk = Walk("pointers", 12)
    planned = PlannedProblem(make_plan(values), values, names, reach=len(values))
    ours, engines = (record(walk, problem) for problem in (RepairedProblem(values, names), planned))
    assert [step.get("node") for step in ours.steps] == [step.get("node") for step in engines.steps]
    for node in [(), *ours.subsets]:
        assert ours.problem.report(node) == planned.report(node)


def test_floats_are_summed_as_they_are_written():
    assert RepairedProblem([-0.1, -0.2]).report(()).sum == Decimal("-0.3")


def test_a_walk_is_recorded_without_the_engine_or_numpy():
    program = """
import sys
sys.modules["numpy"] = sys.modules["topk.engine"] = None
from topk.lesson.walk import algorithms, problems, show, trace
walk = trace.record(algorithms.Walk("pointers", 3), problems.RepairedProblem([-3, 5]))
print(show.make_show([walk]).title)
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "Four pointers\n"
