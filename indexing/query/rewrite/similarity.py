"""Which words of an index may be what a typed one stands for."""

from collections.abc import Sequence

from analyzer import model
from analyzer.model import Model
from analyzer.scripts.sounds import Sounds


class Similarity:
    """Its patterns mean the same to Python and to Lucene."""

    def __init__(self, source: Model) -> None:
        (self.alphabet,) = source.lines("alphabet")
        self.skeleton = skeleton = source.part(Sounds).skeleton
        self._first = {letter: skeleton(letter) for letter in self.alphabet}
        # What a letter adds inside a word. No letter sounds like the 0, so none merges with it.
        self._inner = {letter: skeleton(f"b0{letter}{letter}")[2:] for letter in self.alphabet}
        self._silent = "".join(letter for letter in self.alphabet if skeleton(f"ba{letter}") == "b")

    def skeletons(self, words: Sequence[str]) -> list[str]:
        return self.skeleton(" ".join(words)).split(" ") if words else []

    def first_letters(self, skeleton: str) -> str:
        return "".join(letter for letter, sound in self._first.items() if _agree(sound, skeleton))

    def pattern(self, skeleton: str) -> str | None:
        """Matches the Cyrillic words that have this skeleton, and a few more. None if there can be none."""
        parts, covered = [], 0
        for at in range(len(skeleton)):
            sounds = self._inner if at else self._first
            fitting = {
                letter: sound
                for letter, sound in sounds.items()
                if _agree(sound, skeleton[at:]) and not (at and letter in self._silent)
            }
            letters = "".join(fitting)
            if letters:
                step = f"[{letters}][{letters}{self._silent}]*"
                parts.append(f"({step})?" if at < covered else step)  # One letter, ц, is both t and s.
                covered = max(covered, at + max(map(len, fitting.values())))
            elif at >= covered:
                return None
        return "".join(parts)

    def slips(self, word: str) -> set[str]:
        """What one letter more, less, other or out of order makes of it."""
        found = set()
        for at in range(len(word) + 1):
            head, tail = word[:at], word[at:]
            found |= {head + tail[1:], head + tail[1:2] + tail[:1] + tail[2:]}
            found.update(head + letter + rest for letter in self.alphabet for rest in (tail, tail[1:]))
        return found - {word, ""}


def _agree(sound: str, skeleton: str) -> bool:
    return bool(sound) and sound[: len(skeleton)] == skeleton[: len(sound)]


def similarity() -> Similarity:
    """Corrections change no stored term, so every index takes the newest model's."""
    return model.load().part(Similarity)
