"""What users stored with any release opens, whole, in this one."""

import gzip
import hashlib
import json
import sqlite3
from contextlib import closing
from pathlib import Path

from analyzer import model
from analyzer.compiler.releases import released
from analyzer.japanese.patterns import PatternMatcher
from indexing.documents.document import Document
from indexing.engines.base import Manifest
from indexing.engines.servers import doc_values
from indexing.schema.schema import Schema
from mnsearch import Analyzer, Index
from tests.upgrades import format_2, format_3

RELEASED_MODELS = {
    1: "90589bb5ee914b373340803e9c9a949cce21068f2d97a2d73b832d3844eabce8",
    2: "3e7fb0e4f6d1d34c3ffc1315d47838f7c057218f058a6bb43dbc505025570e86",
    3: "f66f0316620947071f0ad704edaa651c4595737e3628dbd986766bb1bc5470bf",
}


def test_an_index_of_format_1_opens_from_its_documents_alone(tmp_path):
    with closing(sqlite3.connect(tmp_path / "documents.sqlite")) as database:
        database.executescript((Path(__file__).parents[1] / "data/index-format-1.sql").read_text("utf-8"))
    notices = []
    index = Index(tmp_path, notify=notices.append)
    (hit,) = index.search("хуулиар").hits
    assert hit.document == {
        "id": "1",
        "title": "Үндсэн хуулийн төсөл",
        "keywords": ["хууль"],
        "year": 2003,
    }
    assert [hit.id for hit in index.search("газрын").hits] == ["2"]
    assert index.search("ба").total == 0
    assert len(notices) == 1


def test_an_index_of_format_2_opens_from_its_documents_alone(tmp_path):
    (tmp_path / "index").mkdir()
    with closing(sqlite3.connect(tmp_path / "index/documents.sqlite")) as database:
        database.executescript(format_2.stored("index-format-2.sql", tmp_path))
    index = Index(tmp_path / "index")
    assert index.reindex() == 2
    format_2.check(index, tmp_path, format=3)


def test_an_index_of_format_2_holds_the_terms_of_today(tmp_path):
    """Otherwise it would be rebuilt unasked, or its terms would miss those of a query."""
    stored = json.loads(format_2.stored("server-format-2.json", tmp_path))
    manifest = Manifest.from_json(stored["mappings"]["_meta"], "frozen")
    schema = Schema(**manifest.settings)
    assert manifest.matches(schema)
    for source in stored["documents"].values():
        packed = json.loads(source["mnsearch_columns"].removeprefix("mnsearch-columns/1 "))
        texts = [source["title"], source["text"], packed["_id"], source["байгууллага"]]
        assert schema.text_terms(texts, titles=1) == source["mnsearch"]


def test_an_index_of_format_3_opens_from_its_documents_alone(tmp_path):
    (tmp_path / "index").mkdir()
    with closing(sqlite3.connect(tmp_path / "index/documents.sqlite")) as database:
        database.executescript(format_2.stored("index-format-3.sql", tmp_path))
    with Index(tmp_path / "index") as index:
        assert index.reindex() == 2
        format_3.check(index, tmp_path)


def test_an_index_of_format_3_holds_the_terms_of_today(tmp_path):
    stored = json.loads(format_2.stored("server-format-3.json", tmp_path))
    manifest = Manifest.from_json(stored["mappings"]["_meta"], "frozen")
    schema = Schema(**manifest.settings)
    assert manifest.matches(schema)
    for document in format_3.DOCUMENTS:
        (terms,) = schema.terms_of([Document.from_record(document)])
        source = stored["documents"][document["id"]]
        assert source["mnsearch"].items() <= terms.fields.items()
        assert source["mnsearch_values"] == doc_values.to_source(terms.doc_values)["mnsearch_values"]
        passages = [own | {"place": place.to_text()} for place, own in terms.passages]
        assert source.get("mnsearch_passages", []) == passages


def test_a_lexicon_of_format_1_opens():
    lines = [
        "# mongolian-search lexicon, format 1",
        "гулмаа noun n loan 90",
        "цумбрах verb drop",
        "ааг keep",
        "гбх => газар",
    ]
    terms = Analyzer(user_dictionary=lines).terms("гулмааны цумбарсан ааг гбх")
    assert terms == ["гулмаа", "цумбрах", "ааг", "газар"]


def test_pattern_rules_of_formats_1_and_2_open():
    def names(text, version=None):
        files = [format_2.DATA / f"patterns-format-{version}.xml"] if version else []
        return [match.name for match in PatternMatcher(files).find(text)]

    assert (
        names("昼食を食べ損なった。", 1).count("そこなう")
        == names("昼食を食べ損なった。").count("そこなう") + 1
    )
    assert (names("パンに比べて売れる。"), names("パンに比べて売れる。", 2)) == (["に比べて"], [])
    assert names("パンに比べて安い。", 2) == ["に比べて"]


def test_released_models_never_change():
    """Indexes are pinned to them. docs/model.md says how to release another."""
    assert released() == RELEASED_MODELS
    for version, digest in RELEASED_MODELS.items():
        content = gzip.decompress(model.path_of(version).read_bytes())
        assert hashlib.sha256(content).hexdigest() == digest
