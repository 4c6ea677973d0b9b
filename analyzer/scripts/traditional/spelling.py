"""From Cyrillic to the traditional script, by the table: for completing a word, and for experiments."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice, takewhile

from analyzer.model import Model
from analyzer.scripts.traditional.letters import in_script, key_of, letters_of
from analyzer.scripts.traditional.words import VERB

_MOST_KEYS = 3000  # that are looked through for one beginning
_FRONT = str.maketrans("aou", "eOU")


def _entries(row: str) -> Iterator[tuple[int, str, str]]:
    """Cost, letters and word."""
    return ((int(cost), letters, word) for letters, word, cost in (entry.split(",") for entry in row.split()))


class TraditionalSpelling:
    def __init__(self, model: Model) -> None:
        self._table = {key: row for key, row in model.mapping("traditional-words").items() if key[-1] != VERB}
        self._keys = sorted(self._table)
        entries = sorted((entry for row in self._table.values() for entry in _entries(row)), reverse=True)
        self._letters = {word: letters for _, letters, word in entries}
        endings = sorted(model.rows("traditional-endings"), key=lambda row: int(row[2]))
        self._endings = {(kind, names): ending for ending, kind, _, names in reversed(endings)}

    def beginning_with(self, typed: str, limit: int) -> dict[str, str]:
        """The commonest Cyrillic words whose traditional spelling begins so, each with that spelling."""
        start = key_of(letters_of(typed))
        keys = islice(self._keys, bisect_left(self._keys, start), None)
        fitting = islice(takewhile(lambda key: key.startswith(start), keys), _MOST_KEYS)
        found = sorted(entry for key in fitting for entry in _entries(self._table[key]))[:limit]
        return {word: in_script(letters) for _, letters, word in reversed(found)}

    def of(self, word: str, word_class: str | None = None, suffixes: Sequence[str] = ()) -> str | None:
        """A word of the table with suffixes, each in one of its spellings. None if either is lacking."""
        if (letters := self._letters.get(word)) is None:
            return None
        is_front, kind = not set("eOU").isdisjoint(letters), word_class or "noun"
        for name in suffixes:
            if (ending := self._endings.get((kind, name))) is None:
                return None
            ending = ending.translate(_FRONT) if is_front else ending
            letters, kind = letters[:-2] + ending if kind == "verb" else f"{letters}\u202f{ending}", "noun"
        return in_script(letters)
