"""Parts of speech, as Universal Dependencies tags. They change no term, so no model holds them."""

from collections.abc import Mapping, Sequence
from functools import cache

from analyzer.files.datafile import read_rows
from analyzer.morphology.features import LANG

PATH = LANG / "learned" / "parts_of_speech.tsv"
ENDING = "-"  # marks the entry of an ending: -тай


class Tagger:
    """Looks a lemma up, or else guesses by its longest listed ending."""

    def __init__(self, tags: Mapping[str, Sequence[str]]) -> None:
        self._tags = tags

    def guess(self, lemma: str) -> str:
        """The tag that most lemmas with this ending have."""
        endings = (ENDING + lemma[start:] for start in range(max(len(lemma) - 8, 0), len(lemma)))
        return next((self._tags[ending][0] for ending in endings if ending in self._tags), "NOUN")

    def tag(self, word: str, lemma: str, word_class: str | None, suffixes: Sequence[str]) -> str:
        """The likeliest tag that agrees with an analysis. A compound has that of its last part."""
        lemma = lemma.rpartition(" ")[2]
        if word_class == "verb":
            return "VERB"
        if not any(map(str.isalpha, lemma)):
            return "NUM" if lemma else "X"
        tags = [tag for tag in self._tags.get(lemma, ()) if tag != "VERB" or word_class is None]
        # The wordnet has some names only as adjectives: Парисын.
        if word[:1].isupper() and ("PROPN" in tags or (suffixes and tags == ["ADJ"])):
            return "PROPN"
        if tags:
            return "NOUN" if suffixes and tags[0] in ("ADJ", "ADV") and "NOUN" in tags else tags[0]
        if word[:1].isupper():
            return "PROPN"
        if not "а" <= lemma[-1] <= "ө":
            return "X"
        guess = self.guess(lemma)
        return "NOUN" if suffixes or (word_class and guess == "VERB") else guess


@cache
def shipped_tagger() -> Tagger:
    """The tagger of the shipped table, which is read at the first call."""
    return Tagger({row["lemma"]: row["tags"].split() for row in read_rows(PATH)})
