"""The lemmatizers that can be scored."""

from collections.abc import Callable, Sequence

from analyzer import core
from analyzer.errors import UnavailableError

Lemmatizer = Callable[[str], str]

VARIANTS = (*(variant for variant in core.VARIANTS if variant != "gold"), "hunspell")


def _lemmatizer(variant: str) -> Lemmatizer:
    if variant != "hunspell":
        return core.Analyzer(variant).lemmatize
    from indexing.ranking.hunspell import system_hunspell

    return system_hunspell().stem


def by_name(names: Sequence[str], notify: Callable[[str], None]) -> dict[str, Lemmatizer]:
    """A variant that cannot run is an error if it was named, and is skipped if it came with `all`."""
    asked = [core.resolve_variant(name, (*VARIANTS, "all")) for name in names]
    lemmatizers = {}
    for variant in VARIANTS if "all" in asked else asked:
        try:
            lemmatizers[variant] = _lemmatizer(variant)
        except UnavailableError as error:
            if variant in asked:
                raise
            notify(f"Skipped: {error}")
    return lemmatizers
