import bm25s

from mnsearch import Analyzer

TEXTS = ["Малын тоо өслөө", "Хуулийн төслийг хэлэлцэв"]


def test_it_takes_the_analyzer_as_a_stemmer():
    options = {"stemmer": Analyzer(), "stopwords": None, "show_progress": False}
    ranker = bm25s.BM25()
    ranker.index(bm25s.tokenize(TEXTS, **options), show_progress=False)
    found, scores = ranker.retrieve(bm25s.tokenize("хууль төсөл", **options), k=1, show_progress=False)
    assert found[0, 0] == 1 and scores[0, 0] > 0


def test_so_does_its_tokenizer_class():
    tokenizer = bm25s.tokenization.Tokenizer(stemmer=Analyzer(), stopwords=None)
    assert tokenizer.tokenize(TEXTS, return_as="string", show_progress=False)[1][:2] == ["хууль", "төсөл"]
