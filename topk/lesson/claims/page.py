"""The Claims page: the paper's observations and lemmas, with why each holds or a counterexample."""

from collections.abc import Mapping

from topk.lesson.claims import results
from topk.lesson.claims.detail import explain
from topk.lesson.claims.groups import grouped
from topk.pagekit.chart import CHART_STYLES, chart_files
from topk.pagekit.markup import link
from topk.pagekit.page import Block, Column, Page, Text, View
from topk.pagekit.parameters import Choice, Integer, Values
from topk.pagekit.statements import STATEMENT_STYLES, statement_list
from topk.paper.checks import MAX_BOUND, Standing
from topk.paper.claims import CLAIMS
from topk.paper.claims.algorithms import MAIN_RESULT
from topk.paper.claims.reports import USUAL_BOUND, ClaimReport, examine
from topk.paper.claims.runs import LARGEST_N_FOR_RUNS
from topk.paper.graphs import LARGEST_N_FOR_PAIRS
from topk.support.text import counted

FILTERS = {
    "all": set(Standing),
    "holds": {Standing.HOLDS},
    "slips": {Standing.SLIP},
    "conditional": {Standing.CONDITIONAL},
    "fails": {Standing.FAILS},
}
_LIST_HEIGHT = "100vh - 17rem"
_TERMS = f"""
## The terms, and how far the checks go

- The task is to report the **k** subsets of **n** numbers that have the smallest sums.
- A **node** is a subset, written as **bits**: 0110 holds the 2nd and 3rd smallest numbers, so its
  **positions** are (2, 3). Its **leading run** is the 1s at the very start, if there are any.
- The **band** Gᵢ holds the subsets of size i, and its **root** is the cheapest of them,
  11…100…0. **G** is the whole graph.
- A **static** shift moves a 1 one place right, and an **incremental** shift turns a 0 into a 1.
  Each is an edge from a **parent** to a **child**. Each later **stage** keeps fewer edges, down to
  the **final tree**, which the paper calls the final DAG. The Shifts page shows how.
- The **heap** holds the nodes that wait to be reported. Each **round** reports the cheapest and
  inserts its children. **Algorithm 1** walks a stored G, and catches duplicates with a set, **T**.
  **Algorithm 2** makes each child when it is needed.
- **A slip of the pen** is a mistake in writing down something that the paper plainly means.
- Checks that run an algorithm stop at n = {LARGEST_N_FOR_RUNS}, and those over pairs of nodes at
  n = {LARGEST_N_FOR_PAIRS}. Claims of the form O(…) are tried by counting operations.
- A check that passes is evidence, not proof. Lower the bound, and some claims that fail will seem
  to hold. That is why each claim that holds also has an argument, in our own words.
"""


def view(values: Values) -> View:
    bound, notices = _checked_bound(values)
    reports = {name: examine(claim, bound, results.found_tally) for name, claim in CLAIMS.items()}
    asked = "ties" if values["claim"] == "zeros" else values["claim"]
    show = values["show"]
    if asked and reports[asked].standing not in FILTERS[show]:
        show = "all"
    shown = {name: each for name, each in reports.items() if each.standing in FILTERS[show]}
    groups = grouped(shown, fold=show == "all")
    chosen = asked or (groups[0].rows[0].name if groups else MAIN_RESULT.name)
    claims = statement_list(groups, "claim", chosen, shown_in="detail", height=_LIST_HEIGHT)
    none = Text(f"No claim has this verdict for n up to {bound}.", "box")
    blocks: dict[str, list[Block]] = {
        "summary": [_summary(reports)],
        "claims": [_filters(show, bound), claims if groups else none],
        "detail": list(explain(reports[chosen], bound)),
    }
    return View(blocks, notices=notices)


def _checked_bound(values: Values) -> tuple[int, list[str]]:
    """The bound whose results are now ready, with a notice if it is not the one asked for."""
    bound = values["bound"]
    if values.site_data is None:
        results.check_up_to(bound)
        return bound, []
    results.load_results(values.site_data)
    notice = (
        f"This site has the results for n up to {USUAL_BOUND}, and shows those. "
        f"To check up to {bound}, open this page in the app."
    )
    return min(bound, USUAL_BOUND), [notice] if bound > USUAL_BOUND else []


def _summary(reports: Mapping[str, ClaimReport]) -> Text:
    main = reports[MAIN_RESULT.name]
    runs, failures = counted(main.as_printed.cases, "run"), main.as_printed.failures
    if main.standing is not Standing.HOLDS:
        return Text(f"**The main result fails** in {failures:,} of {runs}.", "warning")
    others = sum(each.standing is Standing.HOLDS for each in reports.values() if each is not main)
    return Text(
        f"**The main result stands:** all {runs} match brute force. "
        f"Another {others} claims pass their checks as printed.",
        "box success",
    )


def _filters(show: str, bound: int) -> Text:
    """These are links, so that each drops the chosen claim, which it may hide."""
    items = [
        f"**{name.title()}**"
        if name == show
        else link(name.title(), "claims", show=name, bound=bound)
        for name in FILTERS
    ]
    return Text("\n".join(f"- {item}" for item in items), "filters")


def _is_slow(values: Values) -> bool:
    """A low bound never queues: its checks are shared, and start with the server."""
    return values["bound"] > USUAL_BOUND and bool(results.calls_left(values["bound"]))


def _unseen_choice(name: str, *options: str) -> Choice:
    return Choice(name, "", {each: each for each in options}, widget="none", place="claims")


PAGE = Page(
    "Claims",
    "What the paper says, tried on small cases. Pick a claim to see why it holds, or the "
    "smallest case where it does not.",
    [
        Integer("bound", "Check every n up to", 2, MAX_BOUND, USUAL_BOUND, widget="slider"),
        _unseen_choice("show", *FILTERS),
        _unseen_choice("claim", "", *CLAIMS, "zeros"),
    ],
    view,
    layout=[
        [Column(["summary"])],
        [Column(["claims", "choices"]), Column(["detail"], 1.35)],
        [Column(["terms"])],
    ],
    components={"statements": STATEMENT_STYLES, "graph": (), "chart": CHART_STYLES},
    folded=["choices"],
    fixed={"terms": Text(_TERMS, "box")},
    is_slow=_is_slow,
    site_data=results.export_results,
    site_files=chart_files,
)
