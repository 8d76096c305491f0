"""What the checker says of right and wrong answers. They run in this process, as in a browser."""

import ast
import doctest
from random import Random

import pytest

from tests.lesson.code.solutions import ALL_SUBSETS, MODEL, RIGHT, WRONG, changed
from tests.marking.running import verdict
from topk.lesson.coding_tasks import starter_file, task_texts
from topk.marking.checking import check_task
from topk.marking.right_answers import children_in_tree, final_tree
from topk.marking.solution import Solution
from topk.marking.tasks import FUNCTIONS, TASKS
from topk.marking.time_limit import TimeLimit
from topk.model.trees import final_children


def test_its_tree_is_the_final_tree():
    for subset in final_tree(8):
        assert sorted(children_in_tree(subset, 8)) == sorted(final_children(subset, 8))


@pytest.mark.parametrize("task", TASKS)
def test_the_model_answers_pass_with_other_inputs_too(task):
    solution = Solution("model.py", {"model.py": MODEL}, TimeLimit(5))
    assert check_task(task, solution, seed=17)["status"] == "passed"
    assert list(TASKS[task].inputs(Random(17))) != list(TASKS[task].inputs(Random(0)))


@pytest.mark.parametrize("style", RIGHT)
def test_a_right_answer_passes(style):
    result = verdict(*RIGHT[style])
    assert result["status"] == "passed", result


@pytest.mark.parametrize(
    ("task", "source", "kind", "call", "words"), WRONG, ids=[f"{w[0]} {w[2]}" for w in WRONG]
)
def test_a_mistake_is_named_on_the_smallest_input(task, source, kind, call, words):
    result = verdict(task, source)
    assert (result["status"], result["mistake"]) == ("failed", kind), result
    assert result["call"].startswith(TASKS[task].function + call)
    assert words in result["message"]


def test_trying_all_subsets_fails_on_60_numbers():
    result = verdict("top-k", ALL_SUBSETS, time_factor=0.4)
    assert result["mistake"] == "time"
    assert "2^60" in result["message"]


def test_a_failure_has_what_its_picture_needs():
    tree = verdict("parent", changed("subset[1:] or", "subset[:-1] or"))["picture"]
    assert (tree["n"], tree["faulty"]) == (4, [[1, 2], [1, 2, 3], [1, 2, 3, 4]])
    assert len(tree["edges"]) == 14
    assert [[1], [1, 2]] in tree["edges"]
    lists = verdict("top-k", changed("found.append((1, *subset))", "pass"))["picture"]
    assert (lists["same"], lists["got"], lists["right"]) == (
        [[3, [3]], [7, [7]]],
        None,
        [10, [3, 7]],
    )


def test_the_starters_are_not_started_and_their_examples_are_right():
    assert list(task_texts()) == list(FUNCTIONS)
    answers = {}
    exec(MODEL, answers)
    for name, task in task_texts().items():
        for source in (task.starter, starter_file(FUNCTIONS)):
            assert verdict(name, source)["status"] == "not started"
        docstring = ast.get_docstring(ast.parse(task.starter).body[-1])
        example = doctest.DocTestParser().get_doctest(docstring, answers, name, None, 0)
        failed, tried = doctest.DocTestRunner().run(example)
        assert (failed, tried > 0) == (0, name in TASKS)
    assert starter_file(TASKS).count("import") == 1
