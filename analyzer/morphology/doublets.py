"""Nouns that differ only by an н after a long vowel: Самбуу and Самбуун.

Самбуунаас is a form of either, so a search for either must find it.
Unless the lexicon has both, they are one term.
"""

from analyzer.model import Feature, Model

SHORTEST = 5  # Without its н. Shorter words are alike by chance: хаа, хаан.


class Doublets:
    """Finds the other spelling of a lemma. A model without the section has none."""

    def __init__(self, model: Model) -> None:
        rows = model.rows(Feature.DOUBLETS.value) if model.supports(Feature.DOUBLETS) else []
        self._rows = [(vowel, vowel + added) for vowel, added in rows]
        self._endings = tuple(ending for row in self._rows for ending in row)

    def other(self, lemma: str) -> str | None:
        """Самбуун for самбуу, and самбуу for самбуун."""
        if lemma.endswith(self._endings):
            for bare, with_n in self._rows:
                if lemma.endswith(bare) and len(lemma) >= SHORTEST:
                    return lemma.removesuffix(bare) + with_n
                if lemma.endswith(with_n) and len(other := lemma.removesuffix(with_n) + bare) >= SHORTEST:
                    return other
        return None
