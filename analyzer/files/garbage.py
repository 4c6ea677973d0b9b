"""Recognises text that would index as nonsense."""

import re

from analyzer.files.encodings import may_have_block
from analyzer.files.mojibake import ACCENTED_WORD, AFTER_LEAD_1251, AFTER_LEAD_1252, repaired

_SAMPLE = 2000
# One of these characters, but for a question mark that ends a word.
_SUSPECT = re.compile(
    r"[À-ÿ\u1820-\u18aa\ue234-\ue34f\ufffd?\0Ђ-Џђ-џҐґ°±µ∞-≥─-▓一-鿿](?:(?<!\?)|(?=[?А-я]))"
).search
_MOJIBAKE = "mojibake (UTF-8 that was read as {})".format
_MENKSOFT = "in the private codes of a Menksoft font for the traditional script; convert it to Unicode"
# Each sign, the share of a text that it must cover, and the cause.
_SIGNS = [
    (re.compile(pattern), share, cause)
    for pattern, share, cause in (
        (f"(?:[ÐÑÒÓ]{AFTER_LEAD_1252}){{2,}}", 0.2, _MOJIBAKE("Windows-1252")),
        (f"(?:[ÐÑÒÓ](?:{AFTER_LEAD_1252}|[?\ufffd])?){{2,}}", 0.4, _MOJIBAKE("Windows-1252")),
        ("(?:Ã[\x90-\x93‘’“][ÂÅÆËâ].{1,2}){2,}", 0.2, _MOJIBAKE("Windows-1252, twice")),
        (
            f"(?:[РСТУ]{AFTER_LEAD_1251}){{3,}}",
            0.2,
            _MOJIBAKE("Windows-1251"),
        ),
        (
            ACCENTED_WORD % 2,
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
    (re.compile("[\ue234-\ue34f]+"), 0.4, _MENKSOFT),
]
_SCRIPT = (
    re.compile("[\u1820-\u18aa]+"),
    0.4,
    "in the traditional Mongolian script; only Cyrillic is analysed before model 3",
)
_MENKSOFT_WORD = re.compile("[\ue234-\ue34f]{3}")  # An icon font's signs stand alone.
_CYRILLIC = re.compile("[А-яӨөҮү]+")
_CHINESE = re.compile("[一-鿿]{3}")
_LOST_LETTER = re.compile(r"[А-я]\?+[а-я]|[А-Я]\?+[А-Я]|(?<!\S)\?+(?![А-я]*[аоуыАОУЫ])[А-я]{2}")
# Хэзээ?хаана has a word on each side. Of ер?нхий or байхг?й, one side could be no word.
_VOWEL = "[аэиоуыяеёю]"
_BETWEEN_WORDS = re.compile(
    rf"(?<![а-я])(?=[а-я]{{2}})(?=[а-я]*?{_VOWEL})[а-я]++\?(?=[а-я]{{2}})(?=[а-ик-щ]?{_VOWEL})|"
    rf"(?<={_VOWEL}{{2}})\?",
    re.IGNORECASE,
)
_TRUE_QUESTION_MARK = re.compile(r"https?://\S+|\b(?:вэ|бэ|уу|юу)\?", re.IGNORECASE)
_KEPT_LETTER = re.compile("[өүӨҮєї]")


def _covered(pattern: re.Pattern[str], text: str) -> int:
    return sum(map(len, pattern.findall(text)))


def _sign(sample: str, whole: str, cyrillic_only: bool) -> str | None:
    for pattern, share, cause in _SIGNS:
        if _covered(pattern, sample) > share * len(sample):
            return cause
    for pattern, share, cause in _SIGNS_IN_PLACE_OF_CYRILLIC + [_SCRIPT] * cyrillic_only:
        covered = _covered(pattern, sample)
        if covered > share * len(sample) and _covered(pattern, whole) > _covered(_CYRILLIC, whole):
            return cause
    if _CHINESE.search(sample):
        restored = sample.encode("gbk", "ignore").decode("utf-8", "ignore")
        if _covered(_CYRILLIC, restored) > max(4, 0.5 * len(sample)):
            return _MOJIBAKE("GBK")
    return None


def is_suspect(text: str, sample: int = _SAMPLE) -> bool:
    """A quick look, which most sound texts pass."""
    return _SUSPECT(text, 0, sample) is not None


def mended(text: str) -> str:
    return repaired(text) if is_suspect(text) else text


def unreadable_part(text: str) -> str | None:
    """What is wrong with some words of a text whose others can be searched."""
    is_menksoft = may_have_block(text, 0xE2, 0xE3) and _MENKSOFT_WORD.search(text)
    return f"some text is {_MENKSOFT}" if is_menksoft else None


def diagnose(*texts: str, cyrillic_only: bool = False) -> str | None:
    """What is wrong with the texts of one document, if anything. Models 1 and 2 are `cyrillic_only`."""
    samples = [text[:_SAMPLE] for text in texts]
    for sample in filter(_SUSPECT, samples):
        if cause := _sign(sample, " ".join(samples), cyrillic_only):
            return f"the text is {cause}"
        if not any(map(_KEPT_LETTER.search, texts)) and _LOST_LETTER.search(
            _TRUE_QUESTION_MARK.sub(" ", _BETWEEN_WORDS.sub(" ", sample))
        ):
            return "ө and ү were replaced with ? by a wrong encoding; take the original again, as UTF-8"
    return None
