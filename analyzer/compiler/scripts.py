"""The sections on how people type."""

import re

from analyzer.compiler import frequencies, tables
from analyzer.model import Model, Sections
from analyzer.morphology.entries import BEHAVIOUR_VALUES
from analyzer.morphology.lexicon import CLASSES
from analyzer.scripts import trie

# A word with no count of its own costs more than its lemma, and at least as much as the rarest that has one.
_AS_LEMMA, _AS_FORM, _UNCOUNTED = 25, 40, 145
_NO_BREVE = re.compile("(?<=[аэиоуү])и")


def _sounds() -> list[str]:
    return [
        f"{row['step']}\t{old}\t{row['to'].strip('-')}"
        for row in tables.rows("sounds.tsv")
        for old in (row["from"].split() if row["step"] == "letter" else [row["from"]])
    ]


def _habits() -> list[str]:
    sets = str.maketrans(tables.letters() | {"-": ""})
    rows = (row | {"after": row["after"].translate(sets)} for row in tables.rows("habits.tsv"))
    return [
        "\t".join(row[name] for name in ("kind", "meant", "typed", "after", "cost", "again")) for row in rows
    ]


def _shorthands() -> list[str]:
    rows = tables.rows("shorthands.tsv")
    return [f"{typed}\t{row['word']}\t{row['cost']}" for row in rows for typed in row["typed"].split()]


def _listed(name: str) -> list[tuple[str, int]]:
    return [(word, int(row["cost"])) for row in tables.rows(name) for word in row["words"].split()]


def _word_costs(model: Model) -> dict[str, int]:
    lemmas = dict.fromkeys([*model.mapping("fixed"), *model.lines("abbreviations")], model.cost("written"))
    for word_class in CLASSES:
        for lemma, entry in model.numbers(f"{word_class}s").items():
            cost = entry // BEHAVIOUR_VALUES
            lemmas[lemma] = min(cost, lemmas.get(lemma, cost))
    unlisted = model.cost("unlikely")
    costs = {form: lemmas.get(lemma, unlisted) + _AS_FORM for form, lemma in model.mapping("forms").items()}
    costs |= {lemma: cost + _AS_LEMMA for lemma, cost in lemmas.items()}
    costs = {word: max(cost, _UNCOUNTED) for word, cost in costs.items()} | frequencies.read()
    for word, cost in _listed("spoken.tsv"):
        costs[word] = min(cost, costs.get(word, cost))
    # Some texts lost the breve of й, and баи would be read for bai.
    return {
        word: cost
        for word, cost in costs.items()
        if (mended := _NO_BREVE.sub("й", word)) == word or costs.get(mended, cost + 1) > cost
    }


def sections(model: Model) -> Sections:
    return {
        "sounds": _sounds(),
        "habits": _habits(),
        "shorthands": _shorthands(),
        "echoes": ["\t".join((row["word"], row["after"], row["gain"])) for row in tables.rows("echoes.tsv")],
        "cues": ["\t".join((row["words"], row["before"], row["after"])) for row in tables.rows("cues.tsv")],
        "english": [f"{word}\t{cost}" for word, cost in _listed("english.tsv")],
        "words": trie.rows(_word_costs(model)),
    }
