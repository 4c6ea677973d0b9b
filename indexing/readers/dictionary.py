"""A user dictionary in a workbook, which the analyzer cannot open without a third-party package."""

from analyzer.core import shipped_tokenizer
from analyzer.errors import InputError
from analyzer.files.textfile import StrPath
from analyzer.files.userfile import dictionary_lines
from analyzer.model import load
from analyzer.morphology.lexicon import LexiconReader
from indexing.readers.input_file import InputFile
from indexing.readers.records import ReadOptions


def read_workbook_dictionary(path: StrPath, model_version: int | None = None) -> list[str]:
    """The first sheet, as the lines that `Analyzer` takes."""
    reader, lines = LexiconReader(load(model_version), shipped_tokenizer(model_version)), []
    with InputFile(path, ReadOptions()).table(lambda _: 0) as (_, rows):
        for row in rows:
            if isinstance(row, InputError):
                raise row
            lines.append((row.line, "\t".join(row.cells)))
    reader.read(dictionary_lines(lines), path)
    return [line for _, line in dictionary_lines(lines)]
