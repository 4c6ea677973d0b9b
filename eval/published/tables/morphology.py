"""Inflection on the noun paradigms, and the guess of parts of speech."""

from statistics import mean

from analyzer.core import Analyzer
from analyzer.errors import UnavailableError
from eval.lemmatization.inflection import guessed_tags, outcomes
from eval.published.cells import Rows, percent
from eval.published.sets import located


def _row(name: str, right: list[bool]) -> list[str]:
    return [name, f"{len(right):,}", percent(100 * mean(right))]


def _inflection() -> Rows:
    path, analyzer = located("unimorph"), Analyzer()
    rows = [["Half", "Forms", "Percent right"]]
    for name, held_out in (("Held out", True), ("Tuning", False)):
        rows.append(
            _row(name, [one.given == one.gold for one in outcomes(path, analyzer, held_out=held_out)])
        )
    return rows


def _parts_of_speech() -> Rows:
    if not (path := located("news-counts").with_name("wordnet.tsv")).exists():
        raise UnavailableError(f"{path} is missing")
    return [["Tag", "Held-out lemmas", "Percent right"], _row("Guessed by its ending", guessed_tags(path))]


TABLES = {"inflection": _inflection, "parts-of-speech": _parts_of_speech}
