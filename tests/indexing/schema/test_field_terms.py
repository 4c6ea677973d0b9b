import pytest

from indexing.schema.schema import Schema

TEXTS = ["ҮХ-ын 12.1.3 дахь заалт, ба (усны)\nнөөц - 5 дугаар huuli " * 5, "ус", "ба", " , ", ""]


@pytest.mark.parametrize(
    ("variant", "model"), [("combined", 1), ("combined", 2), ("ngram", 2), ("prefix", 2)]
)
def test_documents_get_the_terms_that_each_field_makes_of_a_whole_text(variant, model):
    schema = Schema(variant, model_version=model, stop_words=True)
    expected = {name: [schema.terms(text)[name] for text in TEXTS] for name in schema.fields}
    assert schema.text_terms(TEXTS, len(TEXTS)) == expected
