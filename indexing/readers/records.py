"""What the reader of each format gives, and what the user may say about reading."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from analyzer.errors import InputError, UsageError
from indexing.readers.columns import FIELDS


class Record(NamedTuple):
    source: str
    line: int | None
    value: object
    cells: bool = False  # from a table, where every value is text
    weak_id: bool = False  # as in `Document`
    sheet: str = ""  # of a workbook


Item = Record | InputError  # An error here spoils one record; one that is raised spoils the file.


def _stop(error: InputError) -> None:
    raise error


@dataclass(frozen=True)
class ReadOptions:
    columns: Mapping[str, str] = field(default_factory=dict)  # our field → the file's column
    encoding: str | None = None
    sheet: str | None = None
    on_bad: Callable[[InputError], None] = _stop
    notify: Callable[[str], None] = lambda _: None
    for_index: bool = False  # which may search any column, and not just the text fields
    header: int | str | None = None  # the line of a table's header, or "none"; by default it is found
    cyrillic_only: bool = False  # for a model that cannot read the traditional script

    def __post_init__(self) -> None:
        if unknown := self.columns.keys() - set(FIELDS):
            raise UsageError(f"unknown field '{min(unknown)}'; choose from {', '.join(FIELDS)}")
        if self.header not in (None, "none") and not (type(self.header) is int and self.header > 0):
            raise UsageError(f"the header is a line's number, from 1, or 'none'; not {self.header!r}")
