"""Japanese sentence patterns (bunkei), found in the four stages of Myroshnyk and Kato."""

from analyzer.japanese.patterns.matcher import Match, PatternMatcher

__all__ = ["Match", "PatternMatcher"]
