"""The inflected forms that the learned texts had, and the model's table of their lemmas."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from os.path import commonprefix

from analyzer.compiler import tables
from analyzer.model import Model
from analyzer.morphology.by_lookup import ByLookup
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import CLASSES
from analyzer.morphology.scorer import Scorer

PARADIGMS = "learned/paradigms.tsv"


def lines(forms: Mapping[str, str]) -> Iterator[str]:
    """A row for each lemma: the stem that its forms share, and the rest of each."""
    by_lemma = defaultdict(list)
    for form, lemma in sorted(forms.items()):
        by_lemma[lemma].append(form)
    yield "lemma\tstem\tendings"
    for lemma, group in sorted(by_lemma.items()):
        stem = commonprefix([lemma, *group])  # noqa: RUF071  These are words, not paths.
        yield f"{lemma}\t{stem}\t" + " ".join("-" + form.removeprefix(stem) for form in group)


def read() -> dict[str, str]:
    rows = tables.rows(PARADIGMS)
    return {row["stem"] + ending[1:]: row["lemma"] for row in rows for ending in row["endings"].split()}


def ranked(model: Model, learned: Mapping[str, str]) -> dict[str, str]:
    """Ranks each form anew, so that a change of a rule or a written entry takes effect without the texts.

    The lemma that was learned for it has a head start. A form with no likely reading is left out.
    """
    grammar, scorer, fixed = model.part(Grammar), model.part(Scorer), model.mapping("fixed")
    entries = {cls: model.numbers(f"{cls}s") for cls in CLASSES}
    start, limit, found = model.cost("seen"), model.cost("unlikely"), {}
    for form, lemma in learned.items():
        if form not in fixed and not any(form in listed for listed in entries.values()):
            known, _ = scorer.listed(grammar.analyses(form), entries)
            cost, best = min(
                ((c.cost - start * (c.lemma == lemma), c.lemma) for c in known), default=(limit, "")
            )
            if cost < limit:
                found[form] = fixed.get(best, best)
    return found


def table(model: Model, learned: Mapping[str, str]) -> list[str]:
    """Every form that is no listed word, with its final lemma."""
    rows = [f"{form}\t{lemma}" for form, lemma in ranked(model, learned).items()]
    lemma_of = ByLookup(model.changed({"forms": rows})).lemma
    listed = {word for name in ("fixed", "nouns", "verbs") for word in model.mapping(name)}
    final = {form: lemma_of(form) for form in learned if form not in listed}
    # By lemma, the section packs to half the size.
    return [f"{form}\t{lemma}" for lemma, form in sorted((lemma, form) for form, lemma in final.items())]
