"""Typed queries, as `mnsearch eval --typed` scores them, and texts, as `python -m eval.cyrillic` does."""

from functools import cache, partial
from itertools import islice
from pathlib import Path

from analyzer.errors import UnavailableError
from eval.published.cells import Cell, Rows, fraction, percent
from eval.published.measures import mean_map
from eval.published.sets import located
from eval.typed import accuracy

# Each with `--typed` and `--literal`.
_QUERIES = {
    "Clean": (None, False),
    "Clean, with `--literal`": (None, True),
    "In Latin letters": ("latin", False),
    "In Latin letters, with `--literal`: by sound keys alone": ("latin", True),
    "Without ө and ү": ("keyboard", False),
    "With one misspelling": ("typos", False),
}
_POSTS = Path(__file__).parents[3] / "tests" / "data" / "typed_posts.tsv"
_SENTENCES, _SEED = 500, 1
_TEXTS = {
    f"`num`, first {_SENTENCES} sentences, simulated typing": "num",
    "`freebsd`, the same": "freebsd",
    "Model-written posts and advertisements": None,
}


def _shares(kind: str, half: str | None, typed: str | None, literal: bool) -> str:
    found = mean_map("num", kind, "combined", half, typed=typed, literal=literal)
    share = 100 * found / mean_map("num", kind, "combined", half)
    return fraction(found) + (f" ({percent(share)}%)" if typed else "")


def _queries() -> Rows:
    columns = [(kind, half) for kind in ("single", "set") for half in (None, "held-out")]
    return [
        ["Queries", "Single keywords", "held out", "Keyword sets", "held out"],
        *([label, *(_shares(*column, *how) for column in columns)] for label, how in _QUERIES.items()),
    ]


@cache
def _tally(name: str | None) -> accuracy.Tally:
    if name:
        return accuracy.tally(islice(accuracy.simulated(located(name), _SEED), _SENTENCES))
    if not _POSTS.is_file():
        raise UnavailableError(f"{_POSTS.name} is only in a clone of mongolian-search")
    return accuracy.tally(accuracy.given(_POSTS))


def _count(name: str | None, kind: str) -> str:
    return f"{_tally(name).counts[kind]:,}"


def _right(name: str | None, kind: str) -> str:
    return percent(100 * _tally(name).right[kind] / _tally(name).counts[kind]) + "%"


def _words() -> Rows:
    def cells(name: str | None) -> list[Cell]:
        return [partial(figure, name, kind) for kind in accuracy.KINDS for figure in (_count, _right)]

    header = ["Text", *(heading for kind in accuracy.KINDS for heading in (f"{kind} words", "Right"))]
    return [header, *([label, *cells(name)] for label, name in _TEXTS.items())]


TABLES = {"typed-queries": _queries, "typed-words": _words}
