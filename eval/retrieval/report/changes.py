"""How each query fared against the baseline."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import pandas as pd

from analyzer.core import shipped_tokenizer
from eval.retrieval.results import label
from eval.retrieval.summary import BASELINE, figure
from eval.tables import Cell, OutputTable
from indexing.query.parser import parse
from indexing.schema.fields import MAIN_FIELD
from indexing.schema.schema import Schema

SHOWN = 5
_FORMS_SHOWN = 6


class Outcome(NamedTuple):
    """What one or more variants made of a query."""

    variants: list[str]
    precision: float
    change: float
    terms: str
    other_fields: tuple[tuple[str, str], ...]
    other_forms: tuple[str, ...]


def from_baseline(precisions: pd.DataFrame) -> pd.DataFrame:
    """Rounded, so that an error of floating point counts as neither a gain nor a loss."""
    return precisions.drop(columns=BASELINE).sub(precisions[BASELINE], axis="index").round(9)


def counts(changes: pd.DataFrame) -> OutputTable:
    rows: list[list[Cell]] = []
    for variant, change in changes.items():
        gains, losses = change[change > 0], change[change < 0]
        same = len(change) - len(gains) - len(losses)
        means = figure(gains.mean(), "+.4f"), figure(losses.mean(), "+.4f")
        rows.append([label(str(variant)), len(gains), same, len(losses), *means])
    return OutputTable(["Variant", "Better", "Same", "Worse", "Mean gain", "Mean loss"], rows)


def largest_gains(changes: pd.DataFrame) -> list[str]:
    """The queries with the largest gain under any variant. The mean over the variants breaks ties."""
    best, mean = changes.max(axis="columns"), changes.mean(axis="columns").round(9)
    return sorted(best.index[best > 0], key=lambda name: (-best[name], -mean[name], name))[:SHOWN]


def _words(text: str, schema: Schema) -> list[str]:
    return [token.term for token in shipped_tokenizer(schema.model_version).words(text)]


def _other_forms(query: str, words: Iterable[str], schema: Schema) -> tuple[str, ...]:
    """Those of `words` that share a term with the query, which lacks them: ажлын for ажил."""
    own, terms = set(_words(query, schema)), {token.term for token in schema.words.tokens(query)}
    forms = [
        w for w in words if w not in own and any(token.term in terms for token in schema.words.tokens(w))
    ]
    return (*forms[:_FORMS_SHOWN], "…") if len(forms) > _FORMS_SHOWN else tuple(forms)


def outcomes(
    query: str, relevant: Iterable[str], precisions: Mapping[str, float], schemas: Mapping[str, Schema]
) -> list[Outcome]:
    """`relevant` is the text of the relevant documents. Variants that agree in all share an outcome."""
    counted = Counter(word for text in relevant for word in _words(text, schemas[BASELINE]))
    words = [word for word, _ in counted.most_common()]
    alike = defaultdict(list)
    for variant, precision in precisions.items():
        schema = schemas.get(variant)  # Another system's run does not tell its terms.
        fields = dict(parse(schema, query).terms) if schema else {MAIN_FIELD: ""}
        forms = _other_forms(query, words, schema) if schema else ()
        alike[round(precision, 9), fields.pop(MAIN_FIELD), tuple(fields.items()), forms].append(
            label(variant)
        )
    baseline = round(precisions[BASELINE], 9)
    return [
        Outcome(variants, precision, precision - baseline, terms, others, forms)
        for (precision, terms, others, forms), variants in alike.items()
    ]
