"""A token of Japanese text."""

from typing import NamedTuple

from analyzer.japanese.dictionary import Features


class Morpheme(NamedTuple):
    """A word or an affix, with its span in the text, its lemma and its part of speech."""

    start: int  # in characters
    end: int
    surface: str
    lemma: str  # the base form, or else the surface
    pos: str  # ipadic's first part-of-speech field
    origin: str  # dictionary, rendaku, onomatopoeia or unknown
    features: Features  # all of ipadic's fields


def morpheme(text: str, start: int, end: int, origin: str, features: Features) -> Morpheme:
    surface = text[start:end]
    lemma = surface if features[6] == "*" else features[6]
    return Morpheme(start, end, surface, lemma, features[0], origin, features)
