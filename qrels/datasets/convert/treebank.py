"""Uses of sentence patterns, from the long unit words of UD Japanese GSD."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from qrels.datasets.convert import json_lines, lines_of

_SOURCE = "UniversalDependencies/UD_Japanese-GSD"
# The treebank leaves some of their functional uses unmarked, so an unmarked one is no negative.
_NO_NEGATIVES = ("ことがある", "ために", "ための", "という", "として", "をはじめ")


class _Use(NamedTuple):
    start: int
    end: int
    label: str


def _sentences(original: bytes) -> list[tuple[str, list[list[str]]]]:
    sentences: list[tuple[str, list[list[str]]]] = []
    for line in lines_of(original):
        if line.startswith("# text = "):
            sentences.append((line.removeprefix("# text = "), []))
        elif not line.startswith("#"):
            if len(cells := line.split("\t")) != 10 or not sentences:
                raise ValueError(f"expected CoNLL-U, not {line[:40]!r}")
            sentences[-1][1].append(cells)
    return sentences


def _label(text: str, start: int, end: int, lemma: str) -> str:
    if text[start:end] == "ので" and not text.startswith(("は", "も"), end):
        return "ので"
    return "てくる" if text[start:end] == "てき" else lemma


def _uses(text: str, tokens: list[list[str]]) -> Iterator[_Use]:
    """The long units of several short ones that are tagged particle or auxiliary."""
    units: list[tuple[dict[str, str], list[int]]] = []  # Each with its start and its short units' ends.
    end = 0
    for _, form, *_, misc in tokens:
        fields = dict(field.partition("=")[::2] for field in misc.split("|"))
        start = text.index(form, end)
        end = start + len(form)
        if fields["LUWBILabel"] == "B":
            units.append((fields, [start]))
        units[-1][1].append(end)
    for fields, (start, *ends) in units:
        if len(ends) > 1 and fields["LUWPOS"].startswith(("助詞", "助動詞")):
            lemma = fields["UnidicInfo"].rpartition(",")[2]
            yield _Use(start, ends[-1], _label(text, start, ends[-1], lemma))


def _rows(text: str, uses: list[_Use], expressions: Mapping[str, str]) -> Iterator[dict[str, Any]]:
    for use in uses:
        yield {"text": text, **use._asdict(), "source": _SOURCE}
    taken = {at for use in uses for at in range(use.start, use.end)}
    for written in sorted(expressions, key=len, reverse=True):
        for start, end in (match.span() for match in re.finditer(re.escape(written), text)):
            if taken.isdisjoint(range(start, end)):
                taken.update(range(start, end))
                found = {"start": start, "end": end, "label": None, "expression": expressions[written]}
                yield {"text": text, **found, "source": _SOURCE}


def patterns(original: bytes) -> list[str]:
    """Every use, and as negatives the same strings where they overlap none."""
    sentences = [(text, list(_uses(text, tokens))) for text, tokens in _sentences(original)]
    expressions: dict[str, str] = {}
    for text, uses in sentences:
        for start, end, label in uses:
            if label not in _NO_NEGATIVES:
                expressions.setdefault(text[start:end], label)
    if not any(uses for _, uses in sentences):
        raise ValueError("it has no long unit that is a particle or an auxiliary")
    return [json_lines(row for text, uses in sentences for row in _rows(text, uses, expressions))]
