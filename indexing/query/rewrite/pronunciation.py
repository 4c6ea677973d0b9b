"""How Mongolian writes a foreign name by its sound: iPhone is айфон, and Facebook фэйсбүүк or фейсбук.

The patterns mean the same to Python and to Lucene.
"""

import re
from functools import lru_cache

from indexing.query.vocabulary import WordPattern

_C = "[b-df-hj-np-tv-z]"
_E, _I, _U, _YU = "[еэ]", "ий?", "[уү][уү]?", "[ьи]?ю[уү]?"
# English letters, in their surroundings, and what may stand for them. The first row that fits is taken.
_SPELLINGS = (
    ("[ts]ion", "[шж][иэе]?н|[цсз]и(он)?"),
    ("sch", "ш|с[кх]"),
    ("t?ch", "т?ч|[кшх]"),
    ("sh", "ш"),
    ("ph", "[фп]"),
    ("th", "[тсфз]"),
    ("kh", "[хк]"),
    ("zh", "[жч]"),
    ("^kn", "к?н"),
    ("wh?(?=[aeiouy])", "[вуү]"),
    ("ts|tz", "ц|т[сз]"),
    ("c?k+", "кк?"),
    ("cc(?=[eiy])", "чч?|к[сц]"),
    ("c(?=[eiy])", "[сцч]"),
    ("cc?", "кк?"),
    ("qu", "к[вуү]?"),
    ("q", "[кч]"),
    ("^x", "[зшсх]|(и|э)?кс"),
    ("xc(?=[eiy])|x", "кс|гз"),
    ("^g(?=[bcdfjkmpstvz])", "жий?|г"),  # It is said as the letter's name.
    ("ge(?=o)", "ж|ге"),
    ("d?g(?=[eiy])", "д?ж|г"),
    ("j", "д?ж|[хй]"),
    ("ng(?![aeiouy])", "нг?"),
    ("igh", "ай"),
    ("gh", "[гф]?"),
    ("^h", "[хг]"),
    ("h", "х?"),
    (f"(?<={_C})le(?=s?$)", f"[еэи]?ль?{_E}?"),
    ("ll?", "лл?ь?"),
    ("nn?", "нн?ь?"),
    ("s(?=[pt])", "[сш]"),
    ("ss?", "сс?|з"),
    ("zz?", "[зцс]|цц"),
    ("ff?", "фф?|п"),
    ("^v", "[вф]"),
    ("v|w", "в"),
    *((f"{one}{one}?", f"{other}{other}?") for one, other in zip("bdgmprt", "бдгмпрт", strict=True)),
    ("you?", "ю[уү]?|[йи]?[ёо]о?"),
    ("ya", "й?я|[йи]а"),
    ("yu", _YU),
    ("ye", "й?е"),
    ("oo", f"{_U}|оо?"),
    ("ee|ea|ie", f"{_I}|и?{_E}{_E}?|[иеэ]а|ай{_E}?"),
    ("[ae][iy](?![aou])", "[аэе][йи]?|ий?"),
    ("ew|eu", f"{_YU}|{_E}[вуү]|ой"),
    ("o[uw]", f"[аоө][уүв]?|{_U}"),
    ("a[uw](?![aeiou])", "а[ув]|оо?"),
    ("oa", "о[ауо]?"),
    ("o[iy](?![aou])", "о[йи]"),
    ("ae", f"а?{_E}?"),
    ("oe", f"[оө]{_E}?|{_U}"),
    ("eou", f"{_E}?[оө]?[уү]"),
    ("ui", f"({_U}|{_YU})[йи]?|в?и"),
    ("ia(?=o)", "[иь]?[ая]"),
    ("ia", "[иь][ая]|я|ай?[ая]"),
    ("ue", f"({_U}|{_YU}){_E}?"),
    (f"(?<=[aeiouy]{_C})e|(?<=..)e(?=s?$)", "[еэи]?"),  # It may be silent, also inside a compound.
    ("[eiu](?=r(?![aeiouy]))", "[еэиөёуү]|өө|ю"),
    ("e", f"{_E}{_E}?|{_I}"),
    (f"a(?={_C}[eiy]|{_C}le)", f"аа?|{_E}й?"),
    ("(?<=w)a|a(?=l)", "[аоэ]|аа|оо"),
    ("a", f"аа?|{_E}"),
    ("y$", f"{_I}|[йы]|ай"),
    ("^i", f"{_I}|ай"),
    (f"[iy](?={_C}[aeiouy]|{_C}[lr]|[cpt]h[aeiouy]|[nl]d|$)", f"{_I}|ай"),
    ("[iy]", f"{_I}|[йы]"),
    ("o", "оо?|[оө][уү]|ө"),
    (f"u(?={_C}{_C}|{_C}$)", f"{_U}|а|ю"),
    ("u", f"{_U}|{_YU}"),
)
_LETTERS = re.compile("|".join(f"({letters})" for letters, _ in _SPELLINGS))
_CYRILLIC = re.compile("[а-яёөү]")
_ENDING = "[а-яёөү]{0,8}"

# The other way is only a sieve: the English letters that may give each consonant, and what may be between.
_CONSONANTS = dict(
    zip(
        "бвгджзклмнпрстфхцчшщ",
        "b vwu ghx d gjzdst zsxt ckqx l m n pf r sczxt t fptgv hkcjx ctsz ctqz scxt s".split(),  # noqa: SIM905
        strict=True,
    )
)
_VOWELS = "aeiouywhj"
_BETWEEN = "[aeiouywhg]*"
_ONE_LETTER = re.compile("(?<=к)с|(?<=г)з|д(?=ж)|т(?=ч)|(?<=(.))\\1")


def _pieces(name: str) -> list[str]:
    return [f"({_SPELLINGS[(match.lastindex or 0) - 1][1]})" for match in _LETTERS.finditer(name)]


@lru_cache(2000)
def _in_cyrillic(name: str) -> re.Pattern[str]:
    return re.compile("".join(_pieces(name)))


def sounds_like(name: str, cyrillic: str) -> bool:
    """Whether a name, in the small letters a to z, may be written so."""
    return _in_cyrillic(name).fullmatch(cyrillic) is not None


def cyrillic_pattern(name: str) -> WordPattern:
    """Matches the ways to write the name, with any ending."""
    pieces = _pieces(name)
    return WordPattern("".join(sorted(set(_CYRILLIC.findall(pieces[0])))), "".join(pieces) + _ENDING)


def latin_pattern(cyrillic: str) -> WordPattern:
    """Matches the names that may be written so, and others with the same consonants."""
    letters = [_CONSONANTS[one] for one in _ONE_LETTER.sub("", cyrillic) if one in _CONSONANTS]
    if cyrillic[0] not in _CONSONANTS:
        letters.insert(0, _VOWELS)
    steps = (f"[{one}][{one}k]?{'e?s?' * ('x' in one)}{_BETWEEN}" for one in letters)
    return WordPattern(letters[0], "".join(steps))
