"""`loanwords extract`, `detect` and `translate`."""

import argparse
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

from analyzer.terminal.arguments import refuse_overwriting, write_output
from analyzer.terminal.console import notice, positive, printable
from indexing.options import add_read_options, read_settings
from mnsearch import UsageError, files, loanwords
from mnsearch.cli.options import Commands, add_command

_Answer = TypeVar("_Answer")


def _answers(path: str, ask: Callable[[str], _Answer]) -> Iterator[tuple[str, _Answer]]:
    """Each line's word with its answer. A line that is no word is named and skipped."""
    for number, line in files.read_lines(path):
        if word := printable(line).strip():
            try:
                yield word, ask(word)
            except UsageError as error:
                notice(f"Skipped {files.source_name(path)}, line {number}: {error}")


def detect(args: argparse.Namespace) -> None:
    """For a word a line, print the word, 1 for a loanword or 0, and the evidence."""
    for word, verdict in _answers(args.file, loanwords.Finder(args.method, args.terms).detect):
        print(word, int(verdict.is_loanword), verdict.evidence, sep="\t", flush=True)


def translate(args: argparse.Namespace) -> None:
    """For a word a line, print up to five lines of the word, a katakana word and its score."""
    for word, matches in _answers(args.file, loanwords.Finder(args.method, args.terms).translate):
        for katakana, score in matches:
            print(word, katakana, f"{score:.3f}", sep="\t", flush=True)


def extract(args: argparse.Namespace) -> None:
    """List the loanwords of a corpus, with their frequency, the evidence and Japanese candidates."""
    refuse_overwriting(args.files, args.out, args.write_dictionary)
    suffix = args.out.suffix.lower()[1:] if args.out else ""
    if suffix in ("xlsx", "xls"):
        raise UsageError("for Excel, name the output .csv")
    texts = files.read_texts(*args.files, **read_settings(args), notify=notice)
    found = loanwords.Finder(args.method, args.terms).extract(texts, args.min_frequency)
    kind = args.format or (suffix if suffix in loanwords.FORMATS else "tsv")
    write_output(args.out, loanwords.as_table(found, kind))
    if args.write_dictionary:
        write_output(args.write_dictionary, loanwords.as_dictionary(found))
    notice(f"Found {len(found)} loanwords.")


def register(commands: Commands) -> None:
    group = commands.add_parser("loanwords", help="Find loanwords and their Japanese counterparts.")
    subcommands = group.add_subparsers(required=True, metavar="COMMAND")
    for run in (detect, translate, extract):
        parser = add_command(subcommands, run.__name__, run)
        add = parser.add_argument
        add("--method", choices=loanwords.METHODS, default=loanwords.METHODS[0], help="default: %(default)s")
        add("--terms", metavar="FILE", help="your own katakana words, one a line; default: Sudachi's")
        if run is not extract:
            add("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
    add("files", nargs="+", metavar="FILE", help="text, or documents as for `mnsearch index`")
    add("--format", choices=loanwords.FORMATS, help="default: by the name of --out, or tsv")
    add("-o", "--out", type=Path, metavar="FILE", help="default: standard output")
    add("--min-frequency", type=positive, default=1, metavar="N")
    add("--write-dictionary", type=Path, metavar="FILE", help="also write them for --user-dictionary")
    add_read_options(parser)
