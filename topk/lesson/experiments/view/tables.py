"""The paper's tables beside ours, and which of its conclusions they bear out."""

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
from topk.lesson.experiments.findings import findings, packed_slowdown, peak_spread, typical

LITTLE_SPREAD = 1.2  # the most that we would call "hardly varying"

_VERDICTS = {
    True: ":green-badge[✓ Reproduces]",
    False: ":red-badge[✗ Does not]",
    None: "Not measured yet",
}


def show_findings(measured: Results, planned_k: int) -> None:
    rows = [
        {
            "The paper says": f"**{finding.claim}**  \n{finding.figure}",
            "Paper (quoted)": finding.quoted,
            "Here": finding.measured,
            "Our test": finding.rule,
            "Verdict": _VERDICTS[finding.holds],
        }
        for finding in findings(measured, planned_k)
    ]
    spread = peak_spread(measured)
    rows.append(
        {
            "The paper says": "**The figures hardly vary between data sets**  \n"
            "largest peak over smallest among the seeds, at the median setting",
            "Paper (quoted)": "no figure",
            "Here": f"{spread:.1f}×" if spread else "",
            "Our test": f"at most {LITTLE_SPREAD}×",
            "Verdict": _VERDICTS[None if spread is None else spread <= LITTLE_SPREAD],
        }
    )
    verdicts = [row["Verdict"] for row in rows if row["Verdict"] != _VERDICTS[None]]
    tally = f": {verdicts.count(_VERDICTS[True])} of {len(verdicts)} conclusions" * bool(verdicts)
    st.subheader(f"What reproduces{tally}", anchor=False)
    with st.container(key="findings"):
        st.table(rows, border="horizontal", hide_index=True)
    st.caption(
        "“Bit vector” is the Walk page’s Algorithm 2, and “Pointers” its Four pointers. "
        "The tests are our reading of the paper’s words. Verdicts on time depend on the machine "
        "and on how busy it is: a run that outgrows the processor’s caches can lose to k log k. "
        "The savings depend on the distribution, which the paper does not name: try another."
    )
    if packed := packed_slowdown(measured):
        st.markdown(
            "The bit vector’s cost depends on how it is stored. Packed eight bits to a byte and "
            f"read only up to p₃, it takes **{packed[1]:.1f}×** the pointers’ time at n = 1,000 "
            f"and k = {packed[0]:,}."
        )


def table_1(results: Results) -> list[dict[str, float | None]]:
    rows = []
    for n, k in _settings(results):
        vector, packed, pointers = (
            _figure(results, contender, n, k) for contender in (BIT_VECTOR, PACKED_BITS, POINTERS)
        )
        row = {"n": n, "k": k, "Bit vector, s": vector, "Pointers, s": pointers}
        row["Speed-up"] = round(vector / pointers, 2) if vector and pointers else None
        rows.append(row | ({} if results is quoted_results() else {"Packed bits, s": packed}))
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
