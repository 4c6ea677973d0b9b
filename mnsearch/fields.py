"""Choosing and displaying the fields of a stored document."""

from collections.abc import Iterable

from indexing.documents import document, values
from indexing.highlight.columns import pages, text_of
from indexing.schema.searchable import checked_choice, fields_of, named

__all__ = ["TEXT_FIELDS", "Selection", "fields_of", "is_number_or_date", "pages", "text_of"]

TEXT_FIELDS: tuple[str, ...] = document.TEXT_FIELDS
"""The fields that hold a document's prose, the title first."""


class Selection:
    """Fields as a user names them: a list, names parted by commas, "all", or None for no field.

    Case does not matter, and a text field also answers to its usual headers in a file.

    >>> chosen = Selection("Year, гарчиг")
    >>> "year" in chosen, "title" in chosen, "phone" in chosen
    (True, True, False)
    """

    names: list[str] | None
    """The names in their plain form, or None for all."""

    def __init__(self, given: str | Iterable[str] | None = None) -> None:
        choice = checked_choice(given) if given else []
        self.names = choice if isinstance(choice, list) else None

    def __contains__(self, field: str) -> bool:
        return self.names is None or bool(named(self.names, {field: None}))


def is_number_or_date(value: object) -> bool:
    """Whether filters compare a stored value by size or by time, so that a `Range` suits it.

    >>> [is_number_or_date(value) for value in (2019, "2019-05-06", "хууль")]
    [True, True, False]
    """
    return values.number(value) is not None or values.period(value) is not None
