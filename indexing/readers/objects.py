"""Documents that a program hands over: dictionaries, or the rows of a DataFrame."""

import datetime
import decimal
import math
import uuid
from collections.abc import Iterable, Iterator, Mapping
from pathlib import PurePath
from typing import Any

from analyzer.errors import InputError, UsageError
from analyzer.files import limits
from indexing.readers.records import Item, Record

SOURCE = "documents"


def _plain(value: Any, depth: int = 0) -> object:
    """As JSON holds it. What pandas counts as missing is None."""
    if value is None or type(value) in (str, int, bool):
        return value
    if depth >= limits.JSON_DEPTH:
        raise ValueError(f"nested deeper than the limit of {limits.JSON_DEPTH} levels")
    if type(value).__name__ in ("NAType", "NaTType"):
        return None
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, Mapping):
        return {str(name): _plain(item, depth + 1) for name, item in value.items()}
    if isinstance(value, list | tuple | set | frozenset):
        items = sorted(value, key=str) if isinstance(value, set | frozenset) else value
        return [_plain(item, depth + 1) for item in items]
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat().removesuffix("T00:00:00")
    if hasattr(value, "tolist"):  # numpy's arrays and numbers
        return _plain(value.tolist(), depth + 1)
    if isinstance(value, str | decimal.Decimal | uuid.UUID | PurePath | datetime.timedelta):
        return str(value)
    raise ValueError(f"a value of type {type(value).__name__} cannot be stored; give text, numbers or lists")


def _rows(given: Any) -> Iterable[object]:
    if isinstance(given, Mapping):
        return [given]
    if hasattr(given, "itertuples"):
        if given.columns.has_duplicates:
            raise InputError(
                SOURCE, None, f"two columns are named '{given.columns[given.columns.duplicated()][0]}'"
            )
        named = any(name is not None and name not in given.columns for name in given.index.names)
        frame = given.reset_index() if named else given
        return (dict(zip(frame.columns, row, strict=True)) for row in frame.itertuples(False, None))
    if not isinstance(given, Iterable):
        raise UsageError(f"expected dictionaries, a DataFrame or a path, not {type(given).__name__}")
    return given


def records(given: object) -> Iterator[Item]:
    for number, row in enumerate(_rows(given), 1):
        try:
            yield Record(SOURCE, None, _plain(row))
        except ValueError as error:
            yield InputError(SOURCE, None, f"document {number}: {error}")
