"""Sum, subset size and heap size against rank, from evenly spaced samples of a ranking."""

import plotly.graph_objects as go

from topk.draw.charts import new_chart
from topk.draw.palette import BLUE, GOLD, GREEN, GREY
from topk.engine.exact import Array
from topk.engine.results import Profile

HEIGHT = 230
_FEW = 60  # up to this many points, each gets a marker


def sum_chart(profile: Profile, rank: int, *, is_money: bool = False) -> go.Figure:
    first, last, change = profile.sum[0], profile.sum[-1], profile.change[-1]
    write = _brief_money if is_money else _brief
    if change and abs(change) < abs(first) / 1000:  # the axis would repeat the same digits
        title = f"Sums {'rise' if change > 0 else 'fall'} by {write(abs(change))}"
        figure = _against_rank(title, "Change in sum", profile.rank, profile.change, rank, BLUE)
    else:
        title = f"Sums: {write(first)} to {write(last)}" if change else f"Sums: all {write(first)}"
        figure = _against_rank(title, "Sum", profile.rank, profile.sum, rank, BLUE)
    return figure.update_traces(yhoverformat=",.2f" if is_money else ",")


def size_chart(profile: Profile, rank: int) -> go.Figure:
    low, high = profile.size.min(), profile.size.max()
    sizes = f"{low:,}" if low == high else f"{low:,} to {high:,}"
    title = f"Sizes: {sizes}" if len(profile.rank) == profile.rank[-1] else f"Sizes seen: {sizes}"
    figure = _against_rank(title, "Subset size", profile.rank, profile.size, rank, GREEN)
    figure.update_traces(mode="markers", marker={"size": 6 if len(profile.rank) <= _FEW else 3})
    return figure.update_yaxes(tickformat=",d", dtick=1 + (high - low) // 6)


def heap_chart(profile: Profile, rank: int, peak: int) -> go.Figure:
    title = f"Heap: at most {peak:,}"
    figure = _against_rank(title, "Heap size", profile.rank, profile.heap, rank, GOLD)
    return figure.update_yaxes(rangemode="tozero", dtick=1 if peak < 6 else None)


def _against_rank(title: str, name: str, x: Array, y: Array, rank: int, colour: str) -> go.Figure:
    figure = new_chart(title, "Rank", name, height=HEIGHT)
    figure.add_scatter(
        x=x.tolist(),
        y=y.tolist(),
        name=name,
        mode="lines+markers" if len(x) <= _FEW else "lines",
        line={"color": colour},
        hovertemplate=f"Rank %{{x:,}}<br>{name} %{{y}}<extra></extra>",
        yhoverformat=",",
    )
    if rank > 1:  # the chosen rank; at 1 the line would lie on the axis
        figure.add_vline(rank, line={"color": GREY, "dash": "dot", "width": 1.5})
    return figure.update_layout(margin_t=34, xaxis_dtick=1 if len(x) < 6 else None)


def _brief_money(total: float) -> str:
    return f"{total:,.2f}".replace("-", "−") if abs(total) < 1e10 else _brief(total)


def _brief(total: float) -> str:
    return (f"{total:,.10g}" if 1 <= abs(total) < 1e10 else f"{total:.4g}").replace("-", "−")
