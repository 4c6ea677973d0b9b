"""`Analyzer`: text in, terms out."""

import hashlib
from collections.abc import Callable, Mapping
from functools import cache
from itertools import chain
from typing import NamedTuple

from analyzer.errors import UsageError
from analyzer.model import shipped
from analyzer.strategies import Strategy
from analyzer.strategies.by_dictionary import ByDictionary
from analyzer.strategies.by_lexicon import ByLexicon
from analyzer.strategies.by_rules import ByRules
from analyzer.strategies.by_table import ByTable
from analyzer.tokenizer import Token, Tokenizer

ALIASES = {"a": "none", "b": "dictionary", "c": "rules", "d": "loanword-rules", "e": "gold"}
VARIANTS = (*ALIASES.values(), "learned")
DEFAULT_VARIANT = "learned"
LONGEST_WORD = 64  # A longer run of letters is no Mongolian word, and is left as it is.

_REVISION = 1  # Raise it when a change of code, not of the model, changes any term.
_CACHED_CHUNKS = 100_000


def resolve_variant(name: str, known: tuple[str, ...] = VARIANTS) -> str:
    variant = ALIASES.get(name, name)
    if variant not in known:
        raise UsageError(f"unknown variant '{name}'; choose from {', '.join(known)} (a to e are aliases)")
    return variant


@cache
def shipped_tokenizer() -> Tokenizer:
    return Tokenizer(shipped())


@cache
def _shipped_strategy(variant: str) -> Strategy:
    if variant == "none":
        return ByTable({})
    if variant == "learned":
        return ByLexicon(shipped())
    if variant == "dictionary":
        return ByDictionary(shipped())
    return ByRules(shipped(), detect_loanwords=variant == "loanword-rules")


class Explanation(NamedTuple):
    word: str
    lemma: str
    steps: tuple[str, ...]

    def __str__(self) -> str:
        return "\n  ".join((f"{self.word} → {self.lemma}", *self.steps))


class _ChunkCache(dict[str, tuple[str, ...]]):
    """The terms of the text between two spaces. It empties when full, and so needs no lock."""

    def __init__(self, analyse: Callable[[str], tuple[str, ...]]) -> None:
        self._analyse = analyse

    def __missing__(self, chunk: str) -> tuple[str, ...]:
        terms = self._analyse(chunk)
        if len(chunk) <= LONGEST_WORD:
            if len(self) >= _CACHED_CHUNKS:
                self.clear()
            self[chunk] = terms
        return terms


class Analyzer:
    """Turns Mongolian text into index terms. It can be shared between threads, and pickled.

    `lemmas` is the table of variant `gold`, from normalised form to lemma.
    """

    def __init__(self, variant: str = DEFAULT_VARIANT, *, lemmas: Mapping[str, str] | None = None) -> None:
        self.variant = resolve_variant(variant)
        if self.variant == "gold" and not lemmas:
            raise UsageError("variant 'gold' needs a table of lemmas, such as a collection's lemmas.tsv")
        if self.variant != "gold" and lemmas is not None:
            raise UsageError("a table of lemmas is for variant 'gold' only")
        self._lemmas = dict(lemmas or {})
        self._start()

    def _start(self) -> None:
        self._tokenizer = shipped_tokenizer()
        self._strategy = ByTable(self._lemmas) if self._lemmas else _shipped_strategy(self.variant)
        self._cache = _ChunkCache(self._chunk_terms)

    def __getstate__(self) -> dict[str, object]:
        return {"variant": self.variant, "_lemmas": self._lemmas}

    def __setstate__(self, state: dict[str, object]) -> None:
        self.__dict__.update(state)
        self._start()

    @property
    def fingerprint(self) -> str:
        """Equal fingerprints give equal terms."""
        parts = (_REVISION, shipped().digest, self.variant, sorted(self._lemmas.items()))
        return hashlib.sha256(ascii(parts).encode()).hexdigest()[:16]

    def _is_analysed(self, word: str) -> bool:
        return len(word) <= LONGEST_WORD and self._tokenizer.is_mongolian(word) is not None

    def _lemma(self, word: str) -> str:
        return self._strategy.lemma(word) if self._is_analysed(word) else word

    def _chunk_terms(self, chunk: str) -> tuple[str, ...]:
        if self._tokenizer.is_plain(chunk):
            word = self._tokenizer.normalize(chunk)
            return (self._lemma(word),) if word == chunk else self._cache[word]
        return tuple(term for token in self._tokenizer.words(chunk) for term in self._word_terms(token.term))

    def _word_terms(self, word: str) -> tuple[str, ...]:
        return self._cache[word] if self._is_analysed(word) else (word,)

    def terms(self, text: str) -> list[str]:
        """The lower-case terms of a text, in order."""
        return list(chain.from_iterable(map(self._cache.__getitem__, text.split(" "))))

    def tokens(self, text: str) -> list[Token]:
        """The same terms, each with its offsets into `text`."""
        words = self._tokenizer.words(text)
        return [Token(term, start, end) for word, start, end in words for term in self._word_terms(word)]

    def lemmatize(self, word: str) -> str:
        """The lemma of a word. The parts of a compound come back separated by spaces."""
        return " ".join(self._lemma(token.term) for token in self._tokenizer.words(word))

    def explain(self, word: str) -> Explanation:
        """Which suffixes and rules gave the lemma."""
        steps = []
        for term, start, end in self._tokenizer.words(word):
            if term != word[start:end]:
                steps.append(f"{word[start:end]} is normalised to {term}")
            if self._is_analysed(term):
                steps += self._strategy.steps(term)
            else:
                steps.append(f"{term} is not a Mongolian word, and stays as it is")
        return Explanation(word, self.lemmatize(word), tuple(steps))
