"""`python -m benchmarks.engine [TABLE ...]`: `topk.top_k` beside its baselines, as Markdown tables.

The two sides take turns, so a busy machine slows them alike. A row gives the median over the
seeds: first of a single call, which is what a user gets, then of each side's best repeat.
"""

import multiprocessing
import os
import platform
import re
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.baselines import PlainC
from benchmarks.races import Race, engine_sums, races, timed
from topk.engine.compiled.runner import load_kernel
from topk.engine.distributions import generate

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


def seconds_for(title: str, k: int) -> float:
    distribution, n, options = INPUTS[title]
    jobs = [partial(engine_sums, generate(distribution, n, seed), k, **options) for seed in SEEDS]
    return median(min(timed(job)[0].processor for _ in range(2)) for job in jobs)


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
    engine_sums(values, k, **options)
    return status("VmHWM") - before


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def against_baselines() -> None:
    with tempfile.TemporaryDirectory() as folder:
        in_c = PlainC(Path(folder)) if PlainC.can_be_built() else None
        if in_c is None:
            print("There is no C compiler (cc) on the PATH, so the C baseline is left out.")
        times = ("baseline, s", "engine, s", "single call (range)", "in processor time", "repeated")
        heading("job", "baseline", "values to", "k", *times, "target")
        for race in races(in_c, Path(folder)):
            _report(race)


def _report(race: Race) -> None:
    runs = [race.run(generate(race.distribution, N, seed)) for seed in SEEDS]
    results, repeated = zip(*runs, strict=True)
    ratios = [theirs.elapsed / ours.elapsed for theirs, ours in results]
    row(
        race.job,
        race.baseline,
        {"uniform": "10⁶", "wide": "10¹²"}[race.distribution],
        f"{race.k:,}",
        *(f"{median(time.elapsed for time in side):.3f}" for side in zip(*results, strict=True)),
        f"{_ratio(median(ratios))}× ({_ratio(min(ratios))}–{_ratio(max(ratios))})",
        f"{_ratio(median(theirs.processor / ours.processor for theirs, ours in results))}×",
        f"{_ratio(median(theirs.elapsed / ours.elapsed for theirs, ours in repeated))}×",
        race.target,
    )


def _ratio(ratio: float) -> str:
    return f"{ratio:.2f}" if ratio < 1 else f"{ratio:.1f}"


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


TABLES = {
    "baselines": against_baselines,
    "inputs": other_inputs,
    "scaling": scaling,
    "first-calls": first_calls,
}


def main() -> None:
    names = sys.argv[1:] or list(TABLES)
    if not set(names) <= set(TABLES):
        raise SystemExit(f"The tables are: {', '.join(TABLES)}.")
    print(f"{platform.machine()}, Python {platform.python_version()}; n = {N:,} unless stated.")
    load_kernel()
    for name in names:
        TABLES[name]()


if __name__ == "__main__":
    main()
