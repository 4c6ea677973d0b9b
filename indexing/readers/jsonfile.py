"""JSON Lines, and JSON read one document at a time.

The standard decoder parses each value; `_Scanner` only finds where it starts. ijson cannot take its place: it
gives no line numbers, and refuses files that people have, with NaN, a tab in a string or a trailing comma.
"""

import json
import re
from collections.abc import Iterable, Iterator

from analyzer.errors import InputError
from analyzer.files import limits
from indexing.readers import columns
from indexing.readers.records import Item, Record

_DECODER = json.JSONDecoder(parse_constant=lambda _: None, strict=False)  # pandas writes NaN for a blank
_TOO_DEEP = f"nested deeper than the limit of {limits.JSON_DEPTH} levels"
_LISTS = ("documents", "docs", "data", "items", "records", "rows")
_WRAPPER = re.compile(rf'\{{\s*"(?:{"|".join(_LISTS)})"\s*:\s*(?=\[)')
_FLAT = frozenset((str, int, float, bool, type(None)))
_SPACE = re.compile(r"\s*")


def _too_deep(value: object) -> bool:
    if isinstance(value, dict) and _FLAT.issuperset(map(type, value.values())):
        return False
    level = [value]
    for _ in range(limits.JSON_DEPTH + 1):
        nested = [
            item.values() if isinstance(item, dict) else item
            for item in level
            if isinstance(item, dict | list)
        ]
        if not nested:
            return False
        level = [item for items in nested for item in items]
    return True


def _checked(source: str, line: int, value: object) -> Item:
    return InputError(source, line, _TOO_DEEP) if _too_deep(value) else Record(source, line, value)


def _failure(source: str, line: int, error: Exception) -> InputError:
    if isinstance(error, json.JSONDecodeError):
        return InputError(source, line, f"not valid JSON: {error.msg} at column {error.colno}")
    return InputError(
        source, line, _TOO_DEEP if isinstance(error, RecursionError) else f"not valid JSON: {error}"
    )


def read_json_lines(lines: Iterable[tuple[int, str]], source: str) -> Iterator[Item]:
    for number, line in lines:
        if line := line.lstrip("\ufeff").rstrip("\x1a").strip():  # Joined files keep their marks.
            try:
                yield _checked(source, number, _DECODER.decode(line))
            except (ValueError, RecursionError) as error:
                yield _failure(source, number, error)


class _Scanner:
    def __init__(self, texts: Iterator[str], source: str) -> None:
        self._texts, self._source = texts, source
        self._text, self._at, self.line = "", 0, 1

    def _read_more(self) -> bool:
        """Doubles what is held, so that a large value is parsed only a few times."""
        parts = [self._text[self._at :]]
        wanted, got = len(parts[0]), 0
        while got <= wanted and (text := next(self._texts, None)) is not None:
            parts.append(text)
            got += len(text)
        if got:
            self._text, self._at = "".join(parts), 0
        return got > 0

    def _move(self, to: int) -> None:
        self.line += self._text.count("\n", self._at, to)
        self._at = to

    def peek(self) -> str:
        while True:
            self.skip(_SPACE)
            if self._at < len(self._text) or not self._read_more():
                return self._text[self._at : self._at + 1]

    def skip(self, pattern: re.Pattern[str]) -> bool:
        if found := pattern.match(self._text, self._at):
            self._move(found.end())
        return found is not None

    def take(self, expected: str) -> str:
        char = self.peek()
        if not char or char not in expected:
            raise InputError(self._source, self.line, f"not valid JSON: expected {' or '.join(expected)}")
        self._move(self._at + 1)
        return char

    def value(self) -> Item:
        self.peek()
        while True:
            try:
                value, end = _DECODER.raw_decode(self._text, self._at)
            except json.JSONDecodeError as error:
                cut_off = error.pos > len(self._text) - 10 or error.msg.startswith("Unterminated")
                if cut_off and len(self._text) - self._at > limits.LINE_CHARACTERS:
                    cause = (
                        f"one JSON value is longer than the limit of {limits.LINE_CHARACTERS:,} characters"
                    )
                    raise InputError(self._source, self.line, cause) from error
                if not (cut_off and self._read_more()):
                    line = self.line + self._text.count("\n", self._at, error.pos)
                    raise InputError(self._source, line, f"not valid JSON: {error.msg}") from error
            except (ValueError, RecursionError) as error:
                raise _failure(self._source, self.line, error) from error
            else:
                item = _checked(self._source, self.line, value)
                self._move(end)
                return item


def _array(scanner: _Scanner) -> Iterator[Item]:
    scanner.take("[")
    while scanner.peek() != "]":
        yield scanner.value()
        if scanner.peek() != "]":
            scanner.take(",")
    scanner.take("]")


def _holds_objects(value: object) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def _another_list(source: str, line: int | None, name: object) -> InputError:
    return InputError(source, line, f"'{name}' is a second list that may hold the documents; keep one")


def _unwrapped(item: Item) -> Iterator[Item]:
    """An object may hold the documents in one list, or by their ids."""
    if isinstance(item, InputError) or not isinstance(given := item.value, dict):
        return iter([item])
    lists = [name for name, value in given.items() if _holds_objects(value)]
    named = [name for name in lists if name in _LISTS]
    if named[1:]:
        raise _another_list(item.source, item.line, named[1])
    if not named and any(map(columns.is_id, given)):
        return iter([item])
    if named or len(lists) == 1:
        return (item._replace(line=None, value=value) for value in given[(named or lists)[0]])
    if given and all(isinstance(value, dict) for value in given.values()):
        return (item._replace(line=None, value={"id": name} | value) for name, value in given.items())
    return iter([item])


def read_json(texts: Iterator[str], source: str) -> Iterator[Item]:
    scanner = _Scanner(texts, source)
    while char := scanner.peek():
        if scanner.skip(_WRAPPER):
            yield from _array(scanner)
            while scanner.take(",}") == ",":  # what the wrapper says about its documents
                name = scanner.value()
                scanner.take(":")
                if scanner.peek() == "[" and isinstance(name, Record) and name.value in _LISTS:
                    raise _another_list(source, name.line, name.value)
                scanner.value()
        elif char == "[":
            yield from _array(scanner)
        else:
            yield from _unwrapped(scanner.value())
