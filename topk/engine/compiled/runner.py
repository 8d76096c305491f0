"""Sets the compiled kernel up, and runs it in short stretches so that a run can be stopped."""

import threading
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TYPE_CHECKING

import numpy as np

from topk.engine.exact import Array
from topk.engine.gaps import WORD_BITS, Gaps, find_gaps
from topk.engine.plan import Plan, make_plan
from topk.engine.run import LINK, LOW_BITS, Report, Run

if TYPE_CHECKING:  # importing the kernel imports numba, which small jobs never wait for
    from topk.engine.compiled.kernel import Queue, RunColumns

STRETCH = 1 << 19  # rounds between reports: some tens of milliseconds
SMALL_JOB = 100_000  # rounds that plain Python finishes sooner than numba can be loaded
TINY_JOB = 200  # rounds that it finishes sooner than a loaded kernel can be set up

_loaded = threading.Event()


def most_plain_rounds() -> int:
    """Up to this many rounds, plain Python is the quicker way."""
    return TINY_JOB if _loaded.is_set() else SMALL_JOB


def load_kernel(report: Report | None = None) -> None:
    """Compile the kernel or read it from disk. `report` is called meanwhile, and may raise."""

    def load() -> None:
        plan = make_plan([1])
        if gaps := find_gaps(plan, 1):
            _extract(plan, 1, gaps, lambda done: None)
            _loaded.set()

    if _loaded.is_set():
        return
    worker = ThreadPoolExecutor(1)
    loading = worker.submit(load)
    worker.shutdown(wait=False)
    while report and not wait([loading], timeout=0.05).done:
        report(0)
    loading.result()


def run_compiled(plan: Plan, rounds: int, gaps: Gaps, report: Report) -> Run:
    """The same record as `run_readable` makes. The tree must have at least `rounds` nodes."""
    load_kernel(report)
    report(0)
    return _extract(plan, rounds, gaps, report)


def _extract(plan: Plan, rounds: int, gaps: Gaps, report: Report) -> Run:
    from topk.engine.compiled.kernel import SPARE_BLOCKS, RunColumns, extract

    # A budget may end the run at any round, so then memory is taken as it is needed.
    room = min(rounds, STRETCH) if gaps.set_by_budget else rounds
    queue = _queue_with_root(plan, room, gaps)
    rows = RunColumns(
        high=np.empty(room, np.int64),
        low=np.empty(room if gaps.wide else 0, np.uint32),
        links=np.empty(room, LINK),
        children=np.empty(room, np.int8),
        sizes=np.empty(room, np.uint8),
    )
    done = 0
    try:
        while done < rounds:
            if done == room:
                room = min(rounds, room + room // 2 + 1)
                _resize(rows, room)
            stop = min(room, done + STRETCH)
            done = extract(queue, gaps.bucket_at, plan.n, plan.size is None, rows, done, stop)
            if queue.free_blocks[0] < SPARE_BLOCKS:
                queue = _with_larger_pool(queue)
            elif done < stop:  # the next node is over the budget
                _resize(rows, done)
                break
            report(done)
    except BaseException:
        del queue, rows  # the exception's traceback would otherwise keep these arrays alive
        raise
    low = rows.low if gaps.wide else None
    sizes = rows.sizes if plan.size is None else None
    p1, tail = rows.links["p1"], rows.links["tail"]
    return Run(plan.base_cost, rows.high, low, p1, tail, rows.children, sizes)


def _resize(rows: "RunColumns", length: int) -> None:
    for column in rows:
        if len(column):
            column.resize(length, refcheck=False)  # safe, as there are no views of it yet


def _queue_with_root(plan: Plan, rounds: int, gaps: Gaps) -> "Queue":
    from topk.engine.compiled.kernel import BUCKET, EMPTY, KEY, NODE, SPARE_BLOCKS, Queue

    count, bucket_bits = len(gaps.widths), gaps.bucket_bits
    cost_bits = LOW_BITS if gaps.wide else WORD_BITS - bucket_bits  # of a cost, in the low word

    def key(cost: Array | int) -> tuple[Array | int, Array | int]:
        return cost >> cost_bits, (cost & ((1 << cost_bits) - 1)) << bucket_bits

    # Long blocks are quicker, but every bucket holds at least one.
    block_bits = min(8, max(2, (rounds // (16 * count)).bit_length()))
    blocks = count + SPARE_BLOCKS + (rounds // 6 >> block_bits)  # unused memory costs nothing
    buckets = np.empty(count, BUCKET)
    buckets["high"], buckets["low"] = key(gaps.widths)
    buckets["low"] += np.arange(count)
    buckets["front"] = buckets["back"] = np.arange(count) << block_bits
    ceiling_high, ceiling_low = key(gaps.ceiling)
    queue = Queue(
        buckets=buckets,
        tournament=np.full(4 << bucket_bits, EMPTY).view(KEY),
        nodes=np.empty(blocks << block_bits, NODE),
        next_block=np.empty(blocks, np.uint32),
        free_blocks=_stack(count, blocks),
        block_bits=block_bits,
        bucket_bits=bucket_bits,
        low_bits=cost_bits + bucket_bits,
        wide=gaps.wide,
        ceiling_high=int(ceiling_high),
        ceiling_low=int(ceiling_low),
    )
    # The root crosses no gap, so any bucket will do. As the only node, it is the minimum.
    size = plan.size or 1
    root_key = key(0 if plan.size else plan.cost_units(0, 1)[0])
    queue.nodes[0] = (*root_key, size, 0, size, size, 0, size)
    queue.tournament[1] = root_key
    buckets["back"][0] += 1
    return queue


def _with_larger_pool(queue: "Queue") -> "Queue":
    def enlarged(array: Array) -> Array:
        larger = np.empty(2 * len(array), array.dtype)
        larger.view(np.uint8)[: array.nbytes] = array.view(np.uint8)
        return larger

    blocks = len(queue.next_block)
    still_free = queue.free_blocks[1 : queue.free_blocks[0] + 1]
    stack = _stack(blocks, 2 * blocks)
    stack[blocks + 1 : blocks + 1 + len(still_free)] = still_free
    stack[0] += len(still_free)
    return queue._replace(
        nodes=enlarged(queue.nodes), next_block=enlarged(queue.next_block), free_blocks=stack
    )


def _stack(first_free: int, blocks: int) -> Array:
    """A stack of the blocks from `first_free` on, lowest on top, that can hold every block."""
    stack = np.arange(blocks, -1, -1, dtype=np.uint32)
    stack[0] = blocks - first_free
    return stack
