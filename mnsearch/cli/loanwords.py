"""`loanwords extract`, `detect` and `translate`."""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.core import LONGEST_WORD, shipped_tokenizer
from analyzer.errors import UsageError
from analyzer.files.textfile import read_lines, source_name
from analyzer.loanwords import METHODS, open_method
from analyzer.terminal.console import notice, positive, printable
from indexing.options import add_reading_options
from mnsearch.cli.options import Commands, add_command, corpus_texts, refuse_overwriting

if TYPE_CHECKING:
    from analyzer.loanwords.extract import Loanword

_FORMATS = ("tsv", "csv", "json")


def _words(name: str) -> Iterator[tuple[str, str]]:
    """Each word as typed, and normalised."""
    tokenizer = shipped_tokenizer()
    for number, line in read_lines(name):
        if not (typed := printable(line).strip()):
            continue
        parts = [token.term for token in tokenizer.words(typed)]
        word = "".join(parts)
        if " " not in typed and len(word) <= LONGEST_WORD and tokenizer.is_mongolian(word):
            yield typed, word
        else:
            notice(f"Skipped {source_name(name)}, line {number}: '{typed[:70]}' is not one Cyrillic word")


def detect(args: argparse.Namespace) -> None:
    """For a word a line, print the word, 1 for a loanword or 0, and the evidence."""
    method = open_method(args.method, args.terms)
    for typed, word in _words(args.file):
        verdict = method.detect(word)
        print(typed, int(verdict.is_loanword), verdict.evidence, sep="\t", flush=True)


def translate(args: argparse.Namespace) -> None:
    """For a word a line, print up to five lines of the word, a katakana word and its score."""
    method = open_method(args.method, args.terms)
    for typed, word in _words(args.file):
        for katakana, score in method.translate(word):
            print(typed, katakana, f"{score:.3f}", sep="\t", flush=True)


def _table(found: "list[Loanword]", form: str) -> str:
    from analyzer.loanwords.methods import TOP
    from eval.tables import csv_text

    if form == "json":
        listed = [
            w._asdict() | {"japanese": [{"katakana": k, "score": round(s, 3)} for k, s in w.japanese]}
            for w in found
        ]
        return json.dumps(listed, ensure_ascii=False, indent=1) + "\n"
    header = [
        "loanword",
        "frequency",
        "evidence",
        *(f"{n}{rank + 1}" for rank in range(TOP) for n in ("japanese", "score")),
    ]
    rows: list[list[str | float]] = []
    for loanword, frequency, evidence, japanese in found:
        ranked: list[str | float] = [
            cell for katakana, score in japanese for cell in (katakana, round(score, 3))
        ]
        rows.append([loanword, frequency, evidence, *ranked, *[""] * (2 * TOP - len(ranked))])
    if form == "csv":
        return "\ufeff" + csv_text(header, rows)  # Excel needs the mark
    return "".join(line + "\n" for line in ["\t".join(header), *("\t".join(map(str, row)) for row in rows)])


def extract(args: argparse.Namespace) -> None:
    """List the loanwords of a corpus, with their frequency, the evidence and Japanese candidates."""
    from analyzer.files.cache import write_whole

    refuse_overwriting(args.files, args.out, args.write_dictionary)
    if args.out and args.out.suffix.lower() in (".xlsx", ".xls"):
        raise UsageError("for Excel, name the output .csv")
    method = open_method(args.method, args.terms)
    from analyzer.loanwords import extract as extraction

    found = extraction.extract(corpus_texts(args), method, args.min_frequency)
    by_name = args.out.suffix.lower()[1:] if args.out else ""
    table = _table(found, args.format or (by_name if by_name in _FORMATS else "tsv")).encode()
    if args.out:
        write_whole(args.out, table)
    else:
        sys.stdout.buffer.write(table)
    if args.write_dictionary:
        write_whole(args.write_dictionary, "\n".join([*extraction.as_lexicon(found).lines(), ""]).encode())
    notice(f"Found {len(found)} loanwords.")


def register(commands: Commands) -> None:
    group = commands.add_parser("loanwords", help="Find loanwords and their Japanese counterparts.")
    subcommands = group.add_subparsers(required=True, metavar="COMMAND")
    for run in (detect, translate, extract):
        parser = add_command(subcommands, run.__name__, run)
        add = parser.add_argument
        add("--method", choices=METHODS, default=METHODS[0], help=f"default: {METHODS[0]}")
        add("--terms", metavar="FILE", help="your own katakana words, one a line; default: Sudachi's")
        if run is not extract:
            add("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
    add("files", nargs="+", metavar="FILE", help="text, or documents as for `mnsearch index`")
    add("--format", choices=_FORMATS, help="default: by the name of --out, or tsv")
    add("-o", "--out", type=Path, metavar="FILE", help="default: standard output")
    add("--min-frequency", type=positive, default=1, metavar="N")
    add("--write-dictionary", type=Path, metavar="FILE", help="also write them for --user-dictionary")
    add_reading_options(parser)
