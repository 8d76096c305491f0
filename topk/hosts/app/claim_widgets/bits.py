"""Keeping bit strings from a browser's translation, which might write 1000 as 1.000."""

import re

_BITS = re.compile(r"(?<![\w,.…])(?<!= )[01][01…]*[01](?!\w|[,.]\d)")


def bits_as_code(markdown: str) -> str:
    """Browsers leave code as it is. 10 and 100 count as bits only beside one that is no number.

    >>> bits_as_code("For n = 10, 100 leads to 010."), bits_as_code("100 lists of 1,000 numbers")
    ('For n = 10, `100` leads to `010`.', '100 lists of 1,000 numbers')
    """
    if any(len(bits) > 3 or bits[0] == "0" for bits in _BITS.findall(markdown)):
        return _BITS.sub(r"`\g<0>`", markdown)
    return markdown
