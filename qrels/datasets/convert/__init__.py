"""From the files of each origin to ours. A converter takes their bytes, and gives our files' text."""

import json
from collections.abc import Iterable
from typing import Any


def json_lines(records: Iterable[dict[str, Any]]) -> str:
    return "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in records)


def lines_of(original: bytes) -> list[str]:
    return [line for line in original.decode("utf-8-sig").replace("\r\n", "\n").split("\n") if line.strip()]
