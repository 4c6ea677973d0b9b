"""Clause numbers, dates and decimals as single terms."""

import re

from analyzer.model import Model

_DOTTED = re.compile(r"[0-9]{1,20}(?:\.[0-9]{1,20}(?![0-9])){1,10}|[0-9]+")
_GOES_ON = re.compile("[0-9]{1,20}[^0-9][0-9]")
_NO_DIGIT = re.compile("[^0-9]")


class Numbers:
    def __init__(self, model: Model) -> None:
        self._patterns = [(re.compile(pattern), int(width)) for pattern, width in model.rows("numbers")]

    def read(self, text: str, start: int) -> tuple[str, int]:
        """The term of the number that begins here, and its end."""
        for pattern, width in self._patterns if _GOES_ON.match(text, start) else ():
            if found := pattern.match(text, start):
                parts = (_NO_DIGIT.sub("", group) for group in found.groups(""))
                return ".".join(part.zfill(width) for part in parts if part), found.end()
        found = _DOTTED.match(text, start)
        assert found
        return found[0], found.end()
