"""`lexicon learn`."""

import argparse
import sys
from pathlib import Path

from analyzer.errors import InputError
from analyzer.terminal.console import notice
from indexing.options import add_reading_options
from mnsearch.cli.options import Commands, add_command, corpus_texts, refuse_overwriting


def learn(args: argparse.Namespace) -> None:
    """Learn lemmas, word classes and stem behaviour from text or word lists, for --user-dictionary."""
    from analyzer.core import shipped_tokenizer
    from analyzer.files.cache import write_whole
    from analyzer.learning import learn
    from analyzer.learning.sections import lexicon_of
    from analyzer.model import load
    from analyzer.text.corpus import count_words

    refuse_overwriting(args.files, args.out)
    counts = count_words(corpus_texts(args), shipped_tokenizer())
    if not counts:
        raise InputError(", ".join(args.files), None, "no Mongolian word in Cyrillic found")
    lexicon = learn.learn(counts, load(), lexicon_of(load())).lexicon
    text = "\n".join(lexicon.lines()) + "\n"
    if args.out:
        write_whole(args.out, text.encode())
    else:
        sys.stdout.write(text)
    notice(f"Learned {len(lexicon.entries)} lemmas from {len(counts)} word forms.")


def register(commands: Commands) -> None:
    group = commands.add_parser("lexicon", help="Learn a lexicon from your own text.")
    parser = add_command(group.add_subparsers(required=True, metavar="COMMAND"), "learn", learn)
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("-o", "--out", type=Path, metavar="FILE", help="default: standard output")
    add_reading_options(parser)
