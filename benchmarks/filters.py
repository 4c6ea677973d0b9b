"""Times searches with filters, counts and sorting.

python benchmarks/filters.py COLLECTION [COUNT [ENGINE URL]]

A document has 150 words of the real collection, in runs of five, and a made-up year, kind and date.
On a server, they stay in the index `filters`.
"""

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

OPTIONS: dict[str, Any] = {
    "filters": {"date": Range("2010", "2019-06")},
    "facets": ["kind", "year"],
    "sort": "-date",
}


def documents(text: list[str], count: int) -> Iterator[dict[str, Any]]:
    runs = [" ".join(text[start : start + 5]) for start in range(len(text) - 5)]
    chance = random.Random(1)
    for number in range(count):
        year = chance.randint(1992, 2025)
        date = f"{year}.{chance.randint(1, 12):02}.{chance.randint(1, 28):02}"
        words = " ".join(chance.choices(runs, k=30))
        yield {"id": number, "text": words, "year": year, "date": date, "kind": chance.choice(text[:50])}


def milliseconds(index: Index, query: str, **options: Any) -> float:
    start = time.perf_counter()
    index.search(query, highlight=False, **options)
    return 1000 * (time.perf_counter() - start)


def report(index: Index, queries: list[str]) -> None:
    plain = statistics.median(milliseconds(index, query) for query in queries)
    before = psutil.Process().memory_info().rss
    print(f"plain search {plain:.0f} ms; first with fields {milliseconds(index, '', **OPTIONS):.0f} ms")
    times = [[milliseconds(index, query, **OPTIONS) for _ in range(2)] for query in queries]
    new, again = map(statistics.median, zip(*times, strict=True))
    print(f"new query {new:.0f} ms, at most {max(times)[0]:.0f}; again {again:.0f} ms")
    print(f"{(psutil.Process().memory_info().rss - before) / 1e6:.0f} MB more")


def main() -> None:
    real = collection.load(sys.argv[1])
    text = [word for document in real.documents for part in document.texts for word in part.split()]
    queries = list(real.query_sets[0].queries.values())[::20][:30]
    with tempfile.TemporaryDirectory() as folder:
        index = Index("filters", engine=sys.argv[3], url=sys.argv[4]) if sys.argv[3:] else Index(folder)
        index.add(documents(text, int(sys.argv[2]) if sys.argv[2:] else 100_000))
        report(index, queries)


if __name__ == "__main__":
    main()
