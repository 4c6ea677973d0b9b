"""The bunsetsu automaton: one content word, its affixes in kana, and the function words that follow it.

The paper does not print its automaton. This one is school grammar over ipadic's parts of speech.
"""

from collections.abc import Iterator
from enum import IntFlag, auto
from functools import lru_cache
from typing import NamedTuple

from analyzer.japanese.dictionary import COMMON_NOUN, Dictionary, Entry, Features
from analyzer.japanese.kana import HIRAGANA, KATAKANA


class State(IntFlag):
    START = auto()
    PREFIX = auto()
    NOUN = auto()
    VERBAL_NOUN = auto()  # takes する
    SUFFIXED = auto()  # takes no second suffix
    FORMAL_NOUN = auto()  # こと, よう
    ADVERB = auto()
    ADNOMINAL = auto()
    PARTICLE = auto()
    LAST_PARTICLE = auto()  # が, を, は: no particle follows
    TE = auto()
    IRREALIS = auto()
    BEFORE_U = auto()
    CONTINUATIVE = auto()
    BEFORE_TA = auto()
    BEFORE_TE = auto()
    CONDITIONAL = auto()
    STEM = auto()
    FINAL = auto()
    CLOSED = auto()


_KANA = HIRAGANA + KATAKANA
_NONE = State(0)
_BARE_NOUN = State.NOUN | State.VERBAL_NOUN | State.SUFFIXED
_PHRASE = _BARE_NOUN | State.FORMAL_NOUN | State.ADVERB | State.PARTICLE | State.TE | State.FINAL
_LINKING = State.CONTINUATIVE | State.BEFORE_TE
_PAST = State.CONTINUATIVE | State.BEFORE_TA
# Plain numbers, as a flag's operators are slow.
_ACCEPTING = int(_PHRASE | _LINKING | State.LAST_PARTICLE | State.ADNOMINAL | State.CLOSED)
_ONLY_NOUNS = int(_BARE_NOUN)

# By the start of a conjugated form's name; the first that fits.
_FORMS = {
    "未然ウ": State.BEFORE_U,
    "未然": State.IRREALIS,
    "連用タ": State.BEFORE_TA,
    "連用形": State.CONTINUATIVE,
    "連用": State.BEFORE_TE,
    "仮定形": State.CONDITIONAL,
    "ガル": State.STEM,
    "体言接続特殊": State.STEM,
    "命令": State.CLOSED,
}
# What an auxiliary follows, by its base form. Any other follows a continuative form.
_AUXILIARIES = {
    **dict.fromkeys(("だ", "です", "らしい", "なり"), _PHRASE),
    **dict.fromkeys(("ぬ", "ん"), State.IRREALIS),
    **dict.fromkeys(("べし", "まい"), State.FINAL),
    "ない": State.IRREALIS | _LINKING | State.LAST_PARTICLE,
    **dict.fromkeys(("き", "り", "つ", "じ"), _NONE),  # classical, and would cut できた into で, き, た
    "う": State.BEFORE_U,
}
# The same for conjunctive particles. Any other follows a final form.
_CONJUNCTIVES = {
    **dict.fromkeys(("て", "で", "ちゃ", "じゃ", "たり", "だり"), _PAST | _LINKING),
    **dict.fromkeys(("ながら", "つつ"), State.CONTINUATIVE | _BARE_NOUN),
    "ば": State.CONDITIONAL,
}
_OTHER_HEADS = {
    "接頭詞": State.PREFIX,
    "副詞": State.ADVERB,
    "連体詞": State.ADNOMINAL,
    "接続詞": State.CLOSED,
    "感動詞": State.CLOSED,
}


def _form(features: Features) -> State:
    if features[4] == "特殊・タ" and features[5] == "仮定形":  # たら needs no ば
        return State.PARTICLE
    return next((state for name, state in _FORMS.items() if features[5].startswith(name)), State.FINAL)


def _noun(kind: str, detail: str) -> tuple[State, State]:
    if kind in ("非自立", "特殊", "動詞非自立的") or detail == "助動詞語幹":
        after = _PAST | State.STEM if kind == "接尾" else State.FINAL | State.PARTICLE | State.ADNOMINAL
        return after, State.FORMAL_NOUN
    if kind == "接尾":
        return State.NOUN | State.VERBAL_NOUN | (State.STEM if detail == "特殊" else _NONE), State.SUFFIXED
    return State.START | State.PREFIX, State.VERBAL_NOUN if kind == "サ変接続" else State.NOUN


def _predicate(features: Features) -> State:
    if features[1] == "接尾":
        return State.IRREALIS | State.STEM if features[0] == "動詞" else State.CONTINUATIVE | State.NOUN
    if features[1] == "非自立":
        return State.TE | _PAST
    return State.START | (State.VERBAL_NOUN | State.SUFFIXED if features[6] in ("する", "できる") else _NONE)


def _particle(kind: str, base: str) -> tuple[State, State]:
    if kind == "接続助詞" or base in ("たり", "だり"):
        return _CONJUNCTIVES.get(base, State.FINAL), State.TE if base in ("て", "で") else State.PARTICLE
    if kind == "終助詞" or base in ("ん", "て"):  # colloquial for の and って
        return State.FINAL | State.TE, State.FINAL
    last = kind == "係助詞" or base in ("が", "を")
    return _PHRASE | _LINKING, State.LAST_PARTICLE if last else State.PARTICLE


def _is_stray_kana(features: Features) -> bool:
    """ipadic has the noun や, the conjunction が and the verb に. Each would be a bunsetsu by itself."""
    pos, base = features[0], features[6]
    if pos == "動詞":
        return len(features[7]) == 1 and (base in ("にる", "でる") or _form(features) is State.FINAL)
    return pos in ("名詞", "接続詞", "感動詞") and len(base) == 1 and base in _KANA


@lru_cache(50_000)
def _transition(features: Features) -> tuple[int, int]:
    """The states that a word can follow, and the state that it leads to."""
    pos, kind, detail, _, _, _, base, *_ = features
    if (pos == "接頭詞" or (pos, kind) == ("名詞", "接尾")) and base[0] not in _KANA:
        # Most kanji are affixes in ipadic. As nouns they must be joined, so 評価 is not read as 評 and 価.
        after, state = _noun("サ変接続" if detail == "サ変接続" else "一般", "*")
    elif pos == "名詞":
        after, state = _noun(kind, detail)
    elif pos in ("動詞", "形容詞"):
        after, state = _predicate(features), _form(features)
    elif pos == "助動詞":
        past = features[4] == "特殊・タ"  # the だ of 選んだ is no copula
        after, state = _PAST if past else _AUXILIARIES.get(base, State.CONTINUATIVE), _form(features)
    elif pos == "助詞":
        after, state = _particle(kind, base)
    else:
        after, state = State.START if pos in _OTHER_HEADS else _NONE, _OTHER_HEADS.get(pos, State.CLOSED)
    if _is_stray_kana(features):
        after &= ~(State.START | State.PREFIX)
    return int(after), int(state)


def can_open(features: Features) -> bool:
    """Whether a word of a finished analysis can be the first of its bunsetsu."""
    return features[1] != "接尾" and bool(_transition(features)[0] & State.START.value)


class Word(NamedTuple):
    start: int
    end: int
    entry: Entry


class Parse(NamedTuple):
    """A run of words that the automaton has read."""

    rarity: int  # ipadic's cost, which only chooses between equals
    words: tuple[Word, ...]
    nouns_end: int  # where its opening nouns end; 0 if it opens with none


class Automaton:
    """Reads one clause."""

    def __init__(self, dictionary: Dictionary, text: str) -> None:
        self._words = [
            [
                (*_transition(entry.features), Word(start, end, entry))
                for end, entries in dictionary.words_at(text, start)
                for entry in entries
            ]
            for start in range(len(text))
        ]

    def bunsetsu(self) -> Iterator[Parse]:
        """Every bunsetsu of known words."""
        for start in range(len(self._words)):
            yield from self._run(start, State.START.value, 0)

    def tail(self, start: int, end: int) -> tuple[Word, ...]:
        """The longest run of function words that ends a stretch, and could follow a noun that opens it."""
        for cut in range(start + 1, end):
            tails = [
                parse
                for parse in self._run(cut, State.VERBAL_NOUN.value, COMMON_NOUN)
                if parse.words[-1].end == end and parse.words[0].entry.features[0] != "名詞"
            ]
            if tails:
                return min(tails, key=lambda parse: parse.rarity).words
        return ()

    def _run(self, start: int, first: int, context: int) -> Iterator[Parse]:
        """The cheapest way to each accepting state at each position."""
        reached = {start: {first: Parse(0, (), 0)}}
        while reached:
            position = min(reached)
            for state, parse in reached.pop(position).items():
                if parse.words and state & _ACCEPTING:
                    yield parse
                right = parse.words[-1].entry.right if parse.words else context
                for after, following, word in self._words[position] if position < len(self._words) else ():
                    if not after & state:
                        continue
                    rarity = parse.rarity + word.entry.after[right] + word.entry.cost
                    rivals = reached.setdefault(word.end, {})
                    if following not in rivals or rarity < rivals[following].rarity:
                        nouns_end = word.end if following & _ONLY_NOUNS else parse.nouns_end
                        rivals[following] = Parse(rarity, (*parse.words, word), nouns_end)
