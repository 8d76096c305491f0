"""`python -m benchmarks.engine`: `topk.top_k` beside its baselines, as Markdown tables.

Times are processor times. Contenders take turns on the same numbers, so a busy machine slows
them alike; each keeps its best repeat, and a row gives the median over the seeds.
"""

import multiprocessing
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np

from benchmarks.baselines import Baseline, build_c, eppstein_on_heapq
from topk import top_k
from topk.engine.compiled import load_kernel
from topk.engine.distributions import generate
from topk.engine.exact import Array
from topk.engine.experiments.trials import PAPER_SEEDS, gather, grid, run_trial, warm_up
from topk.lesson.experiments.findings import findings, packed_slowdown, peak_spread

N = 1000
SEEDS = (0, 1, 2)
STATUS = Path("/proc/self/status")

# title: (distribution, n, options)
INPUTS: dict[str, tuple[str, int, dict[str, Any]]] = {
    "integers to 10⁶": ("uniform", N, {}),
    "floats": ("floats", N, {}),
    "heavy ties": ("ties", N, {}),
    "mixed signs": ("mixed-signs", N, {}),
    "nearly equal": ("narrow", N, {}),
    "size=5": ("uniform", N, {"size": 5}),
    "size=500": ("uniform", N, {"size": 500}),
    "n = 10⁶": ("wide", 10**6, {}),
    "n = 10⁶, size=2": ("wide", 10**6, {"size": 2}),
    "n = 10⁶, nearly equal": ("narrow", 10**6, {}),
}


def engine(values: Array, k: int, **options: Any) -> tuple[Array]:
    """The whole public call, from unsorted numbers to the array of sums."""
    return (top_k(values, k, **options).sums,)


def timed(job: Callable[[], tuple[Any, ...]]) -> tuple[float, Any]:
    started = time.process_time()
    sums, *_ = job()
    return time.process_time() - started, sums


def race(baseline: Baseline, distribution: str, k: int, repeats: int) -> list[tuple[float, float]]:
    """For each seed, the baseline's seconds and the engine's."""
    results = []
    for seed in SEEDS:
        values = generate(distribution, N, seed)
        theirs, ours = [], []
        for _ in range(repeats):
            seconds, expected = timed(partial(baseline, values, k))
            theirs.append(seconds)
            seconds, sums = timed(partial(engine, values, k))
            ours.append(seconds)
            if not np.array_equal(sums, expected):
                raise SystemExit(f"The sums differ for {distribution}, seed {seed}, k = {k:,}.")
        results.append((min(theirs), min(ours)))
    return results


def seconds_for(title: str, k: int) -> float:
    distribution, n, options = INPUTS[title]
    jobs = [partial(engine, generate(distribution, n, seed), k, **options) for seed in SEEDS]
    return median(min(timed(job)[0] for _ in range(2)) for job in jobs)


def peak_bytes(title: str, k: int) -> float:
    """How far one call raises the resident memory of a fresh process. Needs Linux."""
    if not STATUS.exists():
        return float("nan")
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(_rise_in_memory, (title, k))


def _rise_in_memory(title: str, k: int) -> int:
    def status(field: str) -> int:
        return 1024 * int(re.findall(rf"{field}:\s*(\d+)", STATUS.read_text())[0])

    distribution, n, options = INPUTS[title]
    values = generate(distribution, n, SEEDS[0])
    load_kernel()
    before = status("VmRSS")
    engine(values, k, **options)
    return status("VmHWM") - before


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def against_baselines(in_c: Baseline | None) -> None:
    heading("baseline", "values to", "k", "baseline, s", "engine, s", "ratio (range)", "target")
    races = [
        ("pointers in C", in_c, "uniform", 10**7, 2, "4×"),
        ("pointers in C", in_c, "wide", 10**7, 2, "4×"),
        ("pointers in C", in_c, "uniform", 10**6, 5, "2.5×"),
        ("pointers in C", in_c, "wide", 10**6, 5, "2.5×"),
        ("Eppstein on heapq", eppstein_on_heapq, "uniform", 10**6, 2, "50×"),
    ]
    for name, baseline, distribution, k, repeats, target in races:
        if baseline is None:
            continue
        results = race(baseline, distribution, k, repeats)
        ratios = [theirs / ours for theirs, ours in results]
        row(
            name,
            {"uniform": "10⁶", "wide": "10¹²"}[distribution],
            f"{k:,}",
            *(f"{median(seconds):.3f}" for seconds in zip(*results, strict=True)),
            f"{median(ratios):.1f}× ({min(ratios):.1f}–{max(ratios):.1f})",
            target,
        )


def other_inputs() -> None:
    heading("input, k = 10,000,000", "seconds", "peak bytes per result")
    for title in INPUTS:
        row(title, f"{seconds_for(title, 10**7):.2f}", f"{peak_bytes(title, 10**7) / 10**7:.1f}")


def scaling() -> None:
    heading("k", "seconds", "× the row above", "peak MB", "× the row above")
    title, previous = next(iter(INPUTS)), None
    for k in (10**6, 10**7, 10**8):
        seconds, memory = seconds_for(title, k), peak_bytes(title, k)
        slower = f"{seconds / previous[0]:.1f}" if previous else ""
        larger = f"{memory / previous[1]:.1f}" if previous else ""
        row(f"{k:,}", f"{seconds:.3f}", slower, f"{memory / 1e6:,.0f}", larger)
        previous = (seconds, memory)


def first_calls() -> None:
    heading("a new process that calls top_k once", "seconds")
    code = "import time, topk; topk.top_k(range(1, 1001), {}); print(time.process_time())"
    calls = {
        "k = 10,000, in plain Python": 10**4,
        "k = 1,000,000, compiling first": 10**6,
        "k = 1,000,000, from the cache": 10**6,
    }
    with tempfile.TemporaryDirectory() as cache:
        environment = {**os.environ, "NUMBA_CACHE_DIR": cache}
        for title, k in calls.items():
            command = [sys.executable, "-c", code.format(k)]
            row(title, f"{float(subprocess.check_output(command, env=environment)):.1f}")


def the_papers_experiments() -> None:
    """The Experiments page's default grid."""
    warm_up()
    started = time.process_time()
    results = gather({trial: run_trial("uniform", trial) for trial in grid(10**5, PAPER_SEEDS)})
    heading("the paper says", "figure", "paper", "here", "reproduces")
    for found in findings(results):
        row(found.claim, found.figure, found.quoted, found.measured, "yes" if found.holds else "no")
    print(f"\nThe grid took {time.process_time() - started:.0f} s.")
    print(f"Among the seeds, the largest peak is typically {peak_spread(results):.1f}× the least.")
    if packed := packed_slowdown(results):
        print(f"Packed bits take {packed[1]:.1f}× the pointers' time at k = {packed[0]:,}.")


def main() -> None:
    print(f"{platform.machine()}, Python {platform.python_version()}; n = {N:,} unless stated.")
    load_kernel()
    with tempfile.TemporaryDirectory() as folder:
        in_c = build_c(Path(folder))
        if in_c is None:
            print("There is no C compiler (cc) on the PATH, so the C baseline is left out.")
        against_baselines(in_c)
    other_inputs()
    scaling()
    first_calls()
    the_papers_experiments()


if __name__ == "__main__":
    main()
