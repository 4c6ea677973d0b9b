"""Puts the model together."""

from analyzer.compiler import characters, derive, endings, tables
from analyzer.files.textfile import read_lines
from analyzer.learning import shapes, wordlists
from analyzer.learning.wordlists import whole_lexicon
from analyzer.model import Model, Sections, dumps
from analyzer.morphology.by_lexicon import pack
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import CLASSES


def _words(name: str) -> list[str]:
    return [line for _, line in read_lines(wordlists.LANG / name) if line and not line.startswith("#")]


def grammar_sections() -> Sections:
    """The part of the model that needs no word list."""
    signs = tables.rows("loanword_rules.tsv")
    (infinitive,) = (suffix.form for suffix in tables.suffixes() if suffix.group == "future")
    return {
        "costs": [f"{name}\t{cost}" for name, cost in tables.costs().items()],
        "vowels": [tables.letters()["V"]],
        "infinitive": [infinitive],
        "loanword-rules": ["\t".join((r["name"], r["pattern"], r["lemmatizer"], r["note"])) for r in signs],
        **characters.sections(),
        **endings.sections(),
    }


def _lexicon_sections(model: Model) -> Sections:
    lexicon = whole_lexicon(model)
    costs = shapes.shape_costs({key: shapes.trust(entry.cost or 0) for key, entry in lexicon.entries.items()})
    entries = lexicon.entries | derive.derived_nouns(lexicon, Grammar(model))
    fixed = {lemma: lemma for lemma in lexicon.fixed.values()} | lexicon.fixed
    sections = {"fixed": [f"{form}\t{lemma}" for form, lemma in sorted(fixed.items())]}
    for word_class in CLASSES:
        sections[f"{word_class}s"] = [
            f"{lemma}\t{pack(cost or 0, behaviours)}"
            for (lemma, of_class), (behaviours, cost) in sorted(entries.items())
            if of_class == word_class
        ]
        sections[f"{word_class}-shapes"] = [f"{ending}\t{cost}" for ending, cost in costs[word_class].items()]
    return sections


def all_sections() -> Sections:
    grammar = grammar_sections()
    derived = (row["ending"] for row in tables.rows("paper/derived.tsv"))
    return {
        **grammar,
        **_lexicon_sections(Model(dumps(grammar))),
        "stop-words": _words("stopwords.txt"),
        "paper-derived": sorted({h.spell(ending) for ending in derived for h in tables.harmonies()}),
        "paper-verbs": _words("paper/verbs.txt"),
        "paper-nouns": _words("paper/nouns.txt"),
    }
