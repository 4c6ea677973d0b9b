"""From a corpus to a table of loanwords."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from analyzer.core import LONGEST_WORD, Analyzer, shipped_tokenizer
from analyzer.loanwords.methods import Method
from analyzer.loanwords.terms import Match
from analyzer.model import BEHAVIOURS
from analyzer.morphology.lexicon import Entry, Lexicon
from analyzer.terminal.progress import track


class Loanword(NamedTuple):
    loanword: str
    frequency: int
    evidence: str
    japanese: list[Match]


def common_lemmas(texts: Iterable[str], analyzer: Analyzer) -> Counter[str]:
    """Without names and abbreviations: words with a capital that no sentence start explains."""
    counts: Counter[str] = Counter()
    lower, names = set(), set()
    for text in texts:
        before = 0
        for lemma, start, end in analyzer.tokens(text):
            opens = not before or not set(text[before:start]).isdisjoint(".!?\n")
            before = end
            if len(lemma) > LONGEST_WORD or not shipped_tokenizer().is_mongolian(lemma):
                continue
            counts[lemma] += 1
            if text[start:end].islower():
                lower.add(lemma)
            elif not opens or not text[start + 1 : end].islower():
                names.add(lemma)
    return Counter({lemma: count for lemma, count in counts.items() if lemma in lower or lemma not in names})


def extract(texts: Iterable[str], method: Method, least_frequency: int = 1) -> list[Loanword]:
    """The most frequent first."""
    counts = sorted(common_lemmas(texts, method.analyzer).items(), key=lambda item: (-item[1], item[0]))
    return [
        Loanword(lemma, count, verdict.evidence, method.matches(lemma))
        for lemma, count in track(counts, "words")
        if count >= least_frequency and (verdict := method.judge(lemma)).is_loanword
    ]


def as_lexicon(loanwords: Iterable[Loanword]) -> Lexicon:
    return Lexicon({(found.loanword, "noun"): Entry(BEHAVIOURS["loan"], None) for found in loanwords})
