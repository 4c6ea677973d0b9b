"""Runs the grammar forwards: from a lemma to its inflected forms."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from analyzer.compiler import tables
from analyzer.compiler.tables import Harmony, Spelling, Suffix


@dataclass(frozen=True)
class Stack:
    """Suffixes spelt out together, before they join a word: ууд + ын + хаа is уудынхаа."""

    suffixes: tuple[Suffix, ...]
    text: str
    cost: int

    @property
    def label(self) -> str:
        return " + ".join(suffix.name for suffix in self.suffixes)

    @property
    def paper(self) -> bool:
        return all(suffix.paper for suffix in self.suffixes)

    def ending(self, row: Spelling, harmony: Harmony) -> str:
        """What stands after the stem's last letter when the stack joins by `row`."""
        clipped = len(harmony.spell(self.suffixes[0].form[:1])) if row.clips else 0
        return harmony.spell(row.form.after) + self.text[clipped:]


def stem_of(word: str, row: Spelling, harmony: Harmony) -> str | None:
    """The stem that `row` makes of `word` (ажил → ажл), or None if the row does not fit."""
    if row.side not in ("any", harmony.side):
        return None
    inside, after = harmony.spell(row.lemma.inside), harmony.spell(row.lemma.after)
    if not word.endswith(after):
        return None
    word = word.removesuffix(after)
    start, last = word[:-1], word[-1:]
    if not start.endswith(inside):
        return None
    start = start.removesuffix(inside)
    kept, sets = start + last, row.lemma.sets
    if len(kept) < len(sets) or not all(map(str.__contains__, sets, kept[-len(sets) :])):
        return None
    return start + harmony.spell(row.form.inside) + last


def joined(
    word: str,
    word_class: str,
    behaviours: frozenset[str],
    stack: Stack,
    harmony: Harmony,
    *,
    misspelt: bool = False,
) -> Iterator[tuple[str, int]]:
    """Each way to join the stack to the word, with its cost: the regular ways, or else the mistakes."""
    for row in tables.spellings(word_class, stack.suffixes[0].joins):
        if (row.cost >= tables.costs()["misspelt"]) == misspelt and row.needs <= behaviours:
            stem = stem_of(word, row, harmony)
            if stem is not None:
                against = tables.costs()["behaviour"] if row.avoids & behaviours else 0
                yield stem + stack.ending(row, harmony), row.cost + against


def _alone(suffix: Suffix, harmony: Harmony) -> Stack:
    return Stack((suffix,), harmony.spell(suffix.form), suffix.cost)


def _grown(stack: Stack, before: Harmony) -> Iterator[Stack]:
    last = stack.suffixes[-1]
    # у and ү, and a suffix's fixed vowels, set the harmony of what follows: номуудаас, номгүйгээр.
    harmony = tables.harmony_of(before.spell(last.form.translate(_ECHOING)), before)
    if last.leaves != "verb":
        yield stack
    for suffix in tables.suffixes():
        if last.group not in suffix.after:
            continue
        # A stand-in stem gives a one-letter suffix something to follow: яв-а-х.
        spelt = joined(_STEM + stack.text, last.leaves, last.behaviours, _alone(suffix, harmony), harmony)
        best: dict[str, int] = {}
        for text, cost in spelt:
            best[text] = min(cost, best.get(text, cost))
        for text, cost in best.items():
            total = stack.cost + last.onward + suffix.cost + cost
            if total <= tables.costs()["rarest"] and text.startswith(_STEM + stack.text[:1]):
                yield from _grown(Stack((*stack.suffixes, suffix), text.removeprefix(_STEM), total), harmony)


_ECHOING = str.maketrans("", "", "AEYI")
_STEM = "аа"


@cache
def stacks(word_class: str, harmony: Harmony) -> tuple[Stack, ...]:
    """Every stack of suffixes that a word of this class and harmony can take."""
    firsts = (suffix for suffix in tables.suffixes() if word_class in suffix.after)
    return tuple(stack for suffix in firsts for stack in _grown(_alone(suffix, harmony), harmony))


def inflect(
    lemma: str, word_class: str, behaviours: frozenset[str] = frozenset()
) -> Iterator[tuple[str, Stack]]:
    """The regular forms of a lemma. Where spelling leaves a choice (судалсан, судласан), both."""
    harmony = tables.harmony_of(lemma)
    for stack in stacks(word_class, harmony):
        spelt = dict(joined(lemma, word_class, behaviours, stack, harmony))
        cheapest = min(spelt.values(), default=0)
        for form, cost in spelt.items():
            if cost - cheapest < tables.costs()["misspelt"]:
                yield form, stack
