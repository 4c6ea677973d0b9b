"""Mongolian lemmatization and search. What this module exports is the public Python interface."""

from mnsearch import _packages  # noqa: F401  It must come first.

# isort: split

from importlib import import_module
from typing import TYPE_CHECKING

from analyzer.core import Analysis, Analyzer, Explanation
from analyzer.errors import InputError, MnsearchError, UnavailableError, UsageError
from analyzer.files import limits as _limits
from analyzer.model import versions as model_versions
from analyzer.scripts.conversion import cyrillic
from analyzer.text.tokenizer import Token

# These are imported at their first use, so that `import mnsearch` stays quick.
_MODULES = ("fields", "files", "japanese", "lexicon", "loanwords", "variants")
_NAMES = {
    "eval.retrieval.evaluate": "evaluate",
    "indexing.engines.base": "EngineError",
    "indexing.engines.servers.connection": "UnreachableError",
    "indexing.engines.servers.export": "export",
    "indexing.index": "Index NoIndexError NoPassagesError",
    "indexing.preprocessor": "Preprocessor",
    "indexing.query.filters": "Range filter_text parse_filters",
    "indexing.results": "Added Count Highlights Hit IndexInfo Passage Phrase Piece Results Word",
    "indexing.schema.schema": "NoExactFormsError",
}
_HOMES = {name: module for module, names in _NAMES.items() for name in names.split()}

if TYPE_CHECKING:
    from eval.retrieval.evaluate import evaluate
    from indexing.engines.base import EngineError
    from indexing.engines.servers.connection import UnreachableError
    from indexing.engines.servers.export import export
    from indexing.index import Index, NoIndexError, NoPassagesError
    from indexing.preprocessor import Preprocessor
    from indexing.query.filters import Range, filter_text, parse_filters
    from indexing.results import (
        Added,
        Count,
        Highlights,
        Hit,
        IndexInfo,
        Passage,
        Phrase,
        Piece,
        Results,
        Word,
    )
    from indexing.schema.schema import NoExactFormsError
    from mnsearch import fields, files, japanese, lexicon, loanwords, variants
else:

    def __getattr__(name: str) -> object:
        if name in _MODULES:
            return import_module(f"mnsearch.{name}")
        if name in _HOMES:
            return getattr(import_module(_HOMES[name]), name)
        raise AttributeError(f"module 'mnsearch' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


MAX_QUERY_CHARACTERS = _limits.QUERY_CHARACTERS
"""The length of the longest query that an index takes."""

__version__ = "0.1.0"
__all__ = [
    "MAX_QUERY_CHARACTERS",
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
    "NoExactFormsError",
    "NoIndexError",
    "NoPassagesError",
    "Passage",
    "Phrase",
    "Piece",
    "Preprocessor",
    "Range",
    "Results",
    "Token",
    "UnavailableError",
    "UnreachableError",
    "UsageError",
    "Word",
    "cyrillic",
    "evaluate",
    "export",
    "fields",
    "files",
    "filter_text",
    "japanese",
    "lexicon",
    "loanwords",
    "model_versions",
    "parse_filters",
    "variants",
]
