from topk.engine.experiments.trials import grid
from topk.hosts.app.experiments import run


def test_measuring_again_with_fewer_seeds_keeps_the_larger_run(monkeypatch):
    monkeypatch.setattr(run, "repeat_trial", lambda *_: "second")
    larger, smaller = grid(100_000, 3), grid(100_000, 1)
    work = run.Measurements("uniform", dict.fromkeys(larger, "first"), smaller, set(smaller))
    work.run_for(60)
    assert work.trials == dict.fromkeys(larger, "first") | dict.fromkeys(smaller, "second")
