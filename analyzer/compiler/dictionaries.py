"""Draws the verb and noun dictionaries of the paper's variants from text."""

from collections import defaultdict
from collections.abc import Collection

from analyzer.morphology.grammar import Grammar

# Distinct single suffixes with which a word must occur, beside its dictionary form.
_LEAST = {"verb": 3, "noun": 3}


def draw(words: Collection[str], grammar: Grammar) -> dict[str, list[str]]:
    """The words that occur with enough of a paradigm, by class."""
    seen: dict[tuple[str, str], set[str]] = defaultdict(set)
    sources: dict[str, set[tuple[str, str]]] = defaultdict(set)
    for word in words:
        for lemma, rule, in_harmony in grammar.analyses(word):
            regular = in_harmony and rule.stack.paper and rule.join.cost < grammar.misspelt
            if regular and lemma in words and lemma != word:
                sources[word].add((lemma, rule.join.word_class))
                if "+" not in rule.stack.label:
                    seen[lemma, rule.join.word_class].add(rule.stack.label)
    found = {entry for entry, labels in seen.items() if len(labels) >= _LEAST[entry[1]]}
    verbs = {lemma for lemma, word_class in found if word_class == "verb"}
    # явсан and номууд decline like nouns, but are forms of other words.
    nouns = {lemma for lemma, word_class in found if word_class == "noun" and not sources[lemma] & found}
    return {"verb": sorted(verbs), "noun": sorted(nouns - verbs)}
