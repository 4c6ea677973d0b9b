"""Khaltar and Fujii's signs of a loanword."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from analyzer.model import Model


class Sign(NamedTuple):
    name: str
    pattern: re.Pattern[str]
    in_lemmatizer: bool
    note: str


def signs(model: Model) -> list[Sign]:
    rows = model.rows("loanword-rules")
    return [Sign(name, re.compile(pattern), used == "yes", note) for name, pattern, used, note in rows]


def shown(among: Iterable[Sign], word: str) -> list[Sign]:
    return [sign for sign in among if sign.pattern.search(word)]
