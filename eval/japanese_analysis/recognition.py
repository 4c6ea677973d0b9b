"""Sasano and Kurohashi's tables 1 and 3: how often what an addition recognises is right.

They judged each case by hand. Here a case is right only if a gold row says so, and running text has no rows.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from analyzer.japanese.dictionary import shipped_dictionary
from analyzer.japanese.kana import to_hiragana
from analyzer.japanese.tokenizer import JapaneseTokenizer, Morpheme
from eval.japanese_analysis.gold import Span
from eval.japanese_analysis.tokens import not_cut, percent, plain_tokenizer

_CONDITIONS = ("A", "B", "C", "D", "right before too")


def _sources(gold: Iterable[Span], running: Iterable[str]) -> dict[str, dict[str, list[Span]]]:
    """The spans of each sentence."""
    marked = defaultdict(list)
    for span in gold:
        marked[span.text].append(span)
    return {"gold rows": marked, "running text": {text: [] for text in running if text not in marked}}


def _overlap(one: Span | Morpheme, other: Morpheme) -> bool:
    return one.start < other.end and other.start < one.end


def condition(voiced: Morpheme, spans: Sequence[Span], before: list[Morpheme]) -> str:
    """Compares a token that is recognised as rendaku with the analysis without that addition."""
    spans = [span for span in spans if _overlap(span, voiced)]
    was_unknown = any(token.origin == "unknown" and _overlap(token, voiced) for token in before)
    was_right = not was_unknown and all(not_cut(span, before) for span in spans)
    expected = (voiced.start, voiced.end, to_hiragana(voiced.lemma))
    if any((span.start, span.end, to_hiragana(span.label)) == expected for span in spans):
        return "right before too" if was_right else "A"
    return "C" if was_unknown else "D" if was_right else "B"


def rendaku(gold: Iterable[Span], running: Iterable[str]) -> list[dict[str, Any]]:
    tokenizer, plain = JapaneseTokenizer(onomatopoeia=False, unknown=False), plain_tokenizer()
    rows = []
    for source, sentences in _sources(gold, running).items():
        counts = Counter(
            condition(token, spans, plain.tokenize(text))
            for text, spans in sentences.items()
            for token in tokenizer.tokenize(text)
            if token.origin == "rendaku"
        )
        conditions = {name: counts[name] for name in _CONDITIONS}
        rows.append({"source": source, "sentences": len(sentences), **conditions, "total": counts.total()})
    return rows


def _is_repeated(word: str) -> bool:
    return word == 2 * word[: len(word) // 2]


def onomatopoeia(gold: Iterable[Span], running: Iterable[str]) -> list[dict[str, Any]]:
    """As in the paper, only repeated kana count, and only words that the dictionary lacks."""
    tokenizer, find = JapaneseTokenizer(rendaku=False, unknown=False), shipped_dictionary().find
    rows = []
    for source, sentences in _sources(gold, running).items():
        right: list[bool] = []
        found: list[bool] = []
        for text, spans in sentences.items():
            wanted = {(span.start, span.end) for span in spans if not find(text[span.start : span.end])}
            recognised = {
                token[:2]
                for token in tokenizer.tokenize(text)
                if token.origin == "onomatopoeia" and _is_repeated(token.surface) and not find(token.surface)
            }
            right += (span in wanted for span in recognised)
            found += (span in recognised for span in wanted)
        rows.append(
            {
                "source": source,
                "sentences": len(sentences),
                "recognised": len(right),
                "precision": percent(right),
                "words": len(found),
                "recall": percent(found),
            }
        )
    return rows
