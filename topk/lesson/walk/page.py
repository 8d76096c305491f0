"""The Walk page: choosing a walk, and playing it."""

from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from topk.draw.labels import STAGE_TITLES, Items, band_titles
from topk.lesson.walk.about import about, what_to_watch
from topk.lesson.walk.algorithms import ALGORITHMS, Walk, rivals_of
from topk.lesson.walk.examples import EXAMPLES
from topk.lesson.walk.playback import Show
from topk.lesson.walk.player import STYLESHEETS, cut_notices, player
from topk.lesson.walk.problems import MOST_BITS, Problem, RepairedProblem
from topk.lesson.walk.show import make_show
from topk.lesson.walk.slides import slide_exports
from topk.lesson.walk.trace import Trace, record
from topk.model.trees.rules import PAPER, RULE_FORM, ParentRule, parse_rule, rule_in_link
from topk.pagekit.numbers import PAPER_NUMBERS
from topk.pagekit.page import Column, Page, View
from topk.pagekit.parameters import Choice, Hidden, Integer, Menu, Numbers, Switch, Values

MAX_K = 10_000
PLAYER_HEIGHT = "calc(100vh - 188px)"
TIES = {
    "parents-first": "Smaller subsets first (recommended)",
    "oldest-first": "Oldest entry first",
    "newest-first": "Newest entry first",
}
_GROUPS = {
    "": ("tree",),
    "Paper: ": ("algorithm-1", "algorithm-2", "pointers", "local"),
    "Other: ": ("eppstein", "rule"),
}
_ALGORITHM_TITLES = {
    name: group + ALGORITHMS[name].title for group, names in _GROUPS.items() for name in names
}


def view(values: Values) -> View:
    traces, show = recorded(values)
    walks, items = [trace.walk for trace in traces], traces[0].problem.items
    return View(
        {
            "player": [player(show, values.browser_value, values.request, PLAYER_HEIGHT)],
            "about": about(walks),
            "actions": [slide_exports(show)],
        },
        lead=what_to_watch(items, walks, TIES[values["ties"]], repair=values.get("repair")),
        notices=cut_notices(show),
        step=_step(walks[0], values),
    )


def _step(walk: Walk, values: Values) -> str:
    """One who looks at a later chapter's walk goes on from that chapter, and not from chapter 2."""
    if "repair" in values.chosen:
        return "chapter-8"
    if walk.method.takes_rule:
        return "trees"
    return "" if walk.algorithm == "tree" else f"chapter-{walk.method.chapter}"


def recorded(values: Values, rule: ParentRule | None = None) -> tuple[list[Trace], Show]:
    """`rule` is one that no link can hold."""
    walk = _chosen_walk(values)
    if rule:
        walk = replace(walk, parent_rule=rule)
    rival = rivals_of(walk).get(values["compare"])
    walks = tuple(replace(each, ties=values["ties"]) for each in (walk, rival) if each)
    numbers, names = values["values"].values, values["values"].names
    return _record(tuple(map(str, numbers)), tuple(names or ()), walks, values.get("repair", False))


@lru_cache(maxsize=24)
def _record(
    numbers: tuple[str, ...], names: tuple[str, ...], walks: tuple[Walk, ...], repair: bool
) -> tuple[list[Trace], Show]:
    """The numbers come as text, since 2.5 and 2.50 are equal but are not shown alike."""
    exact = list(map(Decimal, numbers))
    problem = RepairedProblem(exact, names) if repair else Problem(Items.in_order(exact, names))
    traces = [record(walk, problem) for walk in walks]
    return traces, make_show(traces)


def _chosen_walk(values: Values) -> Walk:
    walk = Walk(values["algorithm"], values["k"], prune=values.get("prune", False))
    walk = replace(walk, parent_rule=parse_rule(values.get("rule", PAPER.text)))
    if walk.method.stages:
        walk = replace(walk, stage=values["stage"])
    if walk.method.one_band:
        walk = replace(walk, size=int(values["size"]))
    return walk


def _algorithm(values: Values) -> Choice:
    """A link that gives only a stage or a rule means the algorithm that takes one."""
    usual = "tree"
    if "stage" in values.link:
        usual = "algorithm-1"
    elif "rule" in values.link:
        usual = "rule"
    return Choice("algorithm", "Algorithm", _ALGORITHM_TITLES, usual, width=215)


def _stage(values: Values) -> Choice:
    stages = ALGORITHMS[values["algorithm"]].stages
    if not stages:  # keep the stage, hidden and out of the link, until an algorithm needs it again
        return Choice(
            "stage", "", STAGE_TITLES, "incremental", widget="none", unlinked=[*STAGE_TITLES]
        )
    options = {stage: STAGE_TITLES[stage] for stage in stages}
    usual = "incremental" if "incremental" in options else stages[-1]
    return Choice("stage", "Stage", options, usual, width=185)


def _band(values: Values) -> Choice | None:
    if not ALGORITHMS[values["algorithm"]].one_band:
        return None
    return Choice("size", "Band", band_titles(len(values["values"].values)), "2", width=125)


def _prune(values: Values) -> Switch | None:
    return Switch("prune", "Prune") if ALGORITHMS[values["algorithm"]].can_prune else None


def _rival(values: Values) -> Choice:
    """Another stage or algorithm that ranks the same subsets."""
    options = {"none": "Nothing"}
    for name, rival in rivals_of(_chosen_walk(values)).items():
        method = rival.method
        options[name] = f"{STAGE_TITLES[rival.stage]} stage" if method.stages else method.title
    return Choice("compare", "Compare with", options, unlinked=["none"], width=170)


def _rule(values: Values) -> Hidden | None:
    """It has no control here, as the Trees page is where a rule is built."""
    if "rule" not in (values["algorithm"], values["compare"]):
        return None
    return Hidden("rule", PAPER.text, rule_in_link, RULE_FORM)


def _repair(values: Values) -> Switch | None:
    """Only a negative number needs the repair, and a walk of one band is right without it."""
    if min(values["values"].values) >= 0 or ALGORITHMS[values["algorithm"]].one_band:
        return None
    return Switch("repair", "Repair")


def _examples() -> Menu:
    entries = {}
    for title, example in EXAMPLES.items():
        entries[title] = example._asdict() | {"repair": 0, "ties": Walk.ties}
        del entries[title]["lesson"]
    return Menu("example", "Examples", entries, place="actions")


PAGE = Page(
    "Walk",
    "A heap gives the subsets in order of their sums. Press Play.",
    [
        _examples(),
        Numbers("values", "Numbers", PAPER_NUMBERS, MOST_BITS, files=True),
        Integer("k", "How many, k", 1, MAX_K, 15, width=120),
        _algorithm,
        _stage,
        _band,
        _prune,
        _rival,
        _rule,
        _repair,
        Choice("ties", "Among equal sums, extract", TIES, place="ties"),
    ],
    view,
    layout=[[Column(["choices", "player"])], [Column(["about"], 2.4), Column(["ties"])]],
    components={"player": STYLESHEETS},
    folded=["actions", "choices"],
    refusal_place="player",
    is_slow=lambda values: len(values["values"].values) >= 9 and values["k"] > 200,
)
