"""Users' numbers in. The rest of the project uses only the names below."""

from topk.io.read.choices import SEPARATORS
from topk.io.read.errors import AmbiguousInput, InputError, SlowInput
from topk.io.read.preview import Preview
from topk.io.read.reader import read_bytes, read_text
from topk.io.read.result import Alternative, NumberList

__all__ = [
    "SEPARATORS",
    "Alternative",
    "AmbiguousInput",
    "InputError",
    "NumberList",
    "Preview",
    "SlowInput",
    "read_bytes",
    "read_text",
]
