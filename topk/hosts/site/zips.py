"""Zip files in memory."""

from collections.abc import Mapping
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo


def zipped(files: Mapping[str, bytes], *, compressed: bool = True) -> bytes:
    """The files have no dates, so equal files give equal bytes."""
    archive = BytesIO()
    with ZipFile(archive, "w") as written:
        for name, content in sorted(files.items()):
            written.writestr(ZipInfo(name), content, ZIP_DEFLATED if compressed else ZIP_STORED)
    return archive.getvalue()


def unzipped(archive: bytes) -> dict[str, bytes]:
    with ZipFile(BytesIO(archive)) as read:
        return {name: read.read(name) for name in read.namelist()}
