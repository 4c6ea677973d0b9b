"""Times typed queries and suggestions against clean searches, on many made-up abstracts.

python benchmarks/typing_time.py COLLECTION WORDS [COUNT [FOLDER]]

The abstracts are those of scale.py. An index in FOLDER is kept, and used again. Each kind of query is timed
in CPU time, in a process of its own, on keywords that it has not met, after others have warmed it up.
"""

import multiprocessing
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from measure import MNSEARCH
from scale import write_abstracts

from analyzer.files.limits import QUERY_CHARACTERS
from eval.retrieval.retyping import KINDS, retype
from indexing.index import Index
from qrels import collection

_QUERIES = 150


def _unfinished(text: str) -> str:
    *words, last = text.split()
    return " ".join((*words, last[: max(1, len(last) // 2)]))


def _milliseconds(call: Callable[[str], object], text: str) -> float:
    start = time.process_time()
    call(text)
    return 1000 * (time.process_time() - start)


def _times(folder: Path, method: str, texts: list[str]) -> list[float]:
    call = getattr(Index(folder), method)
    return [_milliseconds(call, text) for text in texts]


def _report(folder: Path, queries: list[str]) -> None:
    typed = {kind: [retype(query, kind) for query in queries] for kind in KINDS}
    runs = {
        "clean": ("search", queries),
        **{kind: ("search", texts) for kind, texts in typed.items()},
        "suggest": ("suggest", list(map(_unfinished, queries))),
        "suggest, latin": ("suggest", list(map(_unfinished, typed["latin"]))),
    }
    with multiprocessing.Pool(1, maxtasksperchild=1) as pool:
        peer: tuple[float, float] | None = None
        for name, (method, texts) in runs.items():
            times = pool.apply(_times, (folder, method, texts))
            median, mean = statistics.median(times[-_QUERIES:]), statistics.mean(times[-_QUERIES:])
            peer = peer or (median, mean)
            print(
                f"{name:15} median {median:5.1f} ms ×{median / peer[0]:.2f}  "
                f"mean {mean:5.1f} ms ×{mean / peer[1]:.2f}  first {times[0]:4.0f} ms",
                flush=True,
            )
        for name, texts in ("clean", queries), ("latin", typed["latin"]):
            _, longest = pool.apply(
                _times, (folder, "search", [texts[0], " ".join(texts)[:QUERY_CHARACTERS]])
            )
            print(f"{QUERY_CHARACTERS:,} characters, {name}: {longest:.0f} ms")


def main() -> None:
    real = collection.load(sys.argv[1])
    count = int(sys.argv[3]) if sys.argv[3:] else 100_000
    with tempfile.TemporaryDirectory() as scratch:
        file, folder = Path(scratch, "abstracts.jsonl"), Path(*sys.argv[4:5] or (scratch, "index"))
        if not folder.exists():
            text = [word for document in real.documents for part in document.texts for word in part.split()]
            write_abstracts(file, text, Path(sys.argv[2]).read_text("utf-8").split(), count)
            subprocess.run([*MNSEARCH, "index", str(file), "--index", str(folder)], check=True)
        _report(folder, list(real.query_sets[0].queries.values())[::4][: 2 * _QUERIES])


if __name__ == "__main__":
    main()
