import pytest

from analyzer.core import Analyzer, shipped_tokenizer


@pytest.mark.parametrize("version", [1, 2])
def test_one_tokenising_gives_forms_terms_and_spans(version):
    analyzer = Analyzer(stop_words=["ба"], model_version=version)
    text = "Хуулийн ба УИХ-ын 2020 оны ЭМД"
    words = analyzer.analyzed_words(text)
    assert words[:2] == [("хуулийн", "хууль", 0, 7), ("ба", None, 8, 10)]
    assert [word[1:] for word in words if word.term] == analyzer.tokens(text)
    assert [word.form for word in words] == shipped_tokenizer(version).forms(text)
