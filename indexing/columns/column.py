"""One stored field of every document, as arrays: which row has which of the field's values."""

from array import array
from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from indexing.documents import values
from indexing.documents.values import AFTER, DATE, NUMBER, Key, Scalar
from indexing.query.filters import Range
from indexing.results import Count

Mask = NDArray[np.bool_]
Numbers = NDArray[Any]

_LONGEST_COUNTED = 300  # characters. A longer value is a text, and is not kept whole.
_VALUE_BYTES = 300  # about what Python needs for a key and a short value


class Gatherer:
    """Takes a field's values, one document at a time."""

    def __init__(self) -> None:
        self._spellings: dict[object, int] = {}
        self._keys: list[Key] = []
        self._shown: list[Scalar | None] = []
        self._rows, self._codes = array("i"), array("i")

    def add(self, row: int, value: object) -> None:
        for item in values.items(value):
            long = isinstance(item, str) and len(item) > _LONGEST_COUNTED
            spelling = values.key_of(item) if long else item if isinstance(item, str) else (repr(item),)
            code = self._spellings.setdefault(spelling, len(self._keys))
            if code == len(self._keys):
                self._keys.append(spelling if isinstance(spelling, Key) else values.key_of(item))
                self._shown.append(None if long else item)
            self._rows.append(row)
            self._codes.append(code)

    def column(self, places: Numbers, height: int) -> "Column":
        """`places` gives the final row of each row that was added, or -1 to leave it out."""
        uses = np.bincount(self._codes, minlength=len(self._keys)).tolist()
        keys: list[Key] = []
        shown: list[Scalar | None] = []
        ranks = np.zeros(len(self._keys), np.int64)
        best = 0
        for code in sorted(range(len(self._keys)), key=self._keys.__getitem__):
            if not keys or keys[-1] != self._keys[code]:
                keys.append(self._keys[code])
                shown.append(None)
                best = code
            elif (-uses[code], repr(self._shown[code])) < (-uses[best], repr(self._shown[best])):
                best = code  # A value is shown in its commonest spelling.
            shown[-1], ranks[code] = self._shown[best], len(keys) - 1
        width = max(1, len(keys))
        pairs = np.unique(
            places[np.asarray(self._rows)].astype(np.int64) * width + ranks[np.asarray(self._codes)]
        )
        pairs = pairs[pairs >= 0]
        rows, codes = (part.astype(np.int32) for part in np.divmod(pairs, width))
        return Column(height, rows, codes, keys, shown)


class Column:
    def __init__(
        self, height: int, rows: Numbers, codes: Numbers, keys: list[Key], shown: list[Scalar | None]
    ) -> None:
        """Row `rows[n]` has the value `keys[codes[n]]`. The keys are in order."""
        self._height, self._rows, self._codes, self._keys, self._shown = height, rows, codes, keys, shown
        self._counted = np.array([value is not None for value in shown], bool)
        letters = sum(len(value) for value in shown if isinstance(value, str))
        self.bytes = 2 * rows.nbytes + _VALUE_BYTES * len(keys) + 4 * letters

    def _at(self, *key: object) -> int:
        return bisect_left(self._keys, key)

    @cached_property
    def _years(self) -> dict[int, Key]:
        """The numbers that may stand for years, as dates."""
        codes = range(self._at(NUMBER, 1000), self._at(NUMBER, 3000))
        return {
            c: values.date_key(str(int(self._keys[c].place))) for c in codes if values.is_year(self._keys[c])
        }

    def _within(self, span: Range) -> Iterator[slice | int]:
        bounds = [bound for bound in (span.low, span.high) if bound is not None]
        numeric = all(values.number(bound) is not None for bound in bounds)
        if numeric:
            start, end = 0, self._at(DATE)
            if span.low is not None:
                start = self._at(NUMBER, values.number(span.low), AFTER * span.low_open)
            if span.high is not None:
                end = self._at(NUMBER, values.number(span.high), AFTER * (not span.high_open))
            yield slice(start, end)
        if all(map(values.period, bounds)):
            first, last = "", AFTER
            if low := values.period(span.low):
                first = low + AFTER if span.low_open else values.moment(low)
            if high := values.period(span.high):
                last = values.moment(high) if span.high_open else high + AFTER
            yield slice(self._at(DATE, first), self._at(DATE, last))
            if not numeric:
                yield from (code for code, year in self._years.items() if first <= year.place < last)

    def _equal(self, value: object) -> Iterator[slice | int]:
        key = values.key_of(value)
        if self._keys[(at := self._at(*key)) : at + 1] == [key]:
            yield at
        for settled in values.dates_by_order(str(value)).values():
            yield from self._equal(settled)
        if digits := values.period(value):  # A day has its hours, and a year its days.
            yield slice(self._at(DATE, values.moment(digits)), self._at(DATE, digits + AFTER))

    def having(self, choices: list[Any]) -> Mask:
        """The rows with any of these values, or with one in any of these ranges."""
        wanted, found = np.zeros(len(self._keys), bool), np.zeros(self._height, bool)
        for choice in choices:
            if choice is None:
                found[:] = True
                found[self._rows] = False
            else:
                for codes in self._within(choice) if isinstance(choice, Range) else self._equal(choice):
                    wanted[codes] = True
        found[self._rows[wanted[self._codes]]] = True
        return found

    def counts(self, rows: Mask, limit: int) -> list[Count]:
        """The commonest first, and equally common ones in their own order."""
        counts = np.bincount(self._codes[rows[self._rows]], minlength=len(self._keys)) * self._counted
        best = np.argsort(-counts, kind="stable")[:limit]
        return [Count(v, int(counts[c])) for c in best if counts[c] and (v := self._shown[c]) is not None]

    @cached_property
    def _ranks(self) -> Numbers:
        """Among dates, 2019 is a year."""
        ranks = np.arange(len(self._keys), dtype=float)
        if self._at(DATE) < self._at(DATE, AFTER):
            for code, year in self._years.items():
                ranks[code] = self._at(DATE, year.place) - 1 + int(year.rest) / 10_000  # between two ranks
        return ranks

    def order(self, *, descending: bool) -> Numbers:
        """For each row, a number to sort by: that of its foremost value, or infinity if it has none."""
        order = np.full(self._height, np.inf)
        np.minimum.at(order, self._rows, self._ranks[self._codes] * (-1 if descending else 1))
        return order
