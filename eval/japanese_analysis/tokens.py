"""Measures of the Japanese tokenizer, in percent."""

from collections.abc import Callable, Iterable, Sequence

from analyzer.japanese.tokenizer import JapaneseTokenizer, Morpheme
from eval.japanese_analysis.gold import Span

Check = Callable[[Span, list[Morpheme]], bool]


def percent(outcomes: Iterable[bool]) -> float | None:
    listed = list(outcomes)
    return 100 * sum(listed) / len(listed) if listed else None


def not_cut(span: Span, tokens: list[Morpheme]) -> bool:
    return any(token.start <= span.start and span.end <= token.end for token in tokens)


def one_token(span: Span, tokens: list[Morpheme]) -> bool:
    return any((token.start, token.end) == (span.start, span.end) for token in tokens)


def plain_tokenizer() -> JapaneseTokenizer:
    return JapaneseTokenizer(rendaku=False, onomatopoeia=False, unknown=False)


def unchanged(tokenizer: JapaneseTokenizer, sentences: Sequence[str]) -> float | None:
    """MeCab's tokens that keep their span, their origin and every field."""
    plain = plain_tokenizer()
    outcomes: list[bool] = []
    for sentence in sentences:
        ours = set(tokenizer.tokenize(sentence))
        outcomes += (token in ours for token in plain.tokenize(sentence))
    return percent(outcomes)
