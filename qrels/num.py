"""`num`: research abstracts of the National University of Mongolia, downloaded on first use."""

import hashlib
import json
import os
import re
import urllib.request
from collections import defaultdict
from http.client import HTTPException
from pathlib import Path
from typing import Any

from analyzer.errors import MnsearchError
from analyzer.files.cache import cache_folder, write_whole
from qrels.topics import is_mostly_cyrillic

URL = (
    "https://raw.githubusercontent.com/GaiaPizzuti/KGE-project/993f3610ef49de07fffec62326119bc3fc137bce"
    "/Phase%202%20-%20Information%20Gathering/NUM/"
)
SHA256 = {
    "project-overview.json": "c9fbb6c863b25cecb793d4f267725cb1f1e18bb2017fe6a7854c115e35271477",
    "project-keywords.json": "352d6a645cf05b1a72a95557ce7e9cc4bb3af8b0c3cc5bb6e5a2d338115b003f",
}
_CONVERSION = 1  # Part of the cache's name, so that a change of `convert` is never served stale.
_MOST_BYTES = 10_000_000
_PERSONAL = re.compile(r"[\w.+-]+@[\w-]+\.\w|(?<!\d)\d{8}(?!\d)|(?<!\d)[89]\d{3}-\d{4}(?!\d)")


class DownloadError(MnsearchError):
    """The collection could not be fetched, or is not the one expected."""


def convert(projects: list[dict[str, Any]], keyword_rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    keywords: dict[int, set[str]] = defaultdict(set)
    for row in keyword_rows:
        for part in re.split("[,;]", row["keyword"] or ""):
            keyword = " ".join(part.replace("-", " ").split()).strip(" .:\"'“”«»").lower()
            if len(keyword) > 1:
                keywords[row["project_id"]].add(keyword)
    documents: dict[tuple[str, str], dict[str, Any]] = {}
    for project in projects:
        title, text = " ".join(project["project_name"].split()), (project["abstract_mn"] or "").strip()
        if _PERSONAL.search(text) or not is_mostly_cyrillic(text):
            continue
        first = {
            "id": f"P{project['project_id']}",
            "title": title,
            "text": text,
            "keywords": [],
            "year": (project["start_date"] or "")[:4],
            "field": project["research_field"],
        }
        document = documents.setdefault((title, " ".join(text.split())), first)
        document["keywords"] = sorted({*document["keywords"], *keywords[project["project_id"]]})
    return list(documents.values())


def _original(name: str, folder: Path) -> list[dict[str, Any]]:
    base = os.environ.get("MNSEARCH_NUM_URL", URL).rstrip("/") + "/"
    path = folder / name
    if path.is_file():
        origin, content = str(path), path.read_bytes()
    else:
        origin = base + name
        try:
            with urllib.request.urlopen(origin, timeout=30) as response:
                content = response.read(_MOST_BYTES)
        except (OSError, HTTPException, ValueError) as error:
            raise DownloadError(
                f"cannot download {origin} ({error}). To work offline, put {' and '.join(SHA256)} "
                f"from {base} into {folder}"
            ) from error
    if (digest := hashlib.sha256(content).hexdigest()) != SHA256[name]:
        raise DownloadError(f"{origin} has SHA-256 {digest}, not {SHA256[name]}; it is not the expected file")
    write_whole(path, content)
    records: list[dict[str, Any]] = json.loads(content)
    return records


def fetch() -> Path:
    """The folder of the converted collection."""
    folder = cache_folder() / "num"
    converted = folder / f"collection-{_CONVERSION}" / "documents.jsonl"
    if not converted.is_file():
        documents = convert(*(_original(name, folder) for name in SHA256))
        write_whole(converted, "".join(json.dumps(d, ensure_ascii=False) + "\n" for d in documents).encode())
    return converted.parent
