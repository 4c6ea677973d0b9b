"""Learns a lexicon from which forms of a paradigm occur.

Expectation-maximisation: each word is shared among its analyses, in proportion to how well the
*other* words support each lemma. So алт holds its own through алтны and алттай, which ал cannot
explain, and даргын goes to дарга, which occurs bare, rather than to дараг, which never does.
"""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from analyzer.learning.shapes import shape_costs, trust
from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology import loanword_rules
from analyzer.morphology.grammar import Grammar, Rule
from analyzer.morphology.lexicon import Entry, Lexicon
from analyzer.morphology.scoring import Scorer
from analyzer.terminal.progress import track

_ROUNDS = 9
_SCALE = 100_000  # A lemma's cost is that of its share of this much evidence, whatever the corpus.
_NEVER_BARE = {"noun": 0.01, "verb": 0.15}  # Belief in a lemma whose dictionary form does not occur,
_READ_AS_A_FORM = 0.1  # and in one whose dictionary form looks like a form of another word.
_LEAST_FORMS = 1.8  # Such lemmas need this many forms of their own.
_UNINFLECTED = 15  # Added to the cost of a word never seen with a suffix: it may take none.
# It counts more for two or three letters, which are often an abbreviation or a scrap.
_LOAN = BEHAVIOURS["loan"]

Key = tuple[str, str]  # lemma and class


@dataclass(slots=True)
class _Lemma:
    text: str
    word_class: str
    prior: float = 0  # evidence from the lexicon that learning started with
    given: int = 0  # behaviours from there, or from the signs of a loanword
    behaviours: int = 0
    evidence: float = 0  # the weight of its shares of words
    forms: float = 0  # its shares of words, other than of its dictionary form
    belief: float = 1
    bare: float | None = None  # its share of its dictionary form, if that occurs
    # Where the dictionary form could be a form of another lemma: that lemma, and the cost of its suffixes.
    parent: "tuple[_Lemma, int] | None" = None
    borrowed: float = 0  # the part of the evidence that the parent explains as well: явсныг for явсан
    novelty: float = 0  # its probability as a lemma that nothing supports


@dataclass(slots=True)
class _Option:
    lemma: _Lemma
    rules: list[tuple[Rule, bool]] = field(default_factory=list)
    share: float = 0
    cost: int = 0


def _odds(cost: float) -> float:
    return math.exp(-cost / 10)


def _explained_by_parent(option: _Option, options: list[_Option]) -> float:
    if option.lemma.parent:
        parent, cost = option.lemma.parent
        for other in options:
            if other.lemma is parent:
                return _odds(max(0, other.cost - cost - option.cost))
    return 0


class _Learner:
    def __init__(self, counts: Mapping[str, int], model: Model, start: Lexicon) -> None:
        self._model, self._grammar = model, Grammar(model)
        self._signs = [sign.pattern for sign in loanword_rules.signs(model) if sign.name in "acef"]
        self._lemmas: dict[Key, _Lemma] = {}
        for key, (behaviours, cost) in start.entries.items():
            lemma = self._lemma(*key)
            lemma.prior = _SCALE * _odds(model.cost("written") if cost is None else cost)
            lemma.behaviours = lemma.given = lemma.given | behaviours
        self._counts = counts
        self._settled = start.terms()
        strays = model.mapping("hyphenated").keys() - self._settled.keys()  # the ын of "НҮБ -ын"
        # Frequency counts for little: the variety of forms is the evidence.
        self._words = [
            (word, 1 + math.log(count), self._options(word))
            for word, count in sorted(counts.items())
            if word not in start.fixed and word not in strays and len(word) > 1
        ]

    def _lemma(self, text: str, word_class: str) -> _Lemma:
        if (text, word_class) not in self._lemmas:
            loan = _LOAN if word_class == "noun" and any(sign.search(text) for sign in self._signs) else 0
            self._lemmas[text, word_class] = _Lemma(text, word_class, given=loan, behaviours=loan)
        return self._lemmas[text, word_class]

    def _options(self, word: str) -> list[_Option]:
        options = {(word, "noun"): _Option(self._lemma(word, "noun"))}
        for text, rule, in_harmony in self._grammar.analyses(word):
            key = text, rule.join.word_class
            possible = text == word or word not in self._settled
            if possible and (
                (key in self._lemmas and self._lemmas[key].prior) or self._grammar.can_be_guessed(text)
            ):
                options.setdefault(key, _Option(self._lemma(*key))).rules.append((rule, in_harmony))
        return list(options.values())

    def _share(
        self, word: str, weight: float, options: list[_Option], scorer: Scorer, *, settled: bool
    ) -> None:
        scores = []
        for option in options:
            lemma = option.lemma
            support = lemma.evidence - option.share * weight
            support = support - lemma.borrowed if lemma.text == word else support * lemma.belief
            option.cost = unknown = min((scorer.unknown(*rule) for rule in option.rules), default=scorer.bare)
            if settled and option.rules:
                option.cost = min(scorer.known(lemma.behaviours, *rule) for rule in option.rules)
            known = (lemma.prior + max(0, support)) / _SCALE
            scores.append(known * _odds(option.cost) + lemma.novelty * _odds(unknown))
        total = sum(scores)
        for option, score in zip(options, scores, strict=True):
            change = score / total - option.share
            option.share += change
            option.lemma.evidence += change * weight
            option.lemma.forms += change * (option.lemma.text != word)
        own = [option for option in options if option.lemma.text == word]
        parents = [
            o for o in options if o.lemma.text != word and (o.lemma.prior or (o.lemma.bare or 0) > 0.5)
        ]
        parent = max(parents, key=lambda option: option.share, default=None)
        for option in own:
            option.lemma.bare = sum(option.share for option in own)
            option.lemma.parent = (parent.lemma, parent.cost) if parent else None

    def _round(self, scorer: Scorer, *, settled: bool) -> None:
        for lemma in self._lemmas.values():
            lemma.novelty = _odds(scorer.new_lemma(lemma.text, lemma.word_class))
            lemma.novelty *= 1 if lemma.text in self._counts or lemma.word_class == "verb" else 0.2
        for word, weight, options in self._words:
            self._share(word, weight, options, scorer, settled=settled)
        for lemma in self._lemmas.values():
            lemma.borrowed = 0
        votes: dict[tuple[int, int], float] = defaultdict(float)
        for word, weight, options in self._words:
            for option in options:
                lemma = option.lemma
                if option.share > 0.02 and lemma.text != word:
                    self._vote(
                        votes, option, *min(option.rules, key=lambda r: scorer.known(lemma.behaviours, *r))
                    )
                    lemma.borrowed += option.share * weight * _explained_by_parent(option, options)
        for lemma in self._lemmas.values():
            shown = (bit for bit in BEHAVIOURS.values() if votes.get((id(lemma), bit), 0) > 0.3)
            lemma.behaviours = lemma.given | sum(shown)
            if not lemma.prior:
                lemma.belief = (
                    _NEVER_BARE[lemma.word_class] if lemma.bare is None else max(lemma.bare, _READ_AS_A_FORM)
                )

    def _vote(
        self, votes: dict[tuple[int, int], float], option: _Option, rule: Rule, in_harmony: bool
    ) -> None:
        # усан shows nothing: too many lemmas end in a vowel and н.
        needs = 0 if rule.stack.label == "attributive" else rule.join.needs
        for bit in BEHAVIOURS.values():
            if needs & bit:
                votes[id(option.lemma), bit] += option.share
            elif rule.join.avoids & bit:
                votes[id(option.lemma), bit] -= option.share / 3
        if option.lemma.word_class == "noun":
            votes[id(option.lemma), _LOAN] += (
                -option.share / 3 if in_harmony and not needs & _LOAN else option.share
            )

    def _entries(self) -> dict[Key, Entry]:
        entries = {}
        for key, lemma in self._lemmas.items():
            stands = lemma.forms >= _LEAST_FORMS if lemma.bare is None else lemma.bare > 0.5
            if lemma.evidence > 0.5 and (stands or lemma.prior):
                cost = round(10 * math.log(_SCALE / (lemma.evidence + lemma.prior)))
                uninflected = lemma.forms < 0.5 and not lemma.prior
                entries[key] = Entry(
                    lemma.behaviours, max(0, cost) + _UNINFLECTED * uninflected * max(1, 5 - len(lemma.text))
                )
        return entries

    def run(self) -> dict[Key, Entry]:
        weights = {
            key: trust(round(10 * math.log(_SCALE / lemma.prior)))
            for key, lemma in self._lemmas.items()
            if lemma.prior
        }
        entries: dict[Key, Entry] = {}
        for number in track(range(_ROUNDS), "rounds"):
            shapes = shape_costs(weights | {key: trust(entry.cost or 0) for key, entry in entries.items()})
            self._round(Scorer(self._model, shapes), settled=number >= _ROUNDS // 2)
            entries = self._entries() if number >= 2 else {}
        return entries


def learn(counts: Mapping[str, int], model: Model, start: Lexicon) -> Lexicon:
    """The lemmas of the counted words. Those in `start` are trusted, and add their own evidence."""
    return Lexicon(_Learner(counts, model, start).run())
