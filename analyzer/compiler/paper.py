"""Compiles the noun rules of the paper's variants into patterns that Python and Java read alike."""

import re
from collections.abc import Iterator

from analyzer.compiler import tables
from analyzer.model import Sections

Row = dict[str, str]


def _at_end(pattern: str) -> str:
    sets = {ord(name): f"[{letters}]" for name, letters in tables.letters().items()}
    return f"(?:{pattern.translate(sets)})$"


def _spelt(row: Row) -> Iterator[tuple[str, str, str]]:
    """The row in each harmony: its ending, the patterns that the stem must have, and the letters added."""
    deciding = "".join(harmony.deciding for harmony in tables.harmonies())
    for harmony in tables.harmonies():
        if row["harmony"] in ("any", harmony.side):
            vowels = "" if row["harmony"] == "any" else f" [{harmony.deciding}][^{deciding}]*$"
            yield harmony.spell(row["ending"]), _at_end(row["stem"]) + vowels, harmony.spell(row["adds"])


def fits(row: Row, form: str) -> bool:
    return any(
        form.endswith(ending) and all(re.search(p, form.removesuffix(ending)) for p in patterns.split())
        for ending, patterns, _ in _spelt(row)
    )


def _lacks_vowel(row: Row) -> str:
    return _at_end(row["cluster"] if row["has"] == "-" else f"[{row['has']}].*(?:{row['cluster']})")


def restores(row: Row, lemma: str, stem: str) -> bool:
    return bool(re.search(_lacks_vowel(row), stem)) and lemma == stem[:-1] + row["vowel"] + stem[-1]


def sections() -> Sections:
    rules = dict.fromkeys(
        (ending, patterns, adds.strip("-"), row["needs"], row["then"], row["suffix"], row["note"])
        for row in tables.rows("paper/noun_rules.tsv")
        for ending, patterns, adds in _spelt(row)
    )
    return {
        "paper-noun-rules": ["\t".join(rule) for rule in sorted(rules, key=lambda rule: -len(rule[0]))],
        "paper-vowels": [f"{_lacks_vowel(row)}\t{row['vowel']}" for row in tables.rows("paper/vowels.tsv")],
    }
