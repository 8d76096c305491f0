"""Tables 1 and 2, laid out alike for the paper's results and for ours."""

import streamlit as st

from topk.engine.experiments.trials import (
    BIT_VECTOR,
    EPPSTEIN,
    KS,
    NS,
    PACKED_BITS,
    POINTER_SUMS,
    POINTERS,
    TUNED,
    Results,
    quoted_results,
)
from topk.lesson.experiments.measures import typical


def table_1(results: Results) -> list[dict[str, float | None]]:
    rows = []
    for n, k in _settings(results):
        vector, packed, pointers = (
            _figure(results, contender, n, k) for contender in (BIT_VECTOR, PACKED_BITS, POINTERS)
        )
        row = {"n": n, "k": k, "Bit vector, s": vector, "Pointers, s": pointers}
        row["Speed-up"] = round(vector / pointers, 2) if vector and pointers else None
        if results is not quoted_results():
            row["Packed bits, s"] = packed
        rows.append(row)
    return rows


def table_2(results: Results) -> list[dict[str, float | None]]:
    rows = []
    for n, k in _settings(results):
        row: dict[str, float | None] = {"n": n, "k": k}
        for metric, unit in (("seconds", ", s"), ("entries", " entries"), ("peak", " peak")):
            theirs = row[f"Eppstein{unit}"] = typical(results, EPPSTEIN, n, k, metric)
            ours = row[f"Pointers{unit}"] = typical(results, POINTER_SUMS, n, k, metric)
            if metric == "seconds":
                row["Speed-up"] = round(theirs / ours, 2)
            else:
                row[f"{metric.capitalize()} saved, %"] = round(100 * (1 - ours / theirs), 2)
        if tuned := _figure(results, TUNED, n, k):
            row["Tuned queue, s"] = tuned
        rows.append(row)
    return rows


def show_table(rows: list[dict[str, float | None]], caption: str) -> None:
    if not rows:
        return
    st.markdown(f"**{caption}**")
    formats = {name: st.column_config.NumberColumn(format=_format(name)) for name in rows[0]}
    st.dataframe(rows, column_config=formats, hide_index=True, height=250, placeholder="not run")


def _format(column: str) -> str:
    if column.endswith(", s"):
        return "%.5f"
    return "%.2f" if column.endswith(("%", "Speed-up")) else "localized"


def _settings(results: Results) -> list[tuple[int, int]]:
    return [(n, k) for n in NS for k in KS if (POINTERS, n, k) in results]


def _figure(results: Results, contender: str, n: int, k: int) -> float | None:
    return typical(results, contender, n, k) if (contender, n, k) in results else None
