"""`Index`: documents in, hits out, on any engine."""

import logging
import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, Self

from analyzer import model
from analyzer.errors import InputError, UsageError, packages_named
from analyzer.files.encodings import has_undecodable
from analyzer.files.textfile import StrPath
from analyzer.terminal.progress import track
from indexing import search
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.engines import DEFAULT_ENGINE, open_engine
from indexing.engines.base import EngineError, Manifest
from indexing.highlight import columns
from indexing.query.filters import Selection
from indexing.query.parser import Request, checked
from indexing.query.rewrite.completion import suggestions
from indexing.results import Added, IndexInfo, Piece, Results, Word
from indexing.schema import settings
from indexing.schema.schema import Schema
from indexing.schema.searchable import ALL

if TYPE_CHECKING:
    import pandas as pd

    from indexing.columns.selecting import Selector

_LOG = logging.getLogger("mnsearch")


class NoIndexError(EngineError):
    """The index has not been made yet."""


def _id(given: str | int) -> str:
    if not isinstance(given, str | int):
        raise UsageError(f"an id is a string or a whole number, not {type(given).__name__}")
    if has_undecodable(str(given)):
        raise UsageError("an id is not valid UTF-8")
    return str(given)


class Index:
    """An index in a folder, or on a server under a name. The first `add` makes it.

    `variant`, `model_version`, `user_dictionary`, `stop_words`, `lemmas`, `analysis` and `search_columns`
    (names, or "all") set up a new index; an existing one remembers its own. `notify` gets notices, which
    otherwise go to the logger `mnsearch`. Any number of threads may share an `Index`.
    """

    def __init__(
        self,
        name: StrPath,
        *,
        engine: str = DEFAULT_ENGINE,
        url: str | None = None,
        user: str | None = None,
        password: str | None = None,
        api_key: str | None = None,
        ca_file: str | None = None,
        variant: str | None = None,
        model_version: int | None = None,
        user_dictionary: StrPath | Iterable[str] | None = None,
        stop_words: bool | Iterable[str] | None = None,
        lemmas: Mapping[str, str] | None = None,
        analysis: str | None = None,
        search_columns: str | Iterable[str] | None = None,
        notify: Callable[[str], None] = _LOG.info,
    ) -> None:
        self.name, self._kind, self._notify = os.fspath(name), engine, notify
        self._given = settings.stated(
            variant=variant,
            model_version=model_version,
            user_dictionary=user_dictionary,
            stop_words=stop_words,
            lemmas=lemmas,
            analysis=analysis,
            search_columns=search_columns,
        )
        server = settings.server_for(
            engine, url=url, user=user, password=password, api_key=api_key, ca_file=ca_file
        )
        with packages_named():
            self._engine = open_engine(engine, self.name, server)
        self._writing = threading.RLock()
        self._checked: tuple[Manifest, Schema] | None = None
        self._told_of_reindex = threading.Lock()  # Whoever takes it tells, and keeps it.

    def __repr__(self) -> str:
        return f"Index({self.name!r}, engine={self._kind!r})"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        vars(self).pop("_selector", None)
        self._engine.close()

    # Reading

    def search(
        self,
        query: str = "",
        limit: int = 10,
        offset: int = 0,
        *,
        stemming: bool = True,
        literal: bool = False,
        prefix: bool = False,
        all_words: bool = False,
        exclude: str | Iterable[str] = (),
        highlight: bool = True,
        filters: Mapping[str, Any] | None = None,
        facets: str | Iterable[str] = (),
        sort: str | None = None,
        shown_columns: Iterable[str] | None = None,
    ) -> Results:
        """Any word may match. Words in quotation marks are a phrase that must occur.

        `literal` takes the words only as they are typed. With `prefix`, the last may be unfinished.
        A hit has every word if `all_words` is set, and none of those in `exclude`, in any form.

        `filters` gives stored fields a value, a `Range` or a list of either. `facets` names fields whose
        values are counted, and `sort` one to order by, or "-year" to descend. With any of these three,
        an empty query matches every document.
        A snippet comes from any searched column; with `shown_columns`, only from those and the text fields.
        """
        if shown_columns is not None:
            shown_columns = [shown_columns] if isinstance(shown_columns, str) else list(shown_columns)
        unwanted = (exclude,) if isinstance(exclude, str) else tuple(exclude)
        request = Request(query, stemming, literal, prefix, all_words, unwanted)
        if not all(isinstance(number, int) and number >= 0 for number in (limit, offset)):
            raise UsageError("limit and offset are whole numbers, 0 or more")
        selection = Selection.of(filters, facets, sort)
        by_fields = (self._selector, selection) if selection else None
        while True:
            schema = self._schema()
            results = search.search(
                self._engine,
                schema,
                request,
                limit,
                offset,
                highlight=highlight,
                by_fields=by_fields,
                shown_columns=shown_columns,
            )
            if self._manifest().matches(schema):  # or it was rebuilt with other rules meanwhile
                if results.searched_for:
                    self._tell_of_reindex(schema)
                return results

    @cached_property
    def _selector(self) -> "Selector":
        from indexing.columns.selecting import Selector  # Other searches start without numpy.

        return Selector(self._engine)

    def columns(self) -> list[str]:
        """The names of the stored fields, in alphabetical order."""
        return self._selector.names() if self._engine.manifest() else []

    def _tell_of_reindex(self, schema: Schema) -> None:
        """Once, and only to someone who types so that it would help, and who did not choose the model."""
        lacks_sounds = schema.declared.reads_typing and schema.model_version == model.FIRST
        if lacks_sounds and "model_version" not in self._given and self._told_of_reindex.acquire(False):
            self._notify(
                f"{self.name} keeps model 1. After `mnsearch reindex --model-version 2` it would also find "
                "documents written in Latin letters, weigh titles more, and not match by an ending alone."
            )

    def suggest(self, text: str, limit: int = 10) -> list[str]:
        """The text with its last, unfinished word completed from the index's words, the commonest first."""
        if not isinstance(limit, int) or limit < 0:
            raise UsageError("limit is a whole number, 0 or more")
        schema = self._schema()
        return suggestions(checked(text), schema, self._engine.vocabulary(schema), limit)

    def get(self, id: str | int) -> dict[str, Any] | None:
        """The stored document, or None."""
        found = self._engine.get(_id(id)) if self._engine.manifest() else None
        return found.source if found else None

    def marked(
        self,
        document: Mapping[str, Any],
        query: str = "",
        *,
        stemming: bool = True,
        literal: bool = False,
        prefix: bool = False,
    ) -> dict[str, list[Piece]]:
        """Each column of a stored document as text, with what that search finds in it marked."""
        schema, request = self._schema(), Request(query, stemming, literal, prefix)
        marker = search.marker_for(self._engine, schema, request)
        return columns.marked(Document(dict(document)), schema, marker)

    def __contains__(self, id: str | int) -> bool:
        return self.get(id) is not None

    def __len__(self) -> int:
        return self._engine.count()

    def words(self, text: str, *, stemming: bool = True) -> list[Word]:
        """How this index analyses a text: each word with its lemma and its offsets."""
        return search.words(self._schema(), text, stemming=stemming)

    def terms(self, text: str, *, stemming: bool = True) -> list[str]:
        """The terms by which a text's words match in this index, without its stop words."""
        forms, lemmas = self._schema().words.both(text)
        return (lemmas if stemming else forms).split()

    @property
    def variant(self) -> str:
        return self._manifest().variant

    def info(self) -> IndexInfo:
        manifest = self._manifest()
        columns = manifest.settings.get("search_columns", TEXT_FIELDS)
        return IndexInfo(
            name=self.name,
            engine=self._kind,
            documents=len(self),
            variant=manifest.variant,
            model_version=manifest.settings["model_version"],
            fields=dict(manifest.settings["weights"]),
            analysis=manifest.settings.get("analysis", "python"),
            size=self._engine.size(),
            format=manifest.format,
            fingerprint=manifest.fingerprint,
            search_columns=None if columns == ALL else list(columns),
            write_block=self._engine.write_blocked(),
        )

    # Writing

    def add(
        self,
        documents: "StrPath | Iterable[StrPath | Mapping[str, Any]] | Mapping[str, Any] | pd.DataFrame",
        *,
        columns: Mapping[str, str] | None = None,
        encoding: str | None = None,
        sheet: str | None = None,
        header: int | str | None = None,
        on_bad: Callable[[InputError], None] | None = None,
        sync: bool = False,
        force: bool = False,
        on_done: Callable[[Added], None] | None = None,
    ) -> int:
        """Adds documents, replacing those with the same id. Returns how many it read.

        A folder's files are read only if they have changed, and `sync` removes what is gone from the
        given paths. It refuses a folder that is empty or missing, as an unmounted share is, unless
        `force` is set. `columns` names the column to take for a field, and `header` the line of a table's
        header, or "none". A bad document stops the run, unless `on_bad` takes its error; among several
        files, the good ones are added before it is raised.
        """
        from indexing.readers import ReadOptions
        from indexing.sources.intake import Intake

        reading = ReadOptions(columns or {}, encoding, sheet, notify=self._notify, header=header)
        reading = replace(reading, on_bad=on_bad) if on_bad else reading
        with self._writing, packages_named():
            manifest = self._engine.manifest()
            self._given = settings.with_stored_names(self._given, reading.columns)
            schema = self._keeping_the_model(manifest)
            intake = Intake(documents, reading, self._engine, sync=sync, skip=bool(on_bad), force=force)
            with closing(intake):
                taken = intake.documents()
                if self._engine.shared:
                    # A server cannot take back an index or a document, so an error must show before that.
                    deque(track(intake.rehearsal(), "checked"), maxlen=0)
                    taken = chain(list(islice(taken, 1)), taken)
                rebuild = self._announce_rebuild(manifest, schema)
                self._engine.add(taken, schema, rebuild=rebuild, gone=intake.gone())
                self._tell_of_columns(schema)
                if on_done:
                    on_done(intake.outcome())
                intake.raise_errors()
            return intake.outcome().documents

    def delete(self, *ids: str | int | Iterable[str | int]) -> list[str]:
        """Deletes by id. Returns the ids that were not there."""
        names = [_id(one) for given in ids for one in ([given] if isinstance(given, str | int) else given)]
        with self._writing:
            return self._engine.delete(names, self._schema())

    def reindex(
        self,
        *,
        variant: str | None = None,
        model_version: int | None = None,
        search_columns: str | Iterable[str] | None = None,
    ) -> int:
        """Indexes the stored documents anew, while searches go on. Returns how many.

        The settings given here and to `Index` replace the index's own. Nothing else changes its model.
        """
        changes = settings.stated(variant=variant, model_version=model_version, search_columns=search_columns)
        with self._writing:
            schema = settings.schema_for(self._manifest(), self._given | changes, anew=True)
            self._given = {name: value for name, value in self._given.items() if name not in changes}
            count = self._engine.rebuild(schema)
            self._tell_of_columns(schema)
            return count

    def _tell_of_columns(self, schema: Schema) -> None:
        for remark in schema.columns.remarks(self.name):
            self._notify(remark)

    # Keeping the rules and the stored terms in step

    def _manifest(self) -> Manifest:
        manifest = self._engine.manifest()
        if manifest is None:
            raise NoIndexError(f"no index at {self.name}; make one with `mnsearch index`")
        return manifest

    def _keeping_the_model(self, manifest: Manifest | None) -> Schema:
        schema = settings.schema_for(manifest, self._given)
        if manifest and (own := manifest.settings["model_version"]) != schema.model_version:
            raise UsageError(
                f"{self.name} keeps model {own}; leave the model out, or change it with "
                f"`mnsearch reindex --model-version {schema.model_version}`"
            )
        return schema

    def _announce_rebuild(self, manifest: Manifest | None, schema: Schema) -> bool:
        """False if none is needed."""
        if manifest is None or manifest.matches(schema):
            return False
        self._notify(
            f"{self.name} was made with other rules (variant {manifest.variant}, fingerprint "
            f"{manifest.fingerprint}); rebuilding it from its stored documents as {schema.variant}."
        )
        return True

    def _schema(self) -> Schema:
        """The schema of the index, once that is known to give the stored terms."""
        manifest = self._manifest()
        if (checked := self._checked) and checked[0] == manifest:
            return checked[1]
        schema = self._keeping_the_model(manifest)
        if schema.settings != manifest.settings:
            raise UsageError(
                f"{self.name} was made with variant {manifest.variant} and other settings than these; "
                "leave them out, or change the index with `mnsearch reindex`"
            )
        if not manifest.matches(schema):  # Another Hunspell or Japanese dictionary has been installed.
            if self._engine.shared:
                raise EngineError(
                    f"{self.name} was made with other rules (fingerprint {manifest.fingerprint}, "
                    f"now {schema.fingerprint}); run `mnsearch reindex`"
                )
            with self._writing:  # One thread rebuilds it, and the others wait.
                if self._manifest() == manifest and self._announce_rebuild(manifest, schema):
                    self._engine.rebuild(schema)
        self._checked = Manifest.of(schema), schema
        return schema
