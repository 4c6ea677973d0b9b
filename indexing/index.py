"""`Index`: documents in, hits out, on any engine."""

import logging
import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing, suppress
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, Self, TypeVar

from analyzer import model
from analyzer.errors import InputError, UsageError, packages_named
from analyzer.files.encodings import has_undecodable
from analyzer.files.textfile import StrPath
from analyzer.terminal.progress import track
from indexing import settings
from indexing.collectors.base import Collect
from indexing.collectors.columns import names
from indexing.collectors.counts import counts_by
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.engines import DEFAULT_ENGINE, open_engine
from indexing.engines.base import EngineError, Manifest, ReplacedError, Snapshot
from indexing.engines.base import NoIndexError as NoIndexError  # Pickles name it here.
from indexing.highlight.columns import marked
from indexing.highlight.highlighter import Highlighter
from indexing.query.builder import build
from indexing.query.filters import Selection
from indexing.query.parser import Request, checked
from indexing.query.rewrite.completion import suggestions
from indexing.query.rewrite.synonyms import read_synonyms
from indexing.results import Added, IndexInfo, Passage, Piece, Results, Word
from indexing.schema.schema import Schema
from indexing.schema.searchable import ALL
from indexing.search.documents import Display, Search, words

if TYPE_CHECKING:
    import pandas as pd

    from indexing.highlight.cache import TextCache

T = TypeVar("T")

_LOG = logging.getLogger("mnsearch")


class NoPassagesError(UsageError):
    """The index has an older format, or is on Pyserini."""


def _texts(given: str | Iterable[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)


def _display(offset: int, limit: int, columns: str | Iterable[str] | None) -> Display:
    if not all(isinstance(number, int) and number >= 0 for number in (limit, offset)):
        raise UsageError("limit and offset are whole numbers, 0 or more")
    return Display(offset, limit, columns=None if columns is None else _texts(columns))


def _reindex(schema: Schema) -> str:
    """The command that brings an index to the newest format. Without the option, format 1 stays."""
    return "mnsearch reindex" + f" --search-columns {ALL}" * (not schema.columns.choice)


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

    >>> import tempfile
    >>> from mnsearch import Index
    >>> with tempfile.TemporaryDirectory() as folder, Index(folder) as index:
    ...     added = index.add([{"id": "a", "text": "Үндсэн хуулийн төсөл", "year": 2019}])
    ...     [hit.id for hit in index.search("хууль", filters={"year": 2019}).hits]
    ['a']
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
        synonyms: StrPath | Iterable[str] | None = None,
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
        self._synonyms = () if synonyms is None else read_synonyms(synonyms)
        server = settings.server_for(
            engine, url=url, user=user, password=password, api_key=api_key, ca_file=ca_file
        )
        with packages_named():
            self._engine = open_engine(engine, self.name, server)
        self._writing = threading.RLock()
        self._checked: tuple[Manifest, Schema] | None = None
        self._told: dict[str, object] = {}

    def __repr__(self) -> str:
        return f"Index({self.name!r}, engine={self._kind!r})"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Lets go of the connection or the files, and of every cache."""
        vars(self).pop("_texts", None)
        self._checked = None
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
        partial: bool = True,
    ) -> Results:
        """Any word may match. Words in quotation marks are a phrase that must occur.

        `literal` takes the words only as they are typed. With `prefix`, the last may be unfinished.
        A hit has every word if `all_words` is set, and none of those in `exclude`, in any form.

        `filters` gives stored fields a value, a `Range` or a list of either. `facets` names fields whose
        values are counted, and `sort` one to order by, or "-year" to descend. With any of these three,
        an empty query matches every document.
        A snippet comes from any searched column; with `shown_columns`, only from those and the text fields.
        Without `partial`, hits that share only letters with the query are given only if there are no others.
        """
        request = Request(query, stemming, literal, prefix, all_words, _texts(exclude), self._synonyms)
        display = _display(offset, limit, shown_columns)._replace(highlight=highlight, partial=partial)
        selection = Selection.of(filters, facets, sort)

        def run(snapshot: Snapshot, schema: Schema) -> Results:
            collect = self._by_columns(snapshot, schema) if selection else snapshot.collect
            results = self._search(snapshot, schema, collect).run(request, selection, display)
            if results.searched_for:
                self._tell_of_sound_keys(schema)
            return results

        return self._read(run)

    def passages(
        self,
        query: str,
        limit: int = 5,
        offset: int = 0,
        *,
        stemming: bool = True,
        literal: bool = False,
        prefix: bool = False,
        all_words: bool = False,
        exclude: str | Iterable[str] = (),
        filters: Mapping[str, Any] | None = None,
        shown_columns: Iterable[str] | None = None,
    ) -> list[Passage]:
        """The parts of documents that best answer a question, of 1,200 characters at most.

        The options are those of `search`. `filters` choose documents, and the rest is asked of each passage.

        >>> import tempfile
        >>> from mnsearch import Index
        >>> text = "1 дүгээр зүйл.Амралт\\n1.1.15 хоног амарна.\\n2 дугаар зүйл.Цалин\\n2.1.Сар бүр өгнө."
        >>> with tempfile.TemporaryDirectory() as folder, Index(folder) as index:
        ...     added = index.add({"id": "журам", "text": text})
        ...     index.passages("Хэдэн хоног амрах вэ?")[0].heading
        '1 дүгээр зүйл.Амралт'
        """
        request = Request(query, stemming, literal, prefix, all_words, _texts(exclude), self._synonyms)
        display, selection = _display(offset, limit, shown_columns), Selection.of(filters, (), None)

        def run(snapshot: Snapshot, schema: Schema) -> list[Passage]:
            if not self._engine.keeps_doc_values:
                raise NoPassagesError(f"--engine {self._kind} has no passages")
            if not schema.has_passages:
                raise NoPassagesError(f"{self.name} has an older format; passages need `{_reindex(schema)}`")
            return self._search(snapshot, schema, snapshot.collect).passages(request, selection, display)

        return self._read(run)

    def columns(self) -> list[str]:
        """The names of the stored fields, in alphabetical order."""
        try:
            return self._read(lambda snapshot, schema: names(self._by_columns(snapshot, schema)))
        except NoIndexError:
            return []

    def suggest(self, text: str, limit: int = 10) -> list[str]:
        """The text with its last, unfinished word completed from the index's words, the likeliest first."""
        if not isinstance(limit, int) or limit < 0:
            raise UsageError("limit is a whole number, 0 or more")
        return self._read(
            lambda snapshot, schema: suggestions(checked(text), schema, snapshot.vocabulary(schema), limit)
        )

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
        request = Request(query, stemming, literal, prefix, synonyms=self._synonyms)

        def run(snapshot: Snapshot, schema: Schema) -> dict[str, list[Piece]]:
            counts = counts_by(self._doc_values(snapshot, schema))
            built = build(request, schema, snapshot.vocabulary(schema), counts=counts)
            return marked(Document(dict(document)), schema, Highlighter(schema, built, self._texts))

        return self._read(run)

    def __contains__(self, id: str | int) -> bool:
        return self.get(id) is not None

    def __len__(self) -> int:
        return self._engine.count()

    def words(self, text: str, *, stemming: bool = True) -> list[Word]:
        """How this index analyses a text: each word with its lemma and its offsets."""
        return words(self._schema().words.analyze(text), stemming=stemming)

    def terms(self, text: str, *, stemming: bool = True) -> list[str]:
        """The terms by which a text's words match in this index, without its stop words."""
        forms, lemmas = self._schema().words.both(text)
        return (lemmas if stemming else forms).split()

    @property
    def variant(self) -> str:
        """The variant that the index was made with."""
        return self._manifest().variant

    def info(self) -> IndexInfo:
        """What the index holds, and how it was made."""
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
            reading = replace(reading, cyrillic_only=schema.cyrillic_only)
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
        wanted = [_id(one) for given in ids for one in ([given] if isinstance(given, str | int) else given)]
        with self._writing:
            return self._engine.delete(wanted, self._schema())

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

    # One snapshot for each question

    def _read(self, question: Callable[[Snapshot, Schema], T]) -> T:
        """It is asked again if the index was rebuilt meanwhile."""
        while True:
            checked = self._checked
            with self._engine.snapshot() as snapshot, suppress(ReplacedError):
                manifest = self._existing(snapshot.manifest)
                if checked and checked[0] == manifest:
                    answer = question(snapshot, checked[1])
                    if not snapshot.is_stale():
                        return answer
                    continue
            self._schema(manifest)  # It may rebuild the index, which it cannot under a snapshot.

    @cached_property
    def _texts(self) -> "TextCache":
        from indexing.highlight.cache import TextCache  # The lemmatizer alone needs no other package.

        return TextCache()

    def _search(self, snapshot: Snapshot, schema: Schema, collect: Collect) -> Search:
        return Search(
            schema, snapshot.vocabulary(schema), collect, self._texts, self._doc_values(snapshot, schema)
        )

    def _doc_values(self, snapshot: Snapshot, schema: Schema) -> Collect | None:
        return snapshot.collect if self._engine.keeps_doc_values and schema.has_doc_values else None

    def _by_columns(self, snapshot: Snapshot, schema: Schema) -> Collect:
        """For filters, counts and sorting."""
        if snapshot.has_doc_values(schema):
            return snapshot.collect
        if self._engine.keeps_doc_values:
            cause = "documents that another program wrote" if schema.has_doc_values else "an older format"
            slow = f"{self.name} has {cause}, so filters read every document"
            self._tell_once(f"{slow}; `{_reindex(schema)}` makes them fast.")
        return snapshot.scan

    def _tell_of_sound_keys(self, schema: Schema) -> None:
        """Only to someone who types so that they would help, and who did not choose the model."""
        if (
            schema.declared.corrects_spelling
            and not schema.has_sound_keys
            and "model_version" not in self._given
        ):
            self._tell_once(
                f"{self.name} keeps model {schema.model_version}. After `mnsearch reindex --model-version "
                f"{model.newest()}` it would also find documents written in Latin letters, weigh titles "
                "more, and not match by an ending alone."
            )

    def _tell_once(self, notice: str) -> None:
        if self._told.setdefault(notice, first := object()) is first:
            self._notify(notice)

    # Keeping the rules and the stored terms in step

    def _existing(self, manifest: Manifest | None) -> Manifest:
        if manifest is None:
            raise NoIndexError.at(self.name)
        return manifest

    def _manifest(self) -> Manifest:
        return self._existing(self._engine.manifest())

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

    def _schema(self, manifest: Manifest | None = None) -> Schema:
        """The schema of the index, once that is known to give the stored terms."""
        manifest = manifest or self._manifest()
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
        self._checked = manifest if manifest.matches(schema) else Manifest.of(schema), schema
        return schema
