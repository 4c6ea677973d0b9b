"""Learns how each lemma is mostly written: `python -m analyzer.learning.usage TEXTS_FOLDER`."""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Mapping
from pathlib import Path

from analyzer import model
from analyzer.core import Analyzer
from analyzer.files.datafile import read_rows
from analyzer.model import BEHAVIOURS
from analyzer.morphology.generator import Generator
from analyzer.morphology.grammar import Grammar, Rule
from analyzer.morphology.usage import NONE, PATH, Usage, Use

Key = tuple[str, str]  # class and lemma
Seen = list[tuple[str, int, Rule, bool]]  # a form, its count, its rule, and whether it is in harmony

_LEAST_COUNT = 3  # of a form that overrules the rules
_LEAST_IRREGULAR = 20  # and of one whose spelling is mostly a mistake
_IRREGULAR_LEAD = 3  # It must also be so many times as common as any other.
_DROP_VOTES = 6  # Writers often keep a vowel by mistake (цамхагийн), and seldom drop one.
_COLLOQUIAL = re.compile("(лт[аэоө]|мжи|л[аэоө]?г[аэоө])нд$")  # асуултанд: these derived nouns have no н
_HARMONIES = (1, 2, 4, 8)


def _seen(counts: Mapping[str, int]) -> dict[Key, Seen]:
    analyzer, grammar = Analyzer(), model.load().part(Grammar)
    nouns, fixed = model.load().numbers("nouns"), model.load().mapping("fixed")
    seen: dict[Key, Seen] = defaultdict(list)
    for form, count in counts.items():
        if not set(form) <= set("абвгдеёжзийклмноөпрстуүфхцчшщъыьэюя") or len(form) < 3:
            continue
        lemma = analyzer.lemmatize(form)
        # хүмүүсийн has the lemma хүн, and shows how хүмүүс is written. морьд is a plural, and no dative.
        stems = {lemma} if form not in nouns else set()
        analyses = grammar.analyses(form)
        stems |= {other for other, _, _ in analyses if fixed.get(other) == lemma and other in nouns}
        if found := [analysis for analysis in analyses if analysis[0] in stems]:
            stem, rule, in_harmony = min(found, key=lambda one: (not one[2], one[1].cost))
            seen[rule.join.word_class, stem].append((form, count, rule, in_harmony))
    return seen


def _marks(seen: Seen) -> tuple[str, ...]:
    votes: Counter[str] = Counter()
    for _, count, rule, _ in seen:
        first, join = rule.stack.label.partition(" + ")[0], rule.join
        # Many words take н in the dative alone (номонд, but номын), so that case has no say.
        if first in ("genitive", "ablative"):
            votes["+n" if join.needs & BEHAVIOURS["n"] else "-n"] += count
        for name, other in (("drop", "g"), ("g", "drop")):
            if join.needs & BEHAVIOURS[name]:
                votes[f"+{name}"] += count * (_DROP_VOTES if name == "drop" else 1)
                votes[f"-{other}"] += count * (name == "drop")
            elif join.avoids & BEHAVIOURS[name]:
                votes[f"-{name}"] += count
    pairs = ((f"+{name}", f"-{name}") for name in ("drop", "n", "g"))
    leads = ((yes, no, votes[yes] - votes[no]) for yes, no in pairs)
    return tuple(yes if lead > 0 else no for yes, no, lead in leads if abs(lead) > 1)  # One may be a slip.


def _harmony(seen: Seen) -> int:
    votes = {bit: sum(count for _, count, rule, _ in seen if rule.harmonies & bit) for bit in _HARMONIES}
    best = max(votes, key=votes.__getitem__)
    return best if votes[best] > sum(count for _, count, _, in_harmony in seen if in_harmony) else 0


def _fits(form: str, rule: Rule, use: Use) -> bool:
    """Whether a form belongs in the lemma's paradigm."""
    has_n = bool(rule.join.needs & BEHAVIOURS["n"])
    if rule.stack.label == "dative":  # A stem in н keeps it here: морьд is a plural, and ялгаад a verb.
        return (has_n or "+n" not in use.marks) and not _COLLOQUIAL.search(form)
    keeps_vowel = rule.join.avoids & BEHAVIOURS["drop"] and "+drop" in use.marks
    return " + " not in rule.stack.label and not keeps_vowel and not (has_n and "-n" in use.marks)


def _usual(seen: Seen, use: Use, misspelt: int) -> dict[str, str]:
    """For each suffix, its commonest form, if that is common enough to be trusted."""
    usual, most = {}, Counter[str]()
    for form, count, rule, _ in sorted(seen, key=lambda one: one[1]):
        name = rule.stack.label
        if rule.join.cost < misspelt:
            frequent = count >= _LEAST_COUNT
        else:
            least = max(_LEAST_IRREGULAR, _IRREGULAR_LEAD * most[name])
            frequent = count >= least and rule.join.word_class == "noun"
        if frequent and _fits(form, rule, use):
            usual[name] = form
        most[name] = count
    return usual


def learn(counts: Mapping[str, int]) -> dict[Key, Use]:
    """The use of each lemma that has inflected forms among the counted ones."""
    seen, source = _seen(counts), model.load()
    uses = {key: Use(_marks(forms), _harmony(forms)) for key, forms in seen.items()}
    generator = Generator(source, Usage(dict(uses)))
    for (word_class, lemma), forms in seen.items():
        usual = _usual(forms, uses[word_class, lemma], source.cost("misspelt"))
        odd = (form for name, form in usual.items() if generator.form(lemma, word_class, (name,)) != form)
        uses[word_class, lemma] = uses[word_class, lemma]._replace(forms=tuple(sorted(odd)))
    return {key: use for key, use in uses.items() if any(use)}


def dumps(uses: Mapping[Key, Use]) -> str:
    """The text of the table's file."""
    head = "# Made by analyzer/learning/usage.py from the texts that NOTICE.md credits.\n"
    rows = (
        (*key, " ".join(use.marks) or NONE, str(use.harmony), " ".join(use.forms) or NONE)
        for key, use in sorted(uses.items())
    )
    return head + "class\tlemma\tmarks\tharmony\tforms\n" + "".join("\t".join(row) + "\n" for row in rows)


def counts_in(folder: Path) -> dict[str, int]:
    """The counts of the news. A form that only the web's list has counts once."""
    web = dict.fromkeys((folder / "word-forms.txt").read_text(encoding="utf-8").lower().split(), 1)
    return web | {row["form"]: int(row["count"]) for row in read_rows(folder / "news-counts.tsv")}


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    PATH.write_text(dumps(learn(counts_in(Path(sys.argv[1])))), encoding="utf-8")
