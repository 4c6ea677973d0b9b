"""Scores `inflect` on noun paradigms, and the guess of parts of speech on the wordnet."""

import re
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from analyzer.core import Analyzer
from analyzer.files.datafile import read_rows
from analyzer.learning.parts_of_speech import ending_tags, wordnet_tags
from analyzer.morphology.parts_of_speech import Tagger

# The gold file names no case, so it is read from the form's end. The first that fits counts.
_ENDINGS = {
    "comitative": "т[аэо]й",
    "ablative": "[аэоөияеё][аэоө]с",
    "instrumental": "[аэоөияеё][аэоө]р",
    "directive": "[рл](уу|үү)",
    "accusative": "г",
    "genitive": "ы|ий|н",
    "dative": "[дт]",
    "reflexive": "[аэоөияеё][аэоө]",
}


class Outcome(NamedTuple):
    """A gold form, and what `inflect` gives for its case. With no case, nothing is given."""

    lemma: str
    case: str
    gold: str
    given: str


def is_held_out(lemma: str) -> bool:
    """Half of all lemmas. The paradigms were chosen by the checksum's lowest bit, so this is the next."""
    return bool(zlib.crc32(lemma.encode()) & 2)


def outcomes(path: Path, analyzer: Analyzer, *, held_out: bool) -> Iterator[Outcome]:
    """One for each inflected form of a half of the paradigms."""
    for row in read_rows(path):
        lemma, form = row["lemma"], row["form"]
        if form != lemma and is_held_out(lemma) == held_out:
            case = next((case for case, end in _ENDINGS.items() if re.search(f"({end})$", form)), "")
            yield Outcome(lemma, case, form, analyzer.inflect(lemma, case) if case else "")


def guessed_tags(wordnet: Path) -> list[bool]:
    """For each held-out lemma, whether the other half's endings give a tag that the wordnet has for it."""
    tags = wordnet_tags(wordnet)
    tagger = Tagger(ending_tags({lemma: found for lemma, found in tags.items() if not is_held_out(lemma)}))
    return [
        tagger.guess(lemma) in found
        for lemma, found in tags.items()
        if is_held_out(lemma) and found != ["PROPN"]
    ]
