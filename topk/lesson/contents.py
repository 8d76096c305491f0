"""The app's pages, in order. Each has a script of the same name in pages/."""

from topk.pagekit.entries import PageEntry

# The player writes these into the address itself, without running the page again.
_PLAYER = ("step", "extraction", "rest", "stride", "speed", "extent", "hide")

PAGES = {
    "start": PageEntry("Learn", "Start", "home", "the problem and the idea"),
    "guide": PageEntry("Learn", "Guide", "menu_book", "learn why it works", ("slide",)),
    "shifts": PageEntry("Learn", "Shifts", "account_tree", "thin the graph, stage by stage"),
    "walk": PageEntry("Learn", "Walk", "play_circle", "watch the heap, step by step", _PLAYER),
    "trees": PageEntry("Learn", "Trees", "forest", "choose your own parent rule"),
    "practice": PageEntry("Learn", "Practice", "quiz", "test yourself"),
    "code": PageEntry("Learn", "Code", "code", "write the algorithm, and have it checked"),
    "figures": PageEntry("Verify", "Figures", "image_search", "check Figures 1–5"),
    "sparsity": PageEntry("Verify", "Sparsity", "grain", "count what is left of the graph"),
    "claims": PageEntry("Verify", "Claims", "fact_check", "see which lemmas hold", in_menu=True),
    "large_n": PageEntry(
        "Run", "Large n", "rocket_launch", "rank your own numbers", _PLAYER, on_site=False
    ),
    "experiments": PageEntry(
        "Run", "Experiments", "science", "measure the tables again", in_menu=True, on_site=False
    ),
}
