"""Takes the lemmas from the headwords of a spelling dictionary, which has no parts of speech."""

import re
from collections.abc import Iterable

from analyzer.model import Model
from analyzer.morphology.entries import BEHAVIOUR_VALUES
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import CLASSES
from analyzer.morphology.scorer import Hypothesis, Scorer

_INFINITIVE = re.compile(".+(?:[аэоөийяеё]|уу|үү|юу)х")
# Many nouns only look as if they had one of these suffixes: цацаг, шанаа, шалавч.
_WORD_FORMING = {"imperative", "permissive", "request", "past", "concessive", "attributive"}
_WORD_FORMING |= {"reflexive", "directive", "ablative", "accusative"}
# The dictionary has these forms of frequent verbs. Beside a rare verb, such a word is a noun: зутан, сараалж.
_LIKE_NOUNS = {"modal", "imperfective", "habitual"}
_RARE_VERB = 97
_LIKELY = {
    True: 112,
    False: 150,
}  # the cost up to which a reading counts, with such a suffix and with another


def classified(headwords: Iterable[str]) -> list[tuple[str, str]]:
    return [
        (word, "verb" if _INFINITIVE.fullmatch(word) else "noun") for word in sorted(headwords) if word[1:]
    ]


def _is_likely(parse: Hypothesis) -> bool:
    rule = parse.rule
    # A dictionary lists хараа as a noun, never as a participle.
    if rule is None or rule.join.needs & ~parse.entry or rule.stack.label == "imperfect":
        return False
    if rule.stack.label in _LIKE_NOUNS and parse.entry // BEHAVIOUR_VALUES >= _RARE_VERB:
        return False
    return parse.cost <= _LIKELY[rule.stack.label in _WORD_FORMING]


def uninflected(keys: Iterable[tuple[str, str]], model: Model, *, priced: bool) -> list[tuple[str, str]]:
    """Leaves out those that are likely forms of the model's lemmas, as буурсан of буурах.

    Such a word is a lemma only if the texts show forms of its own. Until the model's lemmas are `priced`
    by the texts, every regular reading counts.
    """
    grammar, scorer = model.part(Grammar), model.part(Scorer)
    entries = {cls: model.numbers(f"{cls}s") for cls in CLASSES}

    def is_inflected(word: str, word_class: str) -> bool:
        parses, _ = scorer.listed(grammar.analyses(word), entries)
        regular = [
            (r, r.rule) for r in parses if r.rule and r.rule.join.cost < grammar.misspelt and r.lemma != word
        ]
        if word_class == "verb":  # Most that look like forms are verbs of their own: найдах, хэрчих.
            return any(rule.stack.label.startswith("collective") for _, rule in regular)
        return any(not priced or _is_likely(parse) for parse, _ in regular)

    return [key for key in keys if not is_inflected(*key)]
