"""Runs the example in every row of the tables, forwards and backwards."""

import gzip

import pytest

from analyzer import model
from analyzer.compiler import build, derive, generate, tables
from analyzer.morphology import loanword_rules
from analyzer.morphology.grammar import Grammar
from mnsearch import Analyzer

GRAMMAR = Grammar(model.load())


@pytest.mark.parametrize("suffix", tables.suffixes(), ids=lambda s: s.example[1])
def test_suffix_example(suffix):
    lemma, form = suffix.example
    generated = {
        text
        for word_class in ("noun", "verb")
        for behaviours in (frozenset(), frozenset({"n", "drop"}))
        for text, stack in generate.inflect(lemma, word_class, behaviours)
        if suffix in stack.suffixes
    }
    assert form in generated
    assert any(
        found == lemma and suffix.name in rule.stack.label for found, rule, _ in GRAMMAR.analyses(form)
    )


@pytest.mark.parametrize("row", tables.all_spellings(), ids=lambda r: f"{r.line}-{r.example[1]}")
def test_spelling_example(row):
    lemma, form = row.example
    generated = {
        stem + stack.ending(row, harmony)
        for harmony in tables.harmonies()
        for stack in generate.stacks(row.word_class, harmony)
        if stack.suffixes[0].joins in row.joins and (stem := generate.stem_of(lemma, row, harmony))
    }
    assert form in generated
    assert any(found == lemma and rule.join.note == row.note for found, rule, _ in GRAMMAR.analyses(form))


@pytest.mark.parametrize("row", [*tables.suffixes(), *tables.all_spellings()], ids=lambda r: r.example[1])
def test_example_gets_its_lemma(row):
    lemma, form = row.example
    assert Analyzer().lemmatize(form) == lemma


@pytest.mark.parametrize("row", list(tables.rows("loanword_rules.tsv")), ids=lambda r: r["name"])
def test_loanword_rule_example(row):
    (sign,) = (sign for sign in loanword_rules.signs(model.load()) if sign.name == row["name"])
    assert sign.pattern.search(row["example"])
    assert not sign.pattern.search("сургууль")


@pytest.mark.parametrize("row", list(tables.rows("paper/noun_rules.tsv")), ids=lambda r: r["example"])
def test_paper_noun_rule_example(row):
    lemma, form = row["example"].split()
    assert Analyzer("loanword-rules").lemmatize(form) == lemma


@pytest.mark.parametrize("row", list(tables.rows("derivations.tsv")), ids=lambda r: r["example"])
def test_derivation_example(row):
    verb, noun = row["example"].split()
    assert any(
        noun in derive.derived_forms(verb, behaviours, row) for behaviours in (0, model.BEHAVIOURS["drop"])
    )


def test_shipped_model_is_compiled_from_the_tables():
    up_to_date = gzip.decompress(model.path_of(model.newest()).read_bytes()).decode() == model.dumps(
        build.all_sections()
    )
    assert up_to_date, "run `make model`"


def test_tables_are_at_least_the_papers_size():
    assert len(model.load().lines("paper-verbs")) >= 1254
    assert len(model.load().lines("paper-nouns")) >= 1926
    for word_class, size in ("noun", 38), ("verb", 126):
        stacks = (stack for h in tables.harmonies() for stack in generate.stacks(word_class, h))
        assert len({stack.text for stack in stacks if stack.paper}) >= size
