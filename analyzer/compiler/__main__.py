"""For maintainers: rewrites the generated files. The Makefile has a target for each."""

import argparse
import gc
import sys
from collections.abc import Iterable
from pathlib import Path

from analyzer import model
from analyzer.compiler import build, characters, checks, dictionaries, forms, frequencies, releases, texts
from analyzer.files.textfile import read_lines
from analyzer.learning.wordlists import LANG
from analyzer.morphology.grammar import Grammar
from analyzer.terminal.console import guarded, notice
from analyzer.text.corpus import count_words
from analyzer.text.tokenizer import Tokenizer

_CREDIT = "# Made by `make {}` from the texts that NOTICE.md credits."


def _write(name: str, lines: Iterable[str]) -> None:
    (LANG / name).write_text("\n".join(lines) + "\n", "utf-8", newline="\n")


def _learn(folder: Path, *, weights_only: bool) -> None:
    from analyzer.compiler import lexicon  # scipy would slow `make model`

    bare, credit = model.Model(model.dumps(build.grammar_sections())), _CREDIT.format("lexicon")
    read = texts.read(folder, Tokenizer(bare))
    if not weights_only:
        found = lexicon.lemmas(read, bare)
        header, *entries = found.lexicon.lines()
        _write("learned/lexicon.txt", [header, credit, *entries])
        _write(forms.PARADIGMS, [credit, *forms.lines(found.forms)])
        _write(frequencies.FILE, [credit, *frequencies.lines(folder, Tokenizer(bare))])
    rows = (f"{feature}\t{weight}" for feature, weight in lexicon.weights(read, bare).items())
    _write("learned/weights.tsv", [credit, "feature\tweight", *rows])


def _command(args: argparse.Namespace) -> None:
    if args.what == "unicode":
        _write("unicode.tsv", characters.unicode_table())
    elif args.what == "model":
        checks.check()
        notice(f"The model is {releases.write(model.dumps(build.all_sections())).name}.")
    elif args.what == "dictionaries":
        bare = model.Model(model.dumps(build.grammar_sections()))
        paths = (args.texts / name for name in ("word-forms.txt", "common-voice.txt"))
        words = count_words((line for path in paths for _, line in read_lines(path)), Tokenizer(bare))
        for word_class, lemmas in dictionaries.draw(words, Grammar(bare)).items():
            _write(f"paper/{word_class}s.txt", [_CREDIT.format("dictionaries"), *lemmas])
    else:
        _learn(args.texts, weights_only=args.what == "weights")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m analyzer.compiler", description=__doc__)
    parser.add_argument("what", choices=["model", "lexicon", "weights", "dictionaries", "unicode"])
    parser.add_argument(
        "texts", nargs="?", type=Path, default=Path(), help="the folder of the texts to learn from"
    )
    args = parser.parse_args()
    gc.disable()  # Learning makes millions of objects, and no cycles.
    return guarded("analyzer.compiler", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
