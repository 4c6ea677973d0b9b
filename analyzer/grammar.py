"""Finds every way in which a word can be a lemma with suffixes."""

from collections import defaultdict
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


Analysis = tuple[str, Rule, bool]  # the lemma, its rule, and whether the vowels are in harmony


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
        self._rules: dict[str, list[Rule]] = {}
        self._longest = max(map(len, self._unparsed))

    def _parse(self, ending: str) -> list[Rule]:
        rules = []
        for item in self._unparsed[ending].split():
            join_id, stack_id, harmonies = map(int, item.split(","))
            (context, join), stack = self._joins[join_id], self._stacks[stack_id]
            rules.append(Rule(context, harmonies, join, stack, ending, join.cost + stack.cost))
        self._rules[ending] = rules
        return rules

    def harmony(self, text: str) -> int:
        for letter in reversed(text):
            if letter in self._harmony:
                return self._harmony[letter]
        return 1

    def can_be_guessed(self, lemma: str) -> bool:
        """Whether a lemma that no dictionary lists is still long enough to be a word."""
        return len(lemma) > 1 and not self._vowels.isdisjoint(lemma)

    def analyses(self, word: str) -> list[Analysis]:
        """Longest ending first, then in the order of spelling.tsv. The word must be all Mongolian letters."""
        found: list[Analysis] = []
        first, second, third, fourth = self._fits
        padded = "   " + word
        for split in range(max(1, len(word) - self._longest), len(word) + 1):
            ending = word[split:]
            if ending not in self._unparsed:
                continue
            head = word[:split]
            harmony = self.harmony(head)
            fits = (
                first[padded[split + 2]]
                & second[padded[split + 1]]
                & third[padded[split]]
                & fourth[padded[split - 1]]
            )
            for rule in self._rules.get(ending) or self._parse(ending):
                if fits & rule[0]:
                    join = rule.join
                    in_harmony = rule.harmonies & harmony != 0
                    if in_harmony or not join.strict:
                        if join.cut or join.insert:
                            lemma = head[: -1 - join.cut] + join.insert + head[-1] + join.add
                        else:
                            lemma = head + join.add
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
