"""An analyzer of stock parts, for clusters that allow no plugin: the lemmas of one corpus, listed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from analyzer.core import shipped_tokenizer
from analyzer.errors import UsageError
from analyzer.model import Feature, load
from indexing.engines.servers import mappings, stock_text
from indexing.schema.fields import MAIN_FIELD
from indexing.schema.schema import Schema

_DATE = re.compile("[0-9]+[-/.][0-9]+[-/.][0-9]+")


class _Corpus:
    """What the rules must list."""

    def __init__(self, schema: Schema, texts: Iterable[str]) -> None:
        self.words: set[str] = set()
        self.after_compounds: set[str] = set()
        capitals: set[str] = set()
        tokenizer, reads_print = (
            shipped_tokenizer(schema.model_version),
            load(schema.model_version).supports(Feature.TYPOGRAPHY),
        )
        for text in texts:
            for key, start, end in tokenizer.keyed(text):
                self.words.add(word := tokenizer.form_of(key))
                if key != word:
                    capitals.add(key)
                typed = text[start:end].lower()
                if typed.isalpha() or (reads_print and typed.isalnum() and len(typed) == len(word)):
                    self.words.add(typed)  # with its look-alikes
                elif reads_print and (date := _DATE.match(typed)):
                    self.words.add(re.sub("[-/]", ".", date[0]))
            if reads_print and "\n" in text:
                broken = stock_text.BROKEN.finditer(text)
                self.after_compounds |= {found[2] for found in broken if len(tokenizer.forms(found[0])) > 1}
        forms = {key: tokenizer.form_of(key) for key in capitals}
        self.abbreviations = {
            form
            for key, form in forms.items()
            if schema.words.terms(key) == [form] != schema.words.terms(form)
        }


def definition(schema: Schema, texts: Iterable[str], text_fields: Sequence[str]) -> mappings.Json:
    if not schema.declared.lemmas_alone:
        raise UsageError(
            f"stemmer_override rules need a variant that gives lemmas, such as learned, not {schema.variant}"
        )
    corpus, model = _Corpus(schema, texts), load(schema.model_version)
    forms, stopped = defaultdict(list), []
    for word in sorted(corpus.words):
        if not (terms := schema.words.terms(word)):
            stopped.append(word)
        elif terms != [word]:
            forms[terms[0]].append(word)
    if not forms:
        raise UsageError("the corpus has no inflected Mongolian word to make a rule of")
    rules = [f"{form} => {lemma}" for lemma, group in sorted(forms.items()) for form in group]
    filters = {"mn_stop": {"type": "stop", "stopwords": stopped}} if stopped else {}
    filters["mn_lemmas"] = {"type": "stemmer_override", "rules": rules}
    # An override makes its token a keyword, which the lemmas then leave alone.
    whole = [f"{word.upper()} => {word}" for word in sorted(corpus.abbreviations)]
    first = {"mn_abbreviations": {"type": "stemmer_override", "rules": whole}} if whole else {}
    char_filters = stock_text.char_filters(model, corpus.after_compounds)
    analysis = {
        "char_filter": char_filters,
        "tokenizer": {"mn_words": stock_text.tokenizer(model)},
        "filter": first | filters,
        "analyzer": {
            f"mn_{MAIN_FIELD}": {
                "char_filter": [*char_filters],
                "tokenizer": "mn_words",
                "filter": [*first, "lowercase", *filters],
            }
        },
    }
    return mappings.analysed_definition(analysis, text_fields, {})
