"""Indexes many made-up abstracts with the embedded engine, then searches them.

python benchmarks/scale.py COLLECTION WORDS [COUNT [VARIANT...]]

An abstract has 150 words. Half come from the real collection, in runs of five. Half come from WORDS,
a list by frequency, by Zipf's law; and one is misspelt, so that the vocabulary never ends.
"""

import json
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import accumulate
from pathlib import Path

import psutil
from measure import MNSEARCH

from indexing.index import Index
from qrels import collection


def write_abstracts(path: Path, text: list[str], words: list[str], count: int) -> None:
    runs = [" ".join(text[start : start + 5]) for start in range(len(text) - 5)]
    zipf = list(accumulate(1 / rank for rank in range(10, len(words) + 10)))
    chance = random.Random(1)
    with path.open("w", encoding="utf-8") as file:
        for number in range(count):
            misspelt = chance.choice("абгдлмнорстуэ") + chance.choice(words)
            parts = [*chance.choices(runs, k=13), *chance.choices(words, cum_weights=zipf, k=74), misspelt]
            record = {"id": number, "title": " ".join(chance.choices(runs, k=2)), "text": " ".join(parts)}
            file.write(json.dumps(record, ensure_ascii=False) + "\n")


def timed(command: list[str]) -> tuple[float, str]:
    """Seconds; and busy cores and peak memory, summed over the process and its workers."""
    start, own, mapped = time.perf_counter(), 0, 0
    busy: dict[int, float] = {}
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            try:
                family = [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]
                memory = [member.memory_info() for member in family]
                busy |= {member.pid: sum(member.cpu_times()[:2]) for member in family}
            except psutil.NoSuchProcess:
                continue
            own = max(own, sum(info.rss - info.shared for info in memory))
            mapped = max(mapped, sum(info.rss for info in memory))
            time.sleep(0.2)
    if process.returncode:
        sys.exit(process.returncode)
    seconds = time.perf_counter() - start
    cores = sum(busy.values()) / seconds
    return seconds, f"{cores:.1f} cores  {own / 1e6:4.0f} MB ({mapped / 1e6:.0f} with mapped files)"


def median_search(folder: Path, queries: list[str]) -> float:
    index, times = Index(folder), []
    for query in queries:
        start = time.perf_counter()
        index.search(query, highlight=False)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def main() -> None:
    real = collection.load(sys.argv[1])
    count = int(sys.argv[3]) if sys.argv[3:] else 100_000
    text = [word for document in real.documents for part in document.texts for word in part.split()]
    queries = list(real.query_sets[0].queries.values())[::4]
    with tempfile.TemporaryDirectory() as scratch:
        file, folder = Path(scratch) / "abstracts.jsonl", Path(scratch) / "index"
        write_abstracts(file, text, Path(sys.argv[2]).read_text("utf-8").split(), count)
        print(f"{count:,} abstracts, {file.stat().st_size / 1e6:.0f} MB")
        rates: list[float] = []
        for variant in sys.argv[4:] or ["none", "learned", "combined"]:
            seconds, usage = timed(
                [*MNSEARCH, "index", str(file), "--index", str(folder), "--variant", variant]
            )
            rates.append(count / seconds)
            print(
                f"{variant:9} {seconds:6.1f} s  {rates[-1]:5.0f}/s  ×{rates[-1] / rates[0]:.2f}  "
                f"{usage}  "
                f"median search {median_search(folder, queries):.1f} ms",
                flush=True,
            )
            shutil.rmtree(folder)


if __name__ == "__main__":
    main()
