"""The app's pages, in order. Each has a script of the same name in pages/."""

from topk.pagekit.entries import PageEntry
from topk.support.course import current_course

# The player writes these into the address itself, without running the page again.
_PLAYER = ("step", "extraction", "rest", "stride", "speed", "extent", "hide")

PAGES = {
    "start": PageEntry("Learn", "Start", "the problem and the idea"),
    "guide": PageEntry("Learn", "Guide", "learn why it works", ("slide",)),
    "shifts": PageEntry("Learn", "Shifts", "thin the graph, stage by stage"),
    "walk": PageEntry("Learn", "Walk", "watch the heap, step by step", _PLAYER),
    "trees": PageEntry("Learn", "Trees", "choose your own parent rule"),
    "practice": PageEntry("Learn", "Practice", "test yourself"),
    "code": PageEntry("Learn", "Code", "write the algorithm, and have it checked"),
    "figures": PageEntry("Verify", "Figures", "check Figures 1–5"),
    "sparsity": PageEntry("Verify", "Sparsity", "count what is left of the graph"),
    "claims": PageEntry("Verify", "Claims", "see which lemmas hold", in_menu=True),
    "large_n": PageEntry("Run", "Large n", "rank your own numbers", _PLAYER, on_site=False),
    "experiments": PageEntry(
        "Run", "Experiments", "measure the tables again", in_menu=True, on_site=False
    ),
}


def offered_pages() -> dict[str, PageEntry]:
    return {name: entry for name, entry in PAGES.items() if current_course().offers(name)}
