"""Runs each row of the tables on its own example."""

import re
from collections.abc import Iterator

from analyzer.compiler import derive, generate, paper, tables
from analyzer.compiler.tables import Spelling, Suffix
from analyzer.errors import InputError
from analyzer.model import BEHAVIOURS
from analyzer.morphology.lexicon import CLASSES


def _suffix_gives(suffix: Suffix, lemma: str, form: str) -> bool:
    return any(
        text == form and suffix in stack.suffixes
        for word_class in CLASSES
        for behaviours in (frozenset[str](), frozenset({"n", "drop"}))
        for text, stack in generate.inflect(lemma, word_class, behaviours)
    )


def _spelling_gives(row: Spelling, lemma: str, form: str) -> bool:
    return any(
        stack.suffixes[0].joins in row.joins and stem + stack.ending(row, harmony) == form
        for harmony in tables.harmonies()
        if (stem := generate.stem_of(lemma, row, harmony))
        for stack in generate.stacks(row.word_class, harmony)
    )


def _derivation_gives(row: dict[str, str], verb: str, noun: str) -> bool:
    return any(noun in derive.derived_forms(verb, bits, row) for bits in (0, BEHAVIOURS["drop"]))


def _outcomes() -> Iterator[tuple[str, dict[str, str], bool]]:
    for row, spelling in zip(tables.rows("spelling.tsv"), tables.all_spellings(), strict=True):
        yield "spelling.tsv", row, _spelling_gives(spelling, *spelling.example)
    for row, suffix in zip(tables.rows("suffixes.tsv"), tables.suffixes(), strict=True):
        yield "suffixes.tsv", row, _suffix_gives(suffix, *suffix.example)
    for row in tables.rows("derivations.tsv"):
        yield "derivations.tsv", row, _derivation_gives(row, *row["example"].split())
    for row in tables.rows("loanword_rules.tsv"):
        yield "loanword_rules.tsv", row, bool(re.search(row["pattern"], row["example"]))
    for row in tables.rows("numbers.tsv"):
        yield "numbers.tsv", row, bool(re.fullmatch(row["pattern"], row["example"]))
    for row in tables.rows("paper/noun_rules.tsv"):
        yield "paper/noun_rules.tsv", row, paper.fits(row, row["example"].split()[1])
    for row in tables.rows("paper/vowels.tsv"):
        yield "paper/vowels.tsv", row, paper.restores(row, *row["example"].split())


def mistakes() -> Iterator[InputError]:
    for name, row, given in _outcomes():
        if not given:
            yield InputError(name, int(row["line"]), f"the row does not give its example '{row['example']}'")
