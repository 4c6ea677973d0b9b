"""Reads topics and judgments: TREC's, BEIR's, or tables."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from analyzer.errors import InputError
from analyzer.files import garbage, limits
from analyzer.files.encodings import has_undecodable
from analyzer.files.textfile import UNDECODABLE, StrPath
from indexing.readers import ReadOptions, jsonfile, trec
from indexing.readers.columns import plain_id, plain_name
from indexing.readers.input_file import InputFile
from indexing.readers.records import Item
from indexing.readers.tables.delimited import Row
from qrels.topics import QuerySet

_TOPICS = {
    "id": "qid, query id, topic id, id, topic, num, number, дугаар, №",
    "query": "query, text, title, question, асуулга, асуулт, хайлт, topic, сэдэв",
}
_QRELS = {
    "topic": "qid, query id, topic id, topic, query, асуулга, id, дугаар",
    "document": "document, document id, doc, doc id, docid, docno, corpus id, баримт",
    "grade": "grade, relevance, rel, score, label, judgment, үнэлгээ, оноо",
}
_JSON = re.compile(r"\{|\[\s*\{")
_BEIR_COLUMN = re.compile(r"\bcorpus[-_]id\b")
_TREC_LABEL = re.compile(r"^(Number|Topic):\s*")


def _places(columns: dict[str, str], names: Sequence[str]) -> list[int | None]:
    """Where each of `columns` stands among a file's names."""
    free = {plain_name(name): at for at, name in reversed(list(enumerate(names)))}
    return [
        next((free.pop(alias) for alias in aliases.split(", ") if alias in free), None)
        for aliases in columns.values()
    ]


def _checked(source: str, row: Row, repairable: bool) -> Row:
    text = " ".join(map(garbage.mended, row.cells) if repairable else row.cells)
    if cause := UNDECODABLE if has_undecodable(text) else garbage.diagnose(text):
        raise InputError(source, row.line, cause)
    return row


def _object_rows(items: Iterable[Item], columns: dict[str, str]) -> Iterator[Row]:
    """JSON objects or TREC's elements, each as a row of just `columns`."""
    for item in items:
        if isinstance(item, InputError):
            raise item
        given = item.value.items() if isinstance(item.value, dict) else ()
        values = [(name, str(value)) for name, value in given if isinstance(value, str | int | float)]
        order = _places(columns, [name for name, _ in values])
        cells = ["" if at is None else values[at][1].strip() for at in order]
        yield _checked(item.source, Row(item.line or 0, cells), columns is _TOPICS)


def read_table(file: InputFile, columns: dict[str, str], required: int) -> tuple[bool, list[Row]]:
    """Whether the columns are named, and the rows. If so, each has just `columns`, in their order."""
    if _JSON.match(file.start):
        return True, list(_object_rows(jsonfile.read_json(file.texts, file.source), columns))
    with file.table(lambda cells: int(None not in _places(columns, cells)[:required])) as (header, rows):
        order, found = _places(columns, header.cells) if header else None, []
        for row in rows:
            if isinstance(row, InputError):
                raise row
            _checked(file.source, row, columns is _TOPICS)
            if header and any(row.cells[len(header.cells) :]) and not file.is_workbook:
                raise InputError(file.source, row.line, "has more cells than the header; are quotes missing?")
            cells = dict(enumerate(row.cells))
            found.append(
                Row(row.line, ["" if at is None else cells.get(at, "") for at in order]) if order else row
            )
    return header is not None, found


def _topic_rows(path: StrPath) -> Iterator[Row]:
    file = InputFile(path, ReadOptions())
    if file.start[:4].lower() == "<top":
        elements = _object_rows(trec.read_tagged(file.lines(), file.source, "top"), _TOPICS)
        rows = [Row(line, [_TREC_LABEL.sub("", cell) for cell in cells]) for line, cells in elements]
    else:
        rows = read_table(file, _TOPICS, 2)[1]
    for line, (name, *rest) in rows:
        yield Row(line, [plain_id(name), ", ".join(filter(None, rest))])


def _read_queries(path: StrPath, notify: Callable[[str], None]) -> dict[str, str]:
    queries: dict[str, str] = {}
    repairs = 0
    for line, (name, typed) in _topic_rows(path):
        text = garbage.mended(typed)
        repairs += text != typed
        if not name or not text:
            raise InputError(path, line, "expected an id, a tab and a query")
        if name in queries:
            raise InputError(path, line, f"duplicate topic id '{name}'")
        if len(text) > limits.QUERY_CHARACTERS:
            raise InputError(
                path, line, f"the query is longer than the limit of {limits.QUERY_CHARACTERS:,} characters"
            )
        queries[name] = text
    if repairs:
        notify(f"{path}: repaired mojibake in {repairs} of {len(queries)} queries.")
    return queries


def _judgment_rows(path: StrPath) -> list[Row]:
    """Topic, document and grade; TREC's second column is dropped."""
    headed, rows = read_table(InputFile(path, ReadOptions()), _QRELS, 3)
    if headed:
        return rows
    split = [(line, [c for c in cells if c]) for line, cells in rows]
    split = [(line, cells if len(cells) > 2 else " ".join(cells).split()) for line, cells in split]
    grades = _QRELS["grade"].split(", ")
    header = max((line for line, cells in split[:5] if plain_name(cells[-1]) in grades), default=0)
    return [
        Row(line, [cells[0], *cells[2:]] if len(cells) == 4 else cells)
        for line, cells in split
        if line > header
    ]


class _Ids:
    """Finds an id even where a spreadsheet made 7 or 7.0 of 007, in one file and not in the other."""

    def __init__(self, ids: Iterable[str]) -> None:
        self.exact = set(ids)
        self._numbers: dict[str, list[str]] = defaultdict(list)
        for name in filter(str.isdecimal, self.exact):
            self._numbers[name.lstrip("0")].append(name)

    def find(self, name: str) -> str | None:
        if name in self.exact or (name := plain_id(name)) in self.exact:
            return name
        same = self._numbers.get(name.lstrip("0"), []) if name else []
        return same[0] if len(same) == 1 else None


def _is_beir(topics: Path, qrels: Path) -> bool:
    """By the layout of its folder, or by the name of a column."""
    laid_out = qrels.parent.name == "qrels" and topics.name.startswith("queries.json")
    return laid_out or bool(_BEIR_COLUMN.search(InputFile(qrels, ReadOptions()).start.partition("\n")[0]))


def _some(names: Iterable[str]) -> str:
    ordered = sorted(names)
    return f"{len(ordered)} ({', '.join(ordered[:5])}{', …' * (len(ordered) > 5)})"


def _beir_notes(found: QuerySet, documents: _Ids, lacking: set[str]) -> Iterator[str]:
    if own := [name for name in found.queries if name in documents.exact]:
        yield f"As in BEIR, a query does not find the document that has its id. Such queries: {_some(own)}."
    if lacking:
        yield f"As in BEIR, judged documents that the corpus lacks count as not found: {_some(lacking)}."


def read_topics(
    topics: Path, qrels: Path, documents: Iterable[str], notify: Callable[[str], None] = lambda _: None
) -> tuple[QuerySet, int]:
    """The topics that have a relevant document, and how many have none."""
    queries = _read_queries(topics, notify)
    topic_ids, document_ids = _Ids(queries), _Ids(documents)
    judgments: dict[str, dict[str, int]] = defaultdict(dict)
    beir = _is_beir(topics, qrels)
    for line, cells in _judgment_rows(qrels):
        if len(cells) != 3 or not re.fullmatch("-?[0-9]{1,4}", grade := plain_id(cells[2])):
            raise InputError(qrels, line, "expected a topic, 0, a document and a whole-number grade")
        if (topic := topic_ids.find(cells[0])) is None:
            raise InputError(qrels, line, f"unknown topic '{cells[0]}': it is not in {topics.name}")
        # BEIR takes ids letter for letter, and some of its collections judge documents that they lack.
        if not (document := cells[1] if beir else document_ids.find(cells[1])):
            raise InputError(qrels, line, f"unknown document '{cells[1]}'")
        if judgments[topic].setdefault(document, int(grade)) != int(grade):
            raise InputError(
                qrels, line, f"document '{document}' already has another grade for topic '{topic}'"
            )
    judged = {name for name, grades in judgments.items() if max(grades.values()) > 0}
    if not judged:
        raise InputError(qrels, None, "judges no document relevant")
    named = {document for grades in judgments.values() for document in grades}
    if (lacking := named - document_ids.exact) == named:
        raise InputError(qrels, None, f"the corpus has none of the judged documents: {_some(lacking)}")
    found = QuerySet("topics", queries, judgments, skips_own_id=beir).only(judged)
    for note in _beir_notes(found, document_ids, lacking) if beir else ():
        notify(note)
    return found, len(queries) - len(judged)
