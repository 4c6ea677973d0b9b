"""`lemmatize`, `explain` and `cyrillic`."""

import argparse
import gc
import json

from analyzer.terminal.arguments import argument_text
from analyzer.terminal.console import notice
from mnsearch import Analyzer, cyrillic, files, variants
from mnsearch.cli.options import Commands, add_analysis_options, add_command, analysis_settings


def lemmatize(args: argparse.Namespace) -> None:
    """Print the terms of each line of text."""
    gc.disable()  # Analysis makes no cycles, and the collector would keep walking the lexicon.
    terms = Analyzer(**analysis_settings(args)).terms
    for lines in files.read_line_batches(args.file, on_damage=notice):
        # Flushed, because a program at the other end of a pipe may wait for the answer.
        print("\n".join([" ".join(terms(line)) for line in lines]), flush=True)


def explain(args: argparse.Namespace) -> None:
    """Show the steps from a word to its lemma."""
    analyzer = Analyzer(**analysis_settings(args))
    for word in map(argument_text, args.words):
        print(
            json.dumps(analyzer.analyze(word)._asdict(), ensure_ascii=False)
            if args.json
            else analyzer.explain(word)
        )


def restore(args: argparse.Namespace) -> None:
    """Print Mongolian that was typed in Latin letters in Cyrillic."""
    for lines in files.read_line_batches(args.file):
        print("\n".join(map(cyrillic, lines)), flush=True)


def register(commands: Commands) -> None:
    parser = add_command(commands, "lemmatize", lemmatize)
    parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
    add_analysis_options(parser, variants.FOR_ANALYZER, variants.ANALYZER_DEFAULT)
    parser = add_command(commands, "explain", explain)
    parser.add_argument("words", nargs="+", metavar="WORD")
    parser.add_argument(
        "--json", action="store_true", help="print the lemma, class and suffixes as JSON Lines"
    )
    add_analysis_options(parser, variants.FOR_ANALYZER, variants.ANALYZER_DEFAULT)
    parser = add_command(commands, "cyrillic", restore)
    parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
