"""The Trees page. assets/js/trees draws all of it but the numbers' controls and the links."""

from collections.abc import Sequence
from typing import Any

from topk.draw.labels import shown
from topk.draw.network import network_data
from topk.lesson.trees.challenges import challenges
from topk.lesson.trees.checks import CHECKED_N, answers
from topk.lesson.trees.picture import Marks, draw_tree
from topk.lesson.trees.race import RACE_N, Race
from topk.model.subsets import Number
from topk.model.trees.moves import MOVES
from topk.model.trees.rules import (
    CHAINED_ROOTS,
    EPPSTEIN,
    MOST_MOVES,
    NEAREST,
    PAPER,
    RULE_FORM,
    ParentRule,
    parse_rule,
    rule_in_link,
)
from topk.pagekit.interactive import parts
from topk.pagekit.markup import line_html, link, links
from topk.pagekit.page import Column, Component, Page, Text, View
from topk.pagekit.parameters import Choice, Hidden, Integer, Numbers, Switch, Values
from topk.support.text import format_number

_SAMPLE = "7, 3, 14, 25, 12, 31, 46, 38, 53, 61"  # out of order, for the switch that leaves them so
_USUAL_N, _MOST_DRAWN_UNASKED = 5, 6
_MOST_SEED = 999_999
_MOST_WALKED = 63  # reports
_PRESETS = {
    "The paper’s": PAPER,
    "Chained roots": CHAINED_ROOTS,
    "Eppstein’s": EPPSTEIN,
    "Nearest": NEAREST,
}
_MOVE_WORDS = {name: ", and ".join(move.steps) for name, move in MOVES.items()}
_NEAREST_WORDS = "undo the shift that added least to the sum (“nearest”)"
_RACES = {"spread": "Spread", "equal": "Nearly equal", "own": "Your own"}
_RACE_NOTES = {
    "spread": f"{RACE_N} random numbers from 0 to 1.",
    "equal": f"{RACE_N} random numbers from 1 to 1.1.",
}


def _how_many(values: Values) -> Integer:
    count = len(values["values"].values)
    usual = count if count <= _MOST_DRAWN_UNASKED else _USUAL_N
    return Integer(
        "n",
        "The tree takes the first n",
        1,
        min(count, CHECKED_N),
        usual,
        widget="slider",
        width=200,
        resets_with="values",
    )


def view(values: Values) -> View:
    rule, n = parse_rule(values["rule"]), values["n"]
    drawn = values["values"].values[:n]
    if not values["unsorted"]:
        drawn = sorted(drawn)
    picture, marks = draw_tree(n, rule, drawn)
    race = _race(rule, values)
    data = {
        "network": network_data(picture),
        "marks": _marks_part(drawn, marks),
        "rule": {
            "moves": rule.moves,
            "most": MOST_MOVES,
            "words": _MOVE_WORDS,
            "wholeRules": {NEAREST.text: _NEAREST_WORDS},
            "presets": {title: preset.text for title, preset in _PRESETS.items()},
        },
        "answers": [
            answer._asdict() | {"words": line_html(answer.words)}
            for answer in answers(rule, drawn, marks)
        ],
        "checked": f"Reach and children are checked for every n up to {CHECKED_N}.",
        "race": _race_data(race, values),
        "challenges": [
            each._asdict() for each in challenges(rule, race, is_own=values["race"] == "own")
        ],
    }
    return View({"tree": [Component("trees", data, "550px")], "actions": _walk_links(rule, drawn)})


def _race(rule: ParentRule, values: Values) -> Race | None:
    if values["race"] != "own":
        return Race.on_random(rule, values["race"], values["seed"])
    numbers = values["values"].values
    return Race.on(rule, numbers) if min(numbers) >= 0 else None


def _race_data(race: Race | None, values: Values) -> dict[str, Any]:
    kind, seed = values["race"], values["seed"]
    note = "This chart uses all the numbers below, sorted."
    if kind != "own":
        note = f"This chart uses a separate list, no. {seed:,}: {_RACE_NOTES[kind]}"
    refusal = "A race needs numbers of 0 or more. Change the negative ones, or race random numbers."
    return {
        "kinds": _RACES,
        "kind": kind,
        "nextSeed": None if kind == "own" else seed % _MOST_SEED + 1,
        "chart": race.chart() if race else None,
        "verdict": line_html(race.verdict() if race else refusal),
        "note": note,
    }


def _marks_part(drawn: Sequence[Number], marks: Marks) -> dict[str, Any]:
    widest = {parent: "lit" for parent, _ in marks.widest}
    key = parts.key_to("static", "incremental")
    key |= {"plain": "bits and sum", "lit": "most children", "leaf": "leaf"}
    if marks.cut_off:
        key["pruned"] = "cut off"
    if marks.lowering:
        key["broken"] = "lowers the sum"
    return parts.graph(
        "tree",
        len(drawn),
        title=f"The tree on {', '.join(map(shown, drawn))}, from the numbers below",
        states=widest | dict.fromkeys(marks.cut_off, "pruned"),
        leaves=marks.leaves,
        lit=marks.widest,
        broken=marks.lowering,
        key=key,
    )


def _walk_links(rule: ParentRule, numbers: Sequence[Number]) -> list[Text]:
    walk = {
        "algorithm": "rule",
        "rule": rule.text,
        "values": ",".join(map(format_number, numbers)),
        "k": min(2 ** len(numbers) - 1, _MOST_WALKED),
    }
    rival, name = ("eppstein", "Eppstein’s") if rule == PAPER else ("pointers", "the paper’s")
    note = "" if list(numbers) == sorted(numbers) else ", numbers sorted"
    return [
        links(link(f"Walk this tree{note}", "walk", **walk)),
        links(link(f"Beside {name}{note}", "walk", **walk, compare=rival)),
    ]


PAGE = Page(
    title="Trees",
    lead="The paper’s tree is one of many. Change the rule that gives each subset its parent: "
    "can you keep the heap smaller?",
    parameters=[
        Hidden("rule", PAPER.text, rule_in_link, RULE_FORM),
        Numbers("values", "Numbers", _SAMPLE, RACE_N),
        _how_many,
        Switch("unsorted", "Leave the numbers unsorted"),
        Choice("race", "Numbers for the race", _RACES, widget="none"),
        Integer("seed", "Seed", 1, _MOST_SEED, 1, widget="none"),
    ],
    view=view,
    layout=[[Column(["tree", "choices"])]],
    components={"trees": ("guide.css", "figure-parts.css", "figure-charts.css", "trees.css")},
)
