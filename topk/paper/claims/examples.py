"""The examples that the paper works out in its text."""

from collections.abc import Iterator

from topk.paper.checks import Amendment, Check, Claim, Counterexample, Result
from topk.paper.graphs import all_of, named_edges

# Quoted from the proof of the lemma in §3.7, which says that n = 7.
PROOF_STRINGS = ("0111000", "0100000", "00100000", "0110000", "0111100")
PROOF_N = 7


def _proof_strings(_: int) -> Iterator[Result]:
    for bits in PROOF_STRINGS:
        text = f"{bits} has {len(bits)} bits where n is {PROOF_N}."
        yield None if len(bits) == PROOF_N else Counterexample(text)


CLAIMS = (
    Claim(
        "worked-examples",
        "§3.1, §3.7 and §3.8, examples",
        "The shifts worked out in the text are shifts of the kinds named.",
        all_of(
            named_edges("static", "1010011>1001011"),
            named_edges("incremental", "1010011>1010111"),
            named_edges(
                "final",
                "00010011000>00001011000 1100101101>1100011101 11100011>11010011 "
                "10101000>01101000 0100000>0010000",
                absent="01110000>01101000",
            ),
        ),
    ),
    Claim(
        "two-parents-example",
        "§3.6, example",
        "1001 has two parents: 0001 by a modified mandatory shift and 1010 by a static one.",
        all_of(
            named_edges("mandatory-incremental", "0001>1001 1010>1001", absent="1000>1001"),
            named_edges("modified-mandatory", "0001>1001 1010>1001", absent="1000>1001"),
        ),
        remark="The text points to Figure 3, though it names the shift that Figure 4 introduces. "
        "It is true of both figures.",
    ),
    Claim(
        "proof-strings",
        "§3.7, proof of the lemma",
        "The bit strings in the two-children proof are nodes for n = 7.",
        Check("the strings that the proof gives for n = 7", _proof_strings, largest_n=None),
        repair=Amendment(
            "Drop the spare 0: the static child of 0100000 is 0010000.",
            named_edges("final", "0100000>0010000"),
        ),
        remark="The lemma and its proof are not affected. The proof’s last example has 8 bits "
        "too, but names no n, so it is not counted.",
        slip=True,
    ),
)
