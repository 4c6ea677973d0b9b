"""Repairs a document's mojibake, and names the damage that is past repair."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from analyzer.errors import InputError
from analyzer.files import garbage
from indexing.documents.document import TEXT_FIELDS
from indexing.readers.records import Record

_MOST_TOLD = 5  # of each kind


class Repairs:
    def __init__(self, notify: Callable[[str], None], cyrillic_only: bool = False) -> None:
        self._notify, self._cyrillic_only = notify, cyrillic_only
        self._counts: Counter[str] = Counter()

    def _tell(self, kind: str, record: Record, message: str) -> None:
        self._counts[kind] += 1
        if self._counts[kind] <= _MOST_TOLD:
            self._notify(str(InputError(record.source, record.line, message)))

    def apply(self, source: dict[str, Any], record: Record) -> None:
        """Changes `source`. Raises ValueError for a damaged text field; another column is only named."""
        suspect = False
        for name, value in source.items():
            if isinstance(value, str) and not garbage.is_suspect(value):
                continue
            parts = value if isinstance(value, list) else [value]
            if name in ("id", "path") or not any(isinstance(p, str) and garbage.is_suspect(p) for p in parts):
                continue
            mended = [garbage.mended(part) if isinstance(part, str) else part for part in parts]
            if mended != parts:
                source[name] = mended if isinstance(value, list) else mended[0]
                self._tell("repaired", record, f"repaired mojibake in '{name}'")
            if name in TEXT_FIELDS:
                suspect = True
            elif cause := garbage.diagnose(*(part for part in mended if isinstance(part, str))):
                self._tell("damaged", record, f"in '{name}', {cause}")
        if suspect and (
            cause := garbage.diagnose(
                *filter(None, map(source.get, TEXT_FIELDS)), cyrillic_only=self._cyrillic_only
            )
        ):
            raise ValueError(cause)
        for name in TEXT_FIELDS:
            if isinstance(text := source.get(name), str) and (cause := garbage.unreadable_part(text)):
                self._tell("damaged", record, f"in '{name}', {cause}")

    def sum_up(self, source: str) -> None:
        for kind, count in self._counts.items():
            if count > _MOST_TOLD:
                self._notify(f"{source}: {count:,} values in all were {kind}")
