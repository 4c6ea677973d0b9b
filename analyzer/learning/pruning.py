"""Takes the scraps and the rival spellings out of a learned lexicon. What a dictionary has stays."""

from collections.abc import Set

from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology.doublets import Doublets
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import Lexicon

_LONGEST_SCRAP = 2
_RARER = 10  # A stem costs at least this much more than the noun that it is taken from.
_ENDINGS = ("ын", "ийн")
_SHORT_VOWELS = "аэоөиь"


def pruned(lexicon: Lexicon, model: Model, vouched: Set[str], names: Set[str]) -> Lexicon:
    """`vouched` are the words of the dictionaries, and `names` those that are seen only with a capital."""
    grammar, doublets = model.part(Grammar), model.part(Doublets)
    (vowels,) = model.lines("vowels")
    costs = {lemma: entry.cost or 0 for (lemma, cls), entry in lexicon.entries.items() if cls == "noun"}
    verbs = {lemma: entry.cost or 0 for (lemma, cls), entry in lexicon.entries.items() if cls == "verb"}

    def is_doubled(word: str) -> bool:
        """Явахад and явахаас look like forms of a verb явахах."""
        return verbs.get(word[:-2], verbs[word]) + _RARER <= verbs[word]

    def is_scrap(word: str) -> bool:
        """Two consonants are an abbreviation: кг."""
        return len(word) <= _LONGEST_SCRAP and any(letter in vowels for letter in word)

    def is_stem(word: str) -> bool:
        """Түвшн, модел and бэлгэ share their forms with түвшин, модель and бэлэг."""
        if word.endswith("и") and lexicon.entries[word, "noun"].behaviours & BEHAVIOURS["loan"]:
            return False  # металлурги, beside металлург
        stem = word[:-1] if word[-1] in _SHORT_VOWELS else word
        return word not in names and any(
            lemma in vouched and costs.get(lemma, costs[word]) + _RARER <= costs[word]
            for ending in (*_ENDINGS, *(("ы", "ий") if stem.endswith("н") else ()))
            for lemma, rule, in_harmony in grammar.analyses(stem + ending)
            if rule.ending == ending and in_harmony and rule.join.cost < grammar.misspelt
        )

    def is_rarer_doublet(word: str) -> bool:
        """Of Самбуу and Самбуун one goes, and then gets the other's term."""
        other = doublets.other(word)
        if other is None or other not in costs or not {word, other} <= names:
            return False
        return other in vouched or (costs[other], other) < (costs[word], word)

    gone = {
        (word, "noun")
        for word in costs.keys() - vouched
        if is_scrap(word) or is_stem(word) or is_rarer_doublet(word)
    }
    gone |= {(word, "verb") for word in verbs.keys() - vouched if is_scrap(word[:-1]) or is_doubled(word)}
    return Lexicon({key: entry for key, entry in lexicon.entries.items() if key not in gone})
