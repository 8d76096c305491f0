"""Finding Pyodide. npm and the release address are stand-ins, with small files of our own."""

import hashlib
import os
import ssl
import sys
import tarfile
from urllib.error import URLError

import pytest

from tests.hosting import hosting
from topk.support import runtime
from topk.support.runtime import NoRuntime, find_runtime

FILES = {name: f"stands in for {name}".encode() for name in runtime.SHA256}


@pytest.fixture
def release(tmp_path, monkeypatch):
    """The folder behind the release address. There is no npm, and the cache is empty."""
    folder = tmp_path / "package"
    folder.mkdir()
    for name, content in FILES.items():
        (folder / name).write_bytes(content)
    hashes = {name: hashlib.sha256(content).hexdigest() for name, content in FILES.items()}
    monkeypatch.setattr(runtime, "SHA256", hashes)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.delenv("TOPK_PYODIDE", raising=False)
    with hosting(folder) as address:
        monkeypatch.setattr(runtime, "RELEASE_ADDRESS", address)
        yield folder


def install_npm(folder, code):
    (folder / "npm").write_text(f"#!{sys.executable}\n{code}\n")
    (folder / "npm").chmod(0o755)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_named_folder_comes_first_and_nothing_is_fetched(release, monkeypatch, tmp_path):
    monkeypatch.setenv("TOPK_PYODIDE", str(tmp_path / "missing"))
    assert find_runtime(str(release)) == release
    with pytest.raises(NoRuntime, match=r"pyodide\.mjs is missing.*npm pack"):
        find_runtime()
    monkeypatch.setenv("TOPK_PYODIDE", str(release))
    assert find_runtime() == release
    assert not (tmp_path / "cache").exists()


def test_it_is_fetched_once_and_again_if_damaged(release):
    with pytest.raises(NoRuntime, match="topk runtime"):
        find_runtime(fetch=False)
    folder = find_runtime()
    assert contents(folder) == FILES
    (folder / "pyodide.asm.wasm").write_bytes(b"cut short")
    assert contents(find_runtime()) == FILES
    (release / "pyodide.mjs").unlink()
    assert find_runtime() == folder


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for npm is a script")
def test_npm_is_tried_before_the_release_address(release, tmp_path):
    with tarfile.open(tmp_path / "packed.tgz", "w:gz") as archive:
        archive.add(release, "package")
    (release / "pyodide.mjs").unlink()
    packed, name = str(tmp_path / "packed.tgz"), f"pyodide-{runtime.VERSION}.tgz"
    install_npm(tmp_path, f"import shutil; shutil.copy({packed!r}, {name!r})")
    assert contents(find_runtime()) == FILES


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for npm is a script")
def test_if_all_fail_it_says_why_and_what_to_do_and_keeps_nothing(release, tmp_path):
    install_npm(tmp_path, "raise SystemExit(1)")
    (release / "python_stdlib.zip").write_bytes(b"something else")
    with pytest.raises(NoRuntime, match=r"npm: .*python_stdlib\.zip is damaged.*TOPK_PYODIDE"):
        find_runtime()
    assert not [path for path in (tmp_path / "cache").rglob("*") if path.is_file()]


def test_a_python_with_no_certificates_gets_some_and_a_refused_one_is_named(release, monkeypatch):
    def refuse(*_, context, **__):
        assert context.cert_store_stats()["x509_ca"] > 50
        raise URLError(ssl.SSLCertVerificationError())

    monkeypatch.setattr(ssl.SSLContext, "load_default_certs", lambda *_: None)
    monkeypatch.setattr(runtime, "urlopen", refuse)
    with pytest.raises(NoRuntime, match=r"certificate is not trusted.*SSL_CERT_FILE"):
        find_runtime()
