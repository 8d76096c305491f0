"""Time the reader on long files, and the start of `topk rank`: python -m benchmarks.reader"""

import argparse
import io
import os
import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from openpyxl import Workbook

from topk.io.read import read_bytes
from topk.support.resources import ASSETS

ROOT = Path(__file__).resolve().parent.parent
TIME_ONE_READ = """
import sys, time
from topk.io.read import read_bytes
data, start = sys.stdin.buffer.read(), time.process_time()
read_bytes(data)
print(time.process_time() - start)
"""


def files(rows: int) -> Iterator[tuple[str, bytes]]:
    """The same prices, saved in several ways."""
    cents = random.Random(1).choices(range(1, 1_000_000), k=rows)
    prices = [f"{cent / 100:.2f}" for cent in cents]
    yield "one number on each line", "\n".join(prices).encode()
    yield "one line, with commas", ", ".join(prices).encode()
    lines = (f"{row},Item {row},{price}\n" for row, price in enumerate(prices))
    yield "CSV: id, name, price", ("id,name,price\n" + "".join(lines)).encode()
    swap = str.maketrans(",.", ".,")
    lines = (f'"Käse {cent}";{cent / 100:,.2f} €\r\n'.translate(swap) for cent in cents)
    yield "cp1252, quotes, 1.204,50 €", ("Artikel;Preis\r\n" + "".join(lines)).encode("cp1252")
    yield "typed: Tea 2.50", "\n".join(f"Tea {price}" for price in prices).encode()
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet()
    sheet.append(["name", "price"])
    for cent in cents:
        sheet.append([f"Item {cent}", cent / 100])
    workbook.save(saved := io.BytesIO())
    yield "xlsx: name, price", saved.getvalue()


def best_seconds(work: Callable[[], object], repeats: int) -> float:
    """The least processor time of several runs, child processes included."""
    times = []
    for _ in range(repeats):
        start = sum(os.times()[:4])
        work()
        times.append(sum(os.times()[:4]) - start)
    return min(times)


def seconds_in(checkout: Path, data: bytes) -> float:
    """The processor time that a checkout's reader takes, in a process of its own."""
    command = [sys.executable, "-c", TIME_ONE_READ]
    return float(subprocess.check_output(command, input=data, cwd=checkout))


def compare(other: Path, rows: int) -> None:
    """Time this reader and another checkout's by turns, so that both meet the same load."""
    for kind, data in files(rows):
        turns = [(seconds_in(ROOT, data), seconds_in(other, data)) for _ in range(3)]
        ours, theirs = map(min, zip(*turns, strict=True))
        print(f"{kind:28}{ours:6.2f} s against {theirs:6.2f} s: {ours / theirs:.2f}", flush=True)


def main() -> None:
    """Print a line for each measurement."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", type=Path, metavar="DIR", help="another checkout to compare")
    parser.add_argument("--rows", type=int, default=1_000_000, help="in the comparison")
    options = parser.parse_args()
    if options.against:
        compare(options.against, options.rows)
        return
    command = [sys.executable, "-m", "topk", "rank", ASSETS / "examples" / "shop.csv", "-k", "10"]
    start_up = best_seconds(partial(subprocess.run, command, check=True, capture_output=True), 10)
    print(f"topk rank on 8 prices: {start_up:.2f} s")
    for rows in 100_000, 1_000_000:
        for kind, data in files(rows):
            seconds = best_seconds(partial(read_bytes, data), 2)
            print(f"{rows:>9,} rows  {kind:28}{seconds:6.2f} s", flush=True)


if __name__ == "__main__":
    main()
