"""The project registry of the National University of Mongolia, as documents with keywords."""

import json
import re
from collections import defaultdict
from typing import Any

from qrels.datasets.convert import json_lines
from qrels.topics import is_mostly_cyrillic

_PERSONAL = re.compile(r"[\w.+-]+@[\w-]+\.\w|(?<!\d)\d{8}(?!\d)|(?<!\d)[89]\d{3}-\d{4}(?!\d)")


def convert(projects: list[dict[str, Any]], keyword_rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A document for each distinct project. The registry leaves out a key that has no value."""
    keywords: dict[int | None, set[str]] = defaultdict(set)
    for row in keyword_rows:
        for part in re.split("[,;]", row.get("keyword") or ""):
            keyword = " ".join(part.replace("-", " ").split()).strip(" .:\"'“”«»").lower()
            if len(keyword) > 1:
                keywords[row.get("project_id")].add(keyword)
    documents: dict[tuple[str, str], dict[str, Any]] = {}
    for project in projects:
        title = " ".join((project.get("project_name") or "").split())
        text = (project.get("abstract_mn") or "").strip()
        if _PERSONAL.search(text) or not is_mostly_cyrillic(text):
            continue
        first: dict[str, Any] = {
            "id": f"P{project['project_id']}",
            "title": title,
            "text": text,
            "keywords": [],
            "year": (project.get("start_date") or "")[:4],
            "field": project.get("research_field"),
        }
        document = documents.setdefault((title, " ".join(text.split())), first)
        document["keywords"] = sorted({*document["keywords"], *keywords[project["project_id"]]})
    return list(documents.values())


def collection(projects: bytes, keywords: bytes) -> list[str]:
    """The text of `documents.jsonl`, from the registry's two files."""
    return [json_lines(convert(json.loads(projects), json.loads(keywords)))]
