"""Which legacy code page a file is in. This is a guess, which spoils names if it is wrong.

charset-normalizer rules out the code pages that give a mess, but it needs prose to choose among
the rest, and a price list has only a few words. Their letters settle it.
"""

import re
from itertools import islice

# One list may well hold a crème, a Brötchen and a jalapeño, so these share an alphabet.
_WESTERN = "àáâäçèéêëìíîïñòóôöùúûüßœ áàâãçéêíóôõú åäöæøé áéíóúýþæðö"
# The Latin code pages, commonest first, each with the accented letters of its languages.
_ALPHABETS = {
    "cp1252": _WESTERN,
    "cp1250": "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľĺňóôšťúýž áéíóöőúüű ăâîşţ čćđšž",
    "cp1254": "âçğıİöşü",
    "cp1257": "ąčęėįšųūž āčēģīķļņšūž äöõüšž",
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
}
# The code pages of other scripts, each with characters that make up about half of a text.
_COMMON = {
    **dict.fromkeys(["cp1251", "koi8_r", "cp866"], "[оеаинтсрвл]"),
    "cp1253": "[αάοεέιίτνσςρ]",
    "cp1255": "[יוהלמארתבם]",
    "cp1256": "[اليمونرتبة]",
    "cp874": "[านรอกเงมยว]",
    "cp932": "[ぁ-ヿ]",
    "cp949": "[이다의는에을하고가지로기사서한리자도시대아인수어정나부스일구상전주장라제과소동마우]",
}
_CHINESE = ("gb18030", "cp950")  # too many characters for a few to be common
_SIGNS = set("\xa0€£¥¢°±×²³¼½¾µ§©®™•–—‘’“”„«»…")
_SAMPLE_LINES = 2000


def likeliest_code_page(data: bytes) -> str:
    """Guess the encoding of text that is not UTF-8."""
    # Only words beyond ASCII tell code pages apart, and they may be deep in a long file.
    lines = islice((line for line in data.splitlines() if not line.isascii()), _SAMPLE_LINES)
    words = re.findall(rb"[@-\xff]{1,100}", b" ".join(line[:2000] for line in lines))
    sample = b" ".join(word for word in words if not word.isascii())
    for page, alphabets in _ALPHABETS.items():
        if _is_spelled_in(sample.decode(page, "replace"), alphabets.split()):
            return page

    from charset_normalizer import from_bytes  # here, since few files get this far

    is_latin = 2 * len(re.findall(rb"[A-Za-z]", sample)) > len(sample)
    pages = [*_ALPHABETS] if is_latin else [*_COMMON, *_CHINESE]
    long_enough = (sample + b" ") * (1 + 200 // len(sample))
    mess = {
        page: match.chaos
        for match in from_bytes(long_enough, cp_isolation=pages)
        for page in match.could_be_from_charset
    }
    # It leaves out a code page whose mess is over 0.2.
    return max(pages, key=lambda page: _fit(sample, page) - mess.get(page, 0.3))


def _is_spelled_in(text: str, alphabets: list[str]) -> bool:
    """Whether a text is Latin, with the accents of a single language."""
    accented = {character for character in text if not character.isascii()} - _SIGNS
    is_latin = not accented or (re.search("[A-Za-z]", text) and not re.search("[^ -~]{4}", text))
    return bool(is_latin) and any(accented <= set(each + each.upper()) for each in alphabets)


def _fit(sample: bytes, page: str) -> float:
    """How much the sample, read in this code page, looks like words of its script."""
    text = sample.decode(page, "replace").replace(" ", "")
    if "\ufffd" in text or (page in _COMMON and _is_upside_down(text)):
        return -1
    return len(re.findall(_COMMON[page], text, re.I)) / len(text) if page in _COMMON else 0.35


def _is_upside_down(text: str) -> bool:
    """Whether it is like "tHIS", as Cyrillic is in the wrong code page."""
    return sum(map(str.isupper, text)) > sum(map(str.islower, text)) > 0
