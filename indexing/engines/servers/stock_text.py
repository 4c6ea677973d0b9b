"""A model's tokenizer in stock character filters, as far as patterns can follow it."""

import re
from collections.abc import Iterable

from analyzer.model import Feature, Model
from analyzer.text.typography import Typography
from indexing.engines.servers.mappings import Json

_LONGEST_SUFFIX = 5  # Longer stacks after a hyphen are rare, and would swell the pattern.
_LETTER, _END = r"\p{IsCyrillic}", r"(?![\p{L}\p{N}])"
_BREAK = r"[ \t]{0,9}[\r\n]\s*"

# A word that ends a line with a hyphen, and the word after it.
BROKEN = re.compile(rf"\b(\w+)[-‐‑]{_BREAK}(\w+)")


def _replace(pattern: str, replacement: str = "") -> Json:
    return {"type": "pattern_replace", "pattern": pattern, "replacement": replacement}


def _either(words: Iterable[str]) -> str:
    return f"(?:{'|'.join(words)})"


def tokenizer(model: Model) -> Json:
    if not model.supports(Feature.TYPOGRAPHY):
        return {"type": "pattern", "pattern": r"[^\p{L}\p{M}\p{Nd}]+"}
    word = r"[\p{L}\p{M}\p{Nd}]"
    return {"type": "pattern", "pattern": rf"[0-9]+(?:\.[0-9]+){{1,10}}{word}*|{word}+", "group": 0}


def char_filters(model: Model, after_compounds: Iterable[str]) -> Json:
    """`after_compounds` are words that stay apart from a hyphen at the end of the line before."""
    mended = [
        f"{char} => {to}"
        for char, to in model.mapping("fold").items()
        if to in model.lines("alphabet")[0] and char.lower() != to
    ]
    table = model.part(Typography) if model.supports(Feature.TYPOGRAPHY) else None
    endings = [
        ending
        for ending, kind in model.mapping("hyphenated").items()
        if kind == "suffix" and len(ending) <= _LONGEST_SUFFIX and not (table and ending in table["apart"])
    ]
    suffix = rf"(?iu)(?<=[\p{{L}}\p{{N}})%])(?:[\"”»]?[-‑–]|[\"”»]){_either(endings)}{_END}"
    return {
        "mn_letters": {"type": "mapping", "mappings": mended},
        **(_old_fonts(table) | _line_ends(after_compounds) if table else {}),
        "mn_invisible": _replace(r"\p{Cf}"),
        "mn_suffixes": _replace(suffix),
        **(_loose_endings(table, endings) | _numbers() if table else {}),
    }


def _old_fonts(table: Typography) -> Json:
    others = f"[{''.join(table['legacy'])}]{{0,3}}"
    filters = {"mn_degrees": _replace(rf"(?<=[0-9])º(?!{_LETTER}[\p{{L}}¿])", "°")}
    for number, (char, to) in enumerate(table["legacy"].items(), 1):
        pattern = f"(?<={_LETTER}{others}){char}|{char}(?={others}{_LETTER})"
        filters[f"mn_old_font_{number}"] = _replace(pattern, to)
    return filters


def _line_ends(after_compounds: Iterable[str]) -> Json:
    apart = f"(?!{_either(words)}{_END})" if (words := sorted(after_compounds)) else ""
    small = rf"[{_LETTER}&&\p{{Ll}}]"
    soft = rf"(?<={_LETTER})\xAD{_BREAK}(?={_LETTER})"
    return {"mn_line_ends": _replace(rf"{soft}|(?<={small})[-‐‑]{_BREAK}{apart}(?={small})")}


def _loose_endings(table: Typography, endings: list[str]) -> Json:
    glued = _either(ending for ending in endings if ending not in table["unit"])
    return {
        "mn_ordinals": _replace(rf"(?iu)(?<=[0-9IVXХ])\s?-?\s*(?<!\p{{L}}){_either(table['ordinal'])}{_END}"),
        "mn_spaced_suffixes": _replace(rf"(?<=[\p{{L}}\p{{N}})%\"”»])[-‑–]\s+{_either(endings)}{_END}"),
        "mn_glued_suffixes": _replace(rf"(?iu)(?<=[0-9]){glued}{_END}"),
    }


def _numbers() -> Json:
    alone = r"(?<![0-9][.,]|[0-9])"
    return {
        "mn_glued_numbers": _replace(
            rf"{_LETTER}{{3}}(?=[0-9])|(?<![\p{{L}}0-9])[0-9]+(?={_LETTER})|[0-9](?={_LETTER}{{3}})", "$0 "
        ),
        "mn_dates": _replace(
            rf"{alone}([12][0-9]{{3}})[-/]([01]?[0-9])[-/]([0-3]?[0-9])(?![0-9])", "$1.$2.$3"
        ),
        "mn_thousands": _replace(r"(?<=[0-9])(?<!(?<![0-9,])0)[,\xA0\u202F](?=[0-9]{3}(?![0-9]))"),
        "mn_decimals": _replace(rf"{alone}(?![0-9]{{4}},[0-9]{{4}})([0-9]+),([0-9]+)(?![.,]?[0-9])", "$1.$2"),
    }
