"""Which of a file's columns is which of a document's fields."""

import re
from collections.abc import Mapping, Sequence

from indexing.documents import TEXT_FIELDS

# For each field, its usual names, and after the bar those that count only when it has no other.
_NAMES = {
    "id": "id, doc id, docid, docno, document id, дугаар | д/д, №, no, код, code, number",
    "title": "title, гарчиг, нэр, headline | name, сэдэв, сэдвийн нэр, төслийн нэр",
    "summary": "summary, abstract, хураангуй | товчлол",
    "results": "results, үр дүн | result",
    "text": "text, бичвэр | body, content, contents, description, агуулга, эх, текст",
    "keywords": "keywords, key words, keyword, түлхүүр үг, түлхүүр үгс, түлхүүр үгнүүд | tags",
}
_RANKED = {
    field: [group.strip().split(", ") for group in names.split("|")] for field, names in _NAMES.items()
}
_KNOWN = {name for groups in _RANKED.values() for group in groups for name in group}
_AS_TYPED = str.maketrans("єїѳ_-", "өүө  ")
FIELDS = tuple(_NAMES)


def plain_name(name: str) -> str:
    return " ".join(name.lower().translate(_AS_TYPED).strip("\ufeff\u200b :*.").split())


def plain_id(text: str) -> str:
    """Undoes what a spreadsheet did to an id: 17.0, ="017" or '017."""
    found = re.fullmatch(r"""(\d+)[.,]0+|="(.*)"|'(\d+)""", text)
    return found[found.lastindex or 0] if found else text


def recognised(names: Sequence[str], chosen: Mapping[str, str]) -> int:
    """How many cells of a row look like column names."""
    known = _KNOWN | set(map(plain_name, chosen.values()))
    return sum(len(name) < 200 and plain_name(name) in known for name in names)


def match(names: Sequence[str], chosen: Mapping[str, str], *, table: bool) -> dict[str, str]:
    """Column → field. Raises ValueError where that is not clear."""
    fields: dict[str, str] = {}
    for field, wanted in chosen.items():
        found = [name for name in names if plain_name(name) == plain_name(wanted)]
        if not found and table:
            raise ValueError(f"there is no column '{wanted}'; the columns are {', '.join(names)}")
        fields |= dict.fromkeys([wanted] if wanted in found else found[:1], field)
    for field, (usual, fallback) in _RANKED.items():
        if field in chosen:
            continue
        free = [name for name in names if name not in fields]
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


def describe(names: Sequence[str], fields: Mapping[str, str]) -> str:
    taken = ", ".join(name if name == field else f"{name} as {field}" for name, field in fields.items())
    others = ", ".join(name for name in names if name not in fields)
    return f"columns: {taken}" + (f"; stored but not searched: {others}" if others else "")
