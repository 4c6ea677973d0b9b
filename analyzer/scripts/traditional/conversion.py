"""A text of the traditional script in Cyrillic, for people to read."""

import re
from contextlib import suppress

from analyzer.core import Analyzer
from analyzer.errors import UsageError
from analyzer.model import Model
from analyzer.scripts.traditional.correspondence import Correspondence
from analyzer.scripts.traditional.letters import CONTROLS, SCRIPT, is_traditional, letters_of
from analyzer.scripts.traditional.stage import TraditionalScript
from analyzer.scripts.traditional.words import TraditionalWords

_RUN = re.compile(f"[{SCRIPT}][{SCRIPT}{CONTROLS}]*")
_MARKS = {"᠀": "", "᠁": "…", "᠂": ",", "᠃": ".", "᠄": ":", "᠅": ".", "︖": "?", "︕": "!", "︔": ";"}
_MARK = re.compile(f"[ \u202f]*([{''.join(_MARKS)}])(?=(\\w)?)")
_SENTENCE_START = re.compile(r"(?:^|[.!?…]\s)\W*$").search


class TraditionalConverter:
    def __init__(self, model: Model) -> None:
        self._analyzer, self._script = Analyzer(), model.part(TraditionalScript)
        self._words, self._correspondence = model.part(TraditionalWords), model.part(Correspondence)

    def _inflected(self, word: str, names: list[str]) -> str:
        """With as many of the suffixes as the grammar allows."""
        for count in range(len(names), 0, -1):
            with suppress(UsageError):
                return self._analyzer.inflect(word, *names[:count])
        return word

    def _word(self, typed: str) -> str:
        """Of one token: a word, and its suffixes."""
        runs = _RUN.findall(typed)
        start = (
            "" if _RUN.match(typed) else _RUN.split(typed)[0].rstrip()
        )  # a number, or a word of another script
        if start:
            return start
        found = self._words.find(letters := letters_of(runs[0]))
        word = found.word if found else self._correspondence.plain(letters)
        names = "+".join(
            (found.suffixes if found else "", *filter(None, map(self._script.suffix_names, runs[1:])))
        )
        return self._inflected(word, [name for name in names.split("+") if name.strip("-")])

    def line(self, text: str) -> str:
        text = _MARK.sub(lambda m: _MARKS[m[1]] + " " * bool(m[2]), self._script.rewritten(text))
        done, at = "", 0
        for _, start, end in self._analyzer.tokens(text):
            typed = text[start:end]
            letters = "".join(char for char in typed if "ᠠ" <= char <= "ᢪ")
            if is_traditional(letters):
                done += text[at:start].replace("\u202f", " ")
                word = self._word(typed)
                done += (
                    word.capitalize()
                    if _SENTENCE_START(done[-20:]) and _RUN.match(typed) and text[-1] in ".!?"
                    else word
                )
                at = end + len(text[end:]) - len(text[end:].lstrip(CONTROLS))
        return done + text[at:]
