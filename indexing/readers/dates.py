"""Settles dates such as 06/05/2019 by the others of their column, and names those that stay ambiguous."""

import pickle
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from tempfile import SpooledTemporaryFile

from analyzer.errors import InputError
from indexing.documents.document import Document
from indexing.documents.values import DATE_ORDERS, date_shape, dates_by_order, is_false_date

_LONGEST = 40  # characters
_DATE_LENGTHS = range(len("1/1/2019"), len("26/05/2019") + 1)
_IN_MEMORY = 20_000_000  # bytes of documents that wait; the rest wait in a temporary file

Placed = tuple[int | None, Document]  # with its line


@dataclass
class _Evidence:
    """What the dates of one shape in one column show."""

    orders: set[str] = field(default_factory=lambda: set(DATE_ORDERS))  # those that fit them all
    witness: str = ""  # the last that ruled an order out

    def note(self, text: str, orders: Iterable[str]) -> None:
        if (fitting := self.orders.intersection(orders)) != self.orders:
            self.orders, self.witness = fitting, text


def _dates(document: Document) -> Iterator[tuple[str, str, dict[str, str]]]:
    for column, value in document.source.items():
        is_short = isinstance(value, str) and len(value) <= _LONGEST
        if is_short and column != "id" and (dates := dates_by_order(value)):
            yield column, value, dates


class DateOrders:
    """Of one file. Its documents keep their values as written, and gain the dates that those stand for."""

    def __init__(self, source: str, notify: Callable[[str], None]) -> None:
        self._source, self._notify = source, notify
        self._is_false_date = lru_cache(maxsize=10_000)(is_false_date)
        self._evidence: dict[tuple[str, str], _Evidence] = {}
        self._notices: dict[tuple[str, str], str] = {}
        self._counts: Counter[tuple[str, str]] = Counter()

    def _note(self, line: int | None, key: tuple[str, str], notice: str) -> None:
        place = f"{self._source}, line {line}" if line else self._source
        self._notices.setdefault(key, f"{place}: {notice}")
        self._counts[key] += 1

    def _note_false_dates(self, line: int | None, document: Document) -> None:
        for column, value in document.source.items():
            if (
                isinstance(value, str)
                and len(value) in _DATE_LENGTHS
                and column != "id"
                and self._is_false_date(value)
            ):
                notice = f"{value} in '{column}' is no date, or is ambiguous, so it is text to filters"
                self._note(line, (column, "false"), f"{notice}; write a date as 2019-05-26")

    def _is_ambiguous(self, document: Document) -> bool:
        """Also takes its dates as evidence."""
        ambiguous = False
        for column, text, dates in _dates(document):
            self._evidence.setdefault((column, date_shape(text)), _Evidence()).note(text, dates)
            ambiguous |= len(set(dates.values())) > 1
        return ambiguous

    def _evidence_for(self, column: str, text: str, dates: dict[str, str]) -> _Evidence:
        """That of dates written alike; or if those leave it open, that of the whole column."""
        alike = self._evidence[column, date_shape(text)]
        if len({dates[order] for order in alike.orders}) <= 1:
            return alike
        whole = replace(alike)
        for (name, _), other in self._evidence.items():
            if name == column:
                whole.note(other.witness, other.orders)
        return whole

    def _settled(self, line: int | None, document: Document) -> Document:
        settled = {}
        for column, text, dates in _dates(document):
            if len(meanings := sorted(set(dates.values()))) == 1:
                continue
            evidence = self._evidence_for(column, text, dates)
            if len(left := {dates[order] for order in evidence.orders}) == 1:
                settled[column] = left.pop()
                outcome = f"it is read as {settled[column]}, in the order of {evidence.witness}"
            else:
                outcome = f"it may be {' or '.join(meanings)}, and is text to filters until so written"
            kind = "settled" if column in settled else "open"
            self._note(line, (column, kind), f"the date {text} in '{column}' is ambiguous; {outcome}")
        return replace(document, notes=document.notes._replace(dates=settled)) if settled else document

    def settle(self, documents: Iterable[Placed]) -> Iterator[Document]:
        """From the first ambiguous date on, documents wait for the end, since any later one may settle it."""
        failure, count = None, 0
        with SpooledTemporaryFile(_IN_MEMORY) as waiting:
            try:
                for placed in documents:
                    self._note_false_dates(*placed)
                    if self._is_ambiguous(placed[1]) or count:
                        pickle.dump(placed, waiting)
                        count += 1
                    else:
                        yield placed[1]
            except InputError as error:  # What was read before it is good.
                failure = error
            waiting.seek(0)
            for _ in range(count):
                yield self._settled(*pickle.load(waiting))
        for key, notice in self._notices.items():
            others = self._counts[key] - 1
            self._notify(notice + f" ({others:,} more like it)" * bool(others))
        if failure:
            raise failure
