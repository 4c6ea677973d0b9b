"""Learns the table of parts of speech: `python -m analyzer.learning.parts_of_speech WORDNET.tsv`."""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from analyzer.files.datafile import read_rows
from analyzer.morphology.features import LANG
from analyzer.morphology.parts_of_speech import ENDING, PATH, Tagger

Tags = dict[str, list[str]]  # by lemma, the likeliest first

# A word that is an adjective and a noun is mostly an adjective when it has no suffix: хүнд, сайн.
_WORDNET = {"adjective": "ADJ", "noun": "NOUN", "adverb": "ADV", "verb": "VERB", "name": "PROPN"}
_FILES = {"pronouns": "PRON", "numerals": "NUM", "particles": "PART", "people": "PROPN", "places": "PROPN"}
_HEADINGS = {
    "Conjunctions": "CCONJ",
    "Postpositions": "ADP",
    "Adverbs": "ADV",
    "Interjections": "INTJ",
    "Quantifiers": "DET",
    "Ordinals": "ADJ",
    "Multiplicatives": "ADV",
}
_SUBORDINATING = {"хэрэв", "хэрвээ", "хэдийгээр", "учраас", "тул", "боловч", "хэмээн", "аваас", "атал"}
_LONGEST_ENDING = 6
_LEAST_LEAD = 2  # An ending's tag needs so many more lemmas than that of the shorter ending.


def wordnet_tags(path: Path) -> Tags:
    """The wordnet's single words. Verbs count only as infinitives, which are our lemmas."""
    classes: dict[str, set[str]] = defaultdict(set)
    for row in read_rows(path):
        if re.fullmatch("[а-яёөү]{2,}", lemma := row["lemma"]):
            classes[lemma] |= set(row["class"].split(",")) - (set() if lemma.endswith("х") else {"verb"})
        elif re.fullmatch("[А-ЯЁӨҮ][а-яёөү]+", lemma) and "noun" in row["class"]:
            classes[lemma.lower()].add("name")
    tags = {
        lemma: [tag for name, tag in _WORDNET.items() if name in found] for lemma, found in classes.items()
    }
    return {lemma: ["VERB"] if "VERB" in found else found for lemma, found in tags.items() if found}


def _written() -> Iterator[tuple[str, str]]:
    for name, usual in _FILES.items():
        tag = usual
        for line in (LANG / "written" / f"{name}.txt").read_text(encoding="utf-8").splitlines():
            words = line.split()
            if line.startswith("# "):
                tag = _HEADINGS.get(words[1], usual)
            elif words and "=>" not in words:
                yield words[0], "SCONJ" if words[0] in _SUBORDINATING else tag


def ending_tags(tags: Tags) -> Tags:
    """The endings that say more than their shorter endings do."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for lemma, found in tags.items():
        for length in range(1, min(_LONGEST_ENDING, len(lemma) - 1) + 1):
            counts[lemma[-length:]].update(tag for tag in found if tag != "PROPN")
    endings: Tags = {}
    tagger = Tagger(endings)
    for ending in sorted(filter(counts.get, counts), key=len):
        ((tag, count),) = counts[ending].most_common(1)
        if count - counts[ending][tagger.guess(ending)] >= _LEAST_LEAD:
            endings[ENDING + ending] = [tag]
    return endings


def learn(wordnet: Tags) -> Tags:
    """The wordnet's lemmas and endings, with the written lists. A closed class goes first, a name last."""
    tags = wordnet | ending_tags(wordnet)
    for lemma, tag in _written():
        others = [other for other in tags.get(lemma, ()) if other != tag]
        tags[lemma] = [*others, tag] if tag == "PROPN" else [tag, *others]
    return tags


def dumps(tags: Tags) -> str:
    """The text of the table's file."""
    head = "# Made by analyzer.learning.parts_of_speech from the wordnet in NOTICE.md.\nlemma\ttags\n"
    return head + "".join(f"{lemma}\t{' '.join(found)}\n" for lemma, found in sorted(tags.items()))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    PATH.write_text(dumps(learn(wordnet_tags(Path(sys.argv[1])))), encoding="utf-8")
