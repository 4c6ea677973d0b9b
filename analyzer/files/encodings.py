"""Tells a file's encoding from its first bytes, and decodes it as it streams."""

import codecs
import re
from collections.abc import Iterable, Iterator

from analyzer.errors import UsageError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Windows-1251 has no ө or ү, and Mongolians write these in their place.
MONGOLIAN_1251 = str.maketrans("єЄїЇ", "өӨүҮ")
_WINDOWS_PUNCTUATION = "…‘’“”•–—«»°±·©®§№\xa0".encode("cp1251")
# An undecodable byte becomes a lone surrogate, so that a reader can name its line and go on.
_ERRORS = "mnsearch-mark"
codecs.register_error(_ERRORS, lambda error: ("\udcff", getattr(error, "end", 0)))
has_undecodable = re.compile("[\ud800-\udfff]").search


def _marked(start: bytes) -> str | None:
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    # In UTF-16 without a mark, every other byte of Latin or Cyrillic text is 0 or 4.
    for name, high in ("utf-16-le", start[1:400:2]), ("utf-16-be", start[:400:2]):
        if len(high) > 1 and high.count(0) + high.count(4) > 0.7 * len(high):
            return name
    return None


def _guess_japanese(block: bytes) -> str:
    """A few characters of Shift_JIS can pass for UTF-8, whole or in part, but hardly for Japanese in it."""
    as_utf8 = codecs.getincrementaldecoder("utf-8")("replace").decode(block)
    as_cp932 = codecs.getincrementaldecoder("cp932")("replace").decode(block)
    broken = as_utf8.count("\ufffd")
    japanese = len(re.findall("[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff9f]", as_utf8))
    if not broken:
        return "utf-8"
    return "utf-8" if japanese > (0 if "\ufffd" in as_cp932 else broken) + broken else "cp932"


def _is_cyrillic_1251(block: bytes) -> bool:
    text = block.decode("cp1251", "replace")
    in_words = sum(map(len, re.findall("[А-яЁёєЄїЇ]{2,}", text)))
    # Western text has lone accented letters, DOS comes out as symbols, and Kazakh's ө as ґ.
    symbols = len(re.findall("[ЂЃЉЊЌЋЏђљњќћџЎўЈ¤Ґ¦‚ѓ†‡‰‹¬\ufffd]", text))
    if (
        in_words <= len(re.findall("[А-я]", text)) / 2
        or symbols * 25 >= in_words
        or text.count("ґ") * 100 > in_words
    ):
        return False
    # KOI8-R has the same letters in another order, so small ones come out as capitals, and common as rare.
    ours, koi8 = (len(re.findall("[аэлгАЭЛГ]", read)) for read in (text, block.decode("koi8-r")))
    return koi8 <= 2 * ours + 2 or len(re.findall("[А-Я]", text)) <= in_words / 2


def _guess(block: bytes, legacy: str) -> str | None:
    """None until a block shows it: ASCII, or the dashes and quotes of any Windows code page, do not."""
    if block.isascii():
        return None
    if legacy == "cp932":
        return _guess_japanese(block)
    as_utf8 = codecs.getincrementaldecoder("utf-8")("replace").decode(block)
    broken = as_utf8.count("\ufffd")
    if broken <= len(re.findall("[^\0-\x7f\ufffd]", as_utf8)):
        return "utf-8"
    if legacy != "cp1251":
        return legacy
    if block.translate(None, _WINDOWS_PUNCTUATION).isascii():
        return None
    return legacy if _is_cyrillic_1251(block) else "utf-8"


def decode(blocks: Iterable[bytes], encoding: str | None = None, legacy: str = "cp1251") -> Iterator[str]:
    """Without `encoding`: UTF-8, UTF-16 or UTF-32, or else `legacy`."""
    try:
        name = encoding and codecs.lookup(encoding).name
        b"\xff".decode(name or "utf-8", _ERRORS)
    except (LookupError, UnicodeError) as error:
        raise UsageError(f"unknown encoding '{encoding}'") from error
    decoder, first = None, True
    for block in blocks:
        if decoder is None:
            name = name or (_marked(block) if first else None) or _guess(block, legacy)
            decoder = codecs.getincrementaldecoder(name)(_ERRORS) if name else None
        try:
            text = decoder.decode(block) if decoder else block.decode("cp1251")
        except UnicodeError as error:
            raise UsageError(f"the input is not in the encoding {name}: {error}") from error
        yield (
            text.translate(MONGOLIAN_1251) if name == "cp1251" else text.lstrip("\ufeff") if first else text
        )
        first = False
    if decoder:
        yield decoder.decode(b"", final=True)


def may_have_block(text: str, *high_bytes: int) -> bool:
    """Whether a character may be among the 256 from U+hh00, for some hh. A pattern is five times slower."""
    found = text.encode("utf-16-le", "surrogatepass")[1::2]
    return any(map(found.__contains__, high_bytes))
