"""Takes lemmas from a wordnet, whose parts of speech were given by people."""

import re
from collections.abc import Container, Iterator, Mapping, Set

from analyzer.learning.headwords import classified
from analyzer.learning.learn import AGENT
from analyzer.model import Model
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import CLASSES
from analyzer.morphology.scorer import Scorer

Wordnet = Mapping[str, Set[str]]  # each word's parts of speech
Key = tuple[str, str]  # lemma and class

# A wordnet lists words with these suffixes, where a lemmatizer takes them off: хүчтэй, уншигчид, хамтын.
_PLAIN = {"comitative", "privative", "plural", "genitive", "negative converb", "future"}
_OF_MODIFIERS = {"perfect", "habitual", "imperfective", "instrumental"}  # андуурсан, хүчээр
# The cost up to which a reading is believed:
_LIKELY = 165  # with a plain suffix,
_FREQUENT = 122  # with one that a noun may only seem to have,
_CERTAIN = 100  # and with such a one, where the texts decline the word.
_RARE = 60  # uses in the texts. A form of a frequent word, such as бүрд, has more.
_CASES = ("ы", "ий", "ын", "ийн", "ыг", "ийг", "аас", "ээс", "оос", "өөс", "тай", "тэй", "той")
_LEAST_CASES = 2
_SHORTEST_LOAN = 7
_INFLECTED = re.compile(".{3,}(гүй|ч[уү]{2}д|ын|ийн|ынх|ийнх|ынх[ао]н|ийнх[эө]н|гд[аэоө]ж|[дс]с[аэоө]н)")


def _verbs(word: str, grammar: Grammar, attested: Container[str]) -> Iterator[Key]:
    """A verb is given by its infinitive or by its bare stem."""
    for lemma, rule, _ in grammar.analyses(word):
        if rule.stack.label == "imperative" and rule.join.cost < grammar.misspelt and lemma in attested:
            yield lemma, "verb"


def _is_declined(word: str, words: Container[str]) -> bool:
    stems = {word, word[:-2] + word[-1]}
    return sum(stem + ending in words for stem in stems for ending in _CASES) >= _LEAST_CASES


def lemmas(
    wordnet: Wordnet, model: Model, headwords: Set[str], words: Mapping[str, int], *, priced: bool
) -> list[Key]:
    """Its verbs, and those of its other words that are no forms of the model's lemmas.

    A noun is believed against all but a certain reading, so дайсан is no participle. An adjective or adverb
    is often an inflected word: it must be a headword too, and any likely reading counts.
    `words` are the texts' counts; `priced` says whether the model's costs come from them.
    """
    grammar, scorer, attested = model.part(Grammar), model.part(Scorer), headwords | words.keys()
    entries = {cls: model.numbers(f"{cls}s") for cls in CLASSES}

    def is_inflected(word: str) -> bool:
        doubted = _PLAIN if word in headwords else _PLAIN | _OF_MODIFIERS
        limit = (
            _LIKELY if "noun" not in wordnet[word] else _CERTAIN if _is_declined(word, words) else _FREQUENT
        )
        if wordnet[word] == {"noun"} and words.get(word, 0) < (_RARE if word in headwords else 1):
            limit = 0  # Both dictionaries have it, or no text uses it as a form: илд is no dative of ил.
        for cost, lemma, rule, _, entry in scorer.listed(grammar.analyses(word), entries)[0]:
            if not rule or lemma == word or rule.join.cost >= grammar.misspelt:
                continue
            label, suits = rule.stack.label, not rule.join.needs & ~entry
            # Алтан would take алтны from алт. Until the texts are read, any noun may have an н.
            if label == "attributive" and lemma in wordnet and not AGENT.fullmatch(lemma):
                if not priced or (suits and cost <= _FREQUENT):
                    return True
            elif suits:
                plain = label.partition(" + ")[0] in doubted or "negative" in label
                if cost <= (_LIKELY if plain else limit):
                    return True
        return False

    found: list[Key] = []
    for word, word_class in classified(wordnet):
        if word_class == "verb":
            found += [(word, "verb")] if word in attested else []
            continue
        if "verb" in wordnet[word]:
            found += _verbs(word, grammar, attested)
        if word in headwords:
            is_nominal = bool(wordnet[word] - {"verb"})
        else:
            is_nominal = "noun" in wordnet[word] and not _INFLECTED.fullmatch(word)
        # The texts must decide between антрополог and антропологи, which share their genitive.
        is_shared = len(word) >= _SHORTEST_LOAN and (word + "и" in attested or word + "и" in wordnet)
        if is_nominal and not is_shared and not is_inflected(word):
            found.append((word, "noun"))
    return found
