"""Makes whole the words that are broken at the end of a line or a page."""

import re
from functools import cache

from analyzer import model
from analyzer.core import Analyzer

_BROKEN = re.compile(r"(?<!\w)([^\W\d_]+)([-\u2010\xad])([\n\f])([^\W\d_]+)([^\w\s-]*) ?")
_VOWEL = re.compile("[аэиоуөүяеёюыєї]", re.IGNORECASE).search
_NUMBER = r"(?:- ?)?\d{1,5}(?: ?-| ?/ ?\d{1,5})?"
_OVER_NUMBER = re.compile(rf"(?<=[^\W\d_][-\u2010\xad])(\n{_NUMBER})?\f({_NUMBER}\n)?([^\W\d_]\S*)[ \n]?")


@cache
def _analyzer() -> Analyzer:
    return Analyzer("learned", model_version=model.newest())


def _mended(found: re.Match[str]) -> str:
    """бай-⏎гууллага loses its hyphen, and физик-⏎хими keeps it. The word stays on its first page."""
    first, hyphen, end, second, after = found.groups()
    if hyphen == "\xad":
        is_one = True
    elif (first + second).isascii():
        is_one = second.islower() and not first.isupper()
    else:
        whole = f"{first}-\n{second}"
        is_one = [(t.start, t.end) for t in _analyzer().tokens(whole)] == [(0, len(whole))]
        is_one &= not (first.isupper() and second.islower())  # УИХ-ын
        is_one &= bool(_VOWEL(first))  # км-ын
    following = found.string[found.end() : found.end() + 1]
    at_gap = following in "\n\f" or found[0].endswith(" ")
    return f"{first}{'' if is_one else '-'}{second}{after}{end if end == chr(12) or at_gap else ''}"


def _past_number(found: re.Match[str]) -> str:
    foot, head, rest = found.groups("")
    return f"\n{rest}{foot}\f{head}" if (foot or head) and rest[0].islower() else found[0]


def rejoined(text: str) -> str:
    """A page number between the two halves of a word does not keep them apart."""
    text = _OVER_NUMBER.sub(_past_number, text)
    return _BROKEN.sub(_mended, text).replace("\xad", "").replace("\n\n", "\n")
