"""Inflects a word as a user wrote it: finds its lemma and class, and keeps its capitals."""

import re
import unicodedata
from collections.abc import Callable, Iterable

from analyzer.errors import UsageError
from analyzer.morphology.analysis import Analysis
from analyzer.morphology.features import suffixes_named
from analyzer.morphology.generator import Generator
from analyzer.morphology.lexicon import Lexicon

_LAST_WORD = re.compile(r"(.*?)(?<![^\W_])([а-яёөү]{1,64})", re.IGNORECASE | re.DOTALL)
_INFINITIVE = re.compile(r".+[аэоөиуүйяеё]х")
_VOWEL = re.compile("[аэиоуөүяеёюы]")
_BACK_VOWEL = re.compile("[аоуяёю]")
_LONGEST_ABBREVIATION = 5


class Inflector:
    """Serves one analyzer, with its user's dictionary."""

    def __init__(self, generator: Generator, user: Lexicon, analyze: Callable[[str], Analysis]) -> None:
        self._generator, self._user, self._analyze = generator, user, analyze

    def _classes(self, lemma: str) -> list[str]:
        """Those under which it is listed, the likeliest first."""
        costs = {cls: entries[lemma] for cls, entries in self._generator.entries.items() if lemma in entries}
        return [cls for word, cls in self._user.entries if word == lemma] or sorted(
            costs, key=costs.__getitem__
        )

    def _form(self, lemma: str, suffixes: tuple[str, ...]) -> str:
        for word_class in [
            *self._classes(lemma),
            "noun",
            *(["verb"] if _INFINITIVE.fullmatch(lemma) else []),
        ]:
            stack = self._generator.stack(word_class, suffixes)
            if stack is None and word_class == "verb":  # A verb takes a case as a participle: явахаас.
                stack = self._generator.stack(word_class, ("future", *suffixes))
            if stack is not None:
                entry = self._user.entries.get((lemma, word_class))
                return self._generator.form(lemma, word_class, stack, entry.behaviours if entry else None)
        raise UsageError(f"'{lemma}' has no form {' + '.join(suffixes)}")

    def _lemma(self, word: str, typed: str) -> str:
        """A form of a known word is inflected from its lemma. Any other word is taken as a lemma."""
        if self._classes(word) or word in self._user.fixed:
            return word
        lemma = self._analyze(typed).lemma
        return lemma if self._classes(lemma) else word

    def _is_abbreviation(self, typed: str) -> bool:
        word = typed.lower()
        if not typed.isupper() or not 1 < len(word) <= _LONGEST_ABBREVIATION:
            return False
        return word in self._generator.abbreviations or not (
            _VOWEL.search(word) and self._classes(self._lemma(word, typed))
        )

    def _ending(self, abbreviation: str, suffixes: tuple[str, ...]) -> str:
        """That of a plain noun which sounds alike, as in УИХ-ын and ХХК-ийн."""
        stem = "гал" if _BACK_VOWEL.search(abbreviation) else "гэл"
        stem = stem[:-1] + abbreviation[-1] if abbreviation[-1] in "нгкжчш" else stem
        if (stack := self._generator.stack("noun", suffixes)) is None:
            raise UsageError(f"'{abbreviation.upper()}' has no form {' + '.join(suffixes)}")
        return self._generator.form("з" + stem, "noun", stack, 0)[len(stem) + 1 :]

    def inflect(self, word: str, forms: Iterable[str]) -> str:
        """Of several words, the last takes the suffixes."""
        suffixes = suffixes_named(forms)
        if not (match := _LAST_WORD.fullmatch(unicodedata.normalize("NFC", word.strip()))):
            raise UsageError(
                f"cannot inflect '{word}': it does not end in a word of Mongolian Cyrillic letters"
            )
        start, typed = match.groups()
        if (
            start.endswith("-")
            and typed.islower()
            and self._analyze(word).lemma == self._analyze(start).lemma
        ):
            return self.inflect(start[:-1], suffixes)  # УИХ-ын
        if self._is_abbreviation(typed):
            return f"{start}{typed}-{self._ending(typed.lower(), suffixes)}" if suffixes else start + typed
        form = self._form(self._lemma(typed.lower(), typed), suffixes)
        if typed.isupper() and len(typed) > 1:
            return start + form.upper()
        capitals = {place for place, letter in enumerate(typed) if letter.isupper()}
        return start + "".join(
            letter.upper() if place in capitals else letter for place, letter in enumerate(form)
        )
