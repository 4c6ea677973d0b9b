"""Takes the lemmas from the headwords of a spelling dictionary, which has no parts of speech."""

import re
from collections.abc import Iterable

from analyzer.model import Model
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import CLASSES
from analyzer.morphology.scoring import Candidate, Scorer

_INFINITIVE = re.compile(".+(?:[аэоөийяеё]|уу|үү|юу)х")
# Many nouns only look as if they had one of these suffixes: цацаг, шанаа, шалавч.
_WORD_FORMING = {"imperative", "permissive", "imperfect", "request", "past", "concessive", "attributive"}
_WORD_FORMING |= {"reflexive", "directive", "ablative", "accusative"}
_LIKELY = {
    True: 112,
    False: 150,
}  # the cost up to which a reading counts, with such a suffix and with another


def classified(headwords: Iterable[str]) -> list[tuple[str, str]]:
    return [
        (word, "verb" if _INFINITIVE.fullmatch(word) else "noun") for word in sorted(headwords) if word[1:]
    ]


def _is_likely(reading: Candidate, misspelt: int) -> bool:
    rule = reading.rule
    if rule is None or rule.join.cost >= misspelt or rule.join.needs & ~reading.entry:
        return False
    return reading.cost <= _LIKELY[rule.stack.label in _WORD_FORMING]


def uninflected(keys: Iterable[tuple[str, str]], model: Model) -> list[tuple[str, str]]:
    """Leaves out those that are likely forms of the model's lemmas, as буурсан of буурах.

    Such a word is a lemma only if the texts show forms of its own.
    """
    grammar, scorer = model.part(Grammar), model.part(Scorer)
    entries = {cls: model.numbers(f"{cls}s") for cls in CLASSES}

    def is_inflected(word: str) -> bool:
        readings, _ = scorer.listed(grammar.analyses(word), entries)
        return any(reading.lemma != word and _is_likely(reading, grammar.misspelt) for reading in readings)

    return [(word, word_class) for word, word_class in keys if word_class == "verb" or not is_inflected(word)]
