"""Puts the model together."""

from collections.abc import Iterable
from pathlib import Path

from analyzer.compiler import characters, derive, endings, tables
from analyzer.files.textfile import read_lines
from analyzer.learning import shapes
from analyzer.model import Model, Sections, dumps
from analyzer.morphology.by_lexicon import pack
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import CLASSES, Entry, Lexicon, LexiconReader

LEARNED = tables.LANG / "lexicon.txt"


def _words(name: str) -> list[str]:
    return [line for _, line in read_lines(tables.LANG / name) if line and not line.startswith("#")]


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


def _read(model: Model, paths: Iterable[Path]) -> Lexicon:
    reader = LexiconReader(model)
    for path in paths:
        reader.read(read_lines(path), path.name)
    return reader.lexicon


def written_lexicon(model: Model) -> Lexicon:
    written = _read(model, sorted((tables.LANG / "written").glob("*.txt")))
    cost = model.cost("written")
    entries = {key: Entry(bits, cost if own is None else own) for key, (bits, own) in written.entries.items()}
    return Lexicon(entries, written.fixed)


def whole_lexicon(model: Model) -> Lexicon:
    """The shipped lexicon: what was written, and what was learned with its help."""
    written = written_lexicon(model)
    return Lexicon(written.entries | _read(model, [LEARNED]).entries, written.fixed)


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
