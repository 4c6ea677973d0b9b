"""Gold lemmas from UniMorph's paradigms and SIGMORPHON's sentences. docs/data.md has the rules."""

import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator

from qrels.datasets.convert import lines_of
from qrels.gold import Label

_WORD = re.compile("[а-яёөү]{2,}")
_VERBAL_ROOT = re.compile(".*[аэоөийяё]х")
_SHORTEST_VERBAL_NOUN = 4  # letters
# These define the gold set, and are no part of the analyzer that it scores.
_NOUN_SUFFIXES = re.compile(
    "ийн|ын|ы|ий|ны|ний|д|т|нд|ийг|ыг|г|аас|ээс|оос|өөс|аар|ээр|оор|өөр|тай|тэй|той|аа|ээ|оо|өө|ууд|үүд"
)
_VERB_SUFFIXES = re.compile(
    "ж|ч|сан|сэн|сон|сөн|даг|дэг|дог|дөг|на|нэ|но|нө|лаа|лээ|лоо|лөө|жээ|чээ|в|аад|ээд|оод|өөд|"
    "вал|вэл|вол|вөл|бал|бэл|саар|сээр|соор|сөөр|тал|тэл|тол|маар|мээр|моор|магц|мэгц|могц"
)
_NEGATION = "гүй"


def _rows(original: bytes, count: int) -> Iterator[list[str]]:
    for line in lines_of(original):
        if len(cells := line.split("\t")) < count:
            raise ValueError(f"expected {count} columns in {line[:40]!r}")
        yield cells[:count]


def _are_words(*texts: str) -> bool:
    return all(map(_WORD.fullmatch, texts))


def _unanimous(analyses: Iterable[tuple[str, Label | None]]) -> Iterator[Label]:
    """The label of each form that has the same one wherever it occurs."""
    found: dict[str, set[Label | None]] = defaultdict(set)
    for form, label in analyses:
        found[form].add(label)
    return (label for label, *others in found.values() if label and not others)


def _table(labels: Iterable[Label]) -> list[str]:
    if not (rows := sorted(labels)):
        raise ValueError("it has no Mongolian word with a lemma")
    return ["form\tlemma\tclass\n" + "".join("\t".join(row) + "\n" for row in rows)]


def paradigms(original: bytes) -> list[str]:
    """The forms of half of the nouns, among rows of lemma, form and tags."""
    nouns = _unanimous(
        (form, Label(form, lemma, "noun"))
        for lemma, form, tags in _rows(original, 3)
        if tags.startswith("N") and _are_words(lemma, form)
    )
    return _table(label for label in nouns if zlib.crc32(label.lemma.encode()) % 2 == 0)


def _declines(suffixes: list[str]) -> bool:
    return all(map(_NOUN_SUFFIXES.fullmatch, suffixes))


def _word_class(form: str, root: str, suffixes: list[str]) -> str | None:
    """None for a word that is more than a root and its inflection. A verb's root is its infinitive."""
    if not suffixes:
        return "uninflected" if form == root else None
    if not _VERBAL_ROOT.fullmatch(root):
        return "noun" if _declines(suffixes) else None
    first, *rest = suffixes
    if _VERB_SUFFIXES.fullmatch(first):
        return "verb" if _declines(rest[1:] if rest[:1] == [_NEGATION] else rest) else None
    is_verbal_noun = len(root) >= _SHORTEST_VERBAL_NOUN and form.startswith(root) and _declines(suffixes)
    return "verb" if is_verbal_noun else None


def _tokens(split: bytes) -> Iterator[tuple[str, Label | None]]:
    for sentence, analysis in _rows(split, 2):
        forms, words = sentence.split(), analysis.replace(" @@", "@@").split()
        if len(forms) != len(words):
            continue
        for form, word in zip(forms, words, strict=True):
            root, *suffixes = word.split("@@")
            if _are_words(form, root):
                word_class = _word_class(form, root, suffixes)
                yield form, Label(form, root, word_class) if word_class else None


def running_text(train: bytes, dev: bytes, test: bytes) -> list[str]:
    """The words of one root and inflection, among rows such as `гэрт хийв`, `гэр @@т хийх @@в`.

    The test split adds no word, but one that it reads otherwise is left out.
    """
    tokens = [*_tokens(train), *_tokens(dev)]
    forms = {form for form, _ in tokens}
    return _table(label for label in _unanimous([*tokens, *_tokens(test)]) if label.form in forms)
