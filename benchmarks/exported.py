"""Scores the files of `mnsearch export` on a node with the plugin, for queries typed in each way.

python benchmarks/exported.py COLLECTION URL [STEP [FIRST]]

Every STEP-th query is asked, from number FIRST. The documents stay in the index `exported`.
"""

import json
import sys
import urllib.request
from collections.abc import Callable
from statistics import mean
from typing import Any

import pytrec_eval

from eval.retrieval.retyping import retype
from mnsearch import export
from qrels import collection

DEPTH = 100
BATCH = 50
PLACE = "QUERY"


def send(url: str, method: str, *lines: Any) -> Any:
    data = "".join(json.dumps(line) + "\n" for line in lines).encode()
    request = urllib.request.Request(url, data or None, {"Content-Type": "application/json"}, method=method)
    with urllib.request.urlopen(request) as response:
        return json.load(response)


def hits(index: str, body: dict[str, Any], texts: list[str]) -> list[list[dict[str, Any]]]:
    template, found = json.dumps(body | {"_source": False}), []
    for start in range(0, len(texts), BATCH):
        bodies = (template.replace(f'"{PLACE}"', json.dumps(text)) for text in texts[start : start + BATCH])
        lines = [line for one in bodies for line in map(json.loads, ("{}", one))]
        found += [answer["hits"]["hits"] for answer in send(f"{index}/_msearch", "POST", *lines)["responses"]]
    return found


def main(folder: str, url: str, step: str = "1", first: str = "0") -> None:
    given, index, bodies = collection.load(folder), f"{url}/exported", export(PLACE)
    send(f"{index}?ignore_unavailable=true", "DELETE")
    send(index, "PUT", bodies["index.json"])
    lines = [line for one in given.documents for line in ({"index": {"_id": one.id}}, one.source)]
    send(f"{index}/_bulk?refresh=true", "POST", *lines)
    rankings = {"query.json": bodies["query.json"]["query"], "match": {"match": {"mnsearch": PLACE}}}
    typists: dict[str, Callable[[str], str]] = {
        "as they are": str,
        "latin": lambda text: retype(text, "latin"),
        "keyboard": lambda text: retype(text, "keyboard"),
    }
    for number, whole in enumerate(given.query_sets):
        some = whole.only(list(whole.queries)[int(first) :: int(step)])
        judge = pytrec_eval.RelevanceEvaluator(some.judgments, {"map"})
        for typing, typist in typists.items():
            texts, row = list(map(typist, some.queries.values())), []
            for name, query in rankings.items():
                found = hits(index, {"query": query, "size": DEPTH}, texts)
                run = ({hit["_id"]: hit["_score"] for hit in own} for own in found)
                scores = judge.evaluate(dict(zip(some.queries, run, strict=True)))
                row.append(f"{name} {mean(scores.get(key, {'map': 0})['map'] for key in some.queries):.3f}")
            firsts = [own[0] for own in hits(index, bodies["query.json"] | {"size": 1}, texts) if own]
            row.append(f"highlighted {mean('highlight' in hit for hit in firsts):.1%}")
            print(f"set {number}, {len(texts)} queries, {typing}: MAP", ", ".join(row), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
