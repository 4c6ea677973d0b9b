"""Predicts the nouns that the lexicon's verbs can give."""

from collections.abc import Iterator

from analyzer.compiler import generate, tables
from analyzer.model import behaviour_bits
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import Entry, Lexicon


def derived_forms(verb: str, behaviours: int, row: dict[str, str]) -> Iterator[str]:
    harmony = tables.harmony_of(verb)
    for spelling in tables.spellings("verb", row["joins"]):
        suits = (
            not behaviour_bits(spelling.needs) & ~behaviours
            and not behaviour_bits(spelling.avoids) & behaviours
        )
        if spelling.cost == 0 and suits and (stem := generate.stem_of(verb, spelling, harmony)):
            yield stem + harmony.spell(spelling.form.after + row["form"][spelling.clips :])


def derived_nouns(lexicon: Lexicon, grammar: Grammar) -> dict[tuple[str, str], Entry]:
    """Those that are no known word, and no likely form of one other than their own verb."""
    known, rows, limits = lexicon.terms(), list(tables.rows("derivations.tsv")), tables.costs()
    found: dict[tuple[str, str], Entry] = {}
    for (verb, word_class), (behaviours, cost) in sorted(lexicon.entries.items()):
        if word_class != "verb" or cost is None:
            continue
        for row in rows:
            if row["frequent"] == "no" and cost < limits["frequent-verb"]:
                continue
            entry = Entry(behaviour_bits(row["behaviour"].strip("-").split()), cost + int(row["cost"]))
            for noun in derived_forms(verb, behaviours, row):
                rivals = (
                    (rival.cost or 0) + rule.cost
                    for lemma, rule, in_harmony in grammar.analyses(noun)
                    if in_harmony
                    and lemma != verb
                    and (rival := lexicon.entries.get((lemma, rule.join.word_class)))
                )
                if (
                    noun not in known
                    and min(rivals, default=999) > cost + int(row["cost"]) + 2 * limits["bare"]
                ):
                    found.setdefault((noun, "noun"), entry)
    return found
