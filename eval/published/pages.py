"""The tables in the Markdown pages. Each stands under a comment, `<!-- results: NAME -->`."""

import re
from collections.abc import Collection, Iterator
from itertools import takewhile, zip_longest
from pathlib import Path
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.textfile import read_lines
from eval.published.cells import Computed, markdown

_MARK = re.compile(r"<!--\s*results:\s*(\S+)\s*-->\s*")
_BORDER = re.compile(r"(?<!\\)\|")


class Copy(NamedTuple):
    name: str
    path: Path
    line: int  # of the comment
    lines: list[str]

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """The cells of each line but the rule, with its number."""
        for offset, text in enumerate(self.lines):
            if offset != 1:
                cells = _BORDER.split(text.strip().removesuffix("|"))[1:]
                yield self.line + 1 + offset, [cell.strip() for cell in cells]


def _lines(path: Path) -> list[str]:
    return [line for _, line in read_lines(path)]


def copies(root: Path) -> Iterator[Copy]:
    for path in sorted([*root.glob("*.md"), *root.glob("docs/*.md")]):
        lines = _lines(path)
        for number, line in enumerate(lines, 1):
            if mark := _MARK.fullmatch(line):
                table = takewhile(lambda text: text.startswith("|"), lines[number:])
                yield Copy(mark[1], path, number, list(table))


def require(root: Path, asked: Collection[str], known: Collection[str]) -> None:
    """Every table that is asked for stands in a page, and every table in a page is known."""
    found = list(copies(root))
    for copy in found:
        if copy.name not in known:
            raise InputError(copy.path, copy.line, f"no table is called '{copy.name}'")
    for name in asked:
        if all(copy.name != name for copy in found):
            raise InputError(
                root.resolve(), None, f"no page here or in docs has the line <!-- results: {name} -->"
            )


def _differences(copy: Copy, rows: Computed) -> Iterator[tuple[int, str]]:
    last = copy.line + len(copy.lines)
    for (line, stated), row in zip(copy.rows(), rows, strict=False):
        for column, (old, new) in enumerate(zip_longest(stated, row), 1):
            if old != new and (new is not None or column > len(row)):
                yield line, f"column {column} has '{old or ''}', but the result is '{new or ''}'"
    if (count := len(list(copy.rows()))) != len(rows):
        yield last, f"the table has {count} rows, but the result has {len(rows)}"


def differences(root: Path, name: str, rows: Computed) -> list[str]:
    return [
        f"{copy.path}, line {line}: {difference} ({name})"
        for copy in copies(root)
        if copy.name == name
        for line, difference in _differences(copy, rows)
    ]


def _filled(copy: Copy, rows: Computed) -> Computed:
    """A skipped cell keeps the page's figure, which can be found only in a table of the same shape."""
    if all(None not in row for row in rows):
        return rows
    stated = [cells for _, cells in copy.rows()]
    if [len(row) for row in stated] != [len(row) for row in rows]:
        raise InputError(copy.path, copy.line, "this table changed its shape, so all its data are needed")
    return [
        [old if new is None else new for old, new in zip(*pair, strict=True)]
        for pair in zip(stated, rows, strict=True)
    ]


def rewrite(root: Path, name: str, rows: Computed) -> list[Path]:
    """Returns the pages that changed."""
    changed = []
    # From the end, so that a table that grows does not move the next.
    for copy in reversed([copy for copy in copies(root) if copy.name == name]):
        if any(_differences(copy, rows)):
            lines = _lines(copy.path)
            lines[copy.line : copy.line + len(copy.lines)] = markdown(_filled(copy, rows))
            copy.path.write_text("\n".join(lines) + "\n", "utf-8", newline="\n")
            changed.append(copy.path)
    return changed
