"""Tells a number that counts something from one that may name a clause: 25 нас does not ask for 25.1."""

import re
from itertools import pairwise

from indexing.query.rewrite.numerals import UNITS
from indexing.schema import numbers
from indexing.schema.analyzers import AnalyzedText

_COUNT = re.compile(r"\d{1,3} +").fullmatch


def has_only_quantities(analyzed: AnalyzedText) -> bool:
    """Whether the text has numbers, and a unit follows each."""
    counted = [
        one
        for one, following in pairwise(analyzed.terms)
        if following.term in UNITS and _COUNT(analyzed.text[one.start : following.start])
    ]
    return 0 < len(counted) == len(numbers.whole([token.term for token in analyzed.terms]).split())
