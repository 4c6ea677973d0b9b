"""The names that `variant=` takes.

>>> BY_LETTER["c"], "combined" in FOR_INDEX, "combined" in FOR_ANALYZER
('rules', True, False)
"""

from collections.abc import Mapping
from types import MappingProxyType

from analyzer import core
from indexing.schema import variants

__all__ = ["ANALYZER_DEFAULT", "BY_LETTER", "FOR_ANALYZER", "FOR_INDEX", "INDEX_DEFAULT"]

FOR_ANALYZER: tuple[str, ...] = tuple(core.VARIANTS)
"""The variants of an `Analyzer`."""
FOR_INDEX: tuple[str, ...] = tuple(variants.VARIANTS)
"""The variants of an `Index`: an analyzer's, and those that serve retrieval alone."""
ANALYZER_DEFAULT: str = core.DEFAULT_VARIANT
"""The variant of an `Analyzer` that names none."""
INDEX_DEFAULT: str = variants.DEFAULT_VARIANT
"""The variant of a new `Index` that names none."""
BY_LETTER: Mapping[str, str] = MappingProxyType(core.ALIASES)
"""The paper's letters, a to e, and the variant that each stands for."""
