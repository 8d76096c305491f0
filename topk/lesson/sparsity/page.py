"""The Sparsity page: how sparse the final tree is, and why that matters."""

from topk.lesson.chapters import chapter_label
from topk.lesson.sparsity.counts import LARGEST_QUERY, MAX_N, node_count
from topk.lesson.sparsity.tabs import TABS
from topk.pagekit.chart import CHART_STYLES, chart_files
from topk.pagekit.markup import link, links
from topk.pagekit.page import Column, Page, Text, View
from topk.pagekit.parameters import Choice, Integer, Values

_K_LABEL = "Subsets to report, k"
_CHAPTERS = {"work": 6, "eppstein": 7}  # those of the guide that link to a tab
_ONWARDS = (
    Text("Every tree on these subsets has the same number of edges, but not the same heap."),
    links(link("Try another parent rule, and see how small its heap stays", "trees")),
)


def view(values: Values) -> View:
    chapter = _CHAPTERS.get(values["view"])
    back = [links(link(chapter_label(chapter), "guide", chapter=chapter))] if chapter else []
    return View({**TABS[values["view"]].blocks(values), "onwards": [*back, *_ONWARDS]})


def _tab(values: Values) -> Choice:
    titles = {name: tab.title for name, tab in TABS.items()}
    first = "edges" if "n" in values.link else "graphs"
    return Choice("view", "View", titles, first, widget="tabs", place="tabs")


def _count(values: Values) -> Integer:
    """Each tab opens on an n that suits it, unless the visitor has chosen another."""
    tab = TABS[values["view"]]
    largest = tab.largest_n or MAX_N
    return Integer(
        "n",
        f"How many numbers, n (up to {largest} here)",
        2,
        largest,
        tab.usual_n,
        widget="slider" if tab.largest_n else "none",
        follows_usual=True,
        link_high=MAX_N,
        place="count",
        width=280,
    )


def _k(values: Values) -> Integer | Choice | None:
    match values["view"]:
        case "work":
            most = node_count(values["n"])
            usual = min(200, most)
            return Integer(
                "rounds", _K_LABEL, 1, most, usual, widget="slider", follows_usual=True, width=280
            )
        case "touched":
            return _k_choice("query", (10, 100, 1000, LARGEST_QUERY), 1000)
        case "eppstein":
            return _k_choice("k", (1000, 10_000, 100_000), 10_000)
    return None


def _k_choice(name: str, ks: tuple[int, ...], usual: int) -> Choice:
    return Choice(name, _K_LABEL, {str(k): f"{k:,}" for k in ks}, str(usual), widget="segments")


def _seed(values: Values) -> Integer | None:
    if values["view"] != "eppstein":
        return None
    return Integer("seed", "Random seed", 1, 10, 1, widget="slider", width=160)


PAGE = Page(
    "Sparsity",
    "The graph G has a node for each subset of n numbers. The paper thins its edges in stages, "
    "down to the final tree, which it calls the final DAG.",
    [_tab, _count, _k, _seed],
    view,
    layout=[
        [Column(["tabs"], 3.4), Column(["count"])],
        [Column(["intro"])],
        [Column(["left"]), Column(["right"])],
        [Column(["words"], 2), Column(["choices"])],
        [Column(["charts", "onwards"])],
    ],
    components={"graph": (), "chart": CHART_STYLES},
    is_slow=lambda values: int(values.get("k", 0)) > LARGEST_QUERY,
    site_files=chart_files,
)
