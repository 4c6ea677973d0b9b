"""Pairs names with their case forms by spelling alone, so that no label comes from the analyzer."""

import re
from collections import defaultdict
from collections.abc import Iterable, Set

_VOWELS = "аэиоуөүяеёюы"
_DROPPING = re.compile(f"(.*[{_VOWELS}].*[^{_VOWELS}йьъ-])[аэоөи]([^{_VOWELS}йьъ])")
_INFLECTED = re.compile("(ийн|ын|ийг|ыг|ны|ний|ынх[ао]н|ийнх[эө]н|аас|ээс|оос|өөс)$")


def case_forms(name: str) -> set[str]:
    """The spellings that a word's cases may have. Names follow harmony loosely, so it is ignored."""
    long = [vowel * 2 + end for vowel in "аэоө" for end in "ср"]
    after_consonant = ["ын", "ийн", "ыг", "ийг", *long]
    stem, last = name[:-1], name[-1]
    endings, forms = ["тай", "тэй", "той"], set()
    if last in "ьи":
        endings += ["д"]
        forms = {stem + ending for ending in ("ийн", "ийг", *("и" + ending[1:] for ending in long))}
    elif last == "й":
        endings += ["н", "г", "д", "гийн", *("г" + ending for ending in long)]
    elif last in _VOWELS:
        endings += ["гийн", "г", "д", "ны", "ний", "нд", *("г" + ending for ending in long)]
        if last in "аэоө" and stem[-1:] not in _VOWELS:
            forms = {stem + ending for ending in after_consonant}
    else:
        endings += [*after_consonant, "д", "т", "ад", "эд", "од", "өд", "ид"]
        if last == "н":
            endings += ["ы", "ий", "г", "гийн", *("г" + ending for ending in long)]
        if dropping := _DROPPING.fullmatch(name):
            forms = {dropping[1] + dropping[2] + ending for ending in after_consonant}
    return forms | {name + ending for ending in endings}


def n_forms(name: str) -> list[str]:
    """The genitive, dative and ablative of a name in a long vowel and н. Its doublet may have them too."""
    vowel = {"у": "а", "ү": "э"}.get(name[-2], name[-2])
    return [name + ending for ending in ("ы" if vowel in "ао" else "ий", "д", vowel * 2 + "с")]


def paired(names: Iterable[str], attested: Set[str]) -> dict[str, str]:
    """Each attested form with its name, unless two names could give it or it has forms itself."""
    found = {name: case_forms(name) & attested for name in names if not _INFLECTED.search(name)}
    owners = defaultdict(list)
    for name, forms in found.items():
        for form in forms:
            owners[form].append(name)
    return {form: of[0] for form, of in sorted(owners.items()) if len(of) == 1 and not found.get(form)}
