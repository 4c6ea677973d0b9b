"""`mnsearch index` against bare tantivy with its default tokenizer, on documents of real sentences.

python benchmarks/indexing_rate.py COUNT TEXTS...

Each is a whole process that reads the same JSON Lines, stores the documents and waits for its merges.
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import texts
from measure import MNSEARCH, measure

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


def main() -> None:
    count = int(sys.argv[1])
    with tempfile.TemporaryDirectory() as scratch:
        file, folder = f"{scratch}/documents.jsonl", f"{scratch}/index"
        with Path(file).open("w", encoding="utf-8") as lines:
            for document in texts.documents(texts.sentences_of(sys.argv[2:]), count, 2000):
                lines.write(json.dumps(document, ensure_ascii=False) + "\n")
        commands = {"tantivy": [sys.executable, "-c", BARE, file, folder]} | {
            variant: [*MNSEARCH, "index", file, "--index", folder, "--variant", variant]
            for variant in ("none", "learned", "combined")
        }
        peer = None
        for name, command in commands.items():
            cost = measure(command)
            peer = peer or cost
            print(
                f"{name:9}{cost.seconds:6.1f} s  ×{peer.seconds / cost.seconds:.2f}  "
                f"CPU {cost.cpu_seconds:5.1f} s  ×{peer.cpu_seconds / cost.cpu_seconds:.2f}",
                flush=True,
            )
            shutil.rmtree(folder)


if __name__ == "__main__":
    main()
