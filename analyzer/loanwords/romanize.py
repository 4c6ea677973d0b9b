"""Brings Mongolian and katakana into the Latin alphabet, by the tables in `tables/`."""

import re
from functools import cache
from pathlib import Path

from analyzer.files.datafile import read_rows

TABLES = Path(__file__).parent / "tables"
VOWELS = "aeiou"


def table(name: str) -> list[dict[str, str]]:
    return list(read_rows(TABLES / f"{name}.tsv"))


def given(cell: str) -> str:
    """A table writes nothing as a hyphen."""
    return "" if cell == "-" else cell


@cache
def _letters() -> dict[int, str]:
    pairs = (zip(row["letters"].split(), row["latin"].split(), strict=True) for row in table("letters"))
    return {ord(letter): given(latin) for row in pairs for letter, latin in row}


@cache
def _syllables() -> tuple[re.Pattern[str], dict[str, str]]:
    latin = {}
    for row in table("katakana"):
        for cell, vowel in zip(row["kana"].split(), "aiueo", strict=True):
            kana, _, irregular = cell.rstrip(")").partition("(")
            if given(kana):
                latin[kana] = irregular or given(row["consonant"]) + vowel
    return re.compile("|".join(sorted(latin, key=len, reverse=True))), latin


@cache
def _rewrites(step: str) -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(row["pattern"]), given(row["becomes"]))
        for row in table("rewrites")
        if row["step"] == step
    ]


def rewrite(text: str, step: str) -> str:
    for pattern, replacement in _rewrites(step):
        text = pattern.sub(replacement, text)
    return text


def hepburn(katakana: str) -> str:
    """エコロジー → ekorojii, アルブミン → arubumiN."""
    pattern, latin = _syllables()
    text = pattern.sub(lambda match: latin[match[0]], katakana)
    text = re.sub("([aiueo])ー+", r"\1\1", re.sub("ッ([^aiueoーッ])", r"\1\1", text))
    return re.sub("[^A-Za-z]", "", text).replace("cch", "tch")


def paper_latin(word: str) -> str:
    return rewrite(word.translate(_letters()), "paper")


def sounds(word: str) -> str:
    return rewrite(word.replace("ь", "").translate(_letters()), "sound")


def syllable_count(word: str) -> int:
    """A long vowel or a diphthong is one syllable."""
    return len(re.findall(r"([аэиоуөүяеёюы])(?:\1|й)?", word))
