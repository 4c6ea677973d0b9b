"""ºвºл → өвөл. Each character becomes one other, so offsets hold."""

import re

from analyzer.model import Model
from analyzer.text.tokenizer import Kinds, cyrillic_letters
from analyzer.text.typography import Typography, any_of

_RUN = re.compile("[wmi]+")


class OldFonts:
    def __init__(self, model: Model) -> None:
        table = model.part(Typography)
        self._cyrillic = model.part(cyrillic_letters)
        self._is_needed = re.compile(table.any_of("legacy")).search
        self._letters = str.maketrans(table["legacy"])
        self._kinds = Kinds(model, dict.fromkeys(table["legacy"], "w"))
        ((sign, self._degree),) = table["degree"].items()
        letter, scale = any_of([*self._cyrillic, *table["legacy"]]), table.any_of("scale")
        self._degrees = re.compile(
            f"(?<=[0-9]){sign}(?!{letter}{{2}})|(?<!{letter}){sign}(?={scale}(?!{letter}))"
        )

    def mend(self, text: str) -> str:
        if not self._is_needed(text):
            return text
        text = self._degrees.sub(self._degree, text)
        parts, done = [], 0
        for run in _RUN.finditer(text.translate(self._kinds)):
            if not self._cyrillic.isdisjoint(word := text[run.start() : run.end()]):
                parts += [text[done : run.start()], word.translate(self._letters)]
                done = run.end()
        return "".join(parts) + text[done:]
