"""Finds a table's header, by how each row at the top differs from those under it."""

import re
from collections.abc import Mapping, Sequence
from statistics import median

from indexing.column_names import KNOWN, NAME_WORDS, ROW_NUMBERS, plain_name
from indexing.readers import columns
from indexing.readers.delimited import Row
from indexing.readers.shape import CODE, DATE, NUMBER, WORDS, YEAR, Shape, filled, is_label, kind_of
from indexing.readers.sheets.sheet import Merge
from indexing.readers.tiers import MOST_TIERS, Header, header_of, tiers

DEEPEST = 50  # rows that are not empty
_BODY = 60  # rows that a header is judged against
SAMPLE = DEEPEST + _BODY
_LONGEST_NAME = 40
_DIGIT = re.compile(r"\d").search


def _usual(names: Sequence[str], body: Shape) -> list[str]:
    """The fields that a row names. Above words, `No` is a word."""
    wordy = {cell for cell, column in body.pairs(names) if column.kind == WORDS}
    plain = ((plain_name(name), name) for name in names if len(name) <= _LONGEST_NAME)
    return [KNOWN[one] for one, name in plain if one in KNOWN and not (one in ROW_NUMBERS and name in wordy)]


def _name_words(cells: Sequence[str]) -> int:
    """How many cells end in a word that often ends a column's name."""
    ends = (re.sub(r"\(.*\)|/.*/", "", cell).split()[-1:] for cell in cells if len(cell) < 3 * _LONGEST_NAME)
    return sum(plain_name(end[0]) in NAME_WORDS for end in ends if end)


def _is_record(names: Sequence[str], body: Shape) -> bool:
    """Whether a row is data, though it may hold a usual name."""
    cells, pairs = list(filter(None, names)), body.pairs(names)
    if any(column.is_named_by(cell) for cell, column in pairs):
        return False
    fields = _usual(names, body)
    if len(cells) == len(fields) == 2 and fields[0] == fields[1]:  # a name and its translation
        return cells[0].isascii() != cells[1].isascii()
    numbers = [cell for cell, one in pairs if kind_of(cell) == one.kind and one.kind in (NUMBER, YEAR, DATE)]
    counts_up = len(numbers) > 2 and numbers == [str(n + 1) for n in range(len(numbers))]  # days, or months
    return bool(numbers) and not counts_up and len(set(fields)) < 2


def _looks_named(names: Sequence[str], body: Shape) -> bool:
    """Without usual names. In doubt it does not: a header among the documents is better than one lost."""
    pairs = body.pairs(names)
    if len(pairs) < 2 or max(map(len, names)) > 6 * _LONGEST_NAME:
        return False
    named = [column.kind for cell, column in pairs if column.is_named_by(cell)]
    if named and body.rows[1:] and not any(kind_of(cell) == column.kind != WORDS for cell, column in pairs):
        return True
    words = _name_words(names)
    if (
        words >= min(2, len(pairs) / 2)
        and sum(_name_words(r) >= words for r in body.rows) <= len(body.rows) / 10
    ):
        return words > 1 or not any(len(name) > _LONGEST_NAME or _DIGIT(name) for name in names)
    lengths = [(name, median(map(len, column.cells))) for name, column in pairs]
    if any(len(name.split()) > 3 and len(name) > 0.8 * usual > 15 for name, usual in lengths):
        return False  # a sentence among sentences
    years = [cell for cell, column in pairs if kind_of(cell) in (YEAR, DATE) and column.kind == NUMBER]
    if set(named) - {CODE} or len(set(years)) > 1:
        return True
    if any(map(_DIGIT, names)) or max(map(len, names)) > _LONGEST_NAME:
        return False
    if any(kind_of(cell) is None and column.kind != WORDS for cell, column in pairs):
        return False
    return any(all(map(_DIGIT, one.cells)) for _, one in pairs) or any(n > 2 * len(c) for c, n in lengths)


def _score(header: Header, body: Shape, chosen: Mapping[str, str]) -> float:
    """0 for a row that is no header."""
    names = header.names
    if filled(names) < 2 <= body.width and not (len(names) >= len(body.columns) and names[-1]):
        return 0  # A title is one cell, even if that cell reads like a column's name.
    if {plain_name(name) for name in chosen.values()}.intersection(map(plain_name, names)):
        usual = 3
    elif _is_record(names, body):
        return 0
    else:
        usual = len(set(_usual(names, body)))
    coverage = body.coverage(names)
    grouped = len(header.rows) > 1 and filled(header.rows[0].cells) > 1
    if not usual and (coverage <= 0.5 or not (grouped or _looks_named(names, body))):
        return 0
    above_numbers = any(column.is_named_by(cell) for cell, column in body.pairs(names))
    score = 0.1 + 2 * coverage + 0.4 * min(usual, 3) + 0.5 * above_numbers
    return score / 4 if is_label(header.rows[0].cells) else score


def _stands_apart(sample: Sequence[Row], at: int, body: Shape) -> bool:
    """Whether a row is plainly a header, though one above it could be a record."""
    cells = sample[at].cells
    fields, gap = _usual(cells, body), sample[at].line > sample[at - 1].line + 1
    if len(set(fields)) < len(fields) or at > 10:
        return False
    if filled(cells) == 1:
        return bool(fields) and at < (3 if gap else 2)
    return len(fields) > 1 and (gap or any(map(columns.is_id, cells)))


def _body(sample: Sequence[Row], at: int) -> Shape:
    return Shape(sample[at : at + _BODY])


def header_at(sample: Sequence[Row], at: int, merges: Sequence[Merge]) -> Header:
    """The header that begins with this row."""
    near = [merge for merge in merges if 0 <= merge.top - sample[at].line < 2 * MOST_TIERS]
    return header_of(tiers(sample[at : at + MOST_TIERS], near, _body(sample, at + 2)), near)


def _adds_nothing(header: Header) -> bool:
    """Whether the first of several rows is a title, or a line of a form, above names that are complete."""
    top, *lower = header.rows
    if not lower or (filled(top.cells) > 1 and not is_label(top.cells)):
        return False
    names = [name for name in header_of(lower, ()).names if name]
    return len(set(names)) >= filled(header.names)


def find_header(sample: Sequence[Row], merges: Sequence[Merge], chosen: Mapping[str, str]) -> Header | None:
    """`sample` are the first rows that are not empty. No record stands above a header."""
    best, most, after = None, 0.0, 0
    for at, row in enumerate(sample[:DEEPEST]):
        if at < after:
            continue
        header = header_at(sample, at, merges)
        if _adds_nothing(header):
            continue
        body = _body(sample, at + len(header.rows))
        like = body if body.rows else Shape([row])
        if any(like.fits(above.cells) for above in sample[:at]):
            if best and _usual(best.names, body):
                break
            wanted = chosen and set(map(plain_name, chosen.values())) <= set(map(plain_name, header.names))
            if not wanted and not _stands_apart(sample, at, body):
                if at > 10 and not chosen:
                    break
                continue
        if (score := _score(header, body, chosen)) > most:
            best, most, after = header, score, at + len(header.rows)
    return best
