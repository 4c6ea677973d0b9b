import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.compiler import generate, tables
from analyzer.learning import wordlists
from analyzer.model import BEHAVIOURS, load
from analyzer.morphology.grammar import Grammar
from indexing.schema.schema import Schema
from mnsearch import Analyzer

LEARNED, PLAIN = Analyzer(), Analyzer("none")
SCHEMA = Schema("learned", model_version=LEARNED.model_version)
GRAMMAR = Grammar(load())
LEXICON = wordlists.whole_lexicon(load())
ENTRIES = [entry for entry in sorted(LEXICON.entries.items()) if entry[0][0] not in LEXICON.fixed]
# In a word that breaks vowel harmony, no rule can tell which vowel was lost.
REGULAR = [
    entry
    for entry in ENTRIES
    if not re.search("[аоуяёю].*[эөүе]|[эөүе].*[аоуяёю]|[ауяю].*о|э.*ө|[оё].*а|ө.*э", entry[0][0])
]
ENDINGS = sorted(load().mapping("endings"))

words = st.builds(
    str.__add__, st.text(tables.letters()["X"], min_size=1, max_size=8), st.sampled_from(ENDINGS)
)
awkward = st.sampled_from(
    [*'-"» \t\u00ad\u0306\u0308\u180e\u202f\u212aİßЄїvcYeui5', "ын", " -", " –", "Үүд", "НҮБ", "\ud800"]
)
texts = st.lists(st.one_of(words, awkward, st.characters())).map("".join)


def forms(entry):
    (lemma, word_class), (bits, _) = entry
    return list(
        generate.inflect(lemma, word_class, frozenset(b for b, bit in BEHAVIOURS.items() if bits & bit))
    )


@given(texts)
def test_a_lemma_is_its_own_lemma(text):
    for term in LEARNED.terms(text):
        assert LEARNED.terms(term) == [term]


@given(texts)
def test_an_index_gets_the_terms_of_the_analyzer(text):
    fields = SCHEMA.terms(text)
    assert (fields["terms"].split(), fields["forms"].split()) == (LEARNED.terms(text), PLAIN.terms(text))


def test_every_lemma_of_the_lexicon_is_its_own():
    assert {lemma for (lemma, _), _ in ENTRIES if LEARNED.lemmatize(lemma) != lemma} <= {"хх", "ххх"}  # XX


@given(st.sampled_from(REGULAR))
def test_a_generated_form_has_its_lemma_among_its_analyses(entry):
    for form, stack in forms(entry)[::7]:
        if stack.cost < tables.costs()["rarest"] - tables.costs()["misspelt"]:
            assert entry[0][0] in [lemma for lemma, _, _ in GRAMMAR.analyses(form)], form


def test_a_generated_form_gets_its_lemma_unless_it_is_a_homograph():
    common = [entry for entry in ENTRIES if entry[1].cost < 95][::8]
    pairs = [(form, entry[0][0]) for entry in common for form, stack in forms(entry) if stack.cost < 50]
    assert sum(LEARNED.lemmatize(form) == lemma for form, lemma in pairs) / len(pairs) > 0.95


@given(words)
def test_explain_and_analyze_agree_with_the_lemma(word):
    lemma = LEARNED.lemmatize(word)
    assert LEARNED.analyze(word).lemma == lemma
    assert any(lemma in step for step in LEARNED.explain(word).steps)


def test_the_table_of_forms_holds_final_lemmas():
    assert [
        lemma for lemma in set(load().mapping("forms").values()) if LEARNED._strategy.lemma(lemma) != lemma
    ] == []


@given(texts)
def test_offsets_point_at_the_original_text(text):
    tokens = LEARNED.tokens(text)
    assert [token.term for token in tokens] == LEARNED.terms(text)
    edges = [edge for token in tokens for edge in token[1:]]
    assert edges == sorted(edges)
    for term, start, end in tokens:
        if len(term) > 1 and not re.fullmatch("[ivxl]+", term):  # These take their script from a neighbour.
            assert LEARNED.terms(text[start:end]) == [term]


@pytest.mark.parametrize("variant", ["none", "dictionary", "rules", "loanword-rules", "learned"])
@given(text=texts)
def test_no_unicode_input_raises(variant, text):
    analyzer = Analyzer(variant)
    assert len(analyzer.terms(text)) == len(PLAIN.terms(text))
    assert analyzer.explain(text).lemma.split() == analyzer.terms(text)
