"""What an experiment hands to its report and its tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from analyzer.core import ALIASES
from indexing.schema.schema import Schema
from indexing.schema.variants import VARIANTS
from qrels.collection import Collection

LETTERS = {variant: letter for letter, variant in ALIASES.items()}


def label(variant: str) -> str:
    """A variant's name, after its letter in the paper if it has one."""
    return f"({LETTERS[variant]}) {variant}" if variant in LETTERS else variant


@dataclass(frozen=True)
class Evaluation:
    name: str
    collection: Collection
    schemas: Mapping[str, Schema]  # by variant, the baseline among them
    scores: pd.DataFrame
    engine: str
    analysis: str
    model_version: int
    user_dictionary: bool
    half: str | None
    skipped: Sequence[str]
    dropped_by: Sequence[str]  # Queries that score 0 under all of these variants were left out.
    runs: Sequence[str] = ()  # the names of other systems' runs
    stop_words: bool = False

    @property
    def variants(self) -> list[str]:
        """The paper's first, in its order, and other people's last."""
        return list(
            dict.fromkeys([*(name for name in VARIANTS if name in self.schemas), *self.schemas, *self.runs])
        )

    def description(self, variant: str) -> str:
        if variant in VARIANTS:
            return VARIANTS[variant].description
        return "Another system’s run" if variant in self.runs else "Your own function"

    @property
    def notes(self) -> list[str]:
        """What a reader of the figures should know."""
        kept = set(self.scores["query"])
        stop_words = ["Our variants leave out stop words."] * self.stop_words
        return (
            self.collection.notes
            + stop_words
            + [
                f"Dropped {len(set(query_set.queries) - kept)} of {len(query_set.queries)} {query_set.kind} "
                "queries that score 0 under every variant run."
                for query_set in self.collection.query_sets
                if self.dropped_by
            ]
        )

    def precisions(self, kind: str) -> pd.DataFrame:
        """Average precision, with a row for each query of a kind and a column for each variant."""
        of_kind = self.scores[self.scores["queries"] == kind]
        table = of_kind.pivot(index="query", columns="variant", values="map")
        return table.reindex(
            columns=[name for name in self.variants if name in table or name not in self.runs]
        )
