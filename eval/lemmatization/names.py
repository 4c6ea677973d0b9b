"""Draws and scores sets of names, abbreviations and headings. docs/evaluation.md has the rules."""

import json
import re
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from analyzer.core import Analyzer
from analyzer.errors import InputError
from analyzer.files.textfile import read_lines
from eval.lemmatization.name_forms import case_forms, n_forms, paired
from qrels.gold import half_of

MEASURES = (
    "compound given names: found",
    "recombined given names: found",
    "names in a long vowel and н: found",
    "names in a long vowel, given н: found",
    "new names, with and without н: found",
    "people and places: found",
    "people and places: exact",
    "abbreviations: bare",
    "abbreviations: with an ending",
    "headings: as in lower case",
)
_GIVEN, _RECOMBINED, _WITH_N, _GIVEN_N, _NEW_N, _FOUND, _EXACT, _BARE, _WITH_ENDING, _HEADING = MEASURES

_UPPER, _LOWER = "[А-ЯЁӨҮ]", "[а-яёөү]"
_AFTER_INITIAL = re.compile(rf"{_UPPER}\.({_UPPER}\w+(?:-{_UPPER}\w+)?)")
_CAPITALISED = re.compile(rf"(?:{_UPPER}\.)?({_UPPER}{_LOWER}{{3,}})")
_CAPITALS = re.compile(rf"\b{_UPPER}{{2,}}\b")
_HYPHENATED = re.compile(rf"({_UPPER}{{2,}})-(\w+)")
_ENDING = re.compile("[гн]?(ы|ий|ын|ийн|ыг|ийг|(аа|ээ|оо|өө)[ср])|н?[аэоө]?д|[тнг]|т[аэо]й")
_LONG_VOWEL = re.compile(r"(.{3,}([аэоөуү])\2)н?")
_SHORTEST_ELEMENT = 3
_SHORTEST_COMPOUND = 7  # Shorter names often halve by chance: эрд + энэ.
_LEAST_COMPOUNDS = 5  # A first element begins so many names.
_LONGEST_HOMOGRAPH = 3  # Longer capitals that are seen in lower case too are a word: ДИЗАЙНЕР-ын.

Record = dict[str, str | int | float | None]


class Texts(NamedTuple):
    words: set[str]  # as they were written
    news: set[str]  # in lower case
    laws: list[str]  # their lines


class Outcome(NamedTuple):
    measure: str
    word: str  # the bare word, in lower case
    form: str
    expected: str
    term: str

    @property
    def held_out(self) -> bool:
        # A name and its doublet share their forms, and so their half.
        word = self.word.removesuffix("н") if self.measure in (_WITH_N, _NEW_N) else self.word
        return half_of(word) == "held-out"


def _law_lines(path: Path) -> Iterator[str]:
    for number, line in read_lines(path):
        try:
            yield from json.loads(line)["text"].splitlines() if line.strip() else ()
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise InputError(path, number, "expected a JSON object with a 'text'") from error


def read_texts(folder: Path) -> Texts:
    return Texts(
        {line for _, line in read_lines(folder / "word-forms.txt")},
        {line.partition("\t")[0] for _, line in read_lines(folder / "news-counts.tsv")},
        list(_law_lines(folder / "laws.jsonl")),
    )


def _attested(texts: Texts) -> set[str]:
    return texts.news | {word.lower() for word in texts.words}


def _halves(name: str) -> list[tuple[str, str]]:
    if len(name) < _SHORTEST_COMPOUND:
        return []
    return [(name[:cut], name[cut:]) for cut in range(_SHORTEST_ELEMENT, len(name) - _SHORTEST_ELEMENT + 1)]


def given_names(texts: Texts) -> dict[str, str]:
    """Forms of the compound names, each with its name."""
    seen = {match[1].lower() for word in texts.words if (match := _AFTER_INITIAL.fullmatch(word))}
    pairs = paired(seen, seen | _attested(texts))
    names = seen - pairs.keys()
    heads = Counter(head for name in names for head, _ in _halves(name))
    tails = Counter(tail for name in names for _, tail in _halves(name))
    return {
        form: name
        for form, name in pairs.items()
        if "-" in name or any(heads[head] > 1 and tails[tail] > 1 for head, tail in _halves(name))
    }


def recombined(given: dict[str, str], attested: set[str]) -> dict[str, str]:
    """The same forms with another name's first element, so that no lexicon can have learned them."""
    names = set(given.values())
    heads = Counter(head for name in names for head, _ in _halves(name))
    tails = Counter(tail for name in names for _, tail in _halves(name))
    elements = {}
    for name in names:
        cuts = [(heads[h] * tails[t], h) for h, t in _halves(name) if tails[t] > 1 and {h, t} <= attested]
        if cuts and "-" not in name:
            elements[name] = max(cuts)[1]
    firsts, found = sorted(set(elements.values())), {}
    for form, name in given.items():
        if old := elements.get(name):
            new = firsts[zlib.crc32(name.encode()) % len(firsts)]
            if not {form.replace(old, new, 1), name.replace(old, new, 1)} & attested:
                found[form.replace(old, new, 1)] = name.replace(old, new, 1)
    return found


def _lower_case(texts: Texts) -> set[str]:
    in_laws = (word for line in texts.laws for word in re.findall(r"\w+", line))
    return {word for word in (*texts.words, *in_laws) if word.islower()}


def people_and_places(texts: Texts) -> dict[str, str]:
    """Forms of the words that have a capital in every form, each with its word."""
    common = _lower_case(texts)
    seen = {match[1].lower() for word in texts.words if (match := _CAPITALISED.fullmatch(word))} - common
    return {form: name for form, name in paired(seen, seen).items() if not case_forms(name) & common}


def long_vowel_names(texts: Texts) -> Iterator[tuple[str, str, str]]:
    """Each measure with a name and a form of it that shows an н: Самбуунаас, of Самбуун or Самбуу.

    The names are those after an initial. A new one has the first element of a compound name before it.
    """
    attested, common = _attested(texts), _lower_case(texts)
    seen = {match[1].lower() for word in texts.words if (match := _AFTER_INITIAL.fullmatch(word))}
    heads = Counter(head for name in seen for head, _ in _halves(name) if head in attested)
    firsts = sorted(head for head, count in heads.items() if count >= _LEAST_COMPOUNDS)
    for name in sorted(seen - common):
        if name.isalpha() and (match := _LONG_VOWEL.fullmatch(name)):
            bare = match[1]
            yield from ((_GIVEN_N if name == bare else _WITH_N, name, form) for form in n_forms(bare + "н"))
            new = firsts[zlib.crc32(bare.encode()) % len(firsts)] + bare if firsts else ""
            if new and not {new, new + "н"} & attested:
                for asked in new, new + "н":
                    yield from ((_NEW_N, asked, form) for form in n_forms(new + "н"))


def abbreviations(texts: Texts) -> dict[str, str]:
    """The abbreviations, bare and as seen with endings, each with its bare form."""
    common = _lower_case(texts)
    found = {
        word: match[1]
        for word in sorted(texts.words)
        if (match := _HYPHENATED.fullmatch(word)) and _ENDING.fullmatch(match[2].lower())
        if len(match[1]) <= _LONGEST_HOMOGRAPH or match[1].lower() not in common
    }
    running = (word for line in texts.laws if not line.isupper() for word in _CAPITALS.findall(line))
    return found | {
        word: word for word in (*found.values(), *(w for w in running if w.lower() not in common))
    }


def _headings(texts: Texts, analyzer: Analyzer) -> Iterator[Outcome]:
    """Each word once, read within the first heading that has it."""
    seen = set()
    for line in filter(str.isupper, texts.laws):
        tokens = analyzer.tokens(line)
        for match in _CAPITALS.finditer(line):
            if (word := match[0].lower()) not in seen:
                seen.add(word)
                terms = (term for term, start, end in tokens if start < match.end() and end > match.start())
                yield Outcome(_HEADING, word, match[0], analyzer.lemmatize(word), " ".join(terms))


def score(texts: Texts, analyzer: Analyzer) -> list[Outcome]:
    """A form is read with its capital, as in a document, and a bare name without, as in a query."""
    term, given = analyzer.lemmatize, given_names(texts)
    unseen = recombined(given, _attested(texts))
    outcomes = [
        Outcome(measure, name, form.title(), term(name), term(form.title()))
        for measure, pairs in ((_GIVEN, given), (_RECOMBINED, unseen))
        for form, name in pairs.items()
    ]
    outcomes += [
        Outcome(measure, name, form.title(), term(name), term(form.title()))
        for measure, name, form in dict.fromkeys(long_vowel_names(texts))
    ]
    compounds = set(given.values())
    for form, name in people_and_places(texts).items():
        if name not in compounds:
            for measure, expected in (_FOUND, term(name)), (_EXACT, name):
                outcomes.append(Outcome(measure, name, form.title(), expected, term(form.title())))
    for form, bare in abbreviations(texts).items():
        measure = _BARE if form == bare else _WITH_ENDING
        outcomes.append(Outcome(measure, bare.lower(), form, bare.lower(), term(form)))
    return [*outcomes, *_headings(texts, analyzer)]


def _percent(outcomes: Sequence[Outcome]) -> float | None:
    return 100 * sum(o.term == o.expected for o in outcomes) / len(outcomes) if outcomes else None


def table(outcomes: Sequence[Outcome]) -> list[Record]:
    rows: list[Record] = []
    for measure in MEASURES:
        whole = [outcome for outcome in outcomes if outcome.measure == measure]
        half = [outcome for outcome in whole if outcome.held_out]
        rows.append(
            {
                "measure": measure,
                "count": len(whole),
                "percent": _percent(whole),
                "held-out count": len(half),
                "held-out percent": _percent(half),
            }
        )
    return rows


def errors(outcomes: Sequence[Outcome]) -> list[Record]:
    """Those outside the held-out half, which stays unread."""
    return [
        {"measure": o.measure, "form": o.form, "expected": o.expected, "term": o.term}
        for o in sorted(outcomes)
        if o.term != o.expected and not o.held_out
    ]
