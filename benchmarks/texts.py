"""Documents of any size, made of real sentences."""

import json
import random
import re
from collections.abc import Iterator
from pathlib import Path

from indexing.documents.document import Document


def sentences_of(files: list[str]) -> list[str]:
    """Of JSON Lines with our text fields, and of text files."""
    found = []
    for file in map(Path, files):
        lines = file.read_text("utf-8").split("\n")
        if file.suffix == ".jsonl":
            lines = [text for line in lines if line for text in Document(json.loads(line)).texts]
        found += [part for line in lines for part in re.split(r"(?<=[.!?])\s+|\n+", line) if part.strip()]
    return found


def documents(sentences: list[str], count: int, size: int) -> Iterator[dict[str, str]]:
    """Each is a run of the sentences from a random start, of `size` bytes or a little more."""
    chance, sizes = random.Random(1), [len(sentence.encode()) + 1 for sentence in sentences]
    for number in range(count):
        start = at = chance.randrange(len(sentences))
        run, room = [], size
        while room > 0:
            run.append(sentences[at])
            room -= sizes[at]
            at = (at + 1) % len(sentences)
        yield {"id": str(number), "title": " ".join(sentences[start].split()[:8]), "text": " ".join(run)}
