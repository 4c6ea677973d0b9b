"""Reads the Japanese gold files: JSON Lines with text, start, end and label."""

import json
import zlib
from pathlib import Path
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.textfile import read_lines


class Span(NamedTuple):
    text: str
    start: int
    end: int
    label: str

    @property
    def held_out(self) -> bool:
        """Half of the labels, whose errors are not read when rules and costs are set."""
        return zlib.crc32(self.label.encode("utf-8", "replace")) % 2 == 1


def read_spans(path: Path) -> list[Span]:
    spans = []
    for number, line in read_lines(path):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
        except (ValueError, RecursionError) as error:
            raise InputError(path, number, f"not valid JSON: {error}") from error
        match row:
            case {"text": str(text), "start": int(start), "end": int(end)} if 0 <= start < end <= len(text):
                spans.append(Span(text, start, end, str(row.get("label") or "")))
            case _:
                raise InputError(path, number, "expected text, and a start and an end inside it")
    if not spans:
        raise InputError(path, None, "has no rows")
    return spans
