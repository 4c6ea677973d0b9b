"""Passage search, as `python -m eval.run --questions` scores it."""

from functools import cache, partial

from analyzer.terminal.console import notice
from eval.published.cells import Cell, Rows
from eval.published.sets import located
from eval.retrieval import answers
from indexing.readers import read_documents
from qrels.questions import SAMPLE, read_questions

_VARIANTS = {"none": "Whole words", "hunspell": "Hunspell", "ngram": "4-grams", "combined": "`combined`"}
_SETS = {"laws": "100 on twelve laws", "sample": "48 of the bundled sample"}


@cache
def _scores(name: str, variant: str) -> str:
    files = SAMPLE / "documents.jsonl", SAMPLE / "questions.jsonl"
    texts, asked = (located("laws"), located("law-questions")) if name == "laws" else files
    documents = list(read_documents(texts))
    record, *_ = answers.score(documents, read_questions(asked, documents), [variant], notice)
    return f"{record['first answers']:.0f}%; {record['one of five']:.0f}%"


def _questions() -> Rows:
    def cells(name: str) -> list[Cell]:
        return [partial(_scores, name, variant) for variant in _VARIANTS]

    header = ["First passage answers; one of five does", *_VARIANTS.values()]
    return [header, *([label, *cells(name)] for name, label in _SETS.items())]


TABLES = {"questions": _questions}
