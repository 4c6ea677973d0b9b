"""A test collection: a folder with documents, and perhaps topics and a gold table."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.core import shipped_tokenizer
from analyzer.errors import InputError, UnavailableError
from indexing.documents.document import Document
from indexing.readers import ReadOptions, read_documents
from indexing.readers.formats import files_named, find_file
from qrels import datasets
from qrels.files import read_topics
from qrels.gold import read_lemma_table
from qrels.topics import QuerySet, derive

SAMPLE = Path(__file__).parent / "sample"
LEAST_COVERAGE = 0.95


@dataclass(frozen=True)
class Collection:
    folder: Path  # or the file of documents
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
        folder = self.folder if self.folder.is_dir() else self.folder.parent
        path = find_file(folder, "lemmas") or folder / "lemmas.tsv"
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


def _topic_files(folder: Path) -> tuple[Path | None, Path | None]:
    splits = folder / "qrels"  # BEIR's
    beir = find_file(splits, "test") or find_file(splits, "dev")
    return find_file(folder, "topics", "queries"), beir or find_file(folder, "qrels")


def named_files(collection: Path) -> list[Path]:
    """The files that their names make part of a collection, given its folder or its documents."""
    folder = collection if collection.is_dir() else collection.parent
    found = files_named(folder, "documents", "corpus", "topics", "queries", "qrels", "lemmas")
    return found + files_named(folder / "qrels", "test", "dev")


def load(
    name: str | Path | None = None,
    read_options: ReadOptions | None = None,
    topics: Path | None = None,
    qrels: Path | None = None,
) -> Collection:
    """A folder, a file of documents, a public set's name, or by default the bundled sample."""
    notes = []
    if name is None:
        path = SAMPLE
        notes.append(
            "This is the bundled sample: model-written abstracts with model-labelled lemmas. "
            "It is a demonstration, and its figures are not results."
        )
    else:
        path = datasets.resolve(name, notes.append)
    documents = list(read_documents(path, read_options))
    derived = derive(documents)
    # Topics that lie beside a file of another name may belong to other documents.
    if path.is_dir() or path.name.split(".")[0] in ("documents", "corpus") or not derived:
        found = (topics, qrels) if topics and qrels else _topic_files(path if path.is_dir() else path.parent)
        topics, qrels = topics or found[0], qrels or found[1]
    if not topics and not qrels:
        return Collection(path, documents, derived, notes)
    if not topics or not qrels:
        missing = "qrels.txt (or --qrels)" if topics else "topics.tsv (or --topics)"
        raise InputError(topics or qrels or path, None, f"needs {missing} to go with it")
    query_set, unjudged = read_topics(topics, qrels, (document.id for document in documents), notes.append)
    if unjudged:
        notes.append(f"Topics left out because they have no relevant document: {unjudged}.")
    return Collection(path, documents, [query_set], notes)
