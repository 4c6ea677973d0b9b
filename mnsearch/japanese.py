"""The words and sentence patterns of Japanese text. Using them needs the extra `japanese`.

>>> [token.lemma for token in JapaneseTokenizer().stream("本を読んだ")]
['本', 'を', '読む', 'だ']
"""

from analyzer.japanese.patterns import Match, PatternMatcher
from analyzer.japanese.tokenizer import JapaneseTokenizer, Morpheme

__all__ = ["JapaneseTokenizer", "Match", "Morpheme", "PatternMatcher"]
