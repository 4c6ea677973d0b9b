"""Leaves out the words that only make a question of a query, which would otherwise weigh as rare words do."""

import re

from indexing.schema.analyzers import AnalyzedText

# Interrogatives in their forms. Those that begin like ordinary words (хэнз, хэдгэнэ, хаан) are spelt out.
_CASE = "(?:ий|ы)?(?:н|г|нх)?|[дт]|нд|ний|ны|тай|тэй|н?(?:аас|ээс|аар|ээр|гаас|гаар|г?аа|г?ээ)"
_INTERROGATIVE = re.compile(
    f"(?:юу|юун|хэн|хэд|хэдэн|хэдий|хичнээн|хэчнээн|хэдд|хэддүгээр|хэзээ|хэзээн)(?:{_CASE})"
    "|аль|алин(?:д|ыг|аас|ы)|ямар|ямархуу|хэрхэн|хэр|хаана|хаанаас|хаашаа|хаагуур|яаж|яах|яахав|яадаг|яавал"
    "|яагаад|яасан|яана|яахад"
).fullmatch
_PARTICLES = frozenset(("вэ", "бэ", "уу", "үү", "юу", "юү", "бол", "билээ"))
# Before a particle these are grammar: болох уу, байдаг вэ, ёстой юу.
_AUXILIARY = re.compile(
    "бол(?:ох|дог|но|охгүй|доггүй)|бай(?:х|даг|на|хгүй|даггүй)|бий|ёстой|юм|мөн|чад(?:ах|даг)|гэдэг|гэж|хэрэгтэй"
).fullmatch
_CLAUSE_END = re.compile(r"\s*(?:[?？,.!;]|$)").match


def _asking(analyzed: AnalyzedText) -> set[int]:
    """The starts of the words that ask."""
    text, forms = analyzed.text, analyzed.forms
    found = {start for form, start, end in forms if _INTERROGATIVE(form) and not text[start:end].isupper()}
    for at, (form, start, end) in enumerate(forms):
        # Elsewhere уу is "drink", and бол a conjunction.
        if at and form in _PARTICLES and _CLAUSE_END(text, end):
            found.add(start)
            before = at - 1
            while before >= 0 and (_AUXILIARY(forms[before].term) or forms[before].start in found):
                found.add(forms[before].start)
                before -= 1
    return found


def without_question_words(analyzed: AnalyzedText) -> AnalyzedText:
    """They become stop words, unless nothing else is there."""
    if not (asking := _asking(analyzed)):
        return analyzed
    rest = analyzed.without(asking)
    return rest if rest.terms else analyzed
