"""`lemmatize`, `explain` and `cyrillic`."""

import argparse
import gc
import json
from collections.abc import Iterator

from analyzer.core import DEFAULT_VARIANT, VARIANTS
from analyzer.files import garbage
from analyzer.files.textfile import line_batches, source_name
from analyzer.terminal.console import notice
from mnsearch import Analyzer, cyrillic
from mnsearch.cli.options import Commands, add_analysis_options, add_command, analysis_settings, argument_text


def _mended_batches(path: str) -> Iterator[list[str]]:
    """With mojibake repaired. Each kind of damage is named at its first line."""
    done, told = 0, set[str]()
    for lines in line_batches(path):
        whole = "\n".join(lines)
        for at, line in enumerate(lines if garbage.is_suspect(whole, len(whole)) else ()):
            if garbage.is_suspect(line):
                lines[at] = garbage.mended(line)
                cause = garbage.diagnose(lines[at]) or ("repaired mojibake" if lines[at] != line else None)
                if cause and cause not in told:
                    told.add(cause)
                    notice(f"{source_name(path)}, from line {done + at + 1}: {cause}")
        done += len(lines)
        yield lines


def lemmatize(args: argparse.Namespace) -> None:
    """Print the terms of each line of text."""
    gc.disable()  # Analysis makes no cycles, and the collector would keep walking the lexicon.
    terms = Analyzer(**analysis_settings(args)).terms
    for lines in _mended_batches(args.file):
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
    for lines in line_batches(args.file):
        print("\n".join(map(cyrillic, lines)), flush=True)


def register(commands: Commands) -> None:
    parser = add_command(commands, "lemmatize", lemmatize)
    parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
    add_analysis_options(parser, VARIANTS, DEFAULT_VARIANT)
    parser = add_command(commands, "explain", explain)
    parser.add_argument("words", nargs="+", metavar="WORD")
    parser.add_argument(
        "--json", action="store_true", help="print the lemma, class and suffixes as JSON Lines"
    )
    add_analysis_options(parser, VARIANTS, DEFAULT_VARIANT)
    parser = add_command(commands, "cyrillic", restore)
    parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
