"""Puts the model together."""

import math
from collections import Counter

from analyzer.compiler import characters, derive, endings, forms, paper, scripts, tables, traditional
from analyzer.files.textfile import read_lines
from analyzer.learning import wordlists
from analyzer.learning.sections import lexicon_sections
from analyzer.model import Model, Sections, dumps
from analyzer.morphology.lexicon import Lexicon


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
        "doublets": [f"{row['vowel']}\t{row['adds']}" for row in tables.rows("doublets.tsv")],
        **characters.sections(),
        **endings.sections(),
    }


def scoring_model(grammar: Model, lexicon: Lexicon) -> Model:
    """Enough to price a reading, without the weights and the table of forms."""
    return grammar.changed(lexicon_sections(lexicon, grammar) | derive.sections())


def _abbreviations(alphabet: str) -> Sections:
    listed = sorted({word.lower() for word in _words("abbreviations.txt")})
    initials = Counter("".join(listed) + alphabet)
    costs = {letter: round(10 * math.log(initials.total() / initials[letter])) for letter in alphabet}
    return {"abbreviations": listed, "initials": [f"{letter}\t{cost}" for letter, cost in costs.items()]}


def all_sections() -> Sections:
    grammar = grammar_sections()
    bare = Model(dumps(grammar))
    sections = {
        **grammar,
        **lexicon_sections(wordlists.whole_lexicon(bare), bare),
        **derive.sections(),
        **_abbreviations(tables.letters()["X"]),
        "weights": [f"{row['feature']}\t{row['weight']}" for row in tables.rows("learned/weights.tsv")],
        "forms": [],
        "stop-words": _words("stopwords.txt"),
        **paper.sections(),
        "paper-verbs": _words("paper/verbs.txt"),
        "paper-nouns": _words("paper/nouns.txt"),
    }
    sections["forms"] = forms.table(Model(dumps(sections)), forms.read())
    sections |= scripts.sections(Model(dumps(sections)))
    return sections | traditional.sections(Model(dumps(sections)))
