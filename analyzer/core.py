"""`Analyzer`: text in, terms out."""

import hashlib
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import chain
from os import PathLike
from typing import Any, NamedTuple

from analyzer.errors import UsageError
from analyzer.files.textfile import StrPath, read_lines
from analyzer.files.userfile import dictionary_lines
from analyzer.model import shipped
from analyzer.morphology import Strategy
from analyzer.morphology.by_dictionary import ByDictionary
from analyzer.morphology.by_lexicon import ByLexicon
from analyzer.morphology.by_rules import ByRules
from analyzer.morphology.by_table import ByTable
from analyzer.morphology.lexicon import Lexicon, LexiconReader
from analyzer.text.memo import Memo
from analyzer.text.tokenizer import Token, Tokenizer, chunks

ALIASES = {"a": "none", "b": "dictionary", "c": "rules", "d": "loanword-rules", "e": "gold"}
VARIANTS = (*ALIASES.values(), "learned")
DEFAULT_VARIANT = "learned"
LONGEST_WORD = 64  # A longer run of letters is no Mongolian word, and is left as it is.

_REVISION = 2  # Raise it when a change of code, not of the model, changes any term.
_CACHED_CHUNKS = 60_000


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


def _user_lexicon(given: StrPath | Iterable[str]) -> Lexicon:
    reader = LexiconReader(shipped())
    if isinstance(given, str | PathLike):
        reader.read(dictionary_lines(read_lines(given)), given)
    else:
        reader.read(enumerate(given, 1), "user_dictionary")
    return reader.lexicon


class Explanation(NamedTuple):
    word: str
    lemma: str
    steps: tuple[str, ...]

    def __str__(self) -> str:
        return "\n  ".join((f"{self.word} → {self.lemma}", *self.steps))


class Analyzer:
    """Turns Mongolian text into index terms. It can be shared between threads, and pickled.

    `user_dictionary` is a path, or the lines of such a file. `stop_words` is True for the shipped
    list, or the words to leave out in all their forms. `lemmas` is the table of variant `gold`,
    from normalised form to lemma.
    """

    def __init__(
        self,
        variant: str = DEFAULT_VARIANT,
        *,
        user_dictionary: StrPath | Iterable[str] | None = None,
        stop_words: bool | Iterable[str] = False,
        lemmas: Mapping[str, str] | None = None,
    ) -> None:
        self.variant = resolve_variant(variant)
        if self.variant == "gold" and not lemmas:
            raise UsageError(
                "variant 'gold' needs a table of lemmas (--lemmas lemmas.tsv); "
                "`python -m eval.lemmas --export` and `--merge` help judges to make one"
            )
        if self.variant != "gold" and lemmas is not None:
            raise UsageError("a table of lemmas is for variant 'gold' only")
        if isinstance(stop_words, str):
            raise UsageError("stop_words is True, False or a list of words, not a string")
        self._tokenizer = shipped_tokenizer()
        self._strategy = ByTable(dict(lemmas)) if lemmas else _shipped_strategy(self.variant)
        user = Lexicon() if user_dictionary is None else _user_lexicon(user_dictionary)
        self._user_terms = user.terms()
        if self._user_terms and isinstance(self._strategy, ByLexicon):
            self._strategy = self._strategy.extended(user)
        stops = stop_words if isinstance(stop_words, bool) else sorted(set(stop_words))
        listed = shipped().lines("stop-words") if stops is True else stops or []
        self._stop_terms = {term for word in listed for term in self.lemmatize(word).split()}
        self._cache = Memo(self._chunk_terms, _CACHED_CHUNKS)
        options = {
            "user_dictionary": self._user_terms and list(user.lines()),
            "stop_words": stops,
            "lemmas": dict(sorted((lemmas or {}).items())),
        }
        self._settings = {"variant": self.variant} | {name: value for name, value in options.items() if value}

    @property
    def settings(self) -> dict[str, Any]:
        """Arguments, fit for JSON and free of paths, that make the same analyzer again."""
        return dict(self._settings)

    def __getstate__(self) -> dict[str, Any]:
        return self._settings

    def __setstate__(self, settings: dict[str, Any]) -> None:
        Analyzer.__init__(self, **settings)

    @property
    def fingerprint(self) -> str:
        """Equal fingerprints give equal terms."""
        return hashlib.sha256(ascii((_REVISION, shipped().digest, self._settings)).encode()).hexdigest()[:16]

    def _is_analysed(self, word: str) -> bool:
        return len(word) <= LONGEST_WORD and self._tokenizer.is_mongolian(word) is not None

    def _lemma(self, word: str) -> str:
        if word not in self._user_terms and self._is_analysed(word):
            word = self._strategy.lemma(word)
        return self._user_terms.get(word, word)

    def _chunk_terms(self, chunk: str) -> tuple[str, ...]:
        if not self._is_analysed(chunk) and (forms := self._tokenizer.forms(chunk)) != [chunk]:
            if len(forms) == 1:
                return self._cache[forms[0]]
            return tuple(chain.from_iterable(map(self._cache.__getitem__, forms)))
        term = self._lemma(chunk)
        return () if term in self._stop_terms else (term,)

    def terms(self, text: str) -> list[str]:
        """The lower-case terms of a text, in order."""
        return list(chain.from_iterable(map(self._cache.__getitem__, chunks(text))))

    def tokens(self, text: str) -> list[Token]:
        """The same terms, each with its offsets into `text`."""
        words = self._tokenizer.words(text)
        return [Token(term, start, end) for word, start, end in words for term in self._cache[word]]

    def lemmatize(self, word: str) -> str:
        """The lemma of a word, stop word or not. The parts of a compound come back separated by spaces."""
        return " ".join(self._lemma(token.term) for token in self._tokenizer.words(word))

    def explain(self, word: str) -> Explanation:
        """Which suffixes and rules gave the lemma."""
        steps = []
        for term, start, end in self._tokenizer.words(word):
            if term != word[start:end]:
                steps.append(f"{word[start:end]} is normalised to {term}")
            if term in self._user_terms:
                steps.append(f"the user dictionary gives {self._user_terms[term]}")
            elif self._is_analysed(term):
                steps += self._strategy.steps(term)
            else:
                steps.append(f"{term} is not a Mongolian word, and stays as it is")
        return Explanation(word, self.lemmatize(word), tuple(steps))
