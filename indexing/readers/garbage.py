"""Recognises text that would index as nonsense."""

import re

_SAMPLE = 2000
_AFTER_LEAD = "\x80-\xbfŒœŠšŸŽžƒˆ˜–—‘-„†-•…‰‹›€™"
_SUSPECT = re.compile("[À-ÿ\u1820-\u18aa\ufffd?\0ЂЃ°ѕµЅ∞-≥─-▓一-鿿]").search
_MOJIBAKE = "mojibake (UTF-8 that was read as {})".format
# Each sign, the share of a text that it must cover, and the cause.
_SIGNS = [
    (re.compile(pattern), share, cause)
    for pattern, share, cause in (
        (f"(?:[ÐÑÒÓ][{_AFTER_LEAD}]){{2,}}", 0.2, _MOJIBAKE("Windows-1252")),
        ("(?:Ã[\x90-\x93‘’“][ÂÅÆËâ].{1,2}){2,}", 0.2, _MOJIBAKE("Windows-1252, twice")),
        (
            "(?:[РСТУ][\xa0-\xbb\u0401-\u040f\u0451-\u045fҐґ–—‘-„†-•…‰‹›€№™]){3,}",
            0.2,
            _MOJIBAKE("Windows-1251"),
        ),
        (
            "(?<![A-Za-z])[À-ÿ¨ª¯¸º¿]{2,}+(?![A-Za-z])",
            0.4,
            "mojibake (Windows-1251 that was read as Windows-1252)",
        ),
        ("(?:[–—“”][^\0-\x7fА-я]){3,}", 0.4, _MOJIBAKE("Mac Roman")),
        ("(?:[╨╤╥╙].){3,}", 0.3, _MOJIBAKE("a DOS code page")),
        ("\ufffd+", 0.05, "damaged: an earlier conversion replaced letters with U+FFFD"),
        ("\0+", 0.05, "binary data, or UTF-16 that was read as bytes"),
    )
]
# These may fill one field of a good document, so they must also outweigh its Cyrillic.
_SIGNS_IN_PLACE_OF_CYRILLIC = [
    (re.compile(r"\?{2,}"), 0.5, "damaged: an earlier conversion replaced its letters with ?"),
    (re.compile("[\u1820-\u18aa]+"), 0.4, "in the traditional Mongolian script; only Cyrillic is analysed"),
]
_CYRILLIC = re.compile("[А-яӨөҮү]+")
_CHINESE = re.compile("[一-鿿]{3}")
_LOST_LETTER = re.compile(r"[А-я]\?+[а-я]|[А-Я]\?+[А-Я]|(?<!\S)\?+[А-я]{2}")
_TRUE_QUESTION_MARK = re.compile(r"https?://\S+|\b(?:вэ|бэ|уу|юу)\?", re.IGNORECASE)
_KEPT_LETTER = re.compile("[өүӨҮєї]")


def _covered(pattern: re.Pattern[str], text: str) -> int:
    return sum(map(len, pattern.findall(text)))


def _sign(sample: str, whole: str) -> str | None:
    for pattern, share, cause in _SIGNS:
        if _covered(pattern, sample) > share * len(sample):
            return cause
    for pattern, share, cause in _SIGNS_IN_PLACE_OF_CYRILLIC:
        covered = _covered(pattern, sample)
        if covered > share * len(sample) and _covered(pattern, whole) > _covered(_CYRILLIC, whole):
            return cause
    if _CHINESE.search(sample):
        restored = sample.encode("gbk", "ignore").decode("utf-8", "ignore")
        if _covered(_CYRILLIC, restored) > max(4, 0.5 * len(sample)):
            return _MOJIBAKE("GBK")
    return None


def diagnose(*texts: str) -> str | None:
    """What is wrong with the texts of one document, if anything."""
    samples = [text[:_SAMPLE] for text in texts]
    for sample in filter(_SUSPECT, samples):
        if cause := _sign(sample, " ".join(samples)):
            return f"the text is {cause}"
        if not any(map(_KEPT_LETTER.search, texts)) and _LOST_LETTER.search(
            _TRUE_QUESTION_MARK.sub(" ", sample)
        ):
            return "ө and ү were replaced with ? when the file was saved; save the original again as UTF-8"
    return None
