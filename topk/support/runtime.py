"""Finding Pyodide, the Python that runs in a browser. It is fetched once, and checked by hash."""

import hashlib
import http.client
import os
import shutil
import ssl
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path
from urllib.request import urlopen

VERSION = "314.0.8"
RELEASE_ADDRESS = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
SHA256 = {
    "pyodide.mjs": "1bb8cc14f9405aaa7cd4e00c12edd0a8539de9cc026618d6ee5a9663f367dc70",
    "pyodide.asm.mjs": "22514b8be6980e28a02c8b1d6387ce8dfe666fc4edf8d547cff5dce29ff4d972",
    "pyodide.asm.wasm": "e14d49ceca9b4a0e274ea918f3a898de2d3880b6e5573a6cfe1a2267ecc70329",
    "python_stdlib.zip": "2bd3394a145bfbbe5bbc9d9d6ab9136abbb986c6fef6c142b3a2962227aa5c28",
    "pyodide-lock.json": "5dc2fc119108bc148c7457dc86e7675b5c87e1cafd420b9c34c1eaef7b36c010",
}
_LARGEST_FILE = 20 * 2**20
_NPM_SECONDS = 120
_SILENCE_SECONDS = 20
_UNTRUSTED = (
    "its certificate is not trusted. If a proxy signs your connections, set SSL_CERT_FILE to "
    "the proxy’s certificate"
)
_WAY_OUT = (
    f"On a computer with a network, run “npm pack pyodide@{VERSION}” and unpack the file. "
    "Then name its folder “package” with --pyodide or TOPK_PYODIDE."
)


class NoRuntime(Exception):
    """The message names the cause and the way out."""


def find_runtime(named: str | None = None, *, fetch: bool = True) -> Path:
    """The runtime's folder: `named` or TOPK_PYODIDE, else the user's cache, filled if need be."""
    named = named or os.environ.get("TOPK_PYODIDE")
    if named:
        folder = Path(named).expanduser().resolve()
        if fault := _fault_in(folder):
            raise NoRuntime(f"“{named}” does not hold Pyodide {VERSION}: {fault}. {_WAY_OUT}")
        return folder
    folder = cache_folder()
    if _fault_in(folder):
        if not fetch:
            raise NoRuntime(f"Pyodide {VERSION} has not been fetched. Run “topk runtime”.")
        _fetch_into(folder)
    return folder


def cache_folder() -> Path:
    if chosen := os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA"):
        caches = Path(chosen)
    else:
        caches = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    return caches / "topk" / f"pyodide-{VERSION}"


def _fault_in(folder: Path) -> str | None:
    for name, expected in SHA256.items():
        try:
            content = (folder / name).read_bytes()
        except OSError:
            return f"{name} is missing"
        if hashlib.sha256(content).hexdigest() != expected:
            return f"{name} is damaged or of another version"
    return None


def _fetch_into(folder: Path) -> None:
    failures = []
    for way, download in (("npm", _with_npm), (RELEASE_ADDRESS, _from_release)):
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
                download(Path(scratch))
                if fault := _fault_in(Path(scratch)):
                    raise OSError(fault)
                for name in SHA256:
                    (Path(scratch) / name).replace(folder / name)
            return
        except (OSError, EOFError, tarfile.TarError, http.client.HTTPException) as error:
            untrusted = isinstance(getattr(error, "reason", None), ssl.SSLCertVerificationError)
            failures.append(f"{way}: {_UNTRUSTED if untrusted else error}")
    raise NoRuntime(f"Pyodide {VERSION} could not be fetched ({'; '.join(failures)}). {_WAY_OUT}")


def _with_npm(scratch: Path) -> None:
    npm = shutil.which("npm")
    if npm is None:
        raise OSError("it is not installed")
    command = [npm, "pack", "--silent", "--fetch-retries=0", f"pyodide@{VERSION}"]
    try:
        subprocess.run(command, cwd=scratch, capture_output=True, timeout=_NPM_SECONDS, check=True)
    except subprocess.SubprocessError:
        raise OSError("it could not get the package") from None
    # Only the five files are taken, so no path in the archive is ever used.
    with tarfile.open(scratch / f"pyodide-{VERSION}.tgz") as archive:
        for member in archive:
            name = member.name.removeprefix("package/")
            if name in SHA256 and (content := archive.extractfile(member)):
                (scratch / name).write_bytes(content.read(_LARGEST_FILE))


def _from_release(scratch: Path) -> None:
    import certifi  # here, since the site's Python has this module but not that one

    trusted = ssl.create_default_context()
    trusted.load_verify_locations(certifi.where())  # python.org's Python for a Mac trusts nobody
    for name in SHA256:
        with urlopen(RELEASE_ADDRESS + name, timeout=_SILENCE_SECONDS, context=trusted) as answer:
            (scratch / name).write_bytes(answer.read(_LARGEST_FILE))
