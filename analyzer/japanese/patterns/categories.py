"""The semantic categories of nouns, from the JUMAN dictionary."""

import gzip
import re
from collections import Counter, defaultdict
from collections.abc import Set
from functools import cache
from pathlib import Path

TABLE = Path(__file__).with_name("categories.tsv.gz")
_KANJI = re.compile(r"[一-鿿]")
_LEAST_NOUNS, _LEAST_SHARE = 3, 0.6  # for a last kanji to speak for a category
_LONGEST_HEAD = 8


@cache
def nouns_by_category() -> dict[str, frozenset[str]]:
    _, *lines = gzip.decompress(TABLE.read_bytes()).decode().splitlines()
    return {name: frozenset(nouns) for name, *nouns in (line.split("\t") for line in lines)}


@cache
def _listed() -> dict[str, set[str]]:
    categories = defaultdict(set)
    for name, nouns in nouns_by_category().items():
        for noun in nouns:
            categories[noun].add(name)
    return dict(categories)


@cache
def _by_last_kanji() -> dict[str, set[str]]:
    totals: Counter[str] = Counter()
    counts: Counter[tuple[str, str]] = Counter()
    for noun, names in _listed().items():
        if _KANJI.match(last := noun[-1]):
            totals[last] += 1
            counts.update((last, name) for name in names)
    categories = defaultdict(set)
    for (last, name), count in counts.items():
        if count >= max(_LEAST_NOUNS, _LEAST_SHARE * totals[last]):
            categories[last].add(name)
    return dict(categories)


def categories_of(noun: str, *, guess: bool) -> Set[str]:
    """A compound ends in its head, so the guess for a noun that the table lacks goes by its end."""
    listed = _listed()
    if noun in listed or not guess:
        return listed.get(noun, set())
    for size in range(min(len(noun) - 1, _LONGEST_HEAD), 1, -1):
        # Two kana end many a word by chance.
        if (head := noun[-size:]) in listed and (size > 2 or _KANJI.search(head)):
            return listed[head]
    return _by_last_kanji().get(noun[-1:], set())
