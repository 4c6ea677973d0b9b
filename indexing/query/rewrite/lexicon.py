"""What the newest model knows of typing, in the terms that correcting a query needs."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import islice, product

from analyzer import model
from analyzer.model import Model
from analyzer.morphology.by_lookup import ByLookup
from analyzer.morphology.letters import FOREIGN, NATIVE, Letters, cost_for
from analyzer.scripts.edit_costs import EditCosts
from analyzer.scripts.english import English
from analyzer.scripts.lengthening import shortened
from analyzer.scripts.transliteration import Transliterator
from analyzer.scripts.trie import Branches, SortedWords, Trie
from analyzer.text.memo import Memo

_MOST = 12
_WINDOW = 45  # A spelling that costs this much more than the cheapest is left out.
_RESTORED = 5
_KEYBOARD_SPELLINGS = 64
_PLAIN_ENDING = 20
_LONGEST_ENDING = 7
_USUAL = 20  # the cost of a pair of letters, such as ch, whose first may end an unfinished word
_COMMON = 125  # A word that costs no more is no misspelling that the texts happened to have.
_EVERYDAY = 90
_SHORT = 5  # letters, with which a native word may sound like an English one by chance
_LOAN_LETTER = re.compile("[кпфщ]").search
_LOAN_LEAD = 30
_STEPS = 200
_CACHED = 20_000


class SpellingLexicon:
    """Words are in small letters."""

    def __init__(self, source: Model) -> None:
        self._model, self._edit_costs = source, source.part(EditCosts)
        (alphabet,) = source.lines("alphabet")
        self._any_letter = dict.fromkeys(alphabet, 0)
        self._meant: dict[str, list[str]] = defaultdict(list)  # by what a Russian keyboard has instead
        self._pairs, letters = set[str](), set[str]()
        for kind, meant, typed, _, cost, _ in source.rows("habits"):
            if kind == "keyboard":
                self._meant[typed].append(meant)
            elif kind == "latin":
                letters.update(filter(str.isalnum, typed))
                self._pairs.update(two for two in typed.split() if len(two) == 2 and int(cost) <= _USUAL)
        self._lacking = frozenset(letter for meant in self._meant.values() for letter in meant)
        self._cyrillic = re.compile(f"[{alphabet}]+").fullmatch
        self._latin = re.compile(f"(?=.*[^\\d{alphabet}])[{''.join(sorted(letters))}{alphabet}]+").fullmatch
        self._hyphenated = sorted(source.mapping("hyphenated"))
        self._in_lexicon = Memo(self._is_known, _CACHED)
        self._beginnings = Memo(self._read_beginning, _CACHED)

    def is_cyrillic(self, word: str) -> bool:
        return self._cyrillic(word) is not None

    def is_latin(self, word: str) -> bool:
        """Whether it may be a Mongolian word that is typed, at least in part, in Latin letters."""
        return self._latin(word) is not None

    def has_all_letters(self, text: str) -> bool:
        """Whether the text shows that its keyboard has ө and ү."""
        return not self._lacking.isdisjoint(text.lower())

    def lacks_letters(self, typed: str, word: str) -> bool:
        """Whether the two differ only as a Russian keyboard would make them."""
        return len(typed) == len(word) and all(
            one == meant or meant in self._meant.get(one, ()) for one, meant in zip(typed, word, strict=True)
        )

    def with_all_letters(self, typed: str) -> list[str]:
        """The words that a Russian keyboard turns into this one."""
        letters = ((*self._meant.get(letter, ()), letter) for letter in typed)
        return [w for w in map("".join, islice(product(*letters), _KEYBOARD_SPELLINGS)) if w != typed]

    def is_listed(self, word: str) -> bool:
        """Whether this very form was met, rather than made by the rules from a lemma."""
        return self._model.part(Transliterator).is_listed(word)

    def _is_known(self, word: str) -> bool:
        return self.is_listed(word) or self._model.part(ByLookup).known_cost(word) is not None

    def in_lexicon(self, word: str) -> bool:
        return self.is_cyrillic(word) and self._in_lexicon[word]

    def word_cost(self, word: str) -> int:
        return self._model.part(Transliterator).word_cost(word)

    def is_common(self, word: str) -> bool:
        """Whether the texts had it too often for a misspelling."""
        return self.is_listed(word) and self.word_cost(word) <= _COMMON

    def is_correct(self, word: str, lemma: str) -> bool:
        """Whether it is a common word, or a form of one that the texts had too."""
        return self.is_common(word) or (self.is_listed(word) and self.is_common(lemma))

    def is_spelt_as_a_loan(self, word: str) -> bool:
        """By its letters alone."""
        costs = self._model.part(Letters).whole(word)
        return bool(_LOAN_LETTER(word)) or cost_for(FOREIGN, costs) + _LOAN_LEAD < cost_for(NATIVE, costs)

    def is_foreign(self, word: str) -> bool:
        """Whether it may be a foreign name: it is spelt as loanwords are, or it is not common."""
        rare = _COMMON if len(word) <= _SHORT else _EVERYDAY
        return self.is_spelt_as_a_loan(word) or self.word_cost(word) > rare

    def without_ending(self, word: str) -> list[str]:
        """What is left of it by each ending that a foreign name can take. Бохир is no form of бохи."""
        if self.is_common(word):
            return []
        cuts = range(max(1, len(word) - _LONGEST_ENDING), len(word) - self.is_listed(word))
        return [word[:cut] for cut in cuts if word[cut:] in self._hyphenated]

    def is_ending(self, letters: str) -> bool:
        """Whether they can follow a hyphen, as in НҮБ-ын."""
        return letters in self._hyphenated

    def shortened(self, typed: str) -> str | None:
        """баярлалааа → баярлалаа, and goyoooo → goyo."""
        return shortened(typed, self._model)

    def english_cost(self, word: str) -> int:
        return self._model.part(English).cost(word)

    def last_letters(self, typed: str) -> set[str]:
        """The endings in which the typed word may end."""
        endings = self._model.part(Transliterator).endings
        tails = (typed[at:] for at in range(max(2, len(typed) - _LONGEST_ENDING), len(typed)))
        return {ending for tail in tails for ending, _ in endings(tail)}

    def restored(self, typed: str) -> dict[str, int]:
        """The lexicon's readings, with the cost of typing each so."""
        readings = self._model.part(Transliterator).readings(typed, _RESTORED)
        return {word: cost - self.word_cost(word) for word, cost in readings}

    def among(self, typed: str, words: Collection[str], *, mistakes: bool = True) -> dict[str, int]:
        """Those that are most readily typed so, with the cost of it."""
        found: dict[str, int] = {}
        ordered, ceiling = sorted(set(words) - {typed}), None
        tree = SortedWords(ordered, [0] * len(ordered))
        for step in self._edit_costs.search(typed, tree.branches, mistakes=mistakes) if ordered else ():
            if len(found) == _MOST or (ceiling and step.bound > ceiling):
                break
            if step.is_word:
                found[step.beginning] = step.cost
                ceiling = ceiling or step.cost + _WINDOW
        meant, cost = self._edit_costs.shorthands.get(typed, ("", 0))
        return found | ({meant: min(cost, found.get(meant, cost))} if meant else {})

    def ending(self, typed: str) -> str | None:
        """iin → ийн, if that can follow a hyphen."""
        found = self.among(typed, self._hyphenated, mistakes=False)
        return next((ending for ending, cost in found.items() if cost <= _PLAIN_ENDING), None)

    def _anything(self, beginning: str) -> Branches:
        return self._any_letter

    def _begun(self, typed: str) -> Iterator[tuple[str, int]]:
        """First as words of the lexicon begin, and then as any name might."""
        for branches, most in (self._model.part(Trie).branches, _MOST // 2), (self._anything, _MOST // 3):
            found: dict[str, int] = {}
            for step in islice(self._edit_costs.search(typed, branches, mistakes=False), _STEPS):
                if len(found) == most or step.cost > 2 * _WINDOW:
                    break
                if not step.rest and step.beginning and not step.beginning.startswith(tuple(found)):
                    found[step.beginning] = step.cost
            yield from found.items()

    def _read_beginning(self, typed: str) -> dict[str, int]:
        if self.is_cyrillic(typed):
            return self.among(typed, self.with_all_letters(typed), mistakes=False)
        found = dict(self._begun(typed)) if self.is_latin(typed) else {}
        for pair in sorted(self._pairs) if found else ():
            if pair[0] == typed[-1]:
                found = {word: cost + _USUAL // 2 for word, cost in self._begun(typed + pair[1])} | found
        best = sorted(found, key=found.__getitem__)[:_MOST]
        return {word: found[word] for word in best if found[word] <= found[best[0]] + _WINDOW // 2 + 5}

    def beginnings(self, typed: str) -> dict[str, int]:
        """The Cyrillic that an unfinished word may stand for, with the cost of typing it so."""
        return self._beginnings[typed]


def spelling_lexicon() -> SpellingLexicon:
    """Corrections change no stored term, so every index takes the newest model's."""
    return model.load().part(SpellingLexicon)
