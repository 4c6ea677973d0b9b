"""Pickles name `analyzer.tokenizer.Token`, so it must be found here."""

from analyzer.text.tokenizer import Token

__all__ = ["Token"]
