"""Texts that are taken as they are."""

from qrels.topics import is_mostly_cyrillic

_FORMS = 105_000


def verbatim(original: bytes) -> list[str]:
    if not is_mostly_cyrillic(text := original.decode()):
        raise ValueError("it is not Cyrillic text")
    return [text]


def word_forms(original: bytes) -> list[str]:
    return ["".join(verbatim(original)[0].splitlines(keepends=True)[:_FORMS])]
