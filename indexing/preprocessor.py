"""Adds Mongolian terms to documents on their way into any cluster, with no plugin."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from analyzer import model
from analyzer.errors import UsageError
from analyzer.files.limits import QUERY_CHARACTERS
from indexing.documents.document import TEXT_FIELDS, title_among
from indexing.engines.servers import mappings
from indexing.engines.servers.queries import bool_query
from indexing.query.builder import build
from indexing.query.parser import Request, parse
from indexing.schema.schema import Schema
from indexing.schema.variants import DEFAULT_VARIANT


class Preprocessor:
    """Adds Mongolian terms to documents on their way into a cluster of your own, and makes its queries.

    `fields` are the document's fields to analyse. `title` says which of them is the title, if not `title`;
    from model 2, `combined` weighs it more. `options` are those of `Analyzer`. The model is the first unless
    `model_version` names another, since stored terms depend on it.

    >>> from mnsearch import Preprocessor
    >>> Preprocessor("learned", model_version=2)({"text": "Хуулийн төслийг"})["mnsearch"]
    {'terms': ['хууль төсөл']}
    """

    def __init__(
        self,
        variant: str = DEFAULT_VARIANT,
        *,
        fields: Sequence[str] = TEXT_FIELDS,
        title: str | None = None,
        model_version: int = model.FIRST,
        **options: Any,
    ) -> None:
        self._schema = Schema(
            variant, analysis="python", comparable=False, model_version=model_version, **options
        )
        self._fields = [fields] if isinstance(fields, str) else list(fields)
        self._title = title_among(self._fields, title)

    def __setstate__(self, state: dict[str, Any]) -> None:
        earlier = {"_title": "title", "_schema": state.pop("_recipe", None)}  # as earlier releases pickled it
        vars(self).update(earlier | state)

    @property
    def fingerprint(self) -> str:
        """Index and search with equal fingerprints. `mappings` records it in `_meta`."""
        return self._schema.fingerprint

    def mappings(self) -> dict[str, Any]:
        """The mappings of the added field, for creating the index."""
        return dict(mappings.python_definition(self._schema)["mappings"])

    def __call__(self, source: Mapping[str, Any]) -> dict[str, Any]:
        """A copy of the document with its terms added."""
        texts: list[str] = []
        titles: list[str] = []
        for field in self._fields:
            value = source.get(field)
            for text in value if isinstance(value, list) else [value]:
                if not isinstance(text, str | None):
                    raise UsageError(f"field '{field}' must be a string or a list of strings")
                if text:
                    (titles if field == self._title and self._schema.title_field else texts).append(text)
        return {**source, mappings.TERMS: self._schema.text_terms(titles + texts, len(titles))}

    def actions(self, documents: Iterable[Mapping[str, Any]], index: str) -> Iterator[dict[str, Any]]:
        """For `helpers.bulk`. A document's `id`, if it has one, becomes its `_id`."""
        for source in documents:
            yield {"_index": index, "_source": self(source)} | (
                {"_id": source["id"]} if "id" in source else {}
            )

    def query(self, text: str, *, literal: bool = False) -> dict[str, Any]:
        """Unless `literal`, a word in Latin letters, without ө and ү or misspelt is read by the lexicon."""
        if len(text) > QUERY_CHARACTERS:  # Nobody typed that.
            query = parse(self._schema, text, phrases=True)
        else:
            query = build(Request(text, literal=literal), self._schema, None).query
        return bool_query(query, by_plugin=False)
