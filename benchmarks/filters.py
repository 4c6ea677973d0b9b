"""Times a search with a range, a facet and a sort against a plain one, each in a new process after a write.

python benchmarks/filters.py COLLECTION [COUNT [ENGINE URL | FOLDER]]

A document has 50 words of the real collection, in runs of five, and a made-up year, kind and date.
They stay in FOLDER, or on a server in the index `filters`, and a later run finds them there.
"""

import multiprocessing
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from typing import Any

import psutil

from mnsearch import Index, Range
from qrels import collection

OPTIONS: dict[str, Any] = {"filters": {"date": Range("2010", "2019-06")}, "facets": "kind", "sort": "-date"}
PROCESSES = 5


def documents(text: list[str], count: int) -> Iterator[dict[str, Any]]:
    runs = [" ".join(text[start : start + 5]) for start in range(len(text) - 5)]
    chance = random.Random(1)
    for number in range(count):
        year = chance.randint(1992, 2025)
        date = f"{year}.{chance.randint(1, 12):02}.{chance.randint(1, 28):02}"
        words = " ".join(chance.choices(runs, k=10))
        yield {"id": number, "text": words, "year": year, "date": date, "kind": chance.choice(text[:50])}


def timed(where: dict[str, Any], queries: list[str], options: dict[str, Any]) -> tuple[float, float, float]:
    """Milliseconds of the first search and of a median later one, and the process's megabytes."""
    index, times = Index(**where), []
    index.suggest(queries[0][:3])  # Loading the model would hide the difference.
    index.terms(" ".join(queries))
    for query in queries:
        start = time.perf_counter()
        index.search(query, **options)
        times.append(1000 * (time.perf_counter() - start))
    memory = psutil.Process().memory_info()
    return times[0], statistics.median(times[1:]), (memory.rss - getattr(memory, "shared", 0)) / 1e6


def after_a_write(where: dict[str, Any], queries: list[str], options: dict[str, Any]) -> list[float]:
    runs = []
    for number in range(PROCESSES):
        Index(**where).add({"id": f"new {number}", "text": queries[number], "date": "2015-01-01"})
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            runs.append(pool.apply(timed, (where, queries[number::PROCESSES], options)))
    return list(map(statistics.median, zip(*runs, strict=True)))


def main() -> None:
    real = collection.load(sys.argv[1])
    text = [word for document in real.documents for part in document.texts for word in part.split()]
    queries = list(real.query_sets[0].queries.values())[::20][:50]
    with tempfile.TemporaryDirectory() as folder:
        where: dict[str, Any] = {"name": sys.argv[3] if sys.argv[3:] else folder}
        if sys.argv[4:]:
            where = {"name": "filters", "engine": sys.argv[3], "url": sys.argv[4]}
        count = int(sys.argv[2]) if sys.argv[2:] else 100_000
        with Index(**where) as index:
            if len(index) < count:
                index.add(documents(text, count))
        plain, filtered = (after_a_write(where, queries, options) for options in ({}, OPTIONS))
    for name, one, other in zip(("first, ms", "later, ms", "memory, MB"), plain, filtered, strict=True):
        print(f"{name:12}plain {one:6.1f}  filtered {other:6.1f}  ratio {other / one:.1f}")


if __name__ == "__main__":
    main()
