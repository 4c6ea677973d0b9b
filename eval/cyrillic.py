"""Scores `mnsearch cyrillic`: on simulated typing of any Cyrillic text, or on text that was really typed."""

import argparse
import json
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from analyzer.errors import InputError, UsageError
from analyzer.files.textfile import read_lines
from analyzer.terminal.console import guarded, notice
from analyzer.typed.transcribing import cyrillic
from eval.retrieval.retyping import retype
from eval.tables import Cell, of_records, plain

_SENTENCE_GAP = re.compile(r"(?<=\w\w[.!?])\s+|\n")
_KINDS = {"Mongolian": re.compile("[а-яёөү]", re.IGNORECASE), "Latin": re.compile("[a-z]", re.IGNORECASE)}
_MARKS = '.,;:!?()"“”«»'


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m eval.cyrillic", description=__doc__)
    add = parser.add_argument
    add(
        "file", type=Path, metavar="FILE", help="Cyrillic text, a file of documents, or a collection's folder"
    )
    add("--pairs", action="store_true", help="each line is a text as typed, a tab, and the same as meant")
    add("--seed", type=int, default=0, metavar="N", help="of the simulated typing; default: 0")
    add("--sentences", type=int, metavar="N", help="only the first N")
    add("--errors", action="store_true", help="list the errors too")
    add("--json", action="store_true", help="print the table, or with --errors the errors, as JSON")
    return parser


def _texts(path: Path) -> Iterator[str]:
    from indexing.readers import formats, read_documents

    if path.is_dir() or formats.extension(str(path)) in formats.DOCUMENT_FILES:
        return (text for document in read_documents(path) for text in document.texts)
    return (line for _, line in read_lines(path))


def _simulated(path: Path, seed: int) -> Iterator[tuple[str, str]]:
    sentences = (sentence for text in _texts(path) for sentence in _SENTENCE_GAP.split(text))
    return ((retype(sentence, "latin", seed), sentence) for sentence in sentences if sentence.strip())


def _given(path: Path) -> Iterator[tuple[str, str]]:
    for number, line in read_lines(path):
        if line.strip() and not line.startswith("# "):
            typed, _, meant = line.partition("\t")
            if len(typed.split()) != len(meant.split()):
                raise InputError(path, number, "expected as many words after a tab as before it")
            yield typed, meant


def _command(args: argparse.Namespace) -> None:
    if args.sentences is not None and args.sentences < 1:
        raise UsageError("--sentences must be at least 1")
    pairs = _given(args.file) if args.pairs else _simulated(args.file, args.seed)
    counts, right, wrong = Counter[str](), Counter[str](), Counter[tuple[str, ...]]()
    for typed, meant in islice(pairs, args.sentences):
        for words in zip(typed.split(), meant.split(), cyrillic(typed).split(), strict=True):
            if kind := next((kind for kind, letter in _KINDS.items() if letter.search(words[1])), None):
                counts[kind] += 1
                if words[1] == words[2]:
                    right[kind] += 1
                else:
                    wrong[tuple(word.strip(_MARKS) for word in words)] += 1
    if not counts:
        raise InputError(args.file, None, "has no words")
    if not args.pairs:
        notice(f"The typing is simulated, with seed {args.seed}.")
    table: list[dict[str, Cell]] = [
        {"words": k, "count": counts[k], "right %": 100 * right[k] / counts[k]} for k in _KINDS if counts[k]
    ]
    errors: list[dict[str, Cell]] = [
        {"typed": a, "meant": b, "restored": c, "count": n} for (a, b, c), n in wrong.most_common()
    ]
    if args.json:
        print(json.dumps(errors if args.errors else table, indent=1, ensure_ascii=False))
        return
    print(plain(of_records(table, decimals=1)), end="")
    if args.errors and errors:
        print("\n" + plain(of_records(errors, decimals=1)), end="")


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    return guarded("eval.cyrillic", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
