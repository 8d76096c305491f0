"""A list of numbers in a link, and the lists that pages open on."""

PAPER_NUMBERS = "3, 7, 12, 14"
SAMPLE = (3, 7, 12, 14, 25, 31, 38, 46, 53, 61)  # the paper's four, and six more
