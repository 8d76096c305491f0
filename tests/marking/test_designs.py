"""Any right tree passes a design task, and each usual mistake is named."""

import ast
import re
from itertools import islice, product
from random import Random

import pytest

import topk
from tests.lesson.code.solutions import MODEL
from tests.marking.running import verdict
from topk.lesson.code.design import drawing, model_peaks
from topk.marking.designs import DESIGNS, Case

UP = "def up(node, i, by=1):\n    return (*node[:i], node[i] + by, *node[i + 1:])\n"
HEADS = {
    "pairs": "def pair_children(pair, n, m):\n    i, j = pair",
    "repeats": "def repeat_children(p, n):",
    "menu": "def menu_children(c, lengths):",
    "fast-menu": "def fast_menu_children(c, lengths):",
}
INSIDE = "[(a, b) for a, b in {} if a <= n and b <= m]"
EITHER = INSIDE.format("[(i + 1, j), (i, j + 1)]")
FIRST_RAISED = "min([i for i, p in enumerate(c) if p > 1] + [len(c) - 1])"
MENU = f"return [up(c, i) for i in range({FIRST_RAISED} + 1) if c[i] < lengths[i]]"


def source(task, body, before=""):
    return f"{UP}{before}\n{HEADS[task]}\n    {body}\n"


@pytest.mark.parametrize(
    ("task", "body"),
    [
        ("pairs", "return " + INSIDE.format("[(i + 1, j)] + [(1, j + 1)] * (i == 1)")),
        ("pairs", "return " + INSIDE.format("[[i + 1, j]] + [[i, j + 1]] * (i == 1)") + "[::-1]"),
        ("repeats", "return [(1, *p)] + [up(p, 0)] * (p[0] < (p[1:] or [n])[0])"),
        ("menu", MENU),
    ],
)
def test_a_right_tree_that_is_not_ours_passes(task, body):
    result = verdict(task, source(task, body))
    assert result["status"] == "passed", result


SEEN = f"new = [c for c in {EITHER} if c not in seen]; seen.update(new); return new"
ODOMETER = """for i in reversed(range(len(c))):
        if c[i] < lengths[i]: return [(*c[:i], c[i] + 1, *[1] * len(c[i + 1:]))]
    return []"""
WRONG = [
    ("pairs", f"return {EITHER}", "twice", "(2, 2) is reached twice: from (2, 1), and from (1, 2)"),
    (
        "pairs",
        "return " + INSIDE.format("[(i, j + 1) if j < m else (i + 1, 1)]"),
        "lowers",
        "(1, 2) to (2, 1)",
    ),
    ("pairs", "return " + INSIDE.format("[(i, j + 1)]"), "missing", "(2, 1) is never reached"),
    ("pairs", "return [(i, j + 1)]", "position", "outside list 2"),
    ("pairs", "return (i, j + 1) if j < m else []", "shape", "single child goes in a list"),
    ("pairs", "return [(1, 1)]", "twice", "back to the root"),
    ("pairs", SEEN, "state", "no record"),
    ("pairs", f"pair == (1, 1) and seen.clear(); {SEEN}", "state", "no record"),
    (
        "pairs",
        f"return [c for c in {EITHER} if owner.setdefault(c, pair) == pair]",
        "state",
        "no record",
    ),
    ("pairs", "return 1 / 0", "error", "ZeroDivisionError"),
    (
        "repeats",
        "return [up(p, len(p) - 1), (*p, p[-1] + 1)] * (p[-1] < n)",
        "missing",
        "(1, 1) is never",
    ),
    (
        "repeats",
        "return [(*p, q) for q in range(p[-1], n + 1)] + [up(p, 0)] * (not p[1:] and p[0] < n)",
        "too-many",
        "has 3 children",
    ),
    ("repeats", "return [(*p, 1)] + [up(p, len(p) - 1)] * (p[-1] < n)", "position", "in order"),
    ("menu", ODOMETER, "lowers", "(1, 2) to (2, 1)"),
    ("fast-menu", MENU, "too-many", "(1, 1, 1, 1) has 4 children"),
]


@pytest.mark.parametrize(("task", "body", "kind", "words"), WRONG)
def test_a_mistake_is_named_and_drawn(task, body, kind, words):
    result = verdict(task, source(task, body, "seen, owner = set(), {}"))
    assert (result.get("mistake"), words in result["message"]) == (kind, True), result
    if kind in ("twice", "lowers", "missing", "too-many"):
        assert "fault" in drawing(task, result["picture"], {})["graph"]["states"].values()


def test_a_broken_edge_comes_with_numbers_that_the_task_allows():
    anywhere = MODEL.replace("if choice[last] == 2:", "if choice[last] == lengths[last]:")
    message = verdict("fast-menu", anywhere)["message"]
    parent, child = map(
        ast.literal_eval, re.search(r"from (\(.*?\)) to (\(.*?\))", message).groups()
    )
    lists = [ast.literal_eval(each) for each in re.findall(r"\[.*?\]", message)[1:]]
    gaps = [numbers[1] - numbers[0] for numbers in lists]
    before, after = (
        sum(a[p - 1] for a, p in zip(lists, node, strict=True)) for node in (parent, child)
    )
    assert (gaps, lists) == (sorted(gaps), list(map(sorted, lists)))
    assert before > after
    assert f"from {before} to {after}" in message


def random_lists(name, lengths, random):
    lists = [sorted(random.choice((0, 1, 2, 9, 99)) for _ in range(n)) for n in lengths]
    return sorted(lists, key=lambda a: a[1] - a[0]) if name == "fast-menu" else lists


@pytest.mark.parametrize("name", DESIGNS)
def test_an_edge_is_called_ordered_exactly_if_no_random_input_lowers_it(name):
    design, random = DESIGNS[name], Random(1)
    case = Case({"pairs": (3, 3), "repeats": (3,)}.get(name, (3, 3, 3)), 3)
    inputs = [random_lists(name, case.lengths, random) for _ in range(400)]
    for a, b in product(design.nodes(case), repeat=2):
        by_steps, by_trial = (
            all(design.cost(a, lists) <= design.cost(b, lists) for lists in tried)
            for tried in (design.steps(case), inputs)
        )
        assert by_steps == by_trial, (a, b)


@pytest.mark.parametrize("name", DESIGNS)
def test_the_model_answer_passes_and_lists_the_example_in_order(name):
    design, answers = DESIGNS[name], {}
    exec(MODEL, answers)
    case, lists = design.example_case(), design.example
    walk = topk.best_first(
        design.nodes(case)[0],
        lambda node: answers[design.function](*design.arguments(node, case)),
        lambda node: design.cost(node, lists),
    )
    costs = sorted(design.cost(node, lists) for node in design.nodes(case))
    assert [design.cost(node, lists) for node in islice(walk, 12)] == costs[:12]
    peak = model_peaks()[name]
    words = drawing(name, verdict(name, MODEL)["picture"], model_peaks())["words"]
    assert f"peaks at {peak} entries, and with the model answer at {peak}" in words


@pytest.mark.parametrize(
    "picture",
    [7, {}, {"kind": "walk", "children": [[[1, 1], [[9, 9]]]]}, {"kind": "design", "nodes": [[1]]}],
)
def test_a_damaged_picture_draws_nothing(picture):
    assert drawing("pairs", picture, model_peaks()) == {}


def test_every_edge_that_falls_on_the_numbers_shown_is_marked():
    in_reading_order = """
def pair_children(pair, n, m):
    i, j = pair
    if n < 3:
        return right(pair, n, m)
    return [(i, j + 1)] if j < m else [(i + 1, 1)] if i < n else []
"""
    picture = verdict("pairs", MODEL.replace("def pair_children", "def right") + in_reading_order)[
        "picture"
    ]
    assert [picture["nodes"][index][0] for index in picture["broken"]] == [[2, 1], [3, 1]]
