"""Names, abbreviations and headings, as `python -m eval.names` scores them."""

from analyzer.core import Analyzer
from eval.lemmatization import names
from eval.published.cells import Rows, percent
from eval.published.sets import located
from eval.tables import Cell


def _shown(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.capitalize()
    return percent(cell) if isinstance(cell, float) else f"{cell or 0:,}"


def _names() -> Rows:
    folder, *_ = [located(name).parent for name in ("word-forms", "news-counts", "laws")]
    records = names.table(names.score(names.read_texts(folder), Analyzer()))
    header = ["`learned`", "Words", "Percent right", "Held-out words", "Percent right"]
    return [header, *([_shown(cell) for cell in record.values()] for record in records)]


TABLES = {"names": _names}
