import time
from concurrent.futures import ThreadPoolExecutor

from topk.support.caching import computed_once


def test_threads_that_ask_together_share_one_computation_for_each_argument():
    computed = []

    @computed_once
    def square(number):
        computed.append(number)
        time.sleep(0.02)  # so that the other threads arrive meanwhile
        return number**2

    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(square, [2, 3] * 4)) == [4, 9] * 4
    assert sorted(computed) == [2, 3]
