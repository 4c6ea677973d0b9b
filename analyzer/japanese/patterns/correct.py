"""Stage 1: splits, joins and retags the tokenizer's morphemes."""

from collections.abc import Iterable, Iterator, Sequence

from analyzer.japanese.patterns.model import Correction
from analyzer.japanese.tokenizer import Morpheme


def _applies(rule: Correction, words: Sequence[Morpheme]) -> bool:
    return (
        len(words) == len(rule.old)
        and words[-1].end - words[0].start == rule.new[-1].end  # no space in between
        and all(condition.holds(word) for condition, word in zip(rule.old, words, strict=True))
    )


class Corrector:
    def __init__(self, corrections: Iterable[Correction]) -> None:
        self._by_surface: dict[str, list[Correction]] = {}
        for rule in corrections:
            for surface in rule.old[0].surfaces:
                self._by_surface.setdefault(surface, []).append(rule)

    def correct(self, words: Sequence[Morpheme]) -> Iterator[Morpheme]:
        """The first rule that applies wins, and its output is not corrected again."""
        at = 0
        while at < len(words):
            word = words[at]
            for rule in self._by_surface.get(word.surface, ()):
                if _applies(rule, words[at : at + len(rule.old)]):
                    for new in rule.new:
                        yield new._replace(start=word.start + new.start, end=word.start + new.end)
                    at += len(rule.old)
                    break
            else:
                yield word
                at += 1
