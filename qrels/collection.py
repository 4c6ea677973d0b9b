"""A test collection: a folder with documents, and perhaps topics and a gold table."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.core import shipped_tokenizer
from analyzer.errors import InputError, UnavailableError
from indexing.documents import Document
from indexing.readers import read_documents
from qrels import num
from qrels.gold import read_lemma_table
from qrels.topics import QuerySet, derive, read_topics

SAMPLE = Path(__file__).parent / "sample"
LEAST_COVERAGE = 0.95


@dataclass(frozen=True)
class Collection:
    folder: Path
    documents: list[Document]
    query_sets: list[QuerySet]
    notes: list[str]

    def half(self, which: str) -> "Collection":
        halves = (query_set.half(which) for query_set in self.query_sets)
        return replace(self, query_sets=[half for half in halves if half.queries])

    def vocabulary(self) -> Counter[str]:
        """The Mongolian words of the documents and the queries."""
        tokenizer = shipped_tokenizer()
        texts = [text for document in self.documents for text in document.texts]
        texts += [text for query_set in self.query_sets for text in query_set.queries.values()]
        words = (token.term for text in texts for token in tokenizer.words(text))
        return Counter(filter(tokenizer.is_mongolian, words))

    def gold_lemmas(self) -> dict[str, str]:
        path = self.folder / "lemmas.tsv"
        how = (
            f"To make it, run `python -m eval.lemmas --export SHEET.tsv --collection {self.folder}`, "
            "have two judges fill in a copy each, "
            f"then run `python -m eval.lemmas --merge A.tsv B.tsv --out {path}`."
        )
        if not path.is_file():
            raise UnavailableError(f"variant 'gold' needs {path}, which is missing. {how}")
        lemmas, words = read_lemma_table(path), self.vocabulary()
        coverage = sum(count for word, count in words.items() if word in lemmas) / max(1, words.total())
        if coverage < LEAST_COVERAGE:
            raise UnavailableError(
                f"{path} covers {coverage:.1%} of the Mongolian tokens, and variant 'gold' "
                f"needs {LEAST_COVERAGE:.0%}. {how}"
            )
        return lemmas


def load(name: str | Path | None = None) -> Collection:
    """A folder, `num` (downloaded once), or by default the bundled sample."""
    notes = []
    if name is None:
        folder = SAMPLE
        notes.append(
            "This is the bundled sample: model-written abstracts with model-labelled lemmas. "
            "It is a demonstration, and its figures are not results."
        )
    else:
        folder = num.fetch() if name == "num" and not Path(name).is_dir() else Path(name)
    if not folder.is_dir():
        raise InputError(folder, None, "not a folder; a collection is a folder with documents.jsonl")
    documents = list(read_documents(folder / "documents.jsonl"))
    topics, qrels = folder / "topics.tsv", folder / "qrels.txt"
    if topics.exists() or qrels.exists():
        query_set, unjudged = read_topics(topics, qrels, {document.id for document in documents})
        if unjudged:
            notes.append(f"Topics left out because they have no relevant document: {unjudged}.")
        return Collection(folder, documents, [query_set], notes)
    return Collection(folder, documents, derive(documents), notes)
