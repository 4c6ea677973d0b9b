"""Which of a file's columns is which of a document's fields."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from analyzer.files.garbage import mended
from indexing.documents.column_names import KNOWN, RANKED, ROW_NUMBERS
from indexing.documents.column_names import plain_name as plain_name
from indexing.documents.document import TEXT_FIELDS
from indexing.schema.searchable import is_text

_LONGEST_NAME = max(map(len, KNOWN))
FIELDS = tuple(RANKED)
_CODES = ("код", "code")  # They may be a product's or a place's, and so repeat.
_REPEATED = (*_CODES, *ROW_NUMBERS, "нэр")  # as in Код, Нэр, Код, Нэр, for an aimag and its sum


def plain_id(text: str) -> str:
    """Undoes what a spreadsheet did to an id: 17.0, ="017" or '017. But 17,000 may be thousands."""
    found = re.fullmatch(r"""(\d+)[.,](?!000$)0+|="(.*)"|'(\d+)""", text)
    return found[found.lastindex or 0] if found else text


def is_id(name: str) -> bool:
    return plain_name(name) in RANKED["id"][0]


def recognised(names: Sequence[str], chosen: Mapping[str, str]) -> int:
    """How many cells of a row look like column names; none, unless one names a text."""
    known = KNOWN | {plain_name(name): field for field, name in chosen.items()}
    fields = [known.get(plain_name(name)) for name in names if len(name) < 200]
    # With a mistyped --column, the header must still be found, so that the error can list it.
    return sum(map(bool, fields)) if chosen or not set(TEXT_FIELDS).isdisjoint(fields) else 0


def named_fields(cells: Sequence[str]) -> list[str | None] | None:
    """If a row is a header with an id and nothing but usual names, the field of each cell."""
    if max(map(len, cells)) > _LONGEST_NAME:
        return None
    fields = [KNOWN.get(plain_name(cell)) for cell in cells]
    return fields if all(fields) and len(set(fields)) > 1 and any(map(is_id, cells)) else None


def match(names: Sequence[str], chosen: Mapping[str, str], *, table: bool) -> dict[str, str]:
    """Column → field. Raises ValueError where that is not clear."""
    fields: dict[str, str] = {}
    for field, wanted in chosen.items():
        found = [name for name in names if plain_name(name) == plain_name(wanted)]
        if not found and table:
            raise ValueError(f"there is no column '{wanted}'; the columns are {', '.join(names)}")
        fields |= dict.fromkeys([wanted] if wanted in found else found[:1], field)
    personal = "нэр" if "овог" in map(plain_name, names) else None  # Beside a surname, it is no title.
    for field, (usual, *fallbacks) in RANKED.items():
        if field in chosen:
            continue
        free = [name for name in names if name not in fields and plain_name(name) != personal]
        found = [name for name in free if plain_name(name) in usual]
        if not table and field in found:  # JSON with our own names may have any other fields.
            found = [field]
        has_body = field == "text" and not {"summary", "results"}.isdisjoint(fields.values())
        ours = has_body and not table and not {"summary", "results"}.isdisjoint(names)
        for fallback in fallbacks if table or (field == "text" and not ours) else ():
            found = (
                found or [name for name in free if plain_name(name) in fallback][: 1 if has_body else None]
            )
        if not table:
            found = [name for name in found if name == "docno"] or found  # TREC has DOCID beside it
        found = [name for name in found if name[:1] != "_"] or found  # An export has its database's _id too.
        if len(found) > 1:
            raise ValueError(
                f"the columns '{found[0]}' and '{found[1]}' could both be the {field}; "
                f"choose with --column '{field}={found[0]}'"
            )
        fields |= dict.fromkeys(found, field)
    return fields


def has_text(fields: Mapping[str, str]) -> bool:
    return not set(TEXT_FIELDS).isdisjoint(fields.values())


def wordiest(rows: Iterable[Mapping[str, object]], fields: Mapping[str, str]) -> str | None:
    """Of the columns that are no field, the one with the most text."""
    sizes: Counter[str] = Counter()
    for row in rows:
        sizes.update(
            {name: len(str(cell)) for name, cell in row.items() if name not in fields and is_text(cell)}
        )
    return max(sizes, key=sizes.__getitem__, default=None)


def stand_in(name: str) -> str:
    return f"no column has a usual name, so '{name}' is the text too; or use --column text=NAME"


def numbers_rows(fields: Mapping[str, str], chosen: Mapping[str, str]) -> bool:
    """Whether the id only counts rows, so that another table has the same ones."""
    return "id" not in chosen and any(f == "id" and plain_name(n) in ROW_NUMBERS for n, f in fields.items())


def may_repeat(fields: Mapping[str, str], chosen: Mapping[str, str]) -> bool:
    """Whether the id was taken for want of a better one, so that two rows may well have the same."""
    weak = (*_CODES, *ROW_NUMBERS)
    return "id" not in chosen and any(f == "id" and plain_name(n) in weak for n, f in fields.items())


def distinct(names: Sequence[str], chosen: Mapping[str, str]) -> list[str]:
    """A header's names, with its number for a column that has none of its own."""
    found: list[str] = []
    for number, name in enumerate(map(mended, names), 1):
        is_usual = plain_name(name) in KNOWN or recognised([name], chosen)
        if name in found and is_usual and plain_name(name) not in _REPEATED:
            raise ValueError(f"two columns are named '{name}'")
        found.append(f"{name} column {number}".strip() if not name or name in found else name)
    return found


def describe(names: Sequence[str], fields: Mapping[str, str], *, for_index: bool) -> str:
    """An index says for itself which columns it leaves unsearched."""
    taken = ", ".join(name if name == field else f"{name} as {field}" for name, field in fields.items())
    others = ", ".join(name for name in names if name not in fields)
    fate = "under their own names" if for_index else "stored but not searched"
    return f"columns: {taken}" + (f"; {fate}: {others}" if others else "")
