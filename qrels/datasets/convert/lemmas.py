"""Gold lemmas from UniMorph's paradigms and from SIGMORPHON's segmented sentences."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from qrels.datasets.convert import lines_of
from qrels.gold import Label

_WORD = re.compile("[а-яёөү]{2,}")
_INFINITIVE = re.compile(".*[аэиоуөүяеёюй]х")
_VOWELS = str.maketrans("эоөяеёү", "аааааау")
# Suffixes with their vowels levelled by `_VOWELS`. They are no part of the analyzer that the labels score.
_NOMINAL = re.compile(
    "н?(ын|ийн|ы|ий|н|ыг|ийг|г|[аи]?д|т|аас|аар|тай|руу|луу|аа)|г(ийн|ийг|аас|аар|аа)|иа[рс]?|"
    "х|хаа|хан|(н?ууд|гууд|чууд|чуул|нар|с)|гуй"
)
_VERBAL = re.compile(
    "[аи]?(сан|сн|даг|дг|на|лаа|в|жаа|чаа|ж|ч|вал|бал|тал|саар|магц|нгуут|маар|ъа|ьа)|г?аа(д|рай|ч|сай)|а"
)


def _table(labels: Iterable[Label]) -> list[str]:
    """A form that has two lemmas is left out. One that has two classes takes the commoner."""
    found: dict[str, Counter[Label]] = defaultdict(Counter)
    for label in labels:
        if _WORD.fullmatch(label.form) and _WORD.fullmatch(label.lemma):
            found[label.form][label] += 1
    rows = [seen.most_common(1)[0][0] for seen in found.values() if len({one.lemma for one in seen}) == 1]
    if not rows:
        raise ValueError("it has no Mongolian word with a lemma")
    return ["form\tlemma\tclass\n" + "".join("\t".join(row) + "\n" for row in sorted(rows))]


def _cells(original: bytes, count: int) -> Iterator[list[str]]:
    for line in lines_of(original):
        if len(cells := line.split("\t")) < count:
            raise ValueError(f"expected {count} columns in {line[:40]!r}")
        yield [cell.strip() for cell in cells[:count]]


def paradigms(original: bytes) -> list[str]:
    """The inflected singular nouns among rows of lemma, form and features."""
    rows = ((form, lemma, set(re.split("[;()]", tags))) for lemma, form, tags in _cells(original, 3))
    return _table(
        Label(form, lemma, "noun")
        for form, lemma, tags in rows
        if "N" in tags and "PL" not in tags and not ("NOM" in tags and form == lemma)
    )


def _word_class(root: str, suffixes: list[str]) -> str | None:
    """None for a word with a suffix that derives. A verb's root is given as its infinitive."""
    if not suffixes:
        return "uninflected"
    levelled = [suffix.translate(_VOWELS) for suffix in suffixes]
    if not all(_NOMINAL.fullmatch(suffix) or _VERBAL.fullmatch(suffix) for suffix in levelled):
        return None
    if _INFINITIVE.fullmatch(root):
        return "verb"
    return "noun" if _NOMINAL.fullmatch(levelled[0]) else None


def _segmented(original: bytes) -> Iterator[Label]:
    for sentence, segments in _cells(original, 2):
        forms, words = sentence.lower().split(), segments.lower().replace(" @@", "@@").split()
        if len(forms) == len(words):
            for form, (root, *suffixes) in zip(forms, (word.split("@@") for word in words), strict=True):
                if word_class := _word_class(root, suffixes):
                    yield Label(form, root, word_class)


def running_text(*splits: bytes) -> list[str]:
    """The words of one root and inflection, among rows such as `Гэрт хийв`, `Гэр @@т хийх @@в`."""
    return _table(label for split in splits for label in _segmented(split))
