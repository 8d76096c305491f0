"""Elapsed seconds of each command and notebook call, on a small input and a ten times larger one.

Run with `python -m benchmarks.commands`.
"""

import subprocess
import sys
import time
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

_SEARCH = "topk.show_search(1, lambda x: [2 * x, 2 * x + 1], abs, {})"
CALLS = {
    "show_walk, k = 100 and 1,000": [f"topk.show_walk(range(1, 11), {k})" for k in (100, 1000)],
    "show_search, k = 100 and 1,000": [_SEARCH.format(k) for k in (100, 1000)],
    "show_dag, 63 and 1,023 nodes": [f"topk.show_dag({n}, 'incremental')" for n in (6, 10)],
}
COMMANDS = {
    "rank, 10,000 and 100,000 numbers": ["rank 10000.txt -k 1000", "rank 100000.txt -k 10000"],
    "exam, 120 and 1,200 students": ["exam 120.txt small", "exam 1200.txt large"],
    "course": ["course course"],
    "homework, and with a course": ["homework set", "homework set --course course"],
    "export": ["export guide.html"],
    "site, and again": ["site site", "site site"],
}


def seconds(folder: str, *words: str) -> str:
    start = time.perf_counter()
    subprocess.run([sys.executable, *words], cwd=folder, check=True, capture_output=True)
    return f"{time.perf_counter() - start:.1f} s"


def main() -> None:
    with TemporaryDirectory() as folder:
        for count in (120, 1200, 10_000, 100_000):
            numbers = Random(count).sample(range(10**9), count)
            Path(folder, f"{count}.txt").write_text("\n".join(map(str, numbers)))
        for name, commands in COMMANDS.items():
            print(name, [seconds(folder, "-m", "topk", *each.split()) for each in commands])
        for name, calls in CALLS.items():
            print(name, [seconds(folder, "-c", f"import topk; {c}._repr_html_()") for c in calls])


if __name__ == "__main__":
    main()
