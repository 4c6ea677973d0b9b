"""Questions over a collection, each with the place of its answer."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.textfile import StrPath
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.readers import ReadOptions
from indexing.readers.input_file import InputFile
from qrels.files import read_table

SAMPLE = Path(__file__).parent / "sample" / "questions"

_COLUMNS = {name: name for name in ("question", "document", "answer", "kind")}


class Question(NamedTuple):
    text: str
    kind: str
    document: str
    places: list[tuple[str, int]]  # each field and offset at which the answer begins


def _places(answer: str, document: Document) -> list[tuple[str, int]]:
    found = []
    for field in TEXT_FIELDS:
        text, at = document.source.get(field) or "", -1
        while (at := text.find(answer, at + 1)) >= 0:
            found.append((field, at))
    return found


def read_questions(path: StrPath, documents: Sequence[Document]) -> list[Question]:
    """JSON Lines or a table, with `question`, `document`, `answer` and perhaps `kind`."""
    by_id = {document.id: document for document in documents}
    questions = []
    for row in read_table(InputFile(path, ReadOptions()), _COLUMNS, 3)[1]:
        text, name, answer, kind, *_ = *row.cells, "", "", "", ""
        if not (text and name and answer):
            raise InputError(path, row.line, "expected a question, a document and an answer")
        if name not in by_id:
            raise InputError(
                path, row.line, f"the collection has no document '{name}'; name it with --collection"
            )
        if not (places := _places(answer, by_id[name])):
            raise InputError(path, row.line, f"the answer is no piece of document '{name}'")
        questions.append(Question(text, kind, name, places))
    if not questions:
        raise InputError(path, None, "has no questions")
    return questions
