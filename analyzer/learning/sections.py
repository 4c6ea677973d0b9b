"""A lexicon as sections of a model, and a model with some of its lemmas taken out."""

from collections.abc import Collection

from analyzer.learning import ngrams
from analyzer.learning.paradigms import Paradigms, kind_of
from analyzer.model import Feature, Model, Sections
from analyzer.morphology.entries import BEHAVIOUR_VALUES, pack
from analyzer.morphology.letters import KINDS
from analyzer.morphology.lexicon import CLASSES, Entry, Lexicon


def lexicon_sections(lexicon: Lexicon, model: Model) -> Sections:
    """The lexicon, and what it tells of the lemmas that it lacks."""
    entries, costs = sorted(lexicon.entries.items()), model.numbers("costs")
    fixed = {lemma: lemma for lemma in lexicon.fixed.values()} | lexicon.fixed
    sections = {"fixed": [f"{form}\t{lemma}" for form, lemma in sorted(fixed.items())]}
    for word_class in CLASSES:
        sections[f"{word_class}s"] = [
            f"{lemma}\t{pack(cost or 0, behaviours)}"
            for (lemma, of_class), (behaviours, cost) in entries
            if of_class == word_class
        ]
    by_kind: list[list[str]] = [[] for _ in KINDS]
    for (lemma, word_class), (behaviours, cost) in entries:
        if (cost or 0) <= costs["headword"]:  # Others were met once or twice, and may be misspelt.
            by_kind[kind_of(word_class, behaviours)].append(lemma)
    paradigms = Paradigms((*key, bits) for key, (bits, cost) in entries if (cost or 0) < costs["rare"])
    return sections | paradigms.sections() | ngrams.sections(by_kind, model.lines("alphabet")[0])


def lexicon_of(model: Model) -> Lexicon:
    entries = {
        (lemma, word_class): Entry(entry % BEHAVIOUR_VALUES, entry // BEHAVIOUR_VALUES)
        for word_class in CLASSES
        for lemma, entry in model.numbers(f"{word_class}s").items()
    }
    return Lexicon(entries, model.mapping("fixed"))


def without(model: Model, lemmas: Collection[str]) -> Model:
    """As if no text had had these lemmas or their forms. Only the weights are not learned again."""
    kept = {
        name: [line for line in model.lines(name) if line.split("\t")[column] not in lemmas]
        for name, column in (("nouns", 0), ("verbs", 0), ("fixed", 1), ("forms", 1))
        if model.has(name)
    }
    smaller = model.changed(kept)
    return (
        smaller.changed(lexicon_sections(lexicon_of(smaller), model))
        if model.supports(Feature.LETTER_MODEL)
        else smaller
    )
