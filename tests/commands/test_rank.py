"""`topk rank` with a budget, and on a job large enough to be compiled."""

import csv
import io
import os
import subprocess
import sys

import pytest

from topk import cli
from topk.io import limits


@pytest.fixture
def rank(capsys, tmp_path):
    """`rank("1 2", "-k 3")` gives the exit status, the rows of the CSV and the messages."""

    def rank(numbers, flags):
        (path := tmp_path / "numbers.txt").write_text(numbers.replace(" ", "\n"))
        status = cli.main(["rank", str(path), "--format", "csv", *flags.split()])
        out, err = capsys.readouterr()
        return status, list(csv.DictReader(io.StringIO(out))), err

    return rank


@pytest.mark.parametrize(
    ("numbers", "flags", "sums", "message"),
    [
        ("12 3 14 7", "--budget 14", "3 7 10 12 14", "Found 5 subsets within the budget of 14."),
        ("12 3 14 7", "--budget 14 -k 5", "3 7 10 12 14", "Found 5 subsets"),
        ("12 3 14 7", "--budget 14 -k 4", "3 7 10 12", "Stopped at -k 4, but more"),
        ("12 3 14 7", "--budget 16 --size 2", "10 15", "Found 2 subsets"),
        ("12 3 14 7", "--budget 2", "", "Found 0 subsets"),
        ("12 3 14 7", "--budget 0 --include-empty", "0", "Found 1 subset within"),
        ("0.1 0.2 5", "--budget 0.30", "0.1 0.2 0.3", "budget of 0.30."),
        ("0.1 0.2 5", "--budget 0,25€", "0.1 0.2", "budget of 0.25."),
        ("-4 1 9", "--budget -3", "-4 -3", "budget of -3."),
        ("-4000 1 9000", "--budget -1e3", "-4000 -3999", "budget of -1000."),
        ("-6 1 9", "--budget -5,50 -k 3", "-6", "budget of -5.50."),
        ("-6 1 9", "--bud -$5", "-6 -5", "budget of -5."),
    ],
)
def test_a_budget_ends_the_list_or_says_what_did(rank, numbers, flags, sums, message):
    status, rows, err = rank(numbers, flags)
    assert (status, [row["sum"] for row in rows]) == (0, sums.split())
    assert message in err


def test_the_limit_on_k_is_named_when_it_ends_the_list(rank, monkeypatch):
    monkeypatch.setattr(limits, "MAX_K", 3)
    status, rows, err = rank("12 3 14 7", "--budget 14")
    assert (status, len(rows)) == (0, 3)
    assert "limit of 3 subsets, but more are within the budget" in err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("", "-k, or --budget"),
        ("--budget 9 --largest", "NP-hard"),
        ("--budget lots", 'one number, such as 25 or 19.99, not "lots"'),
        ("--budget nan", "one number"),
        ("--budget 3;4", "one number"),
        ("--budget=", "one number"),
        ("--budget 1e999999999", "one number"),
        ("--budget 1,200", "two ways"),
    ],
)
def test_a_bad_budget_is_refused_before_the_file_is_read(rank, flags, message):
    status, rows, err = rank("3 7", flags)
    assert (status, rows) == (2, [])
    assert message in err
    assert "Read 2 numbers" not in err


def test_a_large_job_lists_each_subset_with_its_sum(rank):
    status, rows, _ = rank(" ".join(str(2**i) for i in range(30)), "--budget 120000")
    assert (status, len(rows)) == (0, 120_000)
    for row in rows[::97]:
        assert int(row["rank"]) == int(row["sum"]) == sum(map(int, row["items"].split(" + ")))


def test_a_small_budget_on_many_numbers_loads_no_slow_library():
    done = subprocess.run(
        [sys.executable, "-m", "topk", "rank", "-", "--budget", "30"],
        input="\n".join(map(str, range(1, 1001))),
        env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"},
        capture_output=True,
        text=True,
        check=True,
    )
    loaded = {line.split()[-1] for line in done.stderr.splitlines()}
    assert "numpy" in loaded
    assert loaded.isdisjoint({"numba", "pandas"})
