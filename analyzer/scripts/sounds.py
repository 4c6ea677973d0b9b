"""Sound keys, which are the same for a word and for nearly any way of typing it."""

import re

from analyzer.errors import UsageError
from analyzer.model import Feature, Model


def knows_typing(model: Model) -> bool:
    return model.supports(Feature.SOUND_KEYS)


def require_typing(model: Model) -> None:
    if not knows_typing(model):
        raise UsageError("this model does not know how people type: use model 2 or later")


class Sounds:
    """Takes a normalised word, or many joined by spaces, which stay. No word's key is empty."""

    def __init__(self, model: Model) -> None:
        require_typing(model)
        rows = model.rows("sounds")
        self._letters = {ord(old): new for step, old, new in rows if step == "letter"}
        self._key, self._skeleton = (
            [(re.compile(old), new) for step, old, new in rows if step == wanted]
            for wanted in ("key", "skeleton")
        )

    def key(self, word: str) -> str:
        """хуулийн, huuliin, xuuliin, khuulyn → huln."""
        return _rewrite(word.translate(self._letters), self._key)

    def skeleton(self, word: str) -> str:
        """Coarser, for finding candidates: байна, baina, bna → bn."""
        return _rewrite(self.key(word), self._skeleton)


def _rewrite(text: str, rules: list[tuple[re.Pattern[str], str]]) -> str:
    for pattern, replacement in rules:
        text = pattern.sub(replacement, text)
    return text
