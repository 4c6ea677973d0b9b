"""Reading files as the commands do: in any usual encoding, gzipped or not. The path "-" is standard input."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from analyzer.errors import InputError
from analyzer.files import garbage, textfile
from analyzer.files.textfile import StrPath
from indexing.documents.document import Document

__all__ = [
    "read_documents",
    "read_lemma_table",
    "read_line_batches",
    "read_lines",
    "read_texts",
    "source_name",
]


def source_name(path: StrPath) -> str:
    """What a message calls the file.

    >>> source_name("-")
    'standard input'
    """
    return textfile.source_name(path)


def read_lines(path: StrPath) -> Iterator[tuple[int, str]]:
    """Each line of a text file with its number, from 1, and without its line end."""
    return textfile.read_lines(path)


def read_line_batches(
    path: StrPath,
    *,
    encoding: str | None = None,
    legacy: str = "cp1251",
    on_damage: Callable[[str], None] | None = None,
) -> Iterator[list[str]]:
    """The lines of a text file, in batches that never wait for more input, as a pipe needs.

    Without an `encoding`, the file is UTF-8, UTF-16 or else `legacy`. With `on_damage`, mojibake is
    repaired, and that function is told of each kind of damage at its first line.
    """
    batches = textfile.line_batches(path, legacy, encoding)
    return _repaired(batches, source_name(path), on_damage) if on_damage else batches


def _repaired(
    batches: Iterator[list[str]], source: str, notify: Callable[[str], None]
) -> Iterator[list[str]]:
    done, told = 0, set[str]()
    for lines in batches:
        whole = "\n".join(lines)
        for at, line in enumerate(lines if garbage.is_suspect(whole, len(whole)) else ()):
            if garbage.is_suspect(line):
                lines[at] = garbage.mended(line)
                cause = (
                    garbage.diagnose(lines[at])
                    or garbage.unreadable_part(line)
                    or ("repaired mojibake" if lines[at] != line else None)
                )
                if cause and cause not in told:
                    told.add(cause)
                    notify(f"{source}, from line {done + at + 1}: {cause}")
        done += len(lines)
        yield lines


def read_documents(
    path: StrPath,
    *,
    columns: Mapping[str, str] | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    header: int | str | None = None,
    on_bad: Callable[[InputError], None] | None = None,
    notify: Callable[[str], None] | None = None,
) -> Iterator[dict[str, Any]]:
    """The documents of a file or a folder, as dictionaries. The options are those of `Index.add`.

    A bad document, such as one with no text field, raises `InputError` unless `on_bad` takes it.
    `notify` gets the notices, such as which column was taken as the text.
    """
    from indexing import readers

    options = readers.ReadOptions(columns or {}, encoding, sheet, header=header)
    options = replace(options, on_bad=on_bad or options.on_bad, notify=notify or options.notify)
    return (document.source for document in readers.read_documents(path, options))


def read_texts(*paths: StrPath, **options: Any) -> Iterator[str]:
    """A corpus: the text fields of files of documents, and the lines of any other file.

    The options are those of `read_documents`.
    """
    from indexing.readers import formats

    for path in paths:
        if Path(path).is_dir() or formats.extension(path) in formats.DOCUMENT_FILES:
            for source in read_documents(path, **options):
                yield from Document(source).texts
        else:
            yield from (line for _, line in read_lines(path))


def read_lemma_table(path: StrPath) -> dict[str, str]:
    """Form → lemma, from a table with those two columns, for the `lemmas=` of variant gold."""
    from qrels import gold

    return gold.read_lemma_table(path)
