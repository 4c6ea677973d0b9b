"""For maintainers: rewrites the generated files. The Makefile has a target for each."""

import argparse
import sys
from collections.abc import Iterable

from analyzer import model
from analyzer.compiler import build, characters, checks, dictionaries, releases
from analyzer.files.textfile import read_lines
from analyzer.learning import learn, wordlists
from analyzer.learning.wordlists import LANG
from analyzer.morphology.grammar import Grammar
from analyzer.terminal.console import guarded, notice
from analyzer.text.corpus import count_words
from analyzer.text.tokenizer import Tokenizer


def _write(name: str, lines: Iterable[str]) -> None:
    (LANG / name).write_text("\n".join(lines) + "\n", "utf-8", newline="\n")


def _command(args: argparse.Namespace) -> None:
    if args.what == "unicode":
        _write("unicode.tsv", characters.unicode_table())
    elif args.what == "model":
        checks.check()
        notice(f"The model is {releases.write(model.dumps(build.all_sections())).name}.")
    else:
        bare = model.Model(model.dumps(build.grammar_sections()))
        words = count_words((line for path in args.texts for _, line in read_lines(path)), Tokenizer(bare))
        credit = f"# Made by `make {args.what}` from the texts that NOTICE.md credits."
        if args.what == "lexicon":
            header, *entries = learn.learn(words, bare, wordlists.written_lexicon(bare)).lines()
            _write(wordlists.LEARNED.name, [header, credit, *entries])
        else:
            for word_class, lemmas in dictionaries.draw(words, Grammar(bare)).items():
                _write(f"paper/{word_class}s.txt", [credit, *lemmas])


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m analyzer.compiler", description=__doc__)
    parser.add_argument("what", choices=["model", "lexicon", "dictionaries", "unicode"])
    parser.add_argument("texts", nargs="*")
    args = parser.parse_args()
    return guarded("analyzer.compiler", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
