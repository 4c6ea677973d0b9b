"""What the page's form and links send, beyond the parameters of the API."""

from typing import Any

from starlette.datastructures import QueryParams

from mnsearch import Range, UsageError
from mnsearch.web.parameters import CONDITIONS, SWITCHES

_SWITCHES = (*SWITCHES, "partial")
_KEPT = ("q", "compare", "lang", "size", "page", "exclude", "filter", "sort", "literal_for", *_SWITCHES)


def _without(given: QueryParams, *names: str) -> QueryParams:
    return QueryParams([(name, value) for name, value in given.multi_items() if name not in names])


def in_force(given: QueryParams) -> QueryParams:
    """`literal_for` ties `literal` to one query, so that "search instead for" ends with that query."""
    if "literal_for" in given and (given["literal_for"] != given.get("q") or "literal" not in given):
        return _without(given, "literal", "literal_for")
    return given


def state_of(given: QueryParams) -> dict[str, Any]:
    """The parameters that the page's links and forms hand on."""
    state: dict[str, Any] = {
        name: value
        for name, value in given.items()
        if value
        and (name in _KEPT or name.startswith(tuple(CONDITIONS)))
        and (name not in _SWITCHES or value.lower() not in ("0", "false"))
    }
    filters = list(dict.fromkeys(filter(None, given.getlist("filter"))))
    return state | ({"filter": filters} if filters else {})


def narrowing(state: dict[str, Any]) -> list[str]:
    """The names of the parameters that filter or sort."""
    return [name for name in state if name in ("filter", "sort") or name.startswith(tuple(CONDITIONS))]


def _is_bound(text: str) -> bool:
    try:
        Range(text.strip() or None)
    except UsageError:
        return False
    return True


def without_bad_bounds(given: QueryParams) -> tuple[QueryParams, list[str]]:
    """What can be searched, and the names of the bounds that are neither a number nor a date."""
    bad = [name for name, text in given.items() if name.startswith(("from.", "to.")) and not _is_bound(text)]
    return QueryParams([("q", ""), *_without(given, *bad).multi_items()]), bad
