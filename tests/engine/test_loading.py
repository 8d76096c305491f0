"""When numba is loaded and where its work is kept, each seen from a fresh process."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import topk
from topk.engine.compiled.runner import load_kernel

LARGE_JOB = "import topk; print(topk.top_k([2**i for i in range(30)], 200_000).sums[-1])"


def output_of(code, cwd=None, **settings):
    environment = {**os.environ, **settings}
    command = [sys.executable, "-c", code]
    return subprocess.check_output(command, cwd=cwd, env=environment, text=True)


def test_small_jobs_and_the_papers_tables_need_no_numba():
    code = (
        "import sys, topk; topk.top_k(range(1, 10_001), 10_000).sums\n"
        "from topk.lesson.experiments.findings import findings; findings({})\n"
        "print('numba' in sys.modules)"
    )
    assert output_of(code) == "False\n"


def test_a_second_process_reads_the_compiled_kernel_from_disk():
    load_kernel()
    output = output_of(LARGE_JOB, NUMBA_DEBUG_CACHE="1")
    assert "data loaded" in output
    assert "data saved" not in output
    assert output.endswith("200000\n")


def test_an_install_with_nowhere_to_write_still_compiles(tmp_path):
    copy = tmp_path / "topk"
    shutil.copytree(Path(topk.__file__).parent, copy, ignore=shutil.ignore_patterns("__pycache__"))
    # A file where each cache folder would go stops even root, whom permissions do not.
    blocked = copy / "engine" / "compiled" / "__pycache__"
    blocked.touch()
    homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"), str(blocked))
    output = output_of(f"{LARGE_JOB}; print(topk.__path__[0])", tmp_path, **homes)
    assert output.splitlines() == ["200000", str(copy.resolve())]
    assert not list(tmp_path.rglob("*.nbi"))


def test_a_damaged_cache_is_survived_and_then_mended(tmp_path):
    (tmp_path / "tiny.py").write_text(
        "from topk.engine.compiled.jit import kernel\n@kernel\ndef double(x):\n    return 2 * x\n"
    )
    job = "import tiny; print(tiny.double(21))"
    settings = {"NUMBA_DEBUG_CACHE": "1", "NUMBA_CACHE_DIR": str(tmp_path)}
    output_of(job, tmp_path, **settings)
    (index,) = tmp_path.rglob("*.nbi")
    index.write_bytes(b"")
    assert output_of(job, tmp_path, **settings).endswith("42\n")
    assert "data saved" in output_of(job, tmp_path, **settings)


def test_an_older_versions_cache_is_survived(tmp_path):
    source = (
        "import collections, topk.support.compiling\n{0} = collections.namedtuple('{0}', 'x')\n"
        "@topk.support.compiling.kernel\ndef double(pair):\n    return 2 * pair.x\n"
    )
    for name in ("Old", "Renamed"):
        (tmp_path / "tiny.py").write_text(source.format(name))
        job = f"import tiny; print(tiny.double(tiny.{name}(21)))"
        assert output_of(job, tmp_path, NUMBA_CACHE_DIR=str(tmp_path)) == "42\n"
