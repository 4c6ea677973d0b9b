"""Reads the grammar tables."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from analyzer.errors import InputError
from analyzer.files.datafile import read_rows
from analyzer.learning import wordlists


def rows(name: str) -> Iterator[dict[str, str]]:
    return read_rows(wordlists.LANG / name)


@dataclass(frozen=True, eq=False)
class Harmony:
    name: str
    side: str
    deciding: str
    vowels: dict[int, str]

    def spell(self, template: str) -> str:
        """тEй → той."""
        return template.translate(self.vowels)


@dataclass(frozen=True)
class Suffix:
    name: str
    form: str
    group: str
    after: frozenset[str]
    joins: str
    leaves: str
    behaviours: frozenset[str]
    onward: int  # added to the cost of a suffix that follows
    cost: int
    paper: bool
    example: tuple[str, ...]


@dataclass(frozen=True)
class Pattern:
    """The end of a word: sets of letters, with literal text before and after the last set."""

    sets: tuple[str, ...]
    inside: str
    after: str


@dataclass(frozen=True)
class Spelling:
    line: int
    word_class: str
    joins: frozenset[str]
    lemma: Pattern
    form: Pattern
    clips: bool  # the suffix loses its first vowel
    side: str
    needs: frozenset[str]
    avoids: frozenset[str]
    cost: int
    paper: str
    example: tuple[str, ...]
    note: str


@cache
def letters() -> dict[str, str]:
    return {row["name"]: row["letters"] for row in rows("letters.tsv")}


@cache
def harmonies() -> tuple[Harmony, ...]:
    return tuple(
        Harmony(row["name"], row["side"], row["deciding"], {ord(v): row[v] for v in "AUEYI"})
        for row in rows("harmony.tsv")
    )


def harmony_of(text: str, default: Harmony | None = None) -> Harmony:
    for letter in reversed(text):
        for harmony in harmonies():
            if letter in harmony.deciding:
                return harmony
    return default or harmonies()[0]


@cache
def suffixes() -> tuple[Suffix, ...]:
    return tuple(
        Suffix(
            name=row["name"],
            form=row["form"].strip("-"),
            group=row["group"],
            after=frozenset(row["after"].split()),
            joins=row["joins"],
            leaves=row["leaves"].split()[0],
            behaviours=frozenset(mark for mark in row["leaves"].split()[1:] if mark.isalpha()),
            onward=sum(int(mark) for mark in row["leaves"].split() if mark.startswith("+")),
            cost=int(row["cost"]),
            paper=row["paper"] == "yes",
            example=tuple(row["example"].split()),
        )
        for row in rows("suffixes.tsv")
    )


def _pattern(text: str, line: int) -> Pattern:
    sets: list[str] = []
    literals = [""]
    for part in re.findall(r"\[.*?\]|.", text):
        if part.startswith("[") or part in letters():
            sets.append(letters().get(part, part[1:-1]))
            literals.append("")
        else:
            literals[-1] += part
    if not sets or literals[0] or any(literals[:-2]):
        raise InputError("spelling.tsv", line, f"{text}: letters may change only beside the last set")
    return Pattern(tuple(sets), literals[-2], literals[-1])


def _spelling(row: dict[str, str]) -> Spelling:
    line = int(row["line"])
    lemma, form = _pattern(row["lemma"], line), _pattern(row["form"][:-1], line)
    if lemma.sets != form.sets or row["form"][-1] not in "+~":
        raise InputError("spelling.tsv", line, "the form needs the lemma's sets, then + or ~")
    marks = [mark for mark in row["behaviour"].split() if mark != "-"]
    return Spelling(
        line=line,
        word_class=row["class"],
        joins=frozenset(row["joins"].split()),
        lemma=lemma,
        form=form,
        clips=row["form"].endswith("~"),
        side=row["harmony"],
        needs=frozenset(mark for mark in marks if not mark.startswith("-")),
        avoids=frozenset(mark[1:] for mark in marks if mark.startswith("-")),
        cost=int(row["cost"]),
        paper=row["paper"],
        example=tuple(row["example"].split()),
        note=row["note"],
    )


@cache
def spellings(word_class: str, joins: str) -> tuple[Spelling, ...]:
    return tuple(row for row in all_spellings() if row.word_class == word_class and joins in row.joins)


@cache
def all_spellings() -> tuple[Spelling, ...]:
    return tuple(map(_spelling, rows("spelling.tsv")))


@cache
def costs() -> dict[str, int]:
    return {row["name"]: int(row["cost"]) for row in rows("costs.tsv")}
