"""Learns a lexicon from which forms of a paradigm occur.

Expectation-maximisation: each word is shared among its analyses, in proportion to how well the
*other* words support each lemma. So алт holds its own through алтны and алттай, which ал cannot
explain, and даргын goes to дарга, which occurs bare, rather than to дараг, which never does.
"""

import re
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from analyzer.learning.paradigms import Paradigms, kind_of
from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology import loanword_rules
from analyzer.morphology.grammar import Grammar, Rule
from analyzer.morphology.lexicon import Entry, Lexicon
from analyzer.morphology.scorer import Scorer
from analyzer.terminal.progress import track

_ROUNDS = 16
_STEP = 0.6  # All words move at once, and a full step would make two rivals swap places for ever.
_SCALE = 100_000  # A lemma's cost is that of its share of this much evidence, whatever the corpus.
_NEVER_BARE = {"noun": 0.01, "verb": 0.15}  # Belief in a lemma whose dictionary form does not occur,
_READ_AS_A_FORM = 0.1  # and in one whose dictionary form looks like a form of another word.
_LEAST_FORMS = 1.8  # The first needs this many forms,
_OWN_FORMS = 2.5  # and the second this many that the other word does not explain.
_SLACK = 15  # A stack may cost this much more than its two parts, and explain a form as well.
_LEAST_BARE = 0.1  # the share of a noun's uses in which it is bare, and in which it is not
_UNINFLECTED = 15  # Added to the cost of a word never seen with a suffix: it may take none.
_NEVER_SEEN = 0.2  # A new noun whose dictionary form does not occur is this much less likely.
_FREQUENCY = 0.4  # A form adds its count, to this power, to its lemma's frequency.
_NAME_AS_A_VERB = 0.02
_AGENT_WITH_N = 0.002
_HOPELESS = 110  # A guess that costs this much more than the best is not followed up.
_DROP, _N, _G, _LOAN = BEHAVIOURS.values()
# Hardly a lemma only looks as if it had one of these suffixes.
_TELLING = {
    "plural",
    "comitative",
    "privative",
    "perfect",
    "habitual",
    "imperfective",
    "perfective",
    "completive",
}
_RUSSIAN_E = re.compile("[бвгджзклмнпрстфхцчшщ]е")
AGENT = re.compile(".{3,}[^вг]ч")  # Those in -вч and -гч may take н: түрийвчний.

Key = tuple[str, str]  # lemma and class
Floats = NDArray[np.float64]


class Learned(NamedTuple):
    lexicon: Lexicon
    forms: dict[str, str]  # the likeliest lemma of each word that is not one itself


def _odds(cost: Any) -> Floats:
    return np.asarray(np.exp(-cost / 10), float)


def _is_telling(rule: Rule, grammar: Grammar) -> bool:
    return rule.stack.label.partition(" + ")[0] in _TELLING and rule.join.cost < grammar.misspelt


class _Options:
    """Every reading of every word, as parallel arrays. A pair is a word with a lemma, by whichever rules."""

    def __init__(self, words: list[str], model: Model, start: Lexicon) -> None:
        grammar, scorer, settled = model.part(Grammar), model.part(Scorer), start.terms()
        verbs = model.numbers("verbs")
        self.lemmas: dict[Key, int] = {key: number for number, key in enumerate(start.entries)}
        rules: dict[Rule | None, int] = {None: 0}
        rows, known = [], set(words)
        for number, word in enumerate(track(words, "words")):
            analyses = [a for a in grammar.analyses(word) if a[0] == word or word not in settled]
            guesses = sorted(scorer.guesses(word, analyses, verbs), key=lambda guess: -guess.cost)
            costs, limit = {id(guess.rule): guess.cost for guess in guesses}, guesses[-1].cost + _HOPELESS
            for lemma, rule, in_harmony in [(word, None, True), *analyses]:
                key, cost = (lemma, rule.join.word_class if rule else "noun"), costs.get(id(rule), 999)
                if cost < limit or key in start.entries or (lemma in known and cost < 999):
                    lemma_number = self.lemmas.setdefault(key, len(self.lemmas))
                    rows.append(
                        (
                            number,
                            lemma_number,
                            rules.setdefault(rule, len(rules)),
                            in_harmony,
                            cost,
                            lemma == word,
                        )
                    )
        self.word, self.lemma, self.rule, in_harmony, self.guess, own = np.array(rows).T
        self.in_harmony, self.own, self.rules = in_harmony == 1, own == 1, list(rules)
        _, self.pair = np.unique(self.word * len(self.lemmas) + self.lemma, return_inverse=True)
        table = [
            (r.cost, r.join.needs, r.join.avoids, r.stack.label == "attributive")
            if r
            else (scorer.bare, 0, 0, 0)
            for r in rules
        ]
        self.telling = np.array([rule is not None and _is_telling(rule, grammar) for rule in rules])[
            self.rule
        ]
        self.cost, self.needs, self.avoids, self.attributive = np.array(table)[self.rule].T


class _Learner:
    def __init__(
        self, counts: Mapping[str, int], model: Model, start: Lexicon, names: Collection[str]
    ) -> None:
        self._model, self._start = model, start
        strays = model.mapping("hyphenated").keys() - start.terms().keys()  # the ын of "НҮБ -ын"
        words = sorted(w for w in counts if w not in start.fixed and w not in strays and len(w) > 1)
        self._words = words
        self._options = options = _Options(words, model, start)
        self._count = np.array([counts[word] for word in words], float)[options.word]
        self._weight = 1 + np.log(self._count)  # The variety of forms is the evidence, more than frequency.
        keys, size = list(options.lemmas), len(options.lemmas)
        self._is_verb = np.array([word_class == "verb" for _, word_class in keys])
        self._prior, self._given = np.zeros(size), np.zeros(size, int)
        for number, (behaviours, cost) in enumerate(start.entries.values()):
            self._prior[number] = _SCALE * _odds(model.cost("written") if cost is None else cost)
            self._given[number] = behaviours
        signs = [sign.pattern.pattern for sign in loanword_rules.signs(model) if sign.name in "abcef"]
        foreign = re.compile("|".join([*signs, _RUSSIAN_E.pattern])).search
        self._given |= _LOAN * (
            np.array([bool(lemma in names or foreign(lemma)) for lemma, _ in keys]) & ~self._is_verb
        )
        self._occurs = self._sum(options.own) > 0
        self._is_name = np.array([word in names for word in words])
        self._fit = np.where(self._is_name[options.word] & self._is_verb[options.lemma], _NAME_AS_A_VERB, 1)
        # An agent noun in -чин is no form of one in -ч: гагнуурчин, гагнуурчны.
        is_agent = np.array([bool(AGENT.fullmatch(lemma)) for lemma, _ in keys]) & (self._given & _N == 0)
        self._fit = np.where(is_agent[options.lemma] & (options.needs & _N != 0), _AGENT_WITH_N, self._fit)
        self._share, self._behaviours = np.zeros(len(options.word)), self._given
        self._plainly_a_form = np.zeros(size, bool)
        self._belief, self._borrowed, self._bare = np.ones(size), np.zeros(size), np.zeros(size)
        self._shown, self._explained = np.zeros(size, int), np.zeros(len(options.word))

    def _sum(self, values: Any) -> Floats:
        """By lemma."""
        return np.bincount(self._options.lemma, values, len(self._options.lemmas)).astype(float)

    def _costs(self, *, settled: bool) -> Floats:
        """Of each rule on its lemma. Until behaviours have settled, going against one costs little."""
        options, cost = self._options, self._model.cost
        bits = self._behaviours[options.lemma]
        against = (options.needs & ~bits | options.avoids & bits) != 0
        harmony = np.where(bits & _LOAN, cost("loanword-harmony"), cost("harmony"))
        behaviour = cost("behaviour") if settled else 6
        return np.asarray(options.cost + against * behaviour + ~options.in_harmony * harmony, float)

    def _round(self, *, settled: bool) -> None:
        options, lemma, weighted = self._options, self._options.lemma, self._share * self._weight
        costs = self._costs(settled=settled)
        support = self._sum(weighted)[lemma] - np.bincount(options.pair, weighted)[options.pair]
        support = np.where(options.own, support - self._borrowed[lemma], support * self._belief[lemma])
        novelty = _odds(options.guess) * np.where(self._occurs | self._is_verb, 1, _NEVER_SEEN)[lemma]
        scores = (
            (self._prior[lemma] + support.clip(0)) / _SCALE * _odds(costs) + novelty
        ) * self._fit + 1e-300
        shares = scores / np.bincount(options.word, scores)[options.word]
        self._share = self._share + _STEP * (shares - self._share) if self._share.any() else shares
        self._bare = np.zeros(len(self._prior))
        self._bare[lemma[options.own]] = np.bincount(options.word, self._share * options.own)[
            options.word[options.own]
        ]
        never = np.where(self._is_verb, _NEVER_BARE["verb"], _NEVER_BARE["noun"])
        belief = np.where(self._occurs, self._bare.clip(_READ_AS_A_FORM), never)
        # A noun is bare in a fair share of its uses. A slip such as модда, met twice, is not.
        uses = self._share * self._count
        plausible = (self._sum(self._count * options.own) / (_LEAST_BARE * self._sum(uses) + 1e-9)).clip(
            _NEVER_BARE["noun"], 1
        )
        self._belief = np.where(
            self._prior > 0, 1, belief * np.where(self._is_verb | ~self._occurs, 1, plausible)
        )
        self._borrow(costs)
        self._vote()

    def _borrow(self, costs: Floats) -> None:
        """Finds the evidence for a lemma that its own parent explains as well: явсныг for явсан."""
        options, size = self._options, len(self._prior)
        rows = np.flatnonzero(~options.own & ((self._prior > 0) | (self._bare > 0.5))[options.lemma])
        rows = rows[np.argsort(self._share[rows], kind="stable")]
        best = np.full(options.word.max() + 1, -1)
        best[options.word[rows]] = rows  # The last, and so the largest, stays.
        parent = np.full(size, -1)  # the row that reads a lemma's dictionary form as a form of another
        parent[options.lemma[options.own]] = best[options.word[options.own]]
        is_name = self._is_name[options.word[parent]]
        self._plainly_a_form = (parent >= 0) & options.telling[parent] & options.in_harmony[parent] & ~is_name
        self._plainly_a_form &= (self._prior + self._sum(self._share))[options.lemma[parent]] > _LEAST_FORMS
        pairs = np.zeros(options.pair.max() + 1, int)
        pairs[options.pair] = options.word * size + options.lemma
        cheapest = np.full(len(pairs), np.inf)
        np.minimum.at(cheapest, options.pair, costs)
        row = parent[options.lemma]
        wanted = options.word * size + options.lemma[row]
        at = np.searchsorted(pairs, wanted).clip(max=len(pairs) - 1)
        self._explained = _odds((cheapest[at] - costs[row] - costs - _SLACK).clip(0)) * (
            (pairs[at] == wanted) & (row >= 0)
        )
        self._borrowed = self._sum(self._share * self._weight * self._explained * ~options.own)

    def _vote(self) -> None:
        options, share = self._options, self._share * ~self._options.own
        needs = np.where(options.attributive, 0, options.needs)  # усан: too many lemmas end in a vowel and н.
        self._behaviours, self._shown = self._given.copy(), np.zeros(len(self._prior), int)
        for bit in BEHAVIOURS.values():
            shows, denies = needs & bit != 0, options.avoids & bit != 0
            if bit == _LOAN:
                shows = (shows | ~options.in_harmony) & ~self._is_verb[options.lemma]
                denies = ~shows
            ayes, noes = self._sum(share * shows), self._sum(share * denies)
            self._behaviours |= bit * (ayes - noes / 3 > 0.3)
            self._shown |= bit * (ayes + noes > 0.3)

    def _entries(self) -> dict[Key, Entry]:
        options, keys = self._options, list(self._options.lemmas)
        forms, evidence = (
            self._sum(self._share * ~options.own),
            self._sum(self._share * self._count**_FREQUENCY),
        )
        stands = np.where(self._occurs, (self._bare > 0.5) & ~self._plainly_a_form, forms >= _LEAST_FORMS) | (
            self._prior > 0
        )
        # хийд could be хий + д, but nothing else explains хийдийн and хийдээс.
        own_uses = self._sum(self._share * self._count * ~options.own * (1 - self._explained))
        bare_uses = self._sum(self._count * options.own)
        stands |= (
            self._occurs
            & (self._sum(self._share * ~options.own * (1 - self._explained)) >= _OWN_FORMS)
            & (own_uses > _LEAST_BARE * bare_uses)
        )
        costs = 10 * np.log(_SCALE / (evidence + self._prior + 1e-9))
        attested = np.flatnonzero(stands & (forms >= 3))
        paradigms = Paradigms((*keys[number], self._behaviours[number]) for number in attested)
        entries = {}
        for number in np.flatnonzero(stands & (evidence > 0.5)):
            (lemma, word_class), bits, cost = (
                keys[number],
                int(self._behaviours[number]),
                round(costs[number]),
            )
            if forms[number] < 0.5 and not self._prior[number]:
                cost += _UNINFLECTED * max(
                    1, 5 - len(lemma)
                )  # A short one is often an abbreviation or a scrap.
            if forms[number] < 3:
                bits |= paradigms.likely(kind_of(word_class, bits), lemma) & ~int(self._shown[number])
            entries[lemma, word_class] = Entry(bits, max(0, cost))
        return entries

    def run(self) -> Learned:
        for number in range(_ROUNDS):
            self._round(settled=number >= _ROUNDS // 2)
        options, keys, entries = self._options, list(self._options.lemmas), self._entries()
        rows = np.argsort(self._share, kind="stable")  # The last, and so the largest, stays.
        best = {
            self._words[word]: keys[lemma][0]
            for word, lemma in zip(options.word[rows], options.lemma[rows], strict=True)
        }
        own = {lemma for lemma, _ in [*entries, *self._start.entries]}
        return Learned(Lexicon(entries), {word: lemma for word, lemma in best.items() if word not in own})


def learn(counts: Mapping[str, int], model: Model, start: Lexicon, names: Collection[str] = ()) -> Learned:
    """The lemmas of the counted words. Those in `start` are trusted, and add their own evidence.

    `names` are the words that are seen only with a capital.
    """
    return _Learner(counts, model, start, names).run()
