"""`lemmatize`, `analyze`, `inflect`, `explain` and `cyrillic`."""

import argparse
import gc
import json
from functools import lru_cache

from analyzer.terminal.arguments import argument_text
from analyzer.terminal.console import notice
from mnsearch import Analysis, Analyzer, cyrillic, files, variants
from mnsearch.cli.options import Commands, add_analysis_options, add_command, analysis_settings

_COLUMNS = ("word", "lemma", "pos", "features", "suffixes", "score")


def lemmatize(args: argparse.Namespace) -> None:
    """Print the terms of each line of text."""
    gc.disable()  # Analysis makes no cycles, and the collector would keep walking the lexicon.
    terms = Analyzer(**analysis_settings(args)).terms
    for lines in files.read_line_batches(args.file, on_damage=notice):
        # Flushed, because a program at the other end of a pipe may wait for the answer.
        print("\n".join([" ".join(terms(line)) for line in lines]), flush=True)


def _row(analysis: Analysis) -> str:
    word, lemma, _, suffixes = analysis
    cells = (word, lemma, analysis.pos, analysis.features, "+".join(suffixes), f"{analysis.score:.4g}")
    return "\t".join(" ".join(cell.split()) for cell in cells)


def analyze(args: argparse.Namespace) -> None:
    """Print the lemma, part of speech and features of each word of a text."""
    analyzer = Analyzer(**analysis_settings(args))
    as_json = args.format == "json"

    @lru_cache(maxsize=50_000)
    def shown(word: str) -> str:
        found = analyzer.analyses(word)[: None if args.all else 1]
        return "".join(
            f"{json.dumps(one.as_dict(), ensure_ascii=False) if as_json else _row(one)}\n" for one in found
        )

    header = "" if as_json else "\t".join(_COLUMNS) + "\n"  # held back until the file has opened
    for lines in files.read_line_batches(args.file, on_damage=notice):
        words = (line[token.start : token.end] for line in lines for token in analyzer.tokens(line))
        print(header + "".join(map(shown, words)), end="", flush=True)
        header = ""
    print(header, end="")


def inflect(args: argparse.Namespace) -> None:
    """Print a word in another form, such as its plural ablative."""
    print(Analyzer(**analysis_settings(args)).inflect(argument_text(args.word), *args.forms))


def explain(args: argparse.Namespace) -> None:
    """Show the steps from a word to its lemma."""
    analyzer = Analyzer(**analysis_settings(args))
    for word in map(argument_text, args.words):
        print(
            json.dumps(analyzer.analyses(word)[0].as_dict(), ensure_ascii=False)
            if args.json
            else analyzer.explain(word)
        )


def restore(args: argparse.Namespace) -> None:
    """Print Latin letters or the traditional script in Cyrillic."""
    for lines in files.read_line_batches(args.file):
        print("\n".join(map(cyrillic, lines)), flush=True)


def register(commands: Commands) -> None:
    parser = add_command(commands, "lemmatize", lemmatize)
    parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
    add_analysis_options(parser, variants.FOR_ANALYZER, variants.ANALYZER_DEFAULT)
    parser = add_command(commands, "analyze", analyze)
    parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
    parser.add_argument("--all", action="store_true", help="print every analysis of a word, best first")
    parser.add_argument("--format", choices=("tsv", "json"), default="tsv", help="default: tsv")
    parser.add_argument("--json", action="store_const", dest="format", const="json", help="print JSON Lines")
    add_analysis_options(parser, variants.FOR_ANALYZER, variants.ANALYZER_DEFAULT)
    parser = add_command(commands, "inflect", inflect)
    parser.add_argument("word", metavar="WORD")
    parser.add_argument(
        "forms", nargs="+", metavar="FORM", help="a suffix's name or UniMorph tag: ablative, PL"
    )
    add_analysis_options(parser, variants.FOR_ANALYZER, variants.ANALYZER_DEFAULT)
    parser = add_command(commands, "explain", explain)
    parser.add_argument("words", nargs="+", metavar="WORD")
    parser.add_argument("--json", action="store_true", help="print the analysis as JSON Lines")
    add_analysis_options(parser, variants.FOR_ANALYZER, variants.ANALYZER_DEFAULT)
    parser = add_command(commands, "cyrillic", restore)
    parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
