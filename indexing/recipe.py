"""Pickles of earlier releases name these here."""

from indexing.schema.schema import NoExactFormsError
from indexing.schema.schema import Schema as Recipe

__all__ = ["NoExactFormsError", "Recipe"]
