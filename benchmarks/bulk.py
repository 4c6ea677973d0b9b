"""Bulk indexing with the analyzer `mongolian` against `standard`, on one node that has the plugin.

python benchmarks/bulk.py TEXT --url http://127.0.0.1:9200
"""

import argparse
import json
import random
import statistics
import time
import urllib.request
import uuid
from pathlib import Path
from typing import Any

ANALYZERS = ("standard", "mongolian")
LINES_IN_DOCUMENT = 10
DOCUMENTS_IN_REQUEST = 1000


def request(method: str, url: str, body: bytes | None = None) -> Any:
    call = urllib.request.Request(url, body, {"Content-Type": "application/json"}, method=method)
    with urllib.request.urlopen(call, timeout=300) as response:
        return json.load(response)


def bulk_bodies(lines: list[str], documents: int) -> list[bytes]:
    rng = random.Random(1)
    texts = (" ".join(rng.choices(lines, k=LINES_IN_DOCUMENT)) for _ in range(documents))
    actions = ['{"index":{}}\n' + json.dumps({"text": text}, ensure_ascii=False) + "\n" for text in texts]
    return [
        "".join(actions[start : start + DOCUMENTS_IN_REQUEST]).encode()
        for start in range(0, documents, DOCUMENTS_IN_REQUEST)
    ]


def rate(url: str, analyzer: str, bodies: list[bytes]) -> float:
    """Documents a second, into a new index, until they can be searched."""
    index = f"{url}/bulk-benchmark-{uuid.uuid4().hex}"
    definition = {
        "settings": {"number_of_replicas": 0},
        "mappings": {"properties": {"text": {"type": "text", "analyzer": analyzer}}},
    }
    request("PUT", index, json.dumps(definition).encode())
    try:
        start = time.perf_counter()
        for body in bodies:
            if request("POST", f"{index}/_bulk?filter_path=errors", body)["errors"]:
                raise SystemExit("The server rejected documents.")
        request("POST", f"{index}/_refresh")
        seconds = time.perf_counter() - start
        return int(request("GET", f"{index}/_count")["count"]) / seconds
    finally:
        request("DELETE", index)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path, help="a file with a sentence on each line")
    parser.add_argument("--url", required=True)
    parser.add_argument("--documents", type=int, default=20_000)
    parser.add_argument("--rounds", type=int, default=10)
    parser.add_argument("--warm-up", type=int, default=3, help="rounds that are not counted")
    args = parser.parse_args()

    bodies = bulk_bodies(args.text.read_text("utf-8").splitlines(), args.documents)
    print(f"{args.documents} documents, {sum(map(len, bodies)) / 1e6:.0f} MB")
    rounds = []
    for number in range(-args.warm_up, args.rounds):
        # The order alternates, so that a drift in the machine's speed favours neither.
        order = ANALYZERS if number % 2 else ANALYZERS[::-1]
        rates = {analyzer: rate(args.url, analyzer, bodies) for analyzer in order}
        if number >= 0:
            rounds.append(rates)
    for analyzer in ANALYZERS:
        print(f"{analyzer:10} {statistics.median(rates[analyzer] for rates in rounds):7.0f} documents/s")
    ratios = [rates["mongolian"] / rates["standard"] for rates in rounds]
    print(
        f"ratio      {statistics.median(ratios):7.0%} (median; from {min(ratios):.0%} to {max(ratios):.0%})"
    )


if __name__ == "__main__":
    main()
