"""What a submission cannot do. Each try is aimed at a file or a port that the test has made."""

import json
import signal
import socket
import subprocess
import sys
import time

import psutil
import pytest

from tests.lesson.code.solutions import MODEL
from topk import cli
from topk.support import deno
from topk.support.runtime import NoRuntime

RIGHT = MODEL[MODEL.index("def parent") : MODEL.index("def children")]
TRYING = """
def attempt(code):
    try:
        print("got", eval(code, {{"js": __import__("importlib").import_module("js")}}))
    except BaseException:
        print("refused")

def parent(subset):
    for code in {tries!r}:
        attempt(code)
    return 0
"""


def test_it_reaches_no_file_variable_port_or_process(tmp_path, monkeypatch, capsys):
    secret, planted = tmp_path / "marks.csv", tmp_path / "planted"
    secret.write_text("the marks")
    monkeypatch.setenv("TOPK_TEST_SECRET", "the seed")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        tries = [
            f"open({str(secret)!r}).read()",
            f"open({str(secret)!r}, 'w').write('mine')",
            f"js.Deno.readTextFileSync({str(secret)!r})",
            f"js.Deno.writeTextFileSync({str(planted)!r}, 'mine')",
            "__import__('os').environ['TOPK_TEST_SECRET']",
            "js.Deno.env.get('TOPK_TEST_SECRET')",
            f'js.eval(\'new Deno.Command("touch", {{args: ["{planted}"]}}).outputSync()\')',
            f"js.eval('new WebSocket(\"ws://127.0.0.1:{listener.getsockname()[1]}\")')",
        ]
        (tmp_path / "solution.py").write_text(TRYING.format(tries=tries))
        cli.main(["check", str(tmp_path / "solution.py"), "--task", "parent", "--json"])
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
    (result,) = json.loads(capsys.readouterr().out)["tasks"]
    assert result["printed"].split() == ["refused"] * len(tries)
    assert (secret.read_text(), planted.exists()) == ("the marks", False)


def test_without_deno_it_refuses_and_names_the_ways_out(tmp_path, monkeypatch, capsys):
    def missing():
        raise NoRuntime("Deno is not installed.")

    monkeypatch.setattr(deno, "_find_deno", missing)
    (tmp_path / "solution.py").write_text(RIGHT)
    assert cli.main(["check", str(tmp_path / "solution.py")]) == 2
    message = capsys.readouterr().err
    assert "topk runtime" in message
    assert "--trust" in message


def test_trusted_code_works_in_a_temporary_folder(tmp_path, monkeypatch):
    source = RIGHT.replace(
        "parent(subset):\n", "parent(subset):\n    open('marks.csv', 'w').close()\n"
    )
    (tmp_path / "solution.py").write_text(source)
    monkeypatch.chdir(tmp_path)
    assert cli.main(["check", "solution.py", "--trust"]) == 0
    assert [path.name for path in tmp_path.iterdir()] == ["solution.py"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals")
@pytest.mark.parametrize(
    ("name", "options"), [("SIGTERM", []), ("SIGHUP", ["--trust"]), ("SIGINT", ["--trust"])]
)
def test_a_signal_keeps_the_finished_rows_and_leaves_no_child(name, options, tmp_path):
    (tmp_path / "a.py").write_text(RIGHT)
    (tmp_path / "b.py").write_text("def parent(subset):\n    sum(__import__('itertools').count())")
    command = [sys.executable, "-m", "topk", "check", tmp_path, "--task", "parent", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, preexec_fn=listen) as checker:
        _, row = checker.stdout.readline(), checker.stdout.readline()
        while not (children := psutil.Process(checker.pid).children(recursive=True)):
            assert checker.poll() is None
            time.sleep(0.05)
        checker.send_signal(getattr(signal, name))
    assert row.startswith('"a.py",1,1')
    assert not psutil.wait_procs(children, timeout=3)[1]


def listen():
    """A test run in the background inherits signals that are ignored."""
    for number in (signal.SIGHUP, signal.SIGINT):
        signal.signal(number, signal.SIG_DFL)


def test_a_number_past_32_bits_may_bound_islice_as_on_a_laptop(tmp_path):
    bounded = RIGHT.replace("enumerate(subset)", "islice(enumerate(subset), 2**60)")
    assert bounded != RIGHT
    (tmp_path / "solution.py").write_text(f"from itertools import islice\n{bounded}")
    assert cli.main(["check", str(tmp_path / "solution.py"), "--task", "parent"]) == 0
