"""Tells the user how a table was read, and what of it is in no document."""

from collections.abc import Callable, Mapping, Sequence

from analyzer.errors import InputError
from indexing.readers import columns
from indexing.readers.tables.layout import Layout

Notify = Callable[[str], None]

_MOST_TOLD = 50
_LONGEST_QUOTE = 300


def _quoted(*texts: str) -> str:
    text = ", ".join(" ".join(text.split()) for text in texts if text)
    return f"'{text[:_LONGEST_QUOTE]}{'…' if text[_LONGEST_QUOTE:] else ''}'"


def _header(layout: Layout, source: str, notify: Notify) -> None:
    if layout.header is None:
        notify(
            f"{source} seems to have no header, so its first row is a document and its columns are numbered; "
            "--header N names one"
        )
        return
    first, last = layout.header.rows[0].line, layout.header.rows[-1].line
    if first > 1 or last > first or layout.main:
        end = f", down to line {last}" if last > first else ""
        notify(f"{source}: the header is on line {first}{end}; if not, use --header N or --header none")
    for group, names in layout.header.groups.items():
        notify(f"{source}: {_quoted(group)} heads the columns {', '.join(names)}")


def introduce(layout: Layout, source: str, notify: Notify) -> None:
    """Names the header, each row above it, and what stands in for a text or an id."""
    _header(layout, source, notify)
    for row in layout.above[:_MOST_TOLD]:
        content = row.cause if isinstance(row, InputError) else _quoted(*row.cells)
        notify(f"{source}: line {row.line} is above the header, and is left out: {content}")
    if rest := layout.above[_MOST_TOLD:]:
        notify(
            f"{source}: lines {rest[0].line} to {rest[-1].line} are above the header too, and are left out"
        )
    if layout.main:
        notify(f"{source}: {columns.stand_in(layout.main)}")
    if "id" not in layout.fields.values():
        notify(f"{source} has no id column, so ids are its name and the row; or use --column id=NAME")


def stray_comments(comments: Mapping[int, Sequence[str]], source: str, notify: Notify) -> None:
    """Names those on lines that are no document."""
    for line, texts in sorted(comments.items()):
        for text in texts:
            notify(f"{source}: a comment on line {line}, which is no document, is left out: {_quoted(text)}")


def outside_cells(texts: Sequence[str], source: str, notify: Notify) -> None:
    """Names the words of text boxes and the like."""
    for text in dict.fromkeys(text for text in texts if any(map(str.isalpha, text))):
        notify(f"{source}: text outside the cells is left out: {_quoted(text)}")
