"""Measures of the Japanese tokenizer, in percent."""

import random
from collections.abc import Callable, Iterable, Sequence

from analyzer.japanese.dictionary import shipped_dictionary
from analyzer.japanese.tokenizer import JapaneseTokenizer, Morpheme
from eval.japanese_analysis.gold import Span

Check = Callable[[Span, list[Morpheme]], bool]
REMOVED_SHARE = 0.05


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


def removal_experiment(
    sentences: Sequence[str], weights: Iterable[tuple[float, float] | None], rounds: int = 5
) -> list[dict[str, float | None]]:
    """Takes a few of the text's nouns out of the dictionary and looks for them; None is MeCab's guessing.

    A noun is found if an unknown token has its span. Precision is over the unknown tokens that MeCab does
    not have with the whole dictionary.
    """
    plain = plain_tokenizer()
    analysed = {sentence: plain.tokenize(sentence) for sentence in sentences}
    nouns = {
        sentence: [
            token
            for token in tokens
            if token.origin == "dictionary"
            and token.pos == "名詞"
            and token.features[1] in ("一般", "サ変接続", "固有名詞")
            and len(token.surface) > 1
        ]
        for sentence, tokens in analysed.items()
    }
    words = sorted({token.surface for tokens in nouns.values() for token in tokens})
    count = min(len(words), max(1, round(REMOVED_SHARE * len(words))))
    draws = [frozenset(random.Random(seed).sample(words, count)) for seed in range(rounds)]
    dictionaries = [shipped_dictionary().without(removed) for removed in draws]
    rows = []
    for pair in weights:
        found: list[bool] = []
        right: list[bool] = []
        w1, w2 = pair or (0, 0)
        for removed, dictionary in zip(draws, dictionaries, strict=True):
            tokenizer = JapaneseTokenizer(
                rendaku=False, onomatopoeia=False, unknown=bool(pair), w1=w1, w2=w2, dictionary=dictionary
            )
            for sentence, tokens in nouns.items():
                if wanted := {token[:2] for token in tokens if token.surface in removed}:
                    cut = {t[:2] for t in tokenizer.tokenize(sentence) if t.origin == "unknown"}
                    cut -= {t[:2] for t in analysed[sentence] if t.origin == "unknown"}
                    found += (span in cut for span in wanted)
                    right += (span in wanted for span in cut)
        rows.append(
            {
                "w1": w1 if pair else None,
                "w2": w2 if pair else None,
                "nouns": len(found),
                "found": percent(found),
                "precision": percent(right),
            }
        )
    return rows
