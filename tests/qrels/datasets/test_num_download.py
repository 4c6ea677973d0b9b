import hashlib
import json

import pytest

from qrels import collection, num
from qrels.datasets import SETS


@pytest.fixture
def upstream(shared, serve):
    folder = shared / "collections/num-upstream"
    return folder, serve(folder, "MNSEARCH_NUM_URL")


@pytest.fixture
def trusted(upstream, monkeypatch):
    """The test copies lack some fields of the originals, so their checksums differ."""
    for name in num.SHA256:
        monkeypatch.setitem(num.SHA256, name, hashlib.sha256((upstream[0] / name).read_bytes()).hexdigest())
    return upstream


def essentials(loaded):
    return [(d.id, " ".join(d.texts).split(), d.keywords) for d in loaded.documents]


def test_downloads_once_and_converts(trusted, shared):
    expected = essentials(collection.load(shared / "collections/num"))
    assert essentials(collection.load("num")) == expected
    trusted[1]()
    assert len(collection.load("num").documents) == 656
    assert not collection.load("num").notes


@pytest.mark.parametrize("nulls", [True, False])
def test_the_conversion_is_ours_byte_for_byte_with_or_without_empty_keys(shared, nulls):
    def original(name):
        records = json.loads((shared / "collections/num-upstream" / name).read_bytes())
        kept = [{key: value for key, value in one.items() if nulls or value is not None} for one in records]
        return json.dumps(kept).encode()

    (text,) = SETS["num"].convert(*map(original, num.SHA256))
    assert text.encode() == (shared / "collections/num/documents.jsonl").read_bytes()


def test_a_record_may_lack_any_key_but_its_id():
    projects = [{"project_id": 1, "abstract_mn": "Усны судалгаа"}, {"project_id": 2}]
    assert num.convert(projects, [{"project_id": 1}, {"keyword": "ус"}]) == [
        {"id": "P1", "title": "", "text": "Усны судалгаа", "keywords": [], "year": "", "field": None}
    ]


def test_a_wrong_checksum_is_refused_and_not_cached(upstream, tmp_path):
    with pytest.raises(num.DownloadError, match="SHA-256"):
        num.fetch()
    assert not list(tmp_path.rglob("*.json*"))


def test_offline_it_says_which_files_to_put_where(trusted, tmp_path):
    folder, stop = trusted
    stop()
    with pytest.raises(
        num.DownloadError, match=rf"project-overview.json and project-keywords.json .* {tmp_path}"
    ):
        num.fetch()
    (tmp_path / "num").mkdir()
    for name in num.SHA256:
        (tmp_path / "num" / name).write_bytes((folder / name).read_bytes())
    assert (num.fetch() / "documents.jsonl").is_file()


def test_records_with_personal_data_are_dropped():
    base = {"project_name": "Нэр", "start_date": None, "research_field": ""}
    texts = ["Усны судалгаа", "Холбоо барих хаяг a@example.org", "Утас 99112233", "Утас 9911-2233", "English"]
    projects = [base | {"project_id": n, "abstract_mn": text} for n, text in enumerate(texts)]
    assert [document["id"] for document in num.convert(projects, [])] == ["P0"]
