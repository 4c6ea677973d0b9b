"""Suffixes as UniMorph's features, and back."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from analyzer.errors import UsageError
from analyzer.files.datafile import read_rows

LANG = Path(__file__).parent.parent / "lang"
_CLASS_TAGS = {"NOUN": "N", "VERB": "V", "PRON": "PRO", "CCONJ": "CONJ", "SCONJ": "CONJ", "X": ""}
_UNMARKED = {
    "nominative",
    "singular",
    "infinitive",
    "nom",
    "sg",
    "nfin",
    "n",
    "v",
    "adj",
    "propn",
    "pro",
    "num",
}


@cache
def _table() -> dict[str, list[str]]:
    return {row["suffix"]: row["features"].split(";") for row in read_rows(LANG / "features.tsv")}


def features_of(pos: str, suffixes: Iterable[str]) -> str:
    """The part of speech, then what each suffix marks.

    >>> features_of("NOUN", ["plural", "ablative"])
    'N;PL;ABL'
    """
    tags = [_CLASS_TAGS.get(pos, pos), *(tag for name in suffixes for tag in _table().get(name, ()))]
    return ";".join(filter(None, dict.fromkeys(tags)))


def suffixes_named(forms: Iterable[str]) -> tuple[str, ...]:
    """The suffixes that these names or UniMorph tags ask for. An unknown one raises `UsageError`.

    >>> suffixes_named(["N;PL", "ablative"])
    ('plural', 'ablative')
    """
    parts = (part.strip().lower() for form in forms for part in re.split("[;+,]", form))
    left = [part.replace("_", " ") for part in parts if part not in _UNMARKED]
    # The widest bundle goes first: PST;RCT is one suffix.
    bundles = sorted(_table().items(), key=lambda item: -len(item[1]))
    found = []
    while left:
        for name, tags in bundles:
            wanted = [name] if left[0] == name else [tag.lower() for tag in tags]
            if left[0] in wanted and set(wanted) <= set(left):
                found.append(name)
                for part in wanted:
                    left.remove(part)
                break
        else:
            known = ", ".join(f"{name} ({';'.join(tags)})" for name, tags in _table().items())
            raise UsageError(f"unknown form '{left[0]}'; choose from nominative (NOM), {known}")
    return tuple(found)
