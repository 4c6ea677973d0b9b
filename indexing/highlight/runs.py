"""Finds runs of terms, such as phrases, among the words of a text."""

from collections.abc import Container, Iterable, Iterator, Sequence

from analyzer.text.tokenizer import Token

Run = tuple[str, ...]


class Runs:
    """Each is terms that must stand in a row."""

    def __init__(self, runs: Iterable[Run]) -> None:
        self._by_first: dict[str, list[Run]] = {}
        for run in filter(None, runs):
            self._by_first.setdefault(run[0], []).append(run)

    def find(self, words: Sequence[str]) -> Iterator[tuple[int, Run]]:
        """Each one that the words have, after the place where it starts."""
        for at, word in enumerate(words if self._by_first else ()):
            for run in self._by_first.get(word, ()):
                if tuple(words[at : at + len(run)]) == run:
                    yield at, run

    def offsets(self, tokens: Sequence[Token], terms: Container[str]) -> list[tuple[int, int]]:
        """Where the runs and these single terms start and end, in order. Those that overlap become one."""
        found = [(token.start, token.end) for token in tokens if token.term in terms]
        for at, run in self.find([token.term for token in tokens]):
            found.append((tokens[at].start, tokens[at + len(run) - 1].end))
        merged: list[tuple[int, int]] = []
        for start, end in sorted(found):
            if merged and start < merged[-1][1]:
                merged[-1] = merged[-1][0], max(end, merged[-1][1])
            else:
                merged.append((start, end))
        return merged
