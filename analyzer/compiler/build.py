"""Puts the model together."""

from analyzer.compiler import characters, endings, tables
from analyzer.model import Sections


def _words(name: str) -> list[str]:
    lines = (tables.LANG / name).read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def grammar_sections() -> Sections:
    """The part of the model that needs no word list."""
    costs = [f"{name}\t{cost}" for name, cost in tables.costs().items()]
    return {"costs": costs, "vowels": [tables.letters()["V"]]} | characters.sections() | endings.sections()


def all_sections() -> Sections:
    derived = (row["ending"] for row in tables.rows("paper/derived.tsv"))
    signs = tables.rows("loanword_rules.tsv")
    return grammar_sections() | {
        "loanword-rules": ["\t".join((r["name"], r["pattern"], r["lemmatizer"], r["note"])) for r in signs],
        "paper-derived": sorted({h.spell(ending) for ending in derived for h in tables.harmonies()}),
        "paper-verbs": _words("paper/verbs.txt"),
        "paper-nouns": _words("paper/nouns.txt"),
    }
