"""`Analyzer`: text in, terms out."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from itertools import chain
from os import PathLike
from typing import Any, NamedTuple

from analyzer import model
from analyzer.errors import UsageError
from analyzer.files.textfile import StrPath, read_lines
from analyzer.files.userfile import dictionary_lines
from analyzer.model import Feature, Model
from analyzer.morphology import Strategy
from analyzer.morphology.analysis import Analysis as Analysis  # Old pickles look for it here.
from analyzer.morphology.analysis import ranked
from analyzer.morphology.by_analogy import ByAnalogy
from analyzer.morphology.by_dictionary import ByDictionary
from analyzer.morphology.by_lexicon import ByLexicon
from analyzer.morphology.by_lookup import ByLookup
from analyzer.morphology.by_rules import ByRules
from analyzer.morphology.by_table import ByTable
from analyzer.morphology.generator import Generator
from analyzer.morphology.grammar import Grammar, Morphemes
from analyzer.morphology.inflection import Inflector
from analyzer.morphology.lexicon import Lexicon, LexiconReader
from analyzer.pipeline import tokenizer_of
from analyzer.text.memo import Memo
from analyzer.text.tokenizer import WITH_ENDING, Token, Tokenizer


def learned_strategy(source: Model) -> ByLexicon:
    return source.part(ByLookup) if source.supports(Feature.LETTER_MODEL) else source.part(ByAnalogy)


_STRATEGIES: dict[str, Callable[[Model], Strategy]] = {
    "none": lambda _: ByTable({}),
    "dictionary": ByDictionary,
    "rules": partial(ByRules, detect_loanwords=False),
    "loanword-rules": partial(ByRules, detect_loanwords=True),
    "gold": lambda _: ByTable({}),  # The caller brings the table.
    "learned": learned_strategy,
}
ALIASES = {"a": "none", "b": "dictionary", "c": "rules", "d": "loanword-rules", "e": "gold"}
VARIANTS = tuple(_STRATEGIES)
DEFAULT_VARIANT = "learned"
LONGEST_WORD = 64  # A longer run of letters is no Mongolian word, and is left as it is.

_REVISION = 2  # Stored fingerprints hold it, so it stays: a change of any term needs a new model.
_CACHED_CHUNKS = 60_000


def resolve_variant(name: str, known: tuple[str, ...] = VARIANTS) -> str:
    """The full name of a variant or its alias. An unknown one raises `UsageError`."""
    variant = ALIASES.get(name, name)
    if variant not in known:
        raise UsageError(f"unknown variant '{name}'; choose from {', '.join(known)} (a to e are aliases)")
    return variant


def shipped_tokenizer(model_version: int | None = None) -> Tokenizer:
    """The tokenizer of a model, by default the newest. All callers share it."""
    return model.load(model_version).part(tokenizer_of)


def _user_lexicon(given: StrPath | Iterable[str], source: Model) -> Lexicon:
    reader = LexiconReader(source, source.part(tokenizer_of))
    if isinstance(given, str | PathLike):
        reader.read(dictionary_lines(read_lines(given)), given)
    else:
        reader.read(enumerate(given, 1), "user_dictionary")
    return reader.lexicon


def _respelt(terms: dict[str, str], tokenizer: Tokenizer) -> dict[str, str]:
    """A user's entry for СО2 also holds for co2, as which the tokenizer gives it."""
    found = {}
    for form, term in sorted(terms.items()):
        (first, *others) = tokenizer.forms(form) or [""]
        if not others and len(first) == len(form):
            found[first] = first if term == form else term
    return found | terms


class AnalyzedWord(NamedTuple):
    """A word's normalised form, its term (None for a stop word), and its span in the text."""

    form: str
    term: str | None
    start: int
    end: int


class Explanation(NamedTuple):
    """The steps that lead from a word to its lemma; `str` gives one on each line."""

    word: str
    lemma: str
    steps: tuple[str, ...]

    def __str__(self) -> str:
        return "\n  ".join((f"{self.word} → {self.lemma}", *self.steps))


class Analyzer:
    """Turns Mongolian text into index terms. It can be shared between threads, and pickled.

    `user_dictionary` is a path, or the lines of such a file. `stop_words` is True for the shipped
    list, or the words to leave out in all their forms. `lemmas` is the table of variant `gold`,
    from normalised form to lemma. A released `model_version` gives the same terms for ever; the
    default is the newest.

    >>> from mnsearch import Analyzer
    >>> Analyzer(user_dictionary=["эмд => даатгал"]).terms("ЭМД-ын хууль")
    ['даатгал', 'хууль']
    """

    def __init__(
        self,
        variant: str = DEFAULT_VARIANT,
        *,
        user_dictionary: StrPath | Iterable[str] | None = None,
        stop_words: bool | Iterable[str] = False,
        lemmas: Mapping[str, str] | None = None,
        model_version: int | None = None,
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
        self.model_version = model.resolve(model_version)
        self._model = model.load(self.model_version)
        self._tokenizer = shipped_tokenizer(self.model_version)
        self._strategy = ByTable(dict(lemmas)) if lemmas else self._model.part(_STRATEGIES[self.variant])
        user = Lexicon() if user_dictionary is None else _user_lexicon(user_dictionary, self._model)
        self._user = user
        self._user_terms = user.terms()
        if self._model.supports(Feature.TYPOGRAPHY):
            self._user_terms = _respelt(self._user_terms, self._tokenizer)
        if self._user_terms and isinstance(self._strategy, ByLexicon):
            self._strategy = self._strategy.extended(user)
        stops = stop_words if isinstance(stop_words, bool) else sorted(set(stop_words))
        listed = self._model.lines("stop-words") if stops is True else stops or []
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
        return self._settings | {"model_version": self.model_version}

    def __getstate__(self) -> dict[str, Any]:
        return self.settings

    def __setstate__(self, settings: dict[str, Any]) -> None:
        settings.setdefault("model_version", model.FIRST)
        Analyzer.__init__(self, **settings)

    @property
    def fingerprint(self) -> str:
        """Equal fingerprints give equal terms."""
        return hashlib.sha256(ascii((_REVISION, self._model.digest, self._settings)).encode()).hexdigest()[
            :16
        ]

    def _is_analysed(self, word: str) -> bool:
        return len(word) <= LONGEST_WORD and self._tokenizer.is_mongolian(word) is not None

    def _is_abbreviation(self, key: str, word: str) -> bool:
        if key == word or self.variant != "learned":
            return False
        return key.endswith(WITH_ENDING) or self._strategy.is_abbreviation(word)

    def _lemma(self, key: str) -> str:
        word = self._tokenizer.form_of(key)
        if word not in self._user_terms and self._is_analysed(word) and not self._is_abbreviation(key, word):
            word = self._strategy.lemma(word)
        return self._user_terms.get(word, word)

    def _chunk_terms(self, chunk: str) -> tuple[str, ...]:
        if self._is_analysed(chunk) and chunk not in self._tokenizer.respelt:
            term = self._lemma(chunk) if self._user_terms else self._strategy.lemma(chunk)
        elif (keys := self._tokenizer.keys(chunk)) == [chunk]:
            term = self._lemma(chunk)
        elif len(keys) == 1:
            return self._cache[keys[0]]
        else:
            return tuple(chain.from_iterable(map(self._cache.__getitem__, keys)))
        return () if term in self._stop_terms else (term,)

    def terms(self, text: str) -> list[str]:
        """The lower-case terms of a text, in order.

        >>> from mnsearch import Analyzer
        >>> Analyzer().terms("Хуулийн төслийг")
        ['хууль', 'төсөл']
        """
        return list(chain.from_iterable(map(self._cache.__getitem__, self._tokenizer.chunks(text))))

    def tokens(self, text: str) -> list[Token]:
        """The same terms, each with its offsets into `text`.

        >>> from mnsearch import Analyzer
        >>> Analyzer().tokens("УИХ-ын хуулиар")
        [Token(term='уих', start=0, end=6), Token(term='хууль', start=7, end=14)]
        """
        keys = self._tokenizer.keyed(text)
        return [Token(term, start, end) for key, start, end in keys for term in self._cache[key]]

    def analyzed_words(self, text: str) -> list[AnalyzedWord]:
        """Every word, stop words too, from one tokenising. For this package's own search code."""
        return [
            AnalyzedWord(self._tokenizer.form_of(key), term, start, end)
            for key, start, end in self._tokenizer.keyed(text)
            for term in self._cache[key] or (None,)
        ]

    def lemmatize(self, word: str) -> str:
        """The lemma of a word, stop word or not. The parts of a compound come back separated by spaces.

        >>> from mnsearch import Analyzer
        >>> Analyzer().lemmatize("номоос")
        'ном'
        """
        return " ".join(self._lemma(token.term) for token in self._tokenizer.keyed(word))

    def stemWord(self, word: str) -> str:
        """`lemmatize`, by PyStemmer's name. What is no word comes back as it is."""
        terms = self._cache[word] if self._is_analysed(word) else ()
        return terms[0] if terms else self.lemmatize(word) or word

    def stemWords(self, words: Iterable[str]) -> list[str]:
        """One lemma for each word: PyStemmer's call, which bm25s and others take.

        >>> from mnsearch import Analyzer
        >>> Analyzer().stemWords(["хуулийн", "төслийг"])
        ['хууль', 'төсөл']
        """
        return list(map(self.stemWord, words))

    def analyze(self, word: str) -> Analysis:
        """The lemma, class and suffixes of a word. A compound has those of its last part.

        >>> from mnsearch import Analyzer
        >>> Analyzer().analyze("номоос")
        Analysis(word='номоос', lemma='ном', word_class='noun', suffixes=('ablative',))
        """
        found = Morphemes()
        for key, start, end in list(self._tokenizer.keyed(word))[-1:]:
            term = self._tokenizer.form_of(key)
            if self._is_abbreviation(key, term):
                found = Morphemes("noun")
            elif self._is_analysed(term):
                found = self._strategy.morphemes(term)
            if ending := self._tokenizer.hyphenated_ending(word[start:end]):
                suffixes = self._model.part(Grammar).suffixes_in(ending)
                found = Morphemes(found.word_class or "noun", found.suffixes + suffixes)
        return Analysis(word, self.lemmatize(word), *found)

    def analyses(self, word: str) -> list[Analysis]:
        """Every analysis of a word, that of `analyze` first. Their scores sum to 1.

        >>> from mnsearch import Analyzer
        >>> [(found.lemma, found.features) for found in Analyzer().analyses("хүнд")[:2]]
        [('хүнд', 'ADJ'), ('хүн', 'N;DAT')]
        """
        best, priced = self.analyze(word), []
        for key, start, end in list(self._tokenizer.keyed(word))[-1:]:
            term = self._tokenizer.form_of(key)
            settled = term in self._user.fixed or self._tokenizer.hyphenated_ending(word[start:end])
            if self._is_analysed(term) and not settled and not self._is_abbreviation(key, term):
                for cost, lemma, found in self._strategy.readings(term):
                    parts = [*best.lemma.split()[:-1], self._user_terms.get(lemma, lemma)]
                    priced.append((cost, Analysis(word, " ".join(parts), *found)))
        return ranked(best, priced)

    def inflect(self, word: str, *forms: str) -> str:
        """A word with these suffixes, given by name or as UniMorph's tags. Others raise `UsageError`.

        >>> from mnsearch import Analyzer
        >>> Analyzer().inflect("ажил", "ablative"), Analyzer().inflect("Ном", "PL;GEN")
        ('ажлаас', 'Номуудын')
        """
        return Inflector(self._model.part(Generator), self._user, self.analyze).inflect(word, forms)

    def explain(self, word: str) -> Explanation:
        """Which suffixes and rules gave the lemma.

        >>> from mnsearch import Analyzer
        >>> Analyzer().explain("ЭМД").steps
        ('ЭМД is normalised to эмд', 'ЭМД is an abbreviation, and stays whole')
        """
        steps = []
        for key, start, end in self._tokenizer.keyed(word):
            term = self._tokenizer.form_of(key)
            if term != word[start:end]:
                steps.append(f"{word[start:end]} is normalised to {term}")
            if term in self._user_terms:
                steps.append(f"the user dictionary gives {self._user_terms[term]}")
            elif self._is_abbreviation(key, term):
                steps.append(f"{term.upper()} is an abbreviation, and stays whole")
            elif self._is_analysed(term):
                steps += self._strategy.steps(term)
            else:
                steps.append(f"{term} is not a Mongolian word, and stays as it is")
        return Explanation(word, self.lemmatize(word), tuple(steps))
