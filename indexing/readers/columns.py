"""Which of a file's columns is which of a document's fields."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from indexing.documents import TEXT_FIELDS

# For each field, its usual names, and after the bar those that count only when it has no other.
_NAMES = {
    "id": "id, doc id, docid, docno, document id, дугаар | д/д, №, no, код, code, number",
    "title": "title, гарчиг, нэр, headline, head, hl | name, сэдэв, сэдвийн нэр, төслийн нэр",
    "summary": "summary, abstract, хураангуй | товчлол",
    "results": "results, үр дүн | result",
    "text": "text, бичвэр | body, content, contents, description, агуулга, эх, текст",
    "keywords": "keywords, key words, keyword, түлхүүр үг, түлхүүр үгс, түлхүүр үгнүүд | tags",
}
_RANKED = {
    field: [group.strip().split(", ") for group in names.split("|")] for field, names in _NAMES.items()
}
_KNOWN = {name: field for field, groups in _RANKED.items() for group in groups for name in group}
_LONGEST_NAME = max(map(len, _KNOWN))
_AS_TYPED = str.maketrans("єїѳ_-", "өүө  ")
FIELDS = tuple(_NAMES)


def plain_name(name: str) -> str:
    return " ".join(
        unicodedata.normalize("NFC", name).lower().translate(_AS_TYPED).strip("\ufeff\u200b :*.").split()
    )


def plain_id(text: str) -> str:
    """Undoes what a spreadsheet did to an id: 17.0, ="017" or '017. But 17,000 may be thousands."""
    found = re.fullmatch(r"""(\d+)[.,](?!000$)0+|="(.*)"|'(\d+)""", text)
    return found[found.lastindex or 0] if found else text


def is_id(name: str) -> bool:
    return plain_name(name) in _RANKED["id"][0]


def recognised(names: Sequence[str], chosen: Mapping[str, str]) -> int:
    """How many cells of a row look like column names; none, unless one names a text."""
    known = _KNOWN | {plain_name(name): field for field, name in chosen.items()}
    fields = [known.get(plain_name(name)) for name in names if len(name) < 200]
    # With a mistyped --column, the header must still be found, so that the error can list it.
    return sum(map(bool, fields)) if chosen or not set(TEXT_FIELDS).isdisjoint(fields) else 0


def named_fields(cells: Sequence[str]) -> list[str | None] | None:
    """If a row is a header with an id and nothing but usual names, the field of each cell."""
    if max(map(len, cells)) > _LONGEST_NAME:
        return None
    fields = [_KNOWN.get(plain_name(cell)) for cell in cells]
    return fields if all(fields) and fields[1:] and any(map(is_id, cells)) else None


def match(names: Sequence[str], chosen: Mapping[str, str], *, table: bool) -> dict[str, str]:
    """Column → field. Raises ValueError where that is not clear."""
    fields: dict[str, str] = {}
    for field, wanted in chosen.items():
        found = [name for name in names if plain_name(name) == plain_name(wanted)]
        if not found and table:
            raise ValueError(f"there is no column '{wanted}'; the columns are {', '.join(names)}")
        fields |= dict.fromkeys([wanted] if wanted in found else found[:1], field)
    personal = "нэр" if "овог" in map(plain_name, names) else None  # Beside a surname, it is no title.
    for field, (usual, fallback) in _RANKED.items():
        if field in chosen:
            continue
        free = [name for name in names if name not in fields and plain_name(name) != personal]
        found = [name for name in free if plain_name(name) in usual]
        if not table and field in found:  # JSON with our own names may have any other fields.
            found = [field]
        has_body = field == "text" and not {"summary", "results"}.isdisjoint(fields.values())
        if not found and not has_body and (table or field == "text"):
            found = [name for name in free if plain_name(name) in fallback]
        if not table:
            found = [name for name in found if name == "docno"] or found  # TREC has DOCID beside it
        if len(found) > 1:
            raise ValueError(
                f"the columns '{found[0]}' and '{found[1]}' could both be the {field}; "
                f"choose with --column '{field}={found[0]}'"
            )
        fields |= dict.fromkeys(found, field)
    if set(TEXT_FIELDS).isdisjoint(fields.values()):
        raise ValueError(
            f"none of the text fields {', '.join(TEXT_FIELDS)} is among {', '.join(names)[:300]}; "
            "name one with --column text=NAME"
        )
    return fields


def distinct(names: Sequence[str], chosen: Mapping[str, str]) -> list[str]:
    """A header's names, with its number for a column that has none of its own."""
    found: list[str] = []
    for number, name in enumerate(names, 1):
        if name in found and (plain_name(name) in _KNOWN or recognised([name], chosen)):
            raise ValueError(f"two columns are named '{name}'")
        found.append(f"{name} column {number}".strip() if not name or name in found else name)
    return found


def describe(names: Sequence[str], fields: Mapping[str, str]) -> str:
    taken = ", ".join(name if name == field else f"{name} as {field}" for name, field in fields.items())
    others = ", ".join(name for name in names if name not in fields)
    return f"columns: {taken}" + (f"; stored but not searched: {others}" if others else "")
