"""Users' words as TeX that needs no package. pdfLaTeX has only Latin and Greek letters."""

from unicodedata import combining, normalize

_ACCENTS = {
    "\u0300": r"\`",
    "\u0301": r"\'",
    "\u0302": r"\^",
    "\u0303": r"\~",
    "\u0304": r"\=",
    "\u0306": r"\u",
    "\u0307": r"\.",
    "\u0308": r"\"",
    "\u030a": r"\r",
    "\u030b": r"\H",
    "\u030c": r"\v",
    "\u0323": r"\d",
    "\u0326": r"\textcommabelow",
    "\u0327": r"\c",
    "\u0328": r"\k",
}
_LETTERS = {
    **{"Ł": r"\L", "ł": r"\l", "Ø": r"\O", "ø": r"\o", "Đ": r"\DJ", "đ": r"\dj"},
    **{"Æ": r"\AE", "æ": r"\ae", "Œ": r"\OE", "œ": r"\oe", "ß": r"\ss", "\u0131": r"\i"},
    **{"Ð": r"\DH", "ð": r"\dh", "Þ": r"\TH", "þ": r"\th"},
}
_ONLY_IN_T1 = set("ĐđÐðÞþ\u0328")  # the default font encoding lacks these
_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho
    sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"""
_GREEK = dict(zip("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", _GREEK_NAMES.split(), strict=True))
_SYMBOLS = {
    **{letter: rf"$\{name}$" for letter, name in _GREEK.items()},
    **{character: "\\" + character for character in "&%$#_{}"},
    **{digit: f"$_{index}$" for index, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{character: f"${character}$" for character in "<>|"},
    **{character: character for character in "€£¥°×÷·±²³½µ“”—"},  # LaTeX knows these
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "−": "-",
    "–": "--",
    "’": "'",
    "…": r"\ldots{}",
    "→": r"$\rightarrow$",
}


def as_tex(text: str) -> str:
    r"""A character of another alphabet becomes "?".

    >>> print(as_tex("50% é Ω"))
    50\% \textsf{\'{e}} $\Omega$
    """
    return "".join(map(_written, normalize("NFC", text)))


def _written(character: str) -> str:
    if character in _SYMBOLS:
        return _SYMBOLS[character]
    letter, *accents = list(normalize("NFD", character))
    if letter in _LETTERS or (accents and letter.isascii() and letter.isalpha()):
        tex = _LETTERS.get(letter, letter)
        if accents and accents[0] in _ACCENTS:  # TeX cannot stack accents
            tex = f"{_ACCENTS[accents[0]]}{{{tex}}}"
        if not _ONLY_IN_T1.isdisjoint([letter, *accents]):
            tex = rf"\fontencoding{{T1}}\selectfont {tex}"
        return rf"\textsf{{{tex}}}"  # the typewriter font lacks some of these
    if combining(character):
        return ""
    return character if " " <= character <= "~" else "?"
