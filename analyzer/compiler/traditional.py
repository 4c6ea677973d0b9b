"""The sections of the traditional script."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator

from analyzer.compiler import tables
from analyzer.model import BEHAVIOURS, Model, Sections
from analyzer.morphology.by_lookup import ByLookup
from analyzer.morphology.entries import BEHAVIOUR_VALUES
from analyzer.morphology.grammar import Grammar
from analyzer.scripts.traditional.correspondence import Correspondence
from analyzer.scripts.traditional.letters import folded, key_of, letters_of
from analyzer.scripts.traditional.words import INFINITIVE, VERB
from analyzer.scripts.transliteration import Transliterator

_BY_FREQUENCY = 2  # A word's own cost is divided by this,
_BY_SPELLING = 4  # and by this what its spelling costs more than that of another word with the same letters.
_RAREST = 130
_UNSPELT = 60  # The correspondence cannot give the word.
_WRITTEN = 25  # a word of `traditional/words.tsv`
_VARIANT = 10  # another spelling of a listed word
_WITH_N = 25  # more, since many such forms are words of their own: наран
_FREQUENT = 125  # the cost in text of a form that may have a term of its own
_CONNECTIVE = "u"  # between a consonant and an ending: ab-u-gsan
_LONG_END = re.compile("(?<=..[gq])(uu|UU)$")
_ENDS_IN_N = re.compile(".{2,}[aeiouOU]n").fullmatch

Entry = tuple[str, str, int]  # letters, word and cost


def _learned(model: Model) -> Iterator[Entry]:
    word_cost, correspondence = model.part(Transliterator).word_cost, model.part(Correspondence)
    verbs, nouns = model.numbers("verbs"), model.numbers("nouns")
    homographs = defaultdict(list)
    for row in tables.rows("learned/traditional_words.tsv"):
        homographs[row["letters"]].append(row["word"])
    for letters, words in homographs.items():
        spelt = dict.fromkeys(words, 0)
        if words[1:]:
            # A letter's name is no word: alone, ᠠ is the particle аа.
            words = [word for word in words if word[1:]] or words
            spelt = {w: (correspondence.best(letters, [w], {w: 0}) or (_UNSPELT,))[0] for w in words}
        for word in words:
            as_lemma = (some[word] // BEHAVIOUR_VALUES for some in (verbs, nouns) if word in some)
            cost = min(*as_lemma, word_cost(word), _RAREST) // _BY_FREQUENCY
            yield letters, word, cost + (spelt[word] - min(spelt.values())) // _BY_SPELLING


def _variants(listed: list[Entry], model: Model) -> Iterator[Entry]:
    """A dictionary has one spelling of a word that writers end with or without н, or in one u or two."""
    nouns = model.numbers("nouns")
    for letters, word, cost in listed:
        short = _LONG_END.sub(lambda end: end[0][0], letters)
        if short != letters:
            yield short, word, cost + _VARIANT
        if nouns.get(word, 0) & BEHAVIOURS["n"] and letters[-1] in "aeiouOU":
            yield short + "n", word, cost + _WITH_N
        if _ENDS_IN_N(letters) and word[-1] != "н":
            yield letters[:-1], word, cost + _VARIANT


def _listed(model: Model) -> list[Entry]:
    written = [(letters_of(r["written"]), r["word"], _WRITTEN) for r in tables.rows("traditional/words.tsv")]
    learned = list(_learned(model))
    taken = {letters for letters, _, _ in written + learned}
    return [*written, *learned, *(one for one in _variants(learned, model) if one[0] not in taken)]


def _words(listed: list[Entry], model: Model) -> list[str]:
    """A verb is also listed by its stem."""
    lemma, verbs, nouns = model.part(ByLookup).lemma, model.numbers("verbs"), model.numbers("nouns")
    entries: dict[str, dict[tuple[str, str], int]] = defaultdict(dict)
    for letters, word, cost in listed:
        entries[key_of(letters)].setdefault((letters, word), cost)
        if (
            folded(letters).endswith(INFINITIVE)
            and word.endswith("х")
            and (word in verbs or lemma(word) not in nouns)
        ):
            stem = letters[: -len(INFINITIVE)]
            entries[key_of(stem) + VERB].setdefault((stem, word), cost)
    return [
        f"{key}\t" + " ".join(f"{letters},{word},{cost}" for (letters, word), cost in own.items())
        for key, own in sorted(entries.items())
    ]


def _lexicalised(words: Container[str], apart: Container[str], model: Model) -> list[str]:
    """The forms of a word whose term in Cyrillic is not the word's: эн + genitive is энгийн.

    A form with a traditional spelling of its own is another word: хүнд, "heavy", beside хүн + dative.
    """
    grammar, lemma = model.part(Grammar), model.part(ByLookup).lemma
    word_cost, nouns = model.part(Transliterator).word_cost, model.numbers("nouns")
    fixed, forms = model.mapping("fixed"), defaultdict(set)
    for form in (*nouns, *fixed, *model.mapping("forms")):
        for word, rule, in_harmony in grammar.analyses(form):
            join, names = rule.join, rule.stack.label.split(" + ")
            if word in words and in_harmony and join.word_class == "noun" and join.cost < grammar.misspelt:
                entry = nouns.get(word)
                suits = entry is None or form in fixed or not (join.needs & ~entry or join.avoids & entry)
                if suits and all(name in apart for name in names):
                    forms["+".join((word, *names))].add(form)
    usual = ((key, min(own, key=lambda form: (word_cost(form), form))) for key, own in sorted(forms.items()))
    return [
        f"{key}\t{form}"
        for key, form in usual
        if form not in words and word_cost(form) <= _FREQUENT and lemma(form) != lemma(key.partition("+")[0])
    ]


def _endings() -> Iterator[str]:
    for row in tables.rows("traditional/endings.tsv"):
        ending = folded(letters_of(row["ending"].strip("-")))
        if row["attached"] != "-":
            joined = [_CONNECTIVE + ending] if row["class"] == "verb" and ending[:1] not in "aiu" else []
            yield from (
                "\t".join((own, row["class"], row["attached"], row["suffixes"])) for own in (ending, *joined)
            )


def sections(model: Model) -> Sections:
    apart = (row for row in tables.rows("traditional/endings.tsv") if row["apart"] == "yes")
    suffixes = {key_of(letters_of(row["ending"])): row["suffixes"] for row in reversed(list(apart))}
    rows = tables.rows("learned/traditional_spellings.tsv")
    spellings = {"traditional-spellings": [f"{row['context'][1:]}\t{row['pieces']}" for row in rows]}
    listed = _listed(model.changed(spellings))
    return {
        "traditional-suffixes": [f"{key}\t{names}" for key, names in sorted(suffixes.items())],
        "traditional-endings": list(_endings()),
        "traditional-words": _words(listed, model),
        "traditional-forms": _lexicalised({word for _, word, _ in listed}, set(suffixes.values()), model),
        **spellings,
    }
