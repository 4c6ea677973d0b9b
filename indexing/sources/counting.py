"""Tells a column of ids from one that merely counts a register's rows."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from analyzer.errors import InputError
from indexing.documents.document import Document

_SAMPLE, _SAMPLE_BYTES = 250, 1_000_000
_LOW = 1000  # A run of higher numbers is of real ids, which a later file may update.
# After a sheet's name, if any.
_NUMBER = re.compile(r"(?:.*:)?(?:№ ?|[АБAB]/)?(\d{1,9})\.?")  # Each year's orders begin at А/01.


def _counts(ids: list[str]) -> bool:
    """From 1 or another low number, in any order, though rows may be gone and a few may be like 7a."""
    numbers = [int(found[1]) for name in ids if (found := _NUMBER.fullmatch(name))]
    first = min(numbers, default=_LOW)
    if first >= _LOW or (first > 1 and not numbers[1:]):
        return False
    return 2 * sum(number < first + 2 * len(ids) for number in numbers) > len(ids)


def with_counts_weak(documents: Iterator[Document], *, known: bool = False) -> Iterator[Document]:
    """Judges a file by its first rows, unless it is `known` to count."""
    first, size, failure = [], 0, None
    try:
        for document in documents:
            first.append(document)
            size += len(document.stored)
            if len(first) == _SAMPLE or size > _SAMPLE_BYTES or not document.may_count:
                break
    except InputError as error:  # What was read before it is good.
        failure = error
    counts = known or _counts([document.id for document in first if document.may_count])
    for document in chain(first, documents):
        yield replace(document, weak_id=True) if counts and document.may_count else document
    if failure:
        raise failure
