"""`mnsearch index` against bare tantivy with its default tokenizer, on documents of real sentences.

python benchmarks/indexing_rate.py COUNT TEXTS...

Each is a whole process that reads the same JSON Lines, stores the documents and waits for its merges.
The best of three rounds counts. The size is against that of the JSON Lines.
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import texts
from measure import MNSEARCH, Cost, measure

ROUNDS = 3
BARE = """
import json, os, sys, tantivy
schema = tantivy.SchemaBuilder().add_text_field("id", stored=True, tokenizer_name="raw")
schema = schema.add_text_field("title", stored=True).add_text_field("text", stored=True).build()
os.mkdir(sys.argv[2])
writer = tantivy.Index(schema, sys.argv[2]).writer()
for line in open(sys.argv[1], encoding="utf-8"):
    writer.add_document(tantivy.Document(**json.loads(line)))
writer.commit()
writer.wait_merging_threads()
"""


def _size(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())


def main() -> None:
    count = int(sys.argv[1])
    with tempfile.TemporaryDirectory() as scratch:
        file, folder = f"{scratch}/documents.jsonl", f"{scratch}/index"
        with Path(file).open("w", encoding="utf-8") as lines:
            for document in texts.documents(texts.sentences_of(sys.argv[2:]), count, 2000):
                lines.write(json.dumps(document, ensure_ascii=False) + "\n")
        ours = [*MNSEARCH, "index", file, "--index", folder]
        commands = {"tantivy": [sys.executable, "-c", BARE, file, folder]}
        commands |= {variant: [*ours, "--variant", variant] for variant in ("none", "learned", "combined")}
        commands["combined of model 2"] = [*ours, "--model-version", "2"]
        costs: dict[str, list[Cost]] = {name: [] for name in commands}
        sizes = {}
        for _ in range(ROUNDS):
            for name, command in commands.items():
                costs[name].append(measure(command))
                sizes[name] = _size(Path(folder)) / Path(file).stat().st_size
                shutil.rmtree(folder)
    peer = min(costs["tantivy"])
    for name, cost in zip(costs, map(min, costs.values()), strict=True):
        print(
            f"{name:20}{cost.seconds:6.1f} s  ×{peer.seconds / cost.seconds:.2f}  "
            f"CPU {cost.cpu_seconds:5.1f} s  ×{peer.cpu_seconds / cost.cpu_seconds:.2f}  "
            f"size ×{sizes[name]:.2f}"
        )


if __name__ == "__main__":
    main()
