"""`lexicon learn`."""

import argparse
from pathlib import Path

from analyzer.terminal.arguments import refuse_overwriting, write_output
from analyzer.terminal.console import notice
from indexing.options import add_read_options, read_settings
from mnsearch import files
from mnsearch.cli.options import Commands, add_command


def learn(args: argparse.Namespace) -> None:
    """Learn lemmas, word classes and stem behaviour from text or word lists, for --user-dictionary."""
    from mnsearch import lexicon

    refuse_overwriting(args.files, args.out)
    texts = files.read_texts(*args.files, **read_settings(args), notify=notice)
    learned = lexicon.learn(texts, ", ".join(args.files))
    write_output(args.out, learned.text)
    notice(f"Learned {learned.lemmas} lemmas from {learned.forms} word forms.")


def register(commands: Commands) -> None:
    group = commands.add_parser("lexicon", help="Learn a lexicon from your own text.")
    parser = add_command(group.add_subparsers(required=True, metavar="COMMAND"), "learn", learn)
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("-o", "--out", type=Path, metavar="FILE", help="default: standard output")
    add_read_options(parser)
