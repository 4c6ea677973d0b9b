"""The traditional script, as `python -m eval.traditional` scores it, and MAP across the scripts."""

from functools import cache, partial

from eval.lemmatization import scripts
from eval.published.cells import Rows, fraction, percent
from eval.published.measures import mean_map, queries
from eval.published.sets import located
from eval.retrieval import experiment

_SETS = {
    "bichig-words": "800 words that Wiktionary's editors wrote in both scripts: the same term",
    "bichig-forms": "Inflected forms of songs, by count: the same term",
    "bichig-typed": "Forms of reviews as they were typed, by count: a lemma of the lexicon",
}


def _agreement(name: str, half: str | None) -> str:
    return percent(scripts.percent(scripts.outcomes(located(name), half)))


def _words() -> Rows:
    return [
        ["Percent", "All", "Held-out half"],
        *(
            (label, partial(_agreement, name, None), partial(_agreement, name, "held-out"))
            for name, label in _SETS.items()
        ),
    ]


@cache
def _across(part: str) -> tuple[str, str]:
    converter = scripts.Converter()
    converted = getattr(converter, part)(queries("num"))
    single = type(converted)(converted.folder, converted.documents, converted.query_sets[:1], [])
    found = experiment.score_queries(single, [experiment.schema_for("combined", single)])["map"].mean()
    share, counts = 100 * found / mean_map("num", "single", "combined"), converter.counts
    return percent(100 * counts[True] / counts.total()) + "%", f"{fraction(found)} ({percent(share)}%)"


def _map() -> Rows:
    rows = ([part.capitalize(), *_across(part)] for part in ("documents", "queries"))
    return [["In the traditional script", "Words converted", "MAP (share of Cyrillic alone)"], *rows]


TABLES = {"traditional-words": _words, "traditional-map": _map}
