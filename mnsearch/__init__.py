"""Mongolian lemmatization and search. What this module exports is the public Python interface."""

from mnsearch import _packages  # noqa: F401  It must come first.

# isort: split

from analyzer.core import Analysis, Analyzer, Explanation
from analyzer.errors import InputError, MnsearchError, UnavailableError, UsageError
from analyzer.scripts.conversion import cyrillic
from analyzer.text.tokenizer import Token
from eval.retrieval.evaluate import evaluate
from indexing.engines.base import EngineError
from indexing.index import Index, NoIndexError
from indexing.preprocessor import Preprocessor
from indexing.query.filters import Range, parse_filters
from indexing.results import Added, Count, Highlights, Hit, IndexInfo, Phrase, Piece, Results, Word

__version__ = "0.1.0"
__all__ = [
    "Added",
    "Analysis",
    "Analyzer",
    "Count",
    "EngineError",
    "Explanation",
    "Highlights",
    "Hit",
    "Index",
    "IndexInfo",
    "InputError",
    "MnsearchError",
    "NoIndexError",
    "Phrase",
    "Piece",
    "Preprocessor",
    "Range",
    "Results",
    "Token",
    "UnavailableError",
    "UsageError",
    "Word",
    "cyrillic",
    "evaluate",
    "parse_filters",
]
