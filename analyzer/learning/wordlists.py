"""The shipped word lists in `analyzer/lang`: those that were written, and the one learned with their help."""

from collections.abc import Iterable
from pathlib import Path

from analyzer.files.textfile import read_lines
from analyzer.model import Model
from analyzer.morphology.lexicon import Entry, Lexicon, LexiconReader

LANG = Path(__file__).parent.parent / "lang"
LEARNED = LANG / "lexicon.txt"


def _read(model: Model, paths: Iterable[Path]) -> Lexicon:
    reader = LexiconReader(model)
    for path in paths:
        reader.read(read_lines(path), path.name)
    return reader.lexicon


def written_lexicon(model: Model) -> Lexicon:
    written = _read(model, sorted((LANG / "written").glob("*.txt")))
    cost = model.cost("written")
    entries = {key: Entry(bits, cost if own is None else own) for key, (bits, own) in written.entries.items()}
    return Lexicon(entries, written.fixed)


def whole_lexicon(model: Model) -> Lexicon:
    """The shipped lexicon: what was written, and what was learned with its help."""
    written = written_lexicon(model)
    return Lexicon(written.entries | _read(model, [LEARNED]).entries, written.fixed)
