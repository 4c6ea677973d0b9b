"""Weighted edit distance from one word to many terms at once."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.uint8]
Costs = NDArray[np.int16]

WIDTH = 32  # Latin letters of a term; the few longer ones are left out.


def encode(rows: Iterable[bytes]) -> Codes:
    """One row for each term, padded with zeros."""
    return np.frombuffer(b"".join(row.ljust(WIDTH, b"\0") for row in rows), np.uint8).reshape(-1, WIDTH)


def distances(
    word: str, deletions: Sequence[int], substitutions: Costs, terms: Codes, insertions: Codes
) -> Costs:
    """`deletions` prices the letters of the word, and `insertions` those of each term."""
    width = int(np.count_nonzero(terms.any(axis=0)))
    letters = terms[:, :width].T.astype(np.intp)
    inserted = np.zeros((width + 1, len(terms)), np.int16)
    np.cumsum(insertions[:, :width].T, axis=0, out=inserted[1:])
    row = inserted.copy()
    for letter, deletion in zip(word.encode(), deletions, strict=True):
        step = row + np.int16(deletion)
        np.minimum(step[1:], row[:-1] + substitutions[letter][letters], out=step[1:])
        # A run of insertions costs a difference of running sums, so a running minimum finds the best.
        row = np.minimum.accumulate(step - inserted, axis=0) + inserted
    found: Costs = row[np.count_nonzero(letters, axis=0), np.arange(len(terms))]
    return found
