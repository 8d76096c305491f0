import threading
import time
import weakref

import pytest

from topk.hosts.app import jobs


def test_the_least_recently_used_result_goes_when_the_budget_is_spent():
    first, second, third = (jobs.ResultCache(visitor) for visitor in range(3))
    share = jobs.MEMORY_BUDGET * 2 // 5
    first.put("job", "one", share)
    second.put("job", "two", share)
    first.get("job")
    third.put("job", "three", share)
    assert [cache.get("job") for cache in (first, second, third)] == ["one", None, "three"]
    assert first.get("another job") is None


def test_a_visitors_own_results_never_push_each_other_out():
    numbers, ranking = jobs.ResultCache("visitor"), jobs.ResultCache("visitor")
    numbers.put("job", "read", jobs.MEMORY_BUDGET)
    ranking.put("job", "ranked", jobs.MEMORY_BUDGET)
    assert (numbers.get("job"), ranking.get("job")) == ("read", "ranked")


def test_a_heavy_job_waits_for_the_one_before():
    started = threading.Event()

    def later_job():
        with jobs.queued_job():
            started.set()

    waiting = threading.Thread(target=later_job)
    with jobs.queued_job():
        waiting.start()
        assert not started.wait(0.5)
    waiting.join()
    assert started.is_set()


def test_a_large_result_is_freed_at_once_even_from_a_cycle():
    class Result:
        pass

    result, cache = Result(), jobs.ResultCache("visitor")
    result.itself, alive = result, weakref.ref(result)
    cache.put("job", result, jobs.LARGE_RESULT + 1)
    del result
    cache.clear()
    assert alive() is None


def visitor_with_a_result():
    visitor = jobs.Visitor()
    cache = visitor.caches["ranking"] = jobs.ResultCache(visitor)
    cache.put("job", "result", 100)
    return visitor, cache


def test_results_are_freed_when_their_visitor_stays_away(monkeypatch):
    (returning, kept), (leaving, freed) = visitor_with_a_result(), visitor_with_a_result()
    file = jobs.LazyFile(lambda: "text")
    leaving.downloads.add(file)
    assert file() == "text"
    monkeypatch.setattr(jobs, "GRACE_SECONDS", 0.5)
    returning.disconnect()
    returning.connect()
    monkeypatch.setattr(jobs, "GRACE_SECONDS", 0.7)
    leaving.disconnect()
    assert freed.get("job") == "result"
    for _ in range(200):
        if freed.get("job") is None:
            break
        time.sleep(0.05)
    assert (kept.get("job"), freed.get("job")) == ("result", None)
    with pytest.raises(LookupError, match="disconnected"):
        file()
