"""The command line, in this process where that is enough, and else in its own."""

import errno
import io
import json
import os
import re
import runpy
import shlex
import socket
import subprocess
import sys

import pytest

import topk
from tests.io.reading import xlsx
from topk import cli
from topk.commands import app, terminal
from topk.support.resources import APP_ROOT, ASSETS

TRIP = ASSETS / "examples" / "trip.csv"
TOPK = [sys.executable, "-m", "topk"]


@pytest.fixture
def run(capsys, monkeypatch):
    """`run("rank - -k 3", stdin="1 2")` gives the exit status, the output and the errors."""

    def run(command, *more, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            status = cli.main([*command.split(), *map(str, more)])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


def test_a_table_goes_to_the_output_and_the_account_to_the_errors(run):
    assert run("rank -k 2 --size 2", TRIP) == (
        0,
        "rank     sum  items\n"
        "   1   10.5   Botanic garden + Clock tower\n"
        "   2   13.75  Clock tower + Cable car\n",
        'Read 6 numbers with names from column "Cost" of "trip.csv".\n',
    )


@pytest.mark.parametrize(
    ("flags", "sums"),
    [
        ("-k 4", [3, 7, 10, 12]),
        ("-k 2 --largest", [36, 33]),
        ("-k 3 --size 2", [10, 15, 17]),
        ("-k 2 --include-empty", [0, 3]),
        ("-k 1,000 --size 4", [36]),
        ("-k 1e3 --size 4", [36]),
    ],
)
def test_ranking_options(run, flags, sums):
    _, out, _ = run(f"rank - --format json {flags}", stdin="12,3,14,7")
    assert [row["sum"] for row in json.loads(out)] == sums


def test_decimals_are_exact_and_a_short_ranking_is_explained(run):
    _, out, err = run("rank - -k 9 --format csv", stdin="0.1 0.2")
    assert out == "rank,sum,items\n1,0.1,0.1\n2,0.2,0.2\n3,0.3,0.1 + 0.2\n"
    assert "only 3 subsets" in err


@pytest.mark.parametrize(
    ("text", "offer", "answer", "least"),
    [
        ("x,at home,away\na,4,9\nb,6,2", '--column "at home"', ["--column", "at home"], 4),
        ("1,234", "--decimal .", ["--decimal", "."], 1234),
        ("100 200\n300 400", "--separator line", ["--separator", "line"], 100200),
        ("71\n12 35 18", "--rows 2 ", ["--rows", "2"], 12),
        ("2 60\n34 12\n18 27", "--column 2 ", ["--column", "2"], 12),
    ],
)
def test_a_question_names_the_flags_that_answer_it(run, text, offer, answer, least):
    status, out, err = run("rank - -k 1", stdin=text)
    assert (status, out) == (2, "")
    assert offer in err
    assert json.loads(run("rank - -k 1 --format json", *answer, stdin=text)[1])[0]["sum"] == least


# Bare words and double quotes are all that sh, cmd and PowerShell share. In quotes, sh and
# PowerShell still act on $ and `, sh on \, cmd on % and !, and PowerShell ends at a curly quote.
PASTES_ANYWHERE = re.compile(r"""--[a-z]+ ([\w.][\w-]*|"[^"$`\\%!“”„]+")(?=   )""", re.ASCII)
AWKWARD = ["at home", "it's", "US$", "Tax %", 'a "b"', "a&b|c", "-x", "(€)", "a`b", "“q”", "@x"]


def suggested_flags(err):
    flags = [PASTES_ANYWHERE.match(line.strip()) for line in err.splitlines()[1:]]
    assert all(flags), err
    return [shlex.split(flag[0]) for flag in flags]


def test_suggested_flags_can_be_pasted_into_any_shell(run, tmp_path):
    (path := tmp_path / "columns.xlsx").write_bytes(xlsx(S=[AWKWARD, range(20, 31), range(40, 51)]))
    flags = suggested_flags(run("rank -k 1", path)[2])
    outputs = [run("rank -k 1 --format json", path, *flag)[1] for flag in flags]
    assert [json.loads(out)[0]["sum"] for out in outputs] == list(range(20, 31))
    assert suggested_flags(run("rank - -k 1", stdin="1,234")[2])[1] == ["--decimal", ","]


def test_a_sheet_with_an_awkward_name_is_suggested_by_its_position(run, tmp_path):
    (path := tmp_path / "sheets.xlsx").write_bytes(xlsx(**{"3": [[5]], "50%": [[6]], "$": [[7]]}))
    flags = suggested_flags(run("rank -k 1", path)[2])
    assert [value for _, value in flags] == ["3", "2", "sheet 3"]
    outputs = [run("rank -k 1 --format json", path, *flag)[1] for flag in flags]
    assert [json.loads(out)[0]["sum"] for out in outputs] == [5, 6, 7]


@pytest.mark.parametrize(
    ("command", "stdin", "message"),
    [
        ("rank - -k 3", "", "no numbers"),
        ("rank - -k 3", "3, seven", '"seven" is not a number'),
        ("rank - -k 3", "1e999999999", "limit of 500"),
        ("rank - -k 0", "3", "1 or more"),
        ("rank - -k -2", "3", "1 or more"),
        ("rank - -k 2.5", "3", "whole number"),
        ("rank - -k 1e999999999", "3", "limit of 10,000,000"),
        ("rank -", "3", "required: -k"),
        ("rank - -k 3 --size 5", "3 7", "Lower --size to 2"),
        ("rank - -k 3 --sheet May", "3 7", "no sheets"),
        ("rank - -k 3 --encoding klingon", "3 7", "not an encoding"),
        ("rank - -k 3 --rows two", "3 7", "not a range of rows"),
        ("rank - -k 3", "3\nseven\n9", "add --rows"),
        ("rank missing.csv -k 3", "", 'Cannot read "missing.csv"'),
        ("rank . -k 3", "", 'Cannot read "."'),
        ("prices.csv", "", "invalid choice"),
        ("--port 70000", "", "not a port"),
        ("app --port http", "", "not a port"),
        ("app --host=", "", "not an address"),
    ],
)
def test_bad_input_exits_with_2_and_a_message(run, command, stdin, message):
    status, out, err = run(command, stdin=stdin)
    assert (status, out) == (2, "")
    assert message in err


def test_a_closed_standard_input_is_refused(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", None)
    assert cli.main(["rank", "-", "-k", "1"]) == 2
    assert "Standard input is closed" in capsys.readouterr().err


def test_a_closed_standard_output_is_refused(run, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        status, _, err = run("rank -k 1", TRIP)
    assert status == 2
    assert "Standard output is closed" in err


def test_a_closed_standard_error_leaves_the_rows_as_they_are(run, monkeypatch):
    rows = run("rank -k 3", TRIP)[1]
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", None)
        assert run("rank -k 3", TRIP) == (0, rows, "")
        assert run("rank -k 3 missing.csv") == (2, "", "")


def test_rows_are_written_though_nobody_reads_the_errors(run):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as broken:
        command = [*TOPK, "rank", str(TRIP), "-k", "3"]
        done = subprocess.run(command, stdout=subprocess.PIPE, stderr=broken, text=True)
    assert (done.returncode, done.stdout) == (0, run("rank -k 3", TRIP)[1])


def test_pairs_are_asked_about_with_flags_that_answer(run):
    status, _, err = run("rank - -k 1", stdin="7,3\n5,14")
    assert status == 2
    assert re.search(r"--separator comma +Two numbers.*\n +--separator line +One number", err)
    assert "Which column" in run("rank - -k 1 --separator comma", stdin="7,3\n5,14")[2]
    out = run("rank - -k 3 --column 2 --format json", stdin="7,3\n5,14")[1]
    assert [row["sum"] for row in json.loads(out)] == [3, 14, 17]


def test_a_refusal_names_the_encoding_if_that_was_a_guess(run, tmp_path):
    (path := tmp_path / "prices.csv").write_bytes("Item,Price\nKäse,2\nTea,ask".encode("cp1252"))
    assert re.search(r"was read as cp\d+\. .* --encoding cp", run("rank -k 1", path)[2])


def test_two_items_of_one_name_are_told_apart(run):
    out = run("rank - -k 2 --format json", stdin="Item,Price\nTea,2\nPie,9\nTea,3")[1]
    assert json.loads(out) == [
        {"rank": 1, "sum": 2, "items": ["Tea (row 2)"]},
        {"rank": 2, "sum": 3, "items": ["Tea (row 4)"]},
    ]


def test_help_and_version(run):
    assert run("--version") == (0, f"topk {topk.__version__}\n", "")
    assert "topk rank prices.csv -k 10" in run("--help")[1]
    assert "topk rank prices.csv -k 10" in run("rank --help")[1]


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(run, monkeypatch, is_terminal):
    monkeypatch.setattr(terminal, "QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    err = run("rank -k 50", TRIP)[2]
    assert ("Ranking: 0 of 50" in err, "Writing: 0 of 50" in err) == (is_terminal, is_terminal)
    assert err.endswith(" \r" if is_terminal else "\n")


def test_a_closed_pipe_ends_the_output_quietly():
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([*TOPK, "rank", "-", "-k", "30000"], text=True, **pipes) as process:
        process.stdin.write(" ".join(map(str, range(1, 21))))
        process.stdin.close()
        assert process.stdout.readline().split() == ["rank", "sum", "items"]
        process.stdout.close()
        assert process.stderr.read() == "Read 20 numbers from the input.\n"
    assert process.returncode == 0


def test_a_small_job_loads_no_slow_library_and_writes_utf8_anywhere():
    done = subprocess.run(
        [*TOPK, "rank", "-", "-k", "1"],
        input="東京: 1\nOsaka: 2".encode(),
        env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1", "PYTHONIOENCODING": "ascii"},
        capture_output=True,
    )
    assert "東京" in done.stdout.decode()
    loaded = {line.split()[-1] for line in done.stderr.decode().splitlines()}
    assert "decimal" in loaded
    assert loaded.isdisjoint({"streamlit", "numba", "networkx", "python_calamine", "pandas"})


@pytest.fixture
def started(monkeypatch):
    """Stands in for Streamlit's server, and collects the arguments it would be given."""
    from streamlit import net_util

    calls = []
    monkeypatch.setattr("streamlit.web.cli.main", lambda words, *_, **__: calls.append(words))
    for name in "get_external_ip", "get_internal_ip":
        monkeypatch.setattr(net_util, name, lambda: pytest.fail("asked an outside host"))
    return calls


@pytest.mark.parametrize("command", ["", "app", "--headless", "app --headless"])
def test_the_app_starts_on_loopback(run, started, command):
    status, _, _ = run(command)
    (words,) = started
    assert (status, words[:2]) == (0, ["run", str(APP_ROOT / "app.py")])
    assert "--server.address=127.0.0.1" in words
    assert f"--server.headless={'headless' in command}" in words


def test_streamlit_looks_up_no_address_even_for_a_foreign_page(run, started, monkeypatch):
    from streamlit.web.server.server_util import is_url_from_allowed_origins

    monkeypatch.setattr(app, "_free_port", lambda host, ports: 8620)  # so that nothing is bound
    assert run("app --host 0.0.0.0 --headless")[0] == 0
    assert {"--server.address=0.0.0.0", "--logger.hideWelcomeMessage=True"} <= set(started[0])
    monkeypatch.delitem(sys.modules, "topk.hosts.app.start_up", raising=False)
    runpy.run_path(str(APP_ROOT / "app.py"))  # as Streamlit does, before it listens
    assert not is_url_from_allowed_origins("http://elsewhere.invalid")


def test_a_busy_port_is_refused_if_asked_for_and_else_passed_over(run, started, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, _, err = run(f"--port {port}")
        assert (status, started) == (2, [])
        assert f"Port {port} is in use" in err
        monkeypatch.setattr(app, "USUAL_PORTS", [port, 0])
        run("app")
    assert "--server.port=0" in started[0]


def test_another_computers_address_is_refused(run, started, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.EADDRNOTAVAIL, "Cannot assign requested address")

    monkeypatch.setattr(socket, "create_server", refuse)
    status, _, err = run("--host elsewhere.invalid")
    assert (status, started) == (2, [])
    assert "not an address of this computer" in err
