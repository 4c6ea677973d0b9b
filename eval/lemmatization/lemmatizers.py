"""The lemmatizers that can be scored."""

from collections.abc import Callable, Collection, Sequence

from analyzer import core, model
from analyzer.errors import UnavailableError

Lemmatizer = Callable[[str], str]

VARIANTS = (*(variant for variant in core.VARIANTS if variant != "gold"), "hunspell")


def _lemmatizer(variant: str, model_version: int) -> Lemmatizer:
    if variant != "hunspell":
        return core.Analyzer(variant, model_version=model_version).lemmatize
    from indexing.schema.hunspell import system_hunspell

    return system_hunspell().stem


def by_name(
    names: Sequence[str], model_version: int | None, notify: Callable[[str], None]
) -> dict[str, Lemmatizer]:
    """A variant that cannot run is an error if it was named, and is skipped if it came with `all`."""
    asked = [core.resolve_variant(name, (*VARIANTS, "all")) for name in names]
    version, lemmatizers = model.resolve(model_version), {}
    for variant in VARIANTS if "all" in asked else asked:
        try:
            lemmatizers[variant] = _lemmatizer(variant, version)
        except UnavailableError as error:
            if variant in asked:
                raise
            notify(f"Skipped: {error}")
    return lemmatizers


def learned_without(lemmas: Collection[str], model_version: int | None) -> Callable[[str], str]:
    """`learned`, as if it had never met these lemmas. It takes normalised words."""
    from analyzer.learning.sections import without

    strategy = core.learned_strategy(without(model.load(model_version), lemmas))
    is_mongolian = core.shipped_tokenizer(model_version).is_mongolian
    return lambda text: " ".join(
        strategy.lemma(word) if is_mongolian(word) else word for word in text.split()
    )
