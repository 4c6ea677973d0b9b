"""Reading order, by recursive XY-cut: columns are read one after the other, and tables row by row."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, groupby, pairwise

from indexing.readers.prose.pdf.glyphs import Fragment
from indexing.readers.prose.pdf.lines import Line, Segment, lines, segments

_DEPTH = 12
# In ems.
_GUTTER = 0.25
_LEADING = 4  # the farthest that a column's next line stands
_MARGIN = 3  # the least between a header and the body
_COLUMN = 8  # the narrowest that holds running text

Region = list[Segment]
Span = tuple[float, float]


def _bands(region: Region) -> list[Region]:
    """From the top down, parted where a rule could cross the region and touch no text."""
    found: list[Region] = []
    bottom = 0.0
    for segment in sorted(region, key=lambda segment: -segment.baseline - 0.6 * segment.size):
        if not found or segment.baseline + 0.6 * segment.size < bottom:
            found.append([])
            bottom = segment.baseline
        found[-1].append(segment)
        bottom = min(bottom, segment.baseline)
    return found


def _spans(region: Region, known: list[Span]) -> list[Span]:
    """The stretches from left to right that hold text, here or in `known`. Gutters lie between them."""
    found: list[Span] = []
    for left, right in sorted(known + [(s.left, s.right + _GUTTER * s.size) for s in region]):
        if found and left < found[-1][1]:
            found[-1] = found[-1][0], max(right, found[-1][1])
        else:
            found.append((left, right))
    return found


def _columns(region: Region) -> list[Region]:
    found: list[Region] = []
    right = 0.0
    for segment in sorted(region, key=lambda segment: segment.left):
        if not found or segment.left >= right:
            found.append([])
            right = segment.right
        found[-1].append(segment)
        right = max(right, segment.right + _GUTTER * segment.size)
    return found


def _sections(bands: list[Region]) -> list[list[Region]]:
    """Runs of bands that share a gutter."""
    found: list[list[Region]] = []
    spans: list[Span] = []
    for band in bands:
        spans = _spans(band, spans)
        if not found or len(spans) == 1:
            found.append([])
            spans = _spans(band, [])
        found[-1].append(band)
    return found


def _is_running_text(column: Region) -> bool:
    """Its lines are long, most of them fill it, and they do not each start anew as cells do."""
    width = max(segment.right for segment in column) - min(segment.left for segment in column)
    full = sum(s.right - s.left > max(0.6 * width, _COLUMN * s.size) and len(s.words) > 1 for s in column)
    return len(column) > 1 and 2 * full > len(column) and any(s.words[0].text[0].islower() for s in column)


def _bridged(bands: list[Region]) -> set[int]:
    """The bands that the order of drawing ties to the band above, as parts of one column or cell."""
    placed = sorted(((s, at) for at, band in enumerate(bands) for s in band), key=lambda pair: pair[0].order)
    found: set[int] = set()
    climbed = range(0)
    for (last, start), (segment, end) in pairwise(placed):
        if end < start and segment.left >= last.right:
            climbed = range(end + 1, start + 1)
        elif end > start and last.baseline - segment.baseline < _LEADING * last.size:
            found.update(climbed)  # It led to the top of a column, not to a page's header.
            climbed = range(0)
            if segment.left < last.right and last.left < segment.right:
                found.update(range(start + 1, end + 1))
    return found


def _rows(bands: list[Region]) -> Iterator[Region]:
    """Parts a section into the rows of a table, if it is one."""
    bridged = _bridged(bands)
    rows: list[Region] = []
    for at, band in enumerate(bands):
        if at not in bridged:
            rows.append([])
        rows[-1] += band
    # Some programs draw a page of columns straight across, as if each line were a table's row.
    for is_line, run in groupby(rows, key=lambda row: len(_bands(row)) == 1):
        parts = list(run)
        if is_line and _are_columns(whole := list(chain(*parts))):
            yield whole
        else:
            yield from parts


def _are_columns(region: Region) -> bool:
    columns = _columns(region)
    return sum(map(_is_running_text, columns)) >= max(2, len(columns) - 1)


def _tied(columns: list[Region]) -> list[Region]:
    """Joins those that are drawn across, such as clauses and their numbers within one column of a page."""
    found = columns[:1]
    for left, right in pairwise(columns):
        marked = [(s.order, side, s) for side, column in enumerate((left, right)) for s in column]
        steps = sum(
            side < other and abs(last.baseline - segment.baseline) < last.size / 2
            for (_, side, last), (_, other, segment) in pairwise(sorted(marked, key=lambda mark: mark[0]))
        )
        if 2 * steps > min(len(left), len(right)) and not _are_columns(left + right):
            found[-1] = found[-1] + right
        else:
            found.append(right)
    return found if len(found) > 1 else columns


def _page_parts(region: Region) -> list[Region]:
    """A first or a last line that stands apart is a header or a footer, and belongs to no column."""
    bands = _bands(region)
    if len(bands) < 3:
        return [region]

    def is_apart(upper: Region, lower: Region) -> bool:
        return upper[-1].baseline - lower[0].baseline > _MARGIN * lower[0].size

    start, end = int(is_apart(*bands[:2])), len(bands) - is_apart(*bands[-2:])
    return [list(chain(*part)) for part in (bands[:start], bands[start:end], bands[end:])]


def _ordered(region: Region, depth: int = 0) -> Iterator[Segment]:
    for section in _sections(_bands(region)):
        whole = list(chain(*section))
        is_across = len(section) > 1 and _is_drawn_across(section) and _are_columns(whole)
        for row in [whole] if is_across or len(section) == 1 else _rows(section):
            columns = _columns(row)
            if len(columns) > 1 and depth < _DEPTH:
                for column in _tied(columns):
                    yield from _ordered(column, depth + 1)
            else:
                yield from sorted(row, key=lambda s: (-round(s.baseline / 2), s.left))


def _is_drawn_across(bands: list[Region]) -> bool:
    """Whether the drawing changes column after most lines."""
    column = {id(s): at for at, found in enumerate(_columns(list(chain(*bands)))) for s in found}
    drawn = sorted(chain(*bands), key=lambda segment: segment.order)
    return 3 * sum(column[id(a)] != column[id(b)] for a, b in pairwise(drawn)) > 2 * len(drawn)


def _after_label(field: Fragment, region: Region) -> Segment:
    """A field counts as drawn after the text to its left, or else after the text above it."""
    before = (s for s in region if s.left < field.right and s.baseline > field.baseline - field.size)
    label = min(before, key=lambda s: (abs(s.baseline - field.baseline) // field.size, -s.left), default=None)
    field.order = label.order + 1 if label else 0
    return Segment.of([field])


def arranged(fragments: list[Fragment], fields: list[Fragment]) -> list[Line]:
    """A page's lines, with the values of its fields in their places. The main direction comes first."""
    directions: defaultdict[int, list[Fragment]] = defaultdict(list)
    for fragment in fragments:
        directions[fragment.angle].append(fragment)
    regions = {angle: segments(found) for angle, found in directions.items()}
    upright = regions.setdefault(0, [])
    upright += [_after_label(field, upright) for field in fields]
    by_length = sorted(regions.values(), key=lambda region: -sum(len(s.words) for s in region))
    return [
        line for region in by_length for part in _page_parts(region) for line in lines(list(_ordered(part)))
    ]
