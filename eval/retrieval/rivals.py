"""Other people's systems in our table: a function from text to terms, or a TREC run."""

import re
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from importlib import import_module
from math import isfinite
from os import PathLike
from pathlib import Path
from traceback import extract_tb
from urllib.parse import unquote

from analyzer.errors import InputError, UsageError
from analyzer.files.textfile import StrPath, read_lines
from analyzer.text.tokenizer import Token
from indexing.schema.analyzers import AnalyzedText, Both, MakeRow, ReadRows, TextAnalyzer
from indexing.schema.schema import Schema
from indexing.schema.variants import VARIANTS
from qrels.collection import Collection

TermsOf = Callable[[str], Iterable[str]]
Run = dict[str, dict[str, float]]  # by query, the scores of documents

_BLANK = re.compile(r"\s+")
_MODULE = re.compile(r"\w[\w.-]*(?<!\.py)").fullmatch
_SURROGATE = re.compile("[\ud800-\udfff]").search


def checked_name(name: object, taken: Iterable[str] = ()) -> str:
    """It also names a run's file, and stands in its last column."""
    if not isinstance(name, str) or not re.fullmatch(r"\w[\w.:+-]*", name):
        raise UsageError(f"{name!r} cannot name a variant: use letters, digits and . : + -")
    if name in (*VARIANTS, "all", *taken):
        raise UsageError(f"'{name}' is the name of another variant; choose another")
    return name


def _cause(error: BaseException) -> str:
    """With the file and line that raised it, since no traceback is shown."""
    frames = (frame for frame in extract_tb(error.__traceback__) if frame.filename != __file__)
    own = [frame for frame in frames if "importlib" not in frame.filename]
    place = f" ({own[-1].filename}, line {own[-1].lineno})" if own else ""
    return f"{type(error).__name__}: {error}{place}"


def imported(name: str) -> TermsOf:
    """module:function, from the working folder or the installed packages."""
    module, _, attribute = name.partition(":")
    if not all(step.isidentifier() for step in attribute.split(".")) or not _MODULE(module):
        raise UsageError(
            f"variant '{name}' is not MODULE:FUNCTION; for stem in sub/mine.py, write sub.mine:stem"
        )
    sys.path.insert(0, folder := str(Path.cwd()))
    try:
        found = import_module(module)
        for step in attribute.split("."):
            found = getattr(found, step)
    except (Exception, SystemExit) as error:  # The module is the user's, and may raise anything.
        raise UsageError(f"cannot import variant '{name}': {_cause(error)}") from error
    finally:
        sys.path.remove(folder)
    if not callable(found):
        raise UsageError(f"variant '{name}' is no function")
    return found


class _FunctionAnalyzer:
    """The function gives no offsets, so each of its terms spans the whole text."""

    def __init__(self, name: str, function: TermsOf, plain: TextAnalyzer) -> None:
        self._name, self._function, self.forms = name, function, plain.forms
        self.settings, self.fingerprint, self.versions = plain.settings, plain.fingerprint, plain.versions

    def terms(self, text: str) -> list[str]:
        try:
            given = self._function(text)
            terms = [given] if isinstance(given, str | None) else list(given)
        except (Exception, SystemExit) as error:
            raise UsageError(f"variant '{self._name}' failed on {text[:40]!r}: {_cause(error)}") from error
        if isinstance(given, str) or not all(isinstance(term, str) for term in terms):
            raise UsageError(f"variant '{self._name}' must give a list of strings, but gave {given!r:.60}")
        if _SURROGATE("".join(filter(None, terms))):
            raise UsageError(
                f"variant '{self._name}' gave a term that is not valid Unicode for {text[:40]!r}"
            )
        return [_BLANK.sub("_", term.strip()) for term in terms if term and term.strip()]

    def tokens(self, text: str) -> list[Token]:
        return [Token(term, 0, len(text)) for term in self.terms(text)]

    def both(self, text: str) -> Both:
        return "", " ".join(self.terms(text))

    def analyze(self, text: str) -> AnalyzedText:
        tokens = self.tokens(text)
        return AnalyzedText(text, [], tokens, ("", " ".join(token.term for token in tokens)))

    def rows(self, make: MakeRow) -> ReadRows:
        return lambda text: make(*self.both(text))


class FunctionSchema(Schema):
    """To an engine it is variant `none`, with other terms."""

    can_be_pickled = False

    def __init__(self, name: str, function: TermsOf, model_version: int) -> None:
        super().__init__("none", comparable=False, model_version=model_version)
        self.variant, self.words = name, _FunctionAnalyzer(name, function, self.words)


def _read_run(path: StrPath, collection: Collection) -> tuple[str, Run]:
    """Its tag, and its scores for the collection's queries."""
    queries = {name for query_set in collection.query_sets for name in query_set.queries}
    documents = {document.id for document in collection.documents}
    run: Run = defaultdict(dict)
    tag = ""
    for number, line in read_lines(path):
        if not (cells := line.split()):
            continue
        try:
            query, _, document, _, score, *rest = cells
            if not isfinite(value := float(score)):
                raise ValueError(score)
        except ValueError:
            raise InputError(path, number, "expected a TREC run: query Q0 document rank score tag") from None
        query, document = (
            n if n in known else unquote(n) for n, known in ((query, queries), (document, documents))
        )
        if document not in documents:
            raise InputError(path, number, f"the collection has no document '{document}'")
        if document in run[query]:
            raise InputError(path, number, f"query '{query}' has document '{document}' twice")
        run[query][document], tag = value, tag or "".join(rest[:1])
    if queries.isdisjoint(run):
        raise InputError(path, None, "has none of the collection's queries; --out writes runs with their ids")
    return tag, run


def coverage_notes(runs: Mapping[str, Run], collection: Collection) -> Iterator[str]:
    """A run that lacks queries, or has others, may have been made for other topics."""
    queries = {name for query_set in collection.query_sets for name in query_set.queries}
    for name, run in runs.items():
        begun = [one.queries for one in collection.query_sets if not run.keys().isdisjoint(one.queries)]
        if lacking := sum(query not in run for own in begun for query in own):
            yield f"Run {name} lacks {lacking} of {sum(map(len, begun))} queries, which score 0."
        if others := sorted(run.keys() - queries):
            yield f"Run {name} has queries that are not scored, such as '{others[0]}': {len(others)} in all."


def read_runs(
    given: StrPath | Iterable[StrPath] | Mapping[str, StrPath], collection: Collection, taken: Sequence[str]
) -> dict[str, Run]:
    """A run without a name of the caller's takes its tag; or if that is taken, its file's name."""
    paths = [given] if isinstance(given, str | PathLike) else given
    runs: dict[str, Run] = {}
    for name, path in paths.items() if isinstance(paths, Mapping) else ((None, path) for path in paths):
        tag, run = _read_run(path, collection)
        names = (re.sub(r"[^\w.:+-]", "_", own) for own in (tag, Path(path).name, f"run-{len(runs) + 1}"))
        free = (own for own in names if own[:1].isalnum() and own not in (*VARIANTS, "all", *taken, *runs))
        runs[checked_name(name or next(free), [*taken, *runs])] = run
    return runs
