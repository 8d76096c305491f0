"""A whole class on one cold server: `python -m benchmarks.classroom`.

Thirty browsers would take more processor time than the server. So the visitors use Streamlit's
protocol directly, and a page load is timed from the request to the last message of its script.
"""

import time
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from random import Random
from statistics import median, quantiles

import psutil

from tests.driving import serving
from tests.protocol import complaints, visitor
from topk.hosts.app.jobs import GRACE_SECONDS
from topk.model.stages import STAGES

VISITORS = 30
ROUNDS = 2  # through the Learn and Verify pages
SECONDS_ON_A_PAGE = (2.0, 6.0)  # a real class is far slower
MEGABYTE = 2**20


def tour(random: Random) -> list[tuple[str, str]]:
    """Each visitor has their own numbers and views, so that caches cannot answer everything."""
    values = ",".join(map(str, random.sample(range(1, 99), random.randint(4, 6))))
    algorithm = random.choice(["algorithm-1", "algorithm-2", "pointers", "eppstein"])
    return [
        ("start", f"values={values}"),
        ("guide", f"chapter={random.randint(1, 8)}"),
        ("shifts", f"n={random.randint(3, 7)}&stage={random.choice(list(STAGES))}"),
        ("walk", f"values={values}&k=30&algorithm={algorithm}"),
        ("practice", f"seed={random.randint(1, 999)}&question={random.randint(1, 12)}"),
        ("figures", f"figure={random.randint(1, 5)}"),
        ("claims", ""),
        ("sparsity", f"n={random.randint(4, 30)}"),
    ]


def memory_of(server: psutil.Process) -> int:
    """With the process that checks the claims, while there is one."""
    total = 0
    for process in (server, *server.children()):
        with suppress(psutil.NoSuchProcess):
            total += process.memory_info().rss
    return total


class Classroom:
    def __init__(self, url: str) -> None:
        self.url = url
        self.loads: dict[str, list[float]] = defaultdict(list)
        self.errors: list[str] = []
        self.running = True

    def timed(self, load: Callable[[str], list[object]], page: str, query: str) -> None:
        start = time.perf_counter()
        elements = load(f"{page}?{query}")
        self.loads[page].append(time.perf_counter() - start)
        self.errors += [f"{page}?{query}: {text}" for text in complaints(elements)]

    def student(self, seed: int) -> None:
        random = Random(seed)
        time.sleep(random.uniform(0, SECONDS_ON_A_PAGE[1]))
        with visitor(self.url) as load:
            for _ in range(ROUNDS):
                for page, query in tour(random):
                    self.timed(load, page, query)
                    time.sleep(random.uniform(*SECONDS_ON_A_PAGE))

    def heavy_user(self) -> None:
        with visitor(self.url) as load:
            while self.running:
                self.timed(load, "large_n", f"n=1000&k=10000000&seed={len(self.loads['large_n'])}")
                time.sleep(SECONDS_ON_A_PAGE[0])

    def run(self, server: psutil.Process) -> int:
        """Run the class, and return the server's peak memory."""
        with ThreadPoolExecutor(VISITORS + 1) as people:
            heavy = people.submit(self.heavy_user)
            students = [people.submit(self.student, seed) for seed in range(VISITORS)]
            peak = 0
            while not all(student.done() for student in students):
                peak = max(peak, memory_of(server))
                time.sleep(0.05)
            self.running = False
        for person in (heavy, *students):
            person.result()
        return peak


def main() -> None:
    with serving() as server:
        process, classroom = psutil.Process(server.pid), Classroom(server.url)
        peak = classroom.run(process)
        time.sleep(GRACE_SECONDS + 5)
        after = process.memory_info().rss
    heavy = classroom.loads.pop("large_n")
    everything = [seconds for loads in classroom.loads.values() for seconds in loads]
    print(f"{VISITORS} visitors, and {len(heavy)} runs of k = 10^7 (median {median(heavy):.1f} s)")
    for page, loads in {**classroom.loads, "all": everything}.items():
        print(
            f"  {page:9} {len(loads):4} loads: median {median(loads):.2f} s, 95th percentile "
            f"{quantiles(loads, n=20)[-1]:.2f} s, slowest {max(loads):.2f} s"
        )
    print(f"within 3 s: {sum(seconds <= 3 for seconds in everything) / len(everything):.1%}")
    print(f"memory: {peak // MEGABYTE} MB at its peak, {after // MEGABYTE} MB once all had left")
    print(f"errors: {len(classroom.errors)}", *classroom.errors[:5], sep="\n  ")


if __name__ == "__main__":
    main()
