"""The languages of the page. The words themselves are in wording.toml."""

import re
import tomllib
from importlib.resources import files

LANGUAGES = {"mn": "Монгол", "en": "English"}
MESSAGES = tomllib.loads(files("mnsearch.web").joinpath("wording.toml").read_text("utf-8"))

_ACCEPTED = re.compile(r"\s*([a-z]+)[a-z0-9-]*\s*(?:;\s*q=([01](?:\.[0-9]*)?))?\s*")


class Wording:
    def __init__(self, language: str) -> None:
        self.language = language

    def __call__(self, name: str, /, **values: object) -> str:
        """Where `count` is 1, the message `NAME_one` takes the place of `NAME`."""
        message = MESSAGES[name]
        if values.get("count") == 1:
            message = message | MESSAGES.get(f"{name}_one", {})
        return str(message[self.language]).format(**values)


def preferred_language(accept_language: str) -> str:
    ranges = filter(None, map(_ACCEPTED.fullmatch, accept_language.lower().split(",")))
    weighted = [(found[1], float(found[2] or 1)) for found in ranges if found[1] in LANGUAGES]
    return max((pair for pair in weighted if pair[1]), key=lambda pair: pair[1], default=("en", 0))[0]
