"""The words that train the spelling model: the lexicon's clear cases, and the written lists."""

import re
from collections.abc import Collection, Container

from analyzer.files.datafile import read_rows
from analyzer.files.textfile import read_lines
from analyzer.learning import wordlists
from analyzer.loanwords import romanize
from analyzer.model import BEHAVIOURS, load
from analyzer.morphology.lexicon import LexiconReader

FOREIGN = re.compile("[кфщ]")
NATIVE = re.compile("[өү]|аа|ээ|уу|[ауо]й")
_CLUSTER = re.compile("[бвгдзпстхш][лрнвтп][аэиоуея][^өү]+$")  # no native word begins so: брэнд
_DERIVED = re.compile("...(г[аэо]р|лт|л[аэо]?г[аэо]|мж|гч|х[аэо]н|м[аэо][лг]|[лх][аэо]г|д[аэо][лс]|[аэо]ч)$")
_LOAN_VERB = re.compile("[еп]|чл[аэоө]х$|ж[иу]")  # as likely from a loan: системчлэх
_NAME_LISTS = ("people.txt", "places.txt")
_FROM_VERB = re.compile("(.{3,}?)[аэоиу]?[лмцшнсгр]")
_TO_VERB = ("х", "ах", "эх", "ох", "их", "лах", "лэх", "лох", "дах", "дох", "тах")


def has_verb(word: str, verbs: Container[str]) -> bool:
    """Whether a verb is made from the word (ажил, ажиллах), or the word from a verb (сурал, сурах)."""
    derived = _FROM_VERB.fullmatch(word)
    return any(word + ending in verbs for ending in _TO_VERB) or bool(
        derived and any(derived[1] + ending in verbs for ending in _TO_VERB[:5])
    )


class Examples:
    """`listed` has the words whose origin a written list states, and `labels` adds those that show it.

    Neither has the words of `without`.
    """

    def __init__(self, without: Collection[str] = ()) -> None:
        self._without = frozenset(without)
        common, names = LexiconReader(load()), LexiconReader(load())
        for path in sorted((wordlists.LANG / "written").glob("*.txt")):
            (names if path.name in _NAME_LISTS else common).read(read_lines(path), path.name)
        # On a name, and in the learned lexicon, the mark `loan` says only that vowel harmony is loose.
        self._names = {lemma for lemma, _ in names.lexicon.entries}
        self.listed = {
            lemma: bool(behaviours & BEHAVIOURS["loan"] or FOREIGN.search(lemma))
            for (lemma, word_class), (behaviours, _) in common.lexicon.entries.items()
            if word_class == "noun"
        }
        self.listed |= {row["word"]: True for row in romanize.table("everyday")}
        self.listed |= {row["word"]: row["loanword"] == "1" for row in romanize.table("labelled")}
        self.listed = self._kept(self.listed)
        self._lexicon = wordlists.whole_lexicon(load()).entries
        self.verbs = {
            lemma
            for lemma, word_class in self._lexicon
            if word_class == "verb" and not FOREIGN.search(lemma) and not _LOAN_VERB.search(lemma)
        }

    def _kept(self, labels: dict[str, bool]) -> dict[str, bool]:
        return {word: loan for word, loan in labels.items() if word not in self._without}

    def labels(self) -> dict[str, bool]:
        """Whether each word is a loan."""
        labels = {row["element"]: False for row in read_rows(wordlists.LANG / "names.tsv")}
        for lemma, word_class in self._lexicon:
            foreign = FOREIGN.search(lemma) or _CLUSTER.match(lemma)
            native = NATIVE.search(lemma) or _DERIVED.search(lemma) or has_verb(lemma, self.verbs)
            if word_class == "verb":
                if not foreign and lemma in self.verbs:
                    labels[lemma[:-2]] = False
            elif bool(foreign) != bool(native) and lemma not in self._names:
                labels[lemma] = bool(foreign)
        return self._kept(labels) | self.listed
