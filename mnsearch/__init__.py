"""Mongolian lemmatization and search. What this module exports is the public Python interface."""

from analyzer.core import Analyzer, Explanation
from analyzer.errors import InputError, MnsearchError, UsageError
from analyzer.text.tokenizer import Token
from indexing.preprocessor import Preprocessor

__version__ = "0.1.0"
__all__ = ["Analyzer", "Explanation", "InputError", "MnsearchError", "Preprocessor", "Token", "UsageError"]
