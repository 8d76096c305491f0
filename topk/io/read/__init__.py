"""Users' numbers in. The rest of the project uses only the names below."""

from topk.io.read.choices import SEPARATORS
from topk.io.read.decode.encoding import CODE_PAGES, decode_text
from topk.io.read.errors import AmbiguousInput, InputError, SlowInput
from topk.io.read.preview import Preview
from topk.io.read.reader import read_bytes, read_text
from topk.io.read.result import NumberList

__all__ = [
    "CODE_PAGES",
    "SEPARATORS",
    "AmbiguousInput",
    "InputError",
    "NumberList",
    "Preview",
    "SlowInput",
    "decode_text",
    "read_bytes",
    "read_text",
]
