"""The slow parts of an export are kept in the user's cache, so that the next one is quick."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from hashlib import sha256
from zipfile import BadZipFile

from topk.hosts.site.zips import unzipped, zipped
from topk.support.runtime import cache_folder
from topk.support.writing import write_files

_MOST_KEPT = 6


def kept(sources: Mapping[str, bytes], make: Callable[[], dict[str, bytes]]) -> dict[str, bytes]:
    """The files that `make` returns. It is called only if `sources` are new."""
    folder = cache_folder() / "site"
    key = sha256(repr((make.__name__, sorted(sources.items()))).encode()).hexdigest()
    path = folder / f"{key}.zip"
    with suppress(OSError, BadZipFile):
        return unzipped(path.read_bytes())
    files = make()
    with suppress(OSError):  # the export does not need its cache
        folder.mkdir(parents=True, exist_ok=True)
        write_files({path: zipped(files, compressed=False)})
        by_age = sorted(folder.glob("*.zip"), key=lambda each: each.stat().st_mtime)
        for old in by_age[:-_MOST_KEPT]:
            old.unlink()
    return files
