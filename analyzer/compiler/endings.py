"""Turns the grammar round: from word endings to the rules that undo them."""

from collections import defaultdict
from collections.abc import Iterator

from analyzer.compiler import characters, generate, tables
from analyzer.compiler.generate import Stack
from analyzer.compiler.tables import Harmony, Spelling
from analyzer.model import Sections, behaviour_bits


def _rules() -> Iterator[tuple[Spelling, Harmony, Stack]]:
    for word_class in ("noun", "verb"):
        for harmony in tables.harmonies():
            for stack in generate.stacks(word_class, harmony):
                for row in tables.spellings(word_class, stack.suffixes[0].joins):
                    possible = row.side in ("any", harmony.side)
                    if possible and row.cost + stack.cost <= tables.costs()["rarest"]:
                        yield row, harmony, stack


def _join(row: Spelling, harmony: Harmony) -> tuple[str, ...]:
    """A spelling row as an edit of what is left of a word without its ending."""
    moved = harmony.spell(row.form.inside)
    context = (*row.form.sets[:-1], *moved, row.form.sets[-1])
    return (
        row.word_class,
        " ".join(context),
        str(len(moved)),
        harmony.spell(row.lemma.inside),
        harmony.spell(row.lemma.after),
        str(behaviour_bits(row.needs)),
        str(behaviour_bits(row.avoids)),
        str(row.cost),
        row.paper,
        # A row for one side, or one that restores a vowel by harmony, is wrong for other words.
        "strict" if row.side != "any" or "A" in row.lemma.inside + row.lemma.after else "loose",
        row.note,
    )


def _hyphenated() -> list[str]:
    """The endings that may stand alone after a hyphen, marked where they may also begin a word."""
    found = set(characters.typed("suffix"))
    for row, harmony, stack in _rules():
        regular = row.word_class == "noun" and row.cost < tables.costs()["misspelt"]
        # These would swallow words: 2020-он, 3-өрөө (as in бие + эрээ), унтах-идэх.
        wordlike = stack.suffixes[0].joins == "attributive" or "locative" in stack.label
        if regular and not wordlike and (row.form.after or not row.clips):
            found.add(stack.ending(row, harmony))
    found -= characters.typed("never").keys()
    words = tuple(characters.typed("word"))
    return [f"{ending}\t{'word' if ending.startswith(words) else 'suffix'}" for ending in sorted(found)]


def sections() -> Sections:
    joins: dict[tuple[str, ...], int] = {}
    stacks: dict[tuple[str, int, bool], int] = {}
    endings: dict[str, dict[tuple[int, int, int, int], int]] = defaultdict(lambda: defaultdict(int))
    for row, harmony, stack in _rules():
        join = joins.setdefault(_join(row, harmony), len(joins))
        label = stacks.setdefault((stack.label, stack.cost, stack.paper), len(stacks))
        bit = 1 << tables.harmonies().index(harmony)
        endings[stack.ending(row, harmony)][row.line, stack.cost, join, label] |= bit
    return {
        "harmony": [harmony.deciding for harmony in tables.harmonies()],
        "hyphenated": _hyphenated(),
        "joins": ["\t".join(join) for join in joins],
        "stacks": [f"{label}\t{cost}\t{'yes' if paper else 'no'}" for label, cost, paper in stacks],
        "endings": [
            ending
            + "\t"
            + " ".join(f"{join},{label},{bits}" for (_, _, join, label), bits in sorted(rules.items()))
            for ending, rules in sorted(endings.items())
        ],
    }
