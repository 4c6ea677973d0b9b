"""Finds every way in which a word can be a lemma with suffixes."""

from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from analyzer.model import Model

_DEPTH = 4  # A join looks at no more letters than this.


class Join(NamedTuple):
    """How to get the lemma from a word without its ending."""

    word_class: str
    cut: int  # letters taken out before the last one: судал → судл
    insert: str  # put in before the last one: ажл → ажил
    add: str  # put on the end: хуул → хууль
    needs: int
    avoids: int
    cost: int
    paper: str
    strict: bool
    note: str


class Stack(NamedTuple):
    label: str
    cost: int
    paper: bool


class Rule(NamedTuple):
    context: int  # the bit of the join's context
    harmonies: int
    join: Join
    stack: Stack
    ending: str
    cost: int


Segmentation = tuple[str, Rule, bool]  # the lemma, its rule, and whether the vowels are in harmony

_Tree = dict[str, "_Tree"]  # by letter, from the right; the key "" marks a whole ending


class Morphemes(NamedTuple):
    word_class: str | None = None
    suffixes: tuple[str, ...] = ()

    @classmethod
    def of(cls, *rules: Rule) -> "Morphemes":
        """The rule nearest to the lemma comes first."""
        names = (name for rule in rules for name in rule.stack.label.split(" + "))
        return cls(rules[0].join.word_class, tuple(names)) if rules else cls()


def describe(word: str, lemma: str, rule: Rule) -> str:
    ending = f"-{rule.ending}" if rule.ending else "no ending"
    return f"{word} = {lemma} ({rule.join.word_class}) + {rule.stack.label} ({ending}): {rule.join.note}"


class Grammar:
    def __init__(self, model: Model) -> None:
        self.misspelt = model.cost("misspelt")
        self._vowels = frozenset(model.lines("vowels")[0])
        self._harmony = {letter: 1 << i for i, line in enumerate(model.lines("harmony")) for letter in line}
        self._stacks = [
            Stack(label, int(cost), paper == "yes") for label, cost, paper in model.rows("stacks")
        ]
        contexts: dict[str, int] = {}
        self._joins = [
            (
                contexts.setdefault(context, 1 << len(contexts)),
                Join(
                    cls,
                    int(cut),
                    insert,
                    add,
                    int(needs),
                    int(avoids),
                    int(cost),
                    paper,
                    mode == "strict",
                    note,
                ),
            )
            for cls, context, cut, insert, add, needs, avoids, cost, paper, mode, note in model.rows("joins")
        ]
        self._fits = [
            _contexts_by_letter(contexts, model.lines("alphabet")[0], n) for n in range(1, _DEPTH + 1)
        ]
        self._unparsed = model.mapping("endings")
        self._rules = cache(self._parse)
        self._fitting = lru_cache(maxsize=20_000)(self._select)
        self._neutral = "".join(set(model.lines("alphabet")[0]) - set(self._harmony))
        self._tree: _Tree = {}
        for ending in self._unparsed:
            node = self._tree
            for letter in reversed(ending):
                node = node[letter] if letter in node else node.setdefault(letter, {})
            node[""] = node

    def _parse(self, ending: str) -> list[Rule]:
        rules = []
        for item in self._unparsed[ending].split():
            join_id, stack_id, harmonies = map(int, item.split(","))
            (context, join), stack = self._joins[join_id], self._stacks[stack_id]
            rules.append(Rule(context, harmonies, join, stack, ending, join.cost + stack.cost))
        return rules

    def _select(self, ending: str, fits: int, harmony: int) -> list[tuple[int, str, str, Rule, bool]]:
        return [
            (rule.join.cut, rule.join.insert, rule.join.add, rule, rule.harmonies & harmony != 0)
            for rule in self._rules(ending)
            if fits & rule.context and (rule.harmonies & harmony or not rule.join.strict)
        ]

    def suffixes_in(self, ending: str) -> tuple[str, ...]:
        """The likeliest suffixes of a noun's ending that stands alone, as in НҮБ-ын."""
        rules = self._rules(ending) if ending in self._unparsed else []
        nouns = sorted((rule for rule in rules if rule.join.word_class == "noun"), key=lambda rule: rule.cost)
        return Morphemes.of(*nouns[:1]).suffixes

    def can_be_guessed(self, lemma: str) -> bool:
        """Whether a lemma that no dictionary lists is still long enough to be a word."""
        return len(lemma) > 1 and not self._vowels.isdisjoint(lemma)

    def analyses(self, word: str) -> list[Segmentation]:
        """Longest ending first, then in the order of spelling.tsv. The word is all Mongolian letters."""
        found: list[Segmentation] = []
        first, second, third, fourth = self._fits
        # The endings are found from the right, letter by letter, in a tree.
        node, splits, split = self._tree, [], len(word)
        while split:
            if "" in node:
                splits.append(split)
            split -= 1
            if (letter := word[split]) not in node:
                break
            node = node[letter]
        padded, harmonies, fitting = "   " + word, self._harmony, self._fitting
        for split in reversed(splits):
            head, last = word[:split], word[split - 1]
            harmony = harmonies.get(head.rstrip(self._neutral)[-1:], 1)
            fits = first[last] & second[padded[split + 1]] & third[padded[split]] & fourth[padded[split - 1]]
            for cut, insert, add, rule, in_harmony in fitting(word[split:], fits, harmony):
                lemma = head[: -1 - cut] + insert + last + add if cut or insert else head + add
                found.append((lemma, rule, in_harmony))
        return found


def _contexts_by_letter(contexts: dict[str, int], alphabet: str, place: int) -> dict[str, int]:
    """For each letter, the bits of the contexts that allow it at `place` from the stem's end."""
    bits: dict[str, int] = defaultdict(int)
    for context, bit in contexts.items():
        sets = context.split()
        for letter in sets[-place] if place <= len(sets) else alphabet + " ":
            bits[letter] |= bit
    return {letter: bits[letter] for letter in alphabet + " "}
