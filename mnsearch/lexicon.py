"""Learning a lexicon from your own text."""

from collections.abc import Iterable
from dataclasses import dataclass

from analyzer.core import shipped_tokenizer
from analyzer.errors import InputError
from analyzer.model import load
from analyzer.text.corpus import count_words

__all__ = ["LearnedLexicon", "learn"]


@dataclass(frozen=True)
class LearnedLexicon:
    """`text` is a file for `user_dictionary=`. It has `lemmas` entries, learned from `forms` word forms."""

    text: str
    lemmas: int
    forms: int


def learn(texts: Iterable[str], source: str = "the texts") -> LearnedLexicon:
    """Learns lemmas, word classes and stem behaviour. An `InputError` calls the texts `source`.

    >>> learn(["блокчейн блокчейны блокчейнд блокчейнээс"]).forms
    4
    """
    from analyzer.learning import learn as learner  # It needs numpy.
    from analyzer.learning.sections import lexicon_of

    counts = count_words([texts] if isinstance(texts, str) else texts, shipped_tokenizer())
    if not counts:
        raise InputError(source, None, "no Mongolian word in Cyrillic found")
    lexicon = learner.learn(counts, load(), lexicon_of(load())).lexicon
    return LearnedLexicon("\n".join(lexicon.lines()) + "\n", len(lexicon.entries), len(counts))
