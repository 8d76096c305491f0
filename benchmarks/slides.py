"""How long pdfLaTeX takes over a walk's slides: `python -m benchmarks.slides`."""

import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import topk

BUDGET = 8  # seconds, for 31 rounds
NUMBERS = [3, 7, 12, 14, 25, 31, 40]


def seconds_to_compile(file: Path) -> float:
    start = perf_counter()
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", file.name]
    subprocess.run(command, cwd=file.parent, stdout=subprocess.DEVNULL, check=True)
    return perf_counter() - start


def main() -> None:
    walks = {
        "31 rounds of the plain walk": topk.show_walk(NUMBERS[:5], 31),
        "31 rounds of Algorithm 1": topk.show_walk(NUMBERS[:5], 31, stage="incremental"),
        "64 rounds of two walks": topk.show_walk(NUMBERS, 64, compare="eppstein"),
    }
    with TemporaryDirectory() as folder:
        file = Path(folder, "walk.tex")
        for name, walk in walks.items():
            walk.save(file)
            seconds = seconds_to_compile(file)
            print(f"{name:30} {seconds:5.1f} s: {seconds / BUDGET:.2f} of the {BUDGET} s budget")


if __name__ == "__main__":
    main()
