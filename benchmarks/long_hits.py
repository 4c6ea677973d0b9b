"""A search whose hits are 775 KB each, against the same search among abstracts.

python benchmarks/long_hits.py COLLECTION TEXTS...

The queries are the collection's. The long documents are made of its sentences and those of TEXTS.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path

import texts

from indexing.index import Index
from qrels import collection


def milliseconds(index: Index, query: str) -> float:
    start = time.process_time()
    index.search(query)
    return 1000 * (time.process_time() - start)


def main() -> None:
    real = collection.load(sys.argv[1])
    queries = list(real.query_sets[0].queries.values())[::10]
    sentences = texts.sentences_of([str(real.folder / "documents.jsonl"), *sys.argv[2:]])
    with tempfile.TemporaryDirectory() as scratch:
        short, long = Index(Path(scratch, "short")), Index(Path(scratch, "long"))
        short.add(document.source for document in real.documents)
        long.add(texts.documents(sentences, 20, 775_000))
        for index in short, long:
            index.search(queries[0], limit=0)
        first = milliseconds(long, queries[0])
        times = [(milliseconds(short, query), milliseconds(long, query)) for query in queries]
    for name, average in ("median", statistics.median), ("mean", statistics.mean):
        among_short, among_long = map(average, zip(*times, strict=True))
        ratio = among_long / among_short
        print(f"{name:6}  abstracts {among_short:.1f} ms  long {among_long:.1f} ms  ×{ratio:.2f}")
    print(f"the first search that meets the long documents {first:.0f} ms")


if __name__ == "__main__":
    main()
