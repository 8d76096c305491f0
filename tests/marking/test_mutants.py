"""Every small change to a model answer fails, unless brute force shows that it changes nothing."""

import ast
from collections import Counter
from itertools import combinations, islice, product
from random import Random

import pytest

from tests.lesson.code.solutions import MODEL
from topk.marking.solution import Solution
from topk.marking.tasks import TASKS, attempt
from topk.marking.time_limit import TimeLimit

ORDERS = [ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq]
OPERATORS = [ORDERS, [ast.Add, ast.Sub], [ast.And, ast.Or], [ast.In, ast.NotIn]]
OPERATORS += [[ast.BitXor, ast.BitOr, ast.BitAnd]]
NAMES = [["p1", "p2", "p3", "p4"], ["tail", "rest"], ["index", "position"], ["max", "min"]]
NAMES += [["sorted", "list"], ["abs", "int"], ["subset", "child"]]


def replacements(node):
    if isinstance(node, ast.Constant) and isinstance(node.value, int):
        return [ast.Constant(node.value + step) for step in (-1, 1)]
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
        others = [name for group in NAMES if node.id in group for name in group]
        return [ast.Name(name) for name in others if name != node.id]
    if isinstance(node, ast.BoolOp):
        return node.values
    if isinstance(node, ast.IfExp):
        return [node.body, node.orelse]
    if isinstance(node, ast.If):
        return [ast.Pass(), ast.If(ast.Constant(True), node.body, [])]
    kinds = [kind for group in OPERATORS if type(node) in group for kind in group]
    return [kind() for kind in kinds if kind is not type(node)]


def mutants(function):
    """The model answers, with one node of one function replaced."""
    tree = ast.parse(MODEL)
    (definition,) = (node for node in tree.body if getattr(node, "name", "") == function)
    for holder in list(ast.walk(definition)):
        for field, value in ast.iter_fields(holder):
            for index, node in enumerate(value if isinstance(value, list) else [value]):
                for other in replacements(node):
                    if isinstance(value, list):
                        other = [*value[:index], other, *value[index + 1 :]]
                    setattr(holder, field, other)
                    yield ast.unparse(tree)
                    setattr(holder, field, value)


def behaviour(source, task):
    """What the function gives on many inputs, in a form that ignores the order of ties."""
    names = {}
    exec(source, names)
    function = names[TASKS[task].function]
    subsets = [each for size in range(1, 10) for each in combinations(range(1, 10), size)]
    if task == "parent":
        return list(map(function, subsets))
    if task == "children":
        return [sorted(function(each, n)) for each in subsets for n in range(each[-1], 10)]
    if task == "pointers":
        nodes = [(1, 1, 0, 1, 1, 0, None)]
        for node in islice(nodes, 600):
            nodes += sorted(function(node, [None, *(p**3 for p in range(1, 10))]))
        return nodes
    values = (0, 1, 2, 5) if task == "top-k" else (-3, -1, 0, 1, 5)
    lists = [each for n in range(4) for each in product(values, repeat=n)]
    return [
        (
            [[total for total, _ in function(list(each), k)] for k in (0, 1, 4, 20)],
            Counter((total, *sorted(members)) for total, members in function(list(each), 20)),
        )
        for each in lists
    ]


@pytest.mark.parametrize("name", TASKS)
def test_no_mutant_that_changes_a_result_passes(name):
    task, right, verdicts = TASKS[name], behaviour(MODEL, name), Counter()
    inputs = list(task.inputs(Random(0)))
    for source in mutants(task.function):
        solution = Solution("mutant.py", {"mutant.py": source}, TimeLimit(0.5))
        fails = any(attempt(task, solution, each, index == 0) for index, each in enumerate(inputs))
        assert fails or behaviour(source, name) == right, source
        verdicts[fails] += 1
    assert verdicts[True] >= 15
