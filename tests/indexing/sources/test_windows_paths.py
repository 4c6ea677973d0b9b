"""The logic of Windows paths, which needs no Windows."""

import ntpath
import os
import sqlite3
from contextlib import closing
from pathlib import PurePosixPath, PureWindowsPath
from urllib.parse import unquote, urlsplit

import pytest

from indexing.documents.document import Document, Origin
from indexing.engines.folders.disk import sqlite_uri
from indexing.engines.tantivy.engine import TantivyEngine
from indexing.readers.prose.document import shown_name
from indexing.schema.schema import Schema


def check_origins(engine, monkeypatch):
    files = [r"C:\Баримт\a.txt", r"C:\Баримт 2\b.txt", r"\\host\share\in\c.txt", r"\\host\share2\d.txt"]
    places = {file[-5]: shown_name(PureWindowsPath(file)) for file in files}
    documents = [
        Document({"id": name, "text": "Ус"}, origin=Origin(at, "0", 1)) for name, at in places.items()
    ]
    engine.add(documents, Schema())
    join = os.path.join
    monkeypatch.setattr(os.path, "join", lambda *parts: (join if parts[-1] else ntpath.join)(*parts))
    for folder, ids in {
        r"C:\Баримт": "a",
        "C:\\": "ab",
        r"\\host\share": "c",
        r"\\host\share\in": "c",
    }.items():
        found = engine.origins([shown_name(PureWindowsPath(folder))])
        assert sorted(name for name, _ in found) == [*ids]


def test_the_files_in_a_folder_a_drive_and_a_share(tmp_path, monkeypatch):
    check_origins(TantivyEngine(tmp_path / "index"), monkeypatch)


@pytest.mark.parametrize(
    ("path", "opened"),
    [
        (r"C:\Баримт 100%\a#.sqlite", "/C:/Баримт 100%/a#.sqlite"),
        (r"\\host\share\a.sqlite", "//host/share/a.sqlite"),
        (r"\\?\C:\a.sqlite", "/C:/a.sqlite"),
        (r"\\?\UNC\host\share\a.sqlite", "//host/share/a.sqlite"),
    ],
)
def test_a_uri_has_no_host(path, opened):
    uri = urlsplit(sqlite_uri(PureWindowsPath(path)))
    assert (uri.netloc, unquote(uri.path)) == ("", opened)


def test_sqlite_opens_the_uri_of_a_share(tmp_path):
    """To POSIX, //tmp/a is /tmp/a."""
    for path in PureWindowsPath(f"/{tmp_path}/а #1"), PurePosixPath(f"{tmp_path}/б?%"):
        with closing(sqlite3.connect(sqlite_uri(path), uri=True)) as database:
            database.execute("CREATE TABLE t (a)")
        assert (tmp_path / path.name).is_file()
