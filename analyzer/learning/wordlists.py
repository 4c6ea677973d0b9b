"""The shipped word lists in `analyzer/lang`: those that were written, and the one learned with their help."""

from collections.abc import Iterable
from pathlib import Path

from analyzer.files.textfile import read_lines
from analyzer.model import Model
from analyzer.morphology.lexicon import Entry, Lexicon, LexiconReader

LANG = Path(__file__).parent.parent / "lang"
LEARNED = LANG / "learned" / "lexicon.txt"


def _read(model: Model, paths: Iterable[Path]) -> Lexicon:
    reader = LexiconReader(model)
    for path in paths:
        reader.read(read_lines(path), path.name)
    return reader.lexicon


def written_lexicon(model: Model) -> Lexicon:
    """An entry that states no cost has None."""
    return _read(model, sorted((LANG / "written").glob("*.txt")))


def merged(written: Lexicon, learned: Lexicon, default_cost: int) -> Lexicon:
    """What a written line states wins. The learned one adds only a cost or behaviours where it has none."""
    entries = dict(learned.entries)
    for key, (behaviours, cost) in written.entries.items():
        found = entries.get(key, Entry(0, default_cost))
        entries[key] = Entry(behaviours or found.behaviours, found.cost if cost is None else cost)
    return Lexicon(entries, written.fixed)


def whole_lexicon(model: Model) -> Lexicon:
    return merged(written_lexicon(model), _read(model, [LEARNED]), model.cost("written"))
