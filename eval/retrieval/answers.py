"""How often a passage search answers a question. Every variant ranks the same passages."""

import tempfile
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from analyzer.errors import UnavailableError
from analyzer.terminal.progress import track
from eval.retrieval import setup
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.engines import DEFAULT_ENGINE, SERVERS, open_engine
from indexing.index import Index
from indexing.settings import server_for
from qrels.questions import Question

DEPTH = 5
PEERS = ("none", "hunspell", "ngram", "learned", "combined")  # what `all` stands for

_SERVER_OPTIONS = ("url", "user", "password", "api_key", "ca_file")


@contextmanager
def _indexed(documents: Sequence[Document], variant: str, options: dict[str, Any]) -> Iterator[Index]:
    kind = options.get("engine", DEFAULT_ENGINE)
    with tempfile.TemporaryDirectory(prefix="mnsearch-") as folder:
        name = f"mnsearch-eval-{uuid.uuid4().hex[:12]}" if kind in SERVERS else str(Path(folder, "index"))
        with Index(
            name, variant=variant, search_columns=TEXT_FIELDS, notify=lambda _: None, **options
        ) as index:
            try:
                index.add(document.source for document in documents)
                yield index
            finally:
                engine = open_engine(
                    kind, name, server_for(kind, **{n: options.get(n) for n in _SERVER_OPTIONS})
                )
                engine.drop()
                engine.close()


def rank_of_answer(index: Index, question: Question, *, literal: bool = False) -> int | None:
    """A passage answers if it covers the answer's first character."""
    for rank, passage in enumerate(index.passages(question.text, DEPTH, literal=literal), 1):
        covers = (
            field == passage.field and passage.start <= at < passage.end for field, at in question.places
        )
        if passage.id == question.document and any(covers):
            return rank
    return None


def _record(variant: str, kind: str, ranks: list[int | None]) -> dict[str, Any]:
    return {
        "variant": variant,
        "kind": kind,
        "questions": len(ranks),
        "first answers": 100 * ranks.count(1) / len(ranks),
        "one of five": 100 * sum(map(bool, ranks)) / len(ranks),
    }


def score(
    documents: Sequence[Document],
    questions: Sequence[Question],
    variants: Sequence[str],
    notify: Callable[[str], None],
    *,
    literal: bool = False,
    **options: Any,
) -> list[dict[str, Any]]:
    """Percentages for each variant, in all and by kind of question. `options` are those of `Index`."""
    asked, records = setup.variants(variants), []
    kinds = sorted({question.kind for question in questions} - {""})
    for variant in track(
        list(dict.fromkeys(n for one in asked for n in (PEERS if one == "all" else [one]))), "variants"
    ):
        try:
            with _indexed(documents, variant, options) as index:
                ranks = [rank_of_answer(index, question, literal=literal) for question in questions]
        except UnavailableError as error:
            if variant in asked:
                raise
            notify(f"Skipped: {error}")
            continue
        records.append(_record(variant, "all", ranks))
        for kind in kinds if kinds[1:] else ():
            own = [rank for question, rank in zip(questions, ranks, strict=True) if question.kind == kind]
            records.append(_record(variant, kind, own))
    return records
