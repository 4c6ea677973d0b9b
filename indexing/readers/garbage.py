"""Recognises text that would index as nonsense."""

import re

_SAMPLE = 2000
_AFTER_LEAD = "\x80-\xbfŒœŠšŸŽžƒˆ˜–—‘-„†-•…‰‹›€™"
_SUSPECT = re.compile("[À-ÿ\u1820-\u18aa\ufffd?\0ЂЃ°ѕµЅ∞-≥]").search
# Each sign, the share of the text that it must cover, and the cause.
_SIGNS = [
    (re.compile(pattern), share, cause)
    for pattern, share, cause in (
        (f"(?:[ÐÑÒÓ][{_AFTER_LEAD}]){{2,}}", 0.2, "mojibake (UTF-8 that was read as Windows-1252)"),
        (
            "(?:[РСТУ][\xa0-\xbb\u0401-\u040f\u0451-\u045fҐґ–—‘-„†-•…‰‹›€№™]){3,}",
            0.2,
            "mojibake (UTF-8 that was read as Windows-1251)",
        ),
        ("[À-ÿ¨ª¯¸º¿]{2,}", 0.4, "mojibake (Windows-1251 that was read as Windows-1252)"),
        ("(?:[–—“”][^\0-\x7fА-я]){3,}", 0.4, "mojibake (UTF-8 that was read as Mac Roman)"),
        ("\ufffd+", 0.05, "damaged: an earlier conversion replaced letters with U+FFFD"),
        (r"\?{3,}", 0.5, "damaged: an earlier conversion replaced its letters with ?"),
        ("[\u1820-\u18aa]+", 0.4, "in the traditional Mongolian script; only Cyrillic is analysed"),
        ("\0+", 0.05, "binary data, or UTF-16 that was read as bytes"),
    )
]
_LOST_LETTER = re.compile(r"[А-я]\?+[а-я]|(?<!\S)\?+[а-я]{2}")
_KEPT_LETTER = re.compile("[өүӨҮєї]")


def diagnose(*texts: str) -> str | None:
    """What is wrong with the texts of one document, if anything."""
    for sample in (text[:_SAMPLE] for text in texts):
        if _SUSPECT(sample):
            for pattern, share, cause in _SIGNS:
                if sum(map(len, pattern.findall(sample))) > share * len(sample):
                    return f"the text is {cause}"
            if _LOST_LETTER.search(sample) and not any(map(_KEPT_LETTER.search, texts)):
                return (
                    "ө and ү were replaced with ? when the file was saved; save the original again as UTF-8"
                )
    return None
