"""The files that an experiment writes."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from analyzer.errors import UsageError
from eval import tables
from eval.retrieval import summary, trec
from eval.retrieval.results import Evaluation
from qrels.collection import named_files


def _refuse_inputs(path: Path, inputs: Sequence[Path]) -> None:
    if path.exists() and any(given.exists() and path.samefile(given) for given in inputs):
        raise UsageError(f"{path} is a file of the collection: choose another name")


@dataclass(frozen=True)
class Outputs:
    trec_folder: Path | None
    report: Path | None
    table_files: Sequence[Path]

    def prepare(self, collection: Path | None, *other_inputs: Path | None) -> None:
        """Fails now if writing would fail later or destroy an input. It leaves each file as it is."""
        inputs = [path for path in (collection, *other_inputs) if path]
        if collection:
            inputs += named_files(collection)
        if self.report and self.report.suffix.lower() not in (".html", ".htm"):
            raise UsageError(f"{self.report}: the name of a report must end in .html")
        for path in self.table_files:
            tables.format_of(path)
        if self.trec_folder:
            self.trec_folder.mkdir(parents=True, exist_ok=True)
            for kind in "single", "set", "topics":
                _refuse_inputs(self.trec_folder / f"{kind}.qrels", inputs)
        for path in filter(None, [self.report, *self.table_files]):
            _refuse_inputs(path, inputs)
            existed = path.exists()
            path.open("ab").close()
            if not existed:
                path.resolve().unlink()

    def write(self, results: Evaluation, table: pd.DataFrame) -> None:
        """All but the TREC runs, which are written as they are made."""
        if self.trec_folder:
            kept = set(results.scores["query"])
            for query_set in results.collection.query_sets:
                trec.write_qrels(self.trec_folder / f"{query_set.kind}.qrels", query_set.only(kept).judgments)
        half = [f"Only the {results.half} half of the queries."] if results.half else []
        for path in self.table_files:
            tables.write(path, summary.for_people(table, half + results.notes))
        if self.report:
            from eval.retrieval.report import page  # matplotlib would slow every run

            page.write(self.report, results)
