"""Replacing a site whose files.json has version 1, which holds no hashes."""

import re
from collections.abc import Iterable, Mapping
from hashlib import sha256

from topk.support.resources import ASSETS
from topk.support.runtime import SHA256

_HASH_IN_NAME = re.compile(r"topk-site/(?:views/|\w+-)([0-9a-f]{8,12})\.\w+")
_SCRIPT = re.compile(r"topk-site/(views/[0-9a-f]{12}|site-[0-9a-f]{8})\.js")


def as_written(files: Mapping[str, bytes | None]) -> dict[str, bytes]:
    """Those that were not edited, as their names or Pyodide's hashes show."""
    unedited = {}
    for path, content in files.items():
        digest, named = sha256(content or b"").hexdigest(), _HASH_IN_NAME.fullmatch(path)
        if content and (digest in SHA256.values() or (named and digest.startswith(named[1]))):
            unedited[path] = content
    return unedited


def retired_scripts(paths: Iterable[str]) -> dict[str, bytes]:
    """Cached pages still ask for these, so each now reloads the page."""
    script = (ASSETS / "js/site/retired.js").read_bytes()
    return {path: script for path in paths if _SCRIPT.fullmatch(path)}
