"""Users' numbers in. The rest of the project uses only the names below."""

from topk.io.read.dialect import SEPARATORS
from topk.io.read.errors import AmbiguousInput, InputError
from topk.io.read.preview import Preview
from topk.io.read.reader import NumberList, read_bytes, read_text

__all__ = [
    "SEPARATORS",
    "AmbiguousInput",
    "InputError",
    "NumberList",
    "Preview",
    "read_bytes",
    "read_text",
]
