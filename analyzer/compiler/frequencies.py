"""Coarse frequencies of the forms that the learned texts had."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from analyzer.compiler import tables, texts
from analyzer.files.textfile import read_lines
from analyzer.scripts.trie import COST_STEP
from analyzer.text.corpus import count_words
from analyzer.text.tokenizer import Tokenizer

FILE = "learned/frequencies.tsv"
_SPOKEN = 0.3  # News is most of the texts, but people type more as they speak.
_LEAST = 5  # A rarer form is priced by its lemma.
_IN_A_ROW = 12


def lines(folder: Path, tokenizer: Tokenizer) -> Iterator[str]:
    counts = texts.read(folder, tokenizer).counts
    spoken = count_words((line for _, line in read_lines(folder / "common-voice.txt")), tokenizer)
    spoken -= Counter(spoken.keys())  # To be met once in so small a text says little.
    written_share, spoken_share = (1 - _SPOKEN) / counts.total(), _SPOKEN / spoken.total()
    by_cost = defaultdict(list)
    for form, count in sorted(counts.items()):
        if count >= _LEAST:
            cost = -10 * math.log(count * written_share + spoken[form] * spoken_share)
            by_cost[round(cost / COST_STEP) * COST_STEP].append(form)
    yield "cost\tforms"
    for cost, forms in sorted(by_cost.items()):
        for start in range(0, len(forms), _IN_A_ROW):
            yield f"{cost}\t{' '.join(forms[start : start + _IN_A_ROW])}"


def read() -> dict[str, int]:
    return {form: int(row["cost"]) for row in tables.rows(FILE) for form in row["forms"].split()}
