import argparse

import pytest

from topk.commands import app


@pytest.fixture
def start(monkeypatch, capsys, tmp_path):
    """Runs `topk app` in an empty folder, without its server, and returns what it printed."""
    monkeypatch.setattr("streamlit.web.cli.main", lambda *_, **__: None)
    monkeypatch.setattr(app, "_free_port", lambda host, ports: 8620)
    monkeypatch.chdir(tmp_path)
    (tmp_path / ".streamlit").mkdir()

    def run(*words):
        parser = argparse.ArgumentParser()
        app.add_to(parser.add_subparsers())
        options = parser.parse_args(["app", *words])
        options.run(options)
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize(
    ("settings", "url"),
    [
        ("", "http://127.0.0.1:8620"),
        ("not = toml =", "http://127.0.0.1:8620"),
        ('[server]\nbaseUrlPath = "/course/topk/"', "http://127.0.0.1:8620/course/topk"),
        ('[server]\nsslCertFile = "own.pem"', "https://127.0.0.1:8620"),
    ],
)
def test_the_start_up_line_follows_the_configuration(start, tmp_path, settings, url):
    (tmp_path / ".streamlit" / "config.toml").write_text(settings)
    assert f" {url}. " in start()


def test_the_environment_outranks_the_configuration(start, tmp_path, monkeypatch):
    (tmp_path / ".streamlit" / "config.toml").write_text('[server]\nbaseUrlPath = "file"')
    monkeypatch.setenv("STREAMLIT_SERVER_BASE_URL_PATH", "variable")
    assert " http://[::1]:8620/variable. " in start("--host", "::1")
