"""Sum, subset size and heap size against rank, from evenly spaced samples of a ranking."""

from math import isfinite

from topk.draw.charts import Chart, new_chart
from topk.draw.palette import BLUE, GOLD, GREEN, GREY
from topk.engine.exact import Array
from topk.engine.results import Profile

HEIGHT = 200
_FEW = 60  # up to this many points, each gets a marker


def sum_chart(profile: Profile, rank: int, *, is_money: bool = False) -> Chart:
    first, last, change = profile.sum[0], profile.sum[-1], profile.change[-1]
    write = _brief_money if is_money else _brief
    if change and abs(change) < abs(first) / 1000:  # the axis would repeat the same digits
        title = f"Sums {'rise' if change > 0 else 'fall'} by {write(abs(change))}"
        chart = _against_rank(title, "Change in sum", profile.rank, profile.change, rank, BLUE)
    else:
        title = f"Sums: {write(first)} to {write(last)}" if change else f"Sums: all {write(first)}"
        chart = _against_rank(title, "Sum", profile.rank, profile.sum, rank, BLUE)
    chart["data"][0]["yhoverformat"] = ",.2f" if is_money else ","
    return chart


def size_chart(profile: Profile, rank: int) -> Chart:
    low, high = int(profile.size.min()), int(profile.size.max())
    sizes = f"{low:,}" if low == high else f"{low:,} to {high:,}"
    title = f"Sizes: {sizes}" if len(profile.rank) == profile.rank[-1] else f"Sizes seen: {sizes}"
    chart = _against_rank(title, "Subset size", profile.rank, profile.size, rank, GREEN)
    chart["data"][0].update(mode="markers", marker={"size": 6 if len(profile.rank) <= _FEW else 3})
    chart["layout"]["yaxis"].update(tickformat=",d", dtick=1 + (high - low) // 6)
    return chart


def heap_chart(profile: Profile, rank: int, peak: int) -> Chart:
    title = f"Heap: at most {peak:,}"
    chart = _against_rank(title, "Heap size", profile.rank, profile.heap, rank, GOLD)
    chart["layout"]["yaxis"].update(rangemode="tozero", dtick=1 if peak < 6 else None)
    return chart


def _against_rank(title: str, name: str, x: Array, y: Array, rank: int, colour: str) -> Chart:
    trace = {
        "x": x.tolist(),
        "y": [each if isfinite(each) else None for each in y.tolist()],  # JSON has no infinity
        "name": name,
        "mode": "lines+markers" if len(x) <= _FEW else "lines",
        "line": {"color": colour},
        "hovertemplate": f"Rank %{{x:,}}<br>{name} %{{y}}<extra></extra>",
        "yhoverformat": ",",
    }
    at_rank = {"type": "line", "x0": rank, "x1": rank, "yref": "paper", "y0": 0, "y1": 1}
    dotted = {"color": GREY, "dash": "dot", "width": 1.5}
    shapes = [{**at_rank, "line": dotted}] if rank > 1 else []  # at 1 it would lie on the axis
    xaxis = {"dtick": 1 if len(x) < 6 else None}
    return new_chart(title, "Rank", name, [trace], height=HEIGHT, shapes=shapes, xaxis=xaxis)


def _brief_money(total: float) -> str:
    return f"{total:,.2f}".replace("-", "−") if abs(total) < 1e10 else _brief(total)


def _brief(total: float) -> str:
    return (f"{total:,.10g}" if 1 <= abs(total) < 1e10 else f"{total:.4g}").replace("-", "−")
