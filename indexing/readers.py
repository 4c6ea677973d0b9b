"""Reads documents from JSON Lines."""

import json
from collections.abc import Iterator

from analyzer.errors import InputError
from analyzer.textfile import StrPath, read_lines
from indexing.documents import Document


def read_documents(path: StrPath) -> Iterator[Document]:
    first_seen: dict[str, int] = {}
    for number, line in read_lines(path):
        if not line.strip():
            continue
        try:
            document = Document.checked(json.loads(line))
            if "\\ud" in line or "\\uD" in line:  # half of a surrogate pair can be stored nowhere
                json.dumps(document.source, ensure_ascii=False).encode()
        except json.JSONDecodeError as error:
            raise InputError(path, number, f"not valid JSON: {error.msg} at column {error.colno}") from error
        except (ValueError, RecursionError) as error:
            raise InputError(path, number, str(error)) from error
        if first_seen.setdefault(document.id, number) != number:
            raise InputError(
                path, number, f"duplicate id '{document.id}', first on line {first_seen[document.id]}"
            )
        yield document
    if not first_seen:
        raise InputError(path, None, "has no documents")
