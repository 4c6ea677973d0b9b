"""Finds a table's header, by how each row at the top differs from those under it."""

import re
from collections.abc import Mapping, Sequence, Set
from statistics import median

from indexing.documents.column_names import KNOWN, NAME_WORDS, ROW_NUMBERS, plain_name
from indexing.readers import columns
from indexing.readers.tables.delimited import Row, follows
from indexing.readers.tables.shape import (
    CODE,
    DATE,
    NUMBER,
    WORDS,
    YEAR,
    ColumnSample,
    Shape,
    filled,
    is_label,
    kind_of,
)
from indexing.readers.tables.sheets.sheet import Merge, Overlay
from indexing.readers.tables.tiers import MOST_TIERS, Header, header_of, tiers
from indexing.schema.searchable import is_text

DEEPEST = 50  # rows that are not empty
_BODY = 60  # rows that a header is judged against
SAMPLE = DEEPEST + _BODY
_LONGEST_NAME = 40
_SHORT_VALUE = 10  # characters. Above such values, a shorter cell is no sign of a name.
_DIGIT = re.compile(r"\d").search
_IDENTIFIER = re.compile(r"[A-Za-z_]*").fullmatch
_APPROVAL = re.compile(
    r"\W*(батлав|баталсан|батласан|зөвшөөрсөн|зөвшөөрөв|хянасан|хянав|утверждаю|согласовано)\b", re.IGNORECASE
).match
_APPROVAL_ROWS = 4  # the word, then posts, names and dates
# They end the long names of official forms.
_FORM_WORDS = frozenset(
    """чиглэл тушаалтан нэршил шалгуур зорилт үндэслэл үүсвэр хэлбэр байдал мэдээлэл хүрээ шаардлага
    зориулалт мэргэжил хэлтэс түвшин харьяалал""".split()  # noqa: SIM905
)
_MOST_LIKE_RECORDS = 2  # of the rows above a plain header


def _usual(names: Sequence[str], body: Shape) -> list[str]:
    """The fields that a row names. Above words, `No` is a word."""
    wordy = {cell for cell, column in body.pairs(names) if column.kind == WORDS}
    plain = ((plain_name(name), name) for name in names if len(name) <= _LONGEST_NAME)
    return [KNOWN[one] for one, name in plain if one in KNOWN and not (one in ROW_NUMBERS and name in wordy)]


def _name_words(cells: Sequence[str]) -> int:
    """How many cells end in a word that often ends a column's name."""
    ends = (re.sub(r"\(.*\)|/.*/", "", cell).split()[-1:] for cell in cells if len(cell) < 3 * _LONGEST_NAME)
    names = (plain_name(end[0]) for end in ends if end)
    return sum(name in NAME_WORDS or name in _FORM_WORDS for name in names)


def _is_translation(cells: Sequence[str]) -> bool:
    """Whether a row is two texts, in Latin letters and in others."""
    texts = list(filter(None, cells))
    return len(texts) == 2 and all(map(is_text, texts)) and texts[0].isascii() != texts[1].isascii()


def _style(cell: str) -> tuple[bool, bool]:
    return cell.isascii(), cell[0].isupper()


def _is_sentence(cell: str, column: ColumnSample) -> bool:
    """Whether a cell is a sentence among sentences."""
    return len(cell.split()) > 3 and len(cell) > 0.8 * median(map(len, column.cells)) > 15


def _is_glossary_entry(names: Sequence[str], body: Shape) -> bool:
    """Whether a row with one usual name translates or defines it, as the rows under it do theirs."""
    pairs, fields = body.pairs(names), set(_usual(names, body))
    if len(fields) != 1 or "id" in fields or _name_words(names) > 2:
        return False
    is_bilingual = len({cell.isascii() for cell, _ in pairs}) > 1
    is_defined = len(pairs) == 2 and _is_sentence(*pairs[1]) and not _name_words([pairs[1][0]])
    if not (is_bilingual or is_defined) or any(column.dwarfs(cell) for cell, column in pairs):
        return False
    return all(
        column.kind == WORDS
        and 3 * sum(_style(one) == _style(cell) for one in column.cells) > 2 * len(column.cells)
        for cell, column in pairs
    )


def _is_record(names: Sequence[str], body: Shape) -> bool:
    """Whether a row is data, though it may hold a usual name."""
    pairs = body.pairs(names)
    if any(column.is_named_by(cell) for cell, column in pairs):
        return False
    fields = _usual(names, body)
    if len(fields) == 2 and fields[0] == fields[1] and _is_translation(names):
        return True
    numbers = [cell for cell, one in pairs if kind_of(cell) == one.kind and one.kind in (NUMBER, YEAR, DATE)]
    counts_up = len(numbers) > 2 and numbers == [str(n + 1) for n in range(len(numbers))]  # days, or months
    return bool(numbers) and not counts_up and len(set(fields)) < 2


def _names_periods(names: Sequence[str], body: Shape) -> bool:
    """Whether a row has years or dates above other numbers."""
    return len({c for c, one in body.pairs(names) if kind_of(c) in (YEAR, DATE) and one.kind == NUMBER}) > 1


def _is_shortest(name: str, column: ColumnSample) -> bool:
    """Whether nine in ten of a column's values are longer."""
    lengths = [len(cell) for cell in column.cells if kind_of(cell)]
    return 10 * sum(length > len(name) for length in lengths) >= 9 * len(lengths)


def _looks_named(names: Sequence[str], body: Shape) -> bool:
    """Without usual names. In doubt it does not: a header among the documents is better than one lost."""
    pairs = body.pairs(names)
    if len(pairs) < 2 or max(map(len, names)) > 6 * _LONGEST_NAME:
        return False
    named = [column.kind for cell, column in pairs if column.is_named_by(cell)]
    if named and body.rows[1:] and not any(kind_of(cell) == column.kind != WORDS for cell, column in pairs):
        return True
    if _is_translation(names):
        return False
    words = _name_words(names)
    if words > 1 and sum(_name_words(row) >= words for row in body.rows) <= max(1, len(body.rows) / 10):
        return True
    lengths = [(name, median(map(len, column.cells))) for name, column in pairs]
    if any(_is_sentence(*pair) for pair in pairs):
        return False
    if set(named) - {CODE} or _names_periods(names, body):
        return True
    if any(map(_DIGIT, names)) or max(map(len, names)) > _LONGEST_NAME:
        return False
    if any(kind_of(cell) is None and column.kind != WORDS for cell, column in pairs):
        return False
    if all(map(_IDENTIFIER, names)) and len(set(names)) == len(names) and body.rows[2:]:
        cyrillic = (sum(not cell.isascii() for cell in one.cells) / len(one.cells) for _, one in pairs)
        if max(cyrillic) > 0.8 or (names[2:] and any(usual > 2 * len(name) for name, usual in lengths)):
            return True
    return any(
        all(map(_DIGIT, column.cells))
        or (usual > max(2 * len(name), _SHORT_VALUE) and _is_shortest(name, column))
        for (name, column), (_, usual) in zip(pairs, lengths, strict=True)
    )


def _approval_end(sample: Sequence[Row]) -> int:
    """How many rows an approval block takes at the top, with signatures side by side as if in columns."""
    for at, row in enumerate(sample[:_APPROVAL_ROWS]):
        cells = list(filter(None, row.cells))
        if cells[1:] and all(map(_APPROVAL, cells)):
            for end in range(at + 1, min(at + _APPROVAL_ROWS + 1, len(sample) - 1)):
                if filled(sample[end].cells) != len(cells) or not follows(sample[end], sample[end - 1]):
                    return end
    return 0


def _is_set_off(sample: Sequence[Row], at: int, body: Shape, bold: Set[int], *, approved: bool) -> bool:
    """Whether a row is laid out as a header: bold above plain rows, or all words under a preamble."""
    row, under = sample[at], sample[at + 1 : at + _BODY]
    if row.line in bold and 2 * sum(one.line in bold for one in under) < len(under):
        return True
    widths = [filled(one.cells) for one in sample[:at]]
    has_title = 1 in widths and max(widths) <= 2 and (at > 1 or not follows(row, sample[0]))
    has_form = at > 1 and max(widths) <= 2 < body.width and not follows(row, sample[at - 1])
    if (
        not (has_title or has_form or (approved and max(widths, default=0) <= 2))
        or body.coverage(row.cells) < 1
    ):
        return False
    pairs = body.pairs(row.cells)
    return len(pairs) > 2 and not any(_DIGIT(cell) or cell in one.cells for cell, one in pairs)


def _score(header: Header, body: Shape, chosen: Mapping[str, str], *, set_off: bool) -> float:
    """0 for a row that is no header."""
    names = header.names
    if filled(names) < 2 <= body.width and not (len(names) >= len(body.columns) and names[-1]):
        return 0  # A title is one cell, even if that cell reads like a column's name.
    if {plain_name(name) for name in chosen.values()}.intersection(map(plain_name, names)):
        usual = 3
    elif _is_record(names, body) or (not set_off and _is_glossary_entry(names, body)):
        return 0
    else:
        usual = len(set(_usual(names, body)))
    coverage = body.coverage(names)
    grouped = len(header.rows) > 1 and min(filled(row.cells) for row in header.rows[:2]) > 1
    if not usual and (coverage <= 0.5 or not (grouped or set_off or _looks_named(names, body))):
        return 0
    above_numbers = any(column.differs(cell) and column.kind != WORDS for cell, column in body.pairs(names))
    score = 0.1 + 2 * coverage + 0.4 * min(usual, 3) + 0.5 * (above_numbers or _names_periods(names, body))
    return score / 4 if is_label(header.rows[0].cells) else score


def _stands_apart(sample: Sequence[Row], at: int, body: Shape) -> bool:
    """Whether a row is plainly a header, though one above it could be a record."""
    cells = sample[at].cells
    fields = _usual(cells, body)
    spaced = sample[at + 2 :] and not follows(sample[at + 2], sample[at + 1])  # as every row may be
    gap = not follows(sample[at], sample[at - 1]) and not spaced
    if len(set(fields)) < len(fields):
        return False
    if filled(cells) == 1:
        return bool(fields) and at < (3 if gap else 2)
    return len(fields) > 1 and (gap or any(map(columns.is_id, cells)))


def _body(sample: Sequence[Row], at: int) -> Shape:
    return Shape(sample[at : at + _BODY])


def header_at(sample: Sequence[Row], at: int, merges: Sequence[Merge]) -> Header:
    """The header that begins with this row."""
    near = [merge for merge in merges if 0 <= merge.top - sample[at].line < 2 * MOST_TIERS]
    body = _body(sample, max(at + 2, min(at + MOST_TIERS, len(sample) - 2)))
    return header_of(tiers(sample[at : at + MOST_TIERS], near, body), near)


def _adds_nothing(header: Header) -> bool:
    """Whether the first of several rows stands above names that are complete without it."""
    top, *lower = header.rows
    if not lower or any(one == other != "" for one, other in zip(top.cells, lower[0].cells, strict=False)):
        return False
    names = [name for name in header_of(lower, ()).names if name]
    return len(set(names)) >= len(set(filter(None, header.names)))


def _is_first_record(cells: Sequence[str], header: Header, body: Shape) -> bool:
    """Whether a row with a code and no usual name stands under a name for every column."""
    names = header.names
    is_complete = body.coverage(names) == 1 and len(set(names)) == len(names) and not any(map(_DIGIT, names))
    return is_complete and kind_of(cells[0]) == CODE and not _usual(cells, body)


def find_header(sample: Sequence[Row], overlay: Overlay, chosen: Mapping[str, str]) -> Header | None:
    """`sample` are the first rows that are not empty. No record stands above a header."""
    best, most, after = None, 0.0, 0
    sample = sample[(skipped := _approval_end(sample)) :]
    for at, row in enumerate(sample[:DEEPEST]):
        if at < after:
            continue
        header = header_at(sample, at, overlay.merges)
        if _adds_nothing(header):
            continue
        body = _body(sample, at + len(header.rows))
        if best and at == after and not chosen and _is_first_record(row.cells, best, body):
            continue
        like = body if body.rows else Shape([row])
        if records := sum(like.fits(above.cells) for above in sample[:at]):
            if body.width > 1 and ((best and _usual(best.names, body)) or (records > 10 and not chosen)):
                break
            wanted = chosen and set(map(plain_name, chosen.values())) <= set(map(plain_name, header.names))
            if not wanted and (records > _MOST_LIKE_RECORDS or not _stands_apart(sample, at, body)):
                continue
        # A line of a form may have passed for the header, though it is narrower than the table.
        unclaimed = not best or body.coverage(best.names) <= (0.5 if _usual(best.names, body) else 0.7)
        set_off = unclaimed and _is_set_off(sample, at, body, overlay.bold, approved=bool(skipped))
        if (score := _score(header, body, chosen, set_off=set_off)) > most:
            best, most, after = header, score, at + len(header.rows)
    return best
