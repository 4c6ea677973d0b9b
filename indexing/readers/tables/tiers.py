"""A header of several rows, in which a name may head a group of columns."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from indexing.documents.column_names import KNOWN, NAME_WORDS, plain_name
from indexing.readers.tables.delimited import Row, follows, span
from indexing.readers.tables.shape import WORDS, YEAR, Shape, filled, kind_of
from indexing.readers.tables.sheets.sheet import Merge

MOST_TIERS = 4
_LONGEST_NAME = 120


class Header(NamedTuple):
    """A header's rows, a name for each column, and the groups whose names are in none of those."""

    rows: list[Row]
    names: list[str]
    groups: dict[str, list[str]]


def _padded(row: Row, width: int) -> list[str]:
    return [*row.cells, *[""] * width][:width]


def _paths(rows: Sequence[Row], merges: Sequence[Merge]) -> list[list[str]]:
    """For each column, its names from the top down."""
    width = max(len(row.cells) for row in rows)
    grid = [_padded(row, width) for row in rows]
    paths: list[list[str]] = [[] for _ in range(width)]
    for level, (row, cells) in enumerate(zip(rows, grid, strict=True)):
        ends = {merge.left: merge.right for merge in merges if merge.top == row.line}
        under = [any(lower[at] for lower in grid[level + 1 :]) for at in range(width)]
        above, group, end = [tuple(path) for path in paths], "", 0
        for at, cell in enumerate(cells):
            if cell:
                group, end = cell, ends.get(at, at if ends else width)
            elif at > end or not under[at] or above[at] != above[at - 1]:
                group = ""
            if (name := " ".join((cell or group).split())) and name not in paths[at]:
                paths[at].append(name)
    return paths


def header_of(rows: list[Row], merges: Sequence[Merge]) -> Header:
    """A column has its lowest name. Its group's goes before that where it alone would be unclear."""
    if not rows[1:]:
        return Header(rows, [" ".join(c.split()) if "\n" in c else c for c in rows[0].cells], {})
    paths = _paths(rows, merges)
    meanings = [KNOWN.get(plain_name(path[-1]), path[-1]) if path else "" for path in paths]
    counts = Counter(meanings)
    unclear = {
        path[0]
        for path, meaning in zip(paths, meanings, strict=True)
        if path[1:] and (counts[meaning] > 1 or kind_of(path[-1]) != WORDS)
    }
    header = Header(rows, [], {})
    for path in paths:
        whole = not path[1:] or path[0] in unclear
        header.names.append(" ".join(path) if whole else path[-1])
        if not whole:
            header.groups.setdefault(" ".join(path[:-1]), []).append(path[-1])
    return header


def _is_next_tier(rows: Sequence[Row], row: Row, body: Shape, merges: Sequence[Merge]) -> bool:
    if max(map(len, row.cells)) > _LONGEST_NAME:
        return False
    width = max(len(body.columns), *map(span, (*rows, row)))
    upper, lower = _padded(rows[-1], width), _padded(row, width)
    ours = [merge for merge in merges if rows[0].line <= merge.top <= rows[-1].line]
    named = [any(_padded(one, width)[at] for one in rows) for at in range(width)]
    grouped = {
        at for one in ours if filled(lower[one.left : one.right + 1]) > 1 for at in (one.left, one.right)
    }
    for left, right in pairwise(range(width)):  # A group's name is written once, or over each column.
        once = (
            not named[right] and any(upper[:right]) and (lower[right] or (lower[left] and right in body.used))
        )
        if once or (upper[left] == upper[right] != "" and "" != lower[left] != lower[right] != ""):
            grouped |= {left, right}
    pairs = body.pairs(lower)
    names_numbers = any(column.is_named_by(cell) for cell, column in pairs)
    if any(merge.bottom >= row.line for merge in ours):  # Records may be merged down too.
        return bool(grouped) or names_numbers
    if not grouped or not follows(row, rows[-1]):
        return False
    if names_numbers and all(kind_of(cell) == WORDS for cell, _ in pairs):
        return True
    single = [at for at in body.used if named[at] and at not in grouped]
    if not single or any(lower[at] not in ("", upper[at]) for at in single):
        return False
    # A record would have some of these.
    full = [column for at in single if len((column := body.columns[at]).cells) >= 0.8 * len(body.rows)]
    return bool(full) and (
        len(full) > 1
        or full[0].kind != WORDS
        or names_numbers
        or any(plain_name(cell) in NAME_WORDS or kind_of(cell) == YEAR for cell in lower)
    )


def tiers(rows: Sequence[Row], merges: Sequence[Merge], body: Shape) -> list[Row]:
    """The first of these rows, and those after it that go on with its names."""
    found = [rows[0]]
    for row in rows[1:MOST_TIERS]:
        if not _is_next_tier(found, row, body, merges):
            break
        found.append(row)
    return found


def numbers_columns(row: Row) -> bool:
    """Whether a row is 1, 2, 3 or А, Б, 1, 2, as official forms have under their header."""
    cells = list(filter(None, row.cells))
    letters = [cell for cell in cells if cell in "АБВГДЕABCDE" and len(cell) == 1]
    numbers = cells[len(letters) :]
    counts = ([str(n) for n in range(start, start + len(numbers))] for start in (0, 1))
    return len(cells) > 2 and bool(numbers) and numbers in counts
