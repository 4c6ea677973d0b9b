"""The table `typography` of a model."""

import re
from collections import defaultdict
from collections.abc import Iterable

from analyzer.model import Model


class Typography(defaultdict[str, dict[str, str]]):
    """By kind, each item with what it stands for."""

    def __init__(self, model: Model) -> None:
        super().__init__(dict)
        for kind, item, to in model.rows("typography"):
            self[kind][chr(int(item[2:], 16)) if item.startswith("U+") else item] = to

    def any_of(self, *kinds: str) -> str:
        return any_of(char for kind in kinds for char in self[kind])


def any_of(characters: Iterable[str]) -> str:
    """A pattern for one of these."""
    return f"[{re.escape(''.join(sorted(characters)))}]"
