"""The tokenizer's part of the model.

Python and Java releases know different versions of Unicode, so neither is asked at run time.
`lang/unicode.tsv` freezes what they need; `python -m analyzer.compiler unicode` writes it anew.
"""

import sys
import unicodedata
from collections.abc import Iterator
from itertools import groupby

from analyzer.compiler import tables
from analyzer.model import Sections

_DIACRITICS = range(0x300, 0x370)


def _kind(code: int) -> str:
    category = unicodedata.category(chr(code))
    if code in _DIACRITICS:
        return "mark"
    if category[0] in "LM" or category in ("Nd", "Nl"):
        # A variation selector would otherwise be a word of its own after an emoji.
        return "invisible" if "VARIATION SELECTOR" in unicodedata.name(chr(code), "") else "word"
    return "breaker" if chr(code).isspace() else ""


def unicode_table() -> Iterator[str]:
    yield f"# Generated from Unicode {unicodedata.unidata_version}: see compiler/characters.py."
    yield "kind\tcodes"
    for kind, group in groupby(range(sys.maxunicode + 1), _kind):
        codes = list(group)
        if kind:
            yield f"{kind}\t{codes[0]:X} {codes[-1]:X}"
    for code in range(sys.maxunicode + 1):
        char = chr(code)
        if _kind(code) == "word" and char.lower() != char:
            yield f"lower\t{code:X} {ord(char.lower()[0]):X}"
        parts = unicodedata.decomposition(char).split()
        if len(parts) == 2 and not parts[0].startswith("<") and not char.isupper():
            # Other marks on Cyrillic letters show stress, and are dropped.
            wanted = char in "йёї" or unicodedata.name(char).startswith("LATIN SMALL")
            if wanted and int(parts[1], 16) in _DIACRITICS:
                yield f"compose\t{parts[0]} {parts[1]} {code:X}"


def typed(kind: str) -> dict[str, str]:
    """The items of one kind in `typing.tsv`, each with what it stands for."""
    return {
        chr(int(item[2:], 16)) if item.startswith("U+") else item: row["to"]
        for row in tables.rows("typing.tsv")
        if row["kind"] == kind
        for item in row["from"].split()
    }


def _frozen(kind: str) -> list[list[int]]:
    found = (row for row in tables.rows("unicode.tsv") if row["kind"] == kind)
    return [[int(code, 16) for code in row["codes"].split()] for row in found]


def _kinds() -> list[str]:
    kinds = ["p"] * (sys.maxunicode + 1)
    for kind in ("word", "mark", "invisible", "breaker"):
        for first, last in _frozen(kind):
            kinds[first : last + 1] = kind[0] * (last + 1 - first)
    for kind in ("invisible", "joiner", "breaker"):
        for char in typed(kind):
            kinds[ord(char)] = kind[0]
    lines, start = [], 0
    for kind, group in groupby(kinds):
        lines.append(f"{start:X}\t{kind}")
        start += len(list(group))
    return lines


def _typography() -> list[str]:
    rows = tables.rows("typography.tsv")
    return [f"{row['kind']}\t{item}\t{row['to']}" for row in rows for item in row["from"].split()]


def sections() -> Sections:
    mended = typed("fold")
    fold = {chr(upper): mended.get(chr(lower), chr(lower)) for upper, lower in _frozen("lower")} | mended
    lookalikes = typed("lookalike")
    # What folds to a look-alike is one too (the Kelvin sign), or a term would change when read again.
    lookalikes = {char: lookalikes[to] for char, to in fold.items() if to in lookalikes} | lookalikes
    return {
        "alphabet": [tables.letters()["X"]],
        "kinds": _kinds(),
        "typography": _typography(),
        "numbers": [f"{row['pattern']}\t{row['width']}" for row in tables.rows("numbers.tsv")],
        "fold": [f"{char}\t{to}" for char, to in sorted(fold.items())],
        "lookalikes": [f"{char}\t{to}" for char, to in sorted(lookalikes.items())],
        "compose": [
            f"{fold.get(chr(base), chr(base))}{chr(mark)}\t{mended.get(chr(whole), chr(whole))}"
            for base, mark, whole in _frozen("compose")
        ],
    }
