"""`lemmatize` and `explain`."""

import argparse
import os
import stat
import sys

from analyzer.core import DEFAULT_VARIANT, VARIANTS, Analyzer
from analyzer.textfile import decode_lines, read_lines
from mnsearch.cli.options import Commands, add_analysis_options, add_command, analysis_settings


def lemmatize(args: argparse.Namespace) -> None:
    """Print the terms of each line of text."""
    terms, write = Analyzer(**analysis_settings(args)).terms, sys.stdout.write
    piped = args.file == "-"
    # A program at the other end of a pipe may wait for each answer before it sends more.
    eager = piped and not stat.S_ISREG(os.fstat(sys.stdin.fileno()).st_mode)
    for _, line in decode_lines(sys.stdin.buffer, "standard input") if piped else read_lines(args.file):
        write(" ".join(terms(line)) + "\n")
        if eager:
            sys.stdout.flush()


def explain(args: argparse.Namespace) -> None:
    """Show the steps from a word to its lemma."""
    analyzer = Analyzer(**analysis_settings(args))
    for word in args.words:
        print(analyzer.explain(word))


def register(commands: Commands) -> None:
    parser = add_command(commands, "lemmatize", lemmatize)
    parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
    add_analysis_options(parser, VARIANTS, DEFAULT_VARIANT)
    parser = add_command(commands, "explain", explain)
    parser.add_argument("words", nargs="+", metavar="WORD")
    add_analysis_options(parser, VARIANTS, DEFAULT_VARIANT)
