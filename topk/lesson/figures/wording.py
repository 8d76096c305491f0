"""What the page says about a figure."""

from topk.draw.labels import band_name
from topk.model.edges import Edge, stage_edges
from topk.model.stages import stage_before
from topk.model.subsets import to_bits
from topk.pagekit.page import Text
from topk.paper.printed_figures import FIGURES, Figure, edges_lost_by_our_reading
from topk.support.text import counted


def describe_change(figure: Figure, n: int) -> Text:
    before = stage_before(figure.stage) or figure.stage
    now, then = (set(stage_edges(n, stage, figure.size)) for stage in (figure.stage, before))
    previous = FIGURES.get(figure.number - 1)
    if previous is None:
        source = f"the {before.title.lower()} stage"
    elif previous.size:  # it shows one band only
        source = f"Figure {previous.number}’s rule"
    else:
        source = f"Figure {previous.number}"
    counts = {"added": len(now - then), "dropped": len(then - now)}
    moves = [f"{count:,} {verb}" for verb, count in counts.items() if count]
    change = ", ".join(moves) if moves else "no change"
    name = f"{band_name(figure.size) if figure.size else 'G'}, {figure.stage.title.lower()}"
    edges = counted(len(now), "edge")
    return Text(f"**{name}:** {edges}. Compared with {source}: {change}.", "beside")


def describe_reading() -> Text:
    n = FIGURES[2].n
    lost = ", ".join(written(edge, n) for edge in edges_lost_by_our_reading(n))
    return Text(
        "These figures are rebuilt from the paper’s definitions, not copied from its images. One "
        "point is our reading: Figure 2 has only mandatory static edges. With all static shifts "
        f"it would also have `{lost}`.",
        "caption",
    )


def how_to_read(figure: Figure) -> Text:
    return Text(
        f"**How to read the figure.** {figure.stage.explanation}\n\n"
        "G is the whole graph. Each shaded band, Gᵢ, holds the subsets of size i, with its "
        "cheapest one, its root, on top. An arrow leads from a parent to a child. S and S′ stand "
        "for subsets, and a subset’s positions are the places of its 1s. Each verdict here is for "
        "the n shown; the Claims page tries every n up to a bound.",
        "box",
    )


def written(edge: Edge, n: int, arrow: str = "→") -> str:
    return f" {arrow} ".join(to_bits(node, n) for node in edge)
