"""An analyzer of stock parts, for clusters that allow no plugin: the lemmas of one corpus, listed."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from analyzer.core import shipped_tokenizer
from analyzer.errors import UsageError
from analyzer.model import Model, load
from indexing.engines.servers import mappings
from indexing.ranking.fields import MAIN_FIELD
from indexing.recipe import Recipe

_LONGEST_SUFFIX = 5  # Longer stacks after a hyphen are rare, and would swell the pattern.


def _char_filters(model: Model) -> mappings.Json:
    mended = [
        f"{char} => {to}"
        for char, to in model.mapping("fold").items()
        if to in model.lines("alphabet")[0] and char.lower() != to
    ]
    endings = (
        e for e, kind in model.mapping("hyphenated").items() if kind == "suffix" and len(e) <= _LONGEST_SUFFIX
    )
    suffix = (
        rf"(?iu)(?<=[\p{{L}}\p{{N}})%])(?:[\"”»]?[-‑–]|[\"”»])(?:{'|'.join(endings)})(?![\p{{L}}\p{{N}}])"
    )
    return {
        "mn_letters": {"type": "mapping", "mappings": mended},
        "mn_invisible": {"type": "pattern_replace", "pattern": r"\p{Cf}", "replacement": ""},
        "mn_suffixes": {"type": "pattern_replace", "pattern": suffix, "replacement": ""},
    }


def definition(recipe: Recipe, texts: Iterable[str], text_fields: Sequence[str]) -> mappings.Json:
    if not recipe.declared.lemmas_alone:
        raise UsageError(
            f"stemmer_override rules need a variant that gives lemmas, such as learned, not {recipe.variant}"
        )
    words = set()
    for text in texts:
        for word, start, end in shipped_tokenizer(recipe.model_version).words(text):
            words.add(word)
            if (typed := text[start:end].lower()).isalpha():  # with its Latin look-alikes
                words.add(typed)
    forms, stopped = defaultdict(list), []
    for word in sorted(words):
        if not (terms := recipe.words.terms(word)):
            stopped.append(word)
        elif terms != [word]:
            forms[terms[0]].append(word)
    if not forms:
        raise UsageError("the corpus has no inflected Mongolian word to make a rule of")
    rules = [f"{form} => {lemma}" for lemma, group in sorted(forms.items()) for form in group]
    filters = {"mn_stop": {"type": "stop", "stopwords": stopped}} if stopped else {}
    filters["mn_lemmas"] = {"type": "stemmer_override", "rules": rules}
    char_filters = _char_filters(load(recipe.model_version))
    analysis = {
        "char_filter": char_filters,
        "tokenizer": {"mn_words": {"type": "pattern", "pattern": r"[^\p{L}\p{M}\p{Nd}]+"}},
        "filter": filters,
        "analyzer": {
            f"mn_{MAIN_FIELD}": {
                "char_filter": [*char_filters],
                "tokenizer": "mn_words",
                "filter": ["lowercase", *filters],
            }
        },
    }
    return mappings.analysed_definition(analysis, text_fields, {})
