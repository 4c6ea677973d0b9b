"""Settles what an index is made with: what it records, what the caller says, and the environment."""

import os
from collections.abc import Mapping
from typing import Any

from analyzer import model
from analyzer.errors import UsageError
from indexing.documents.column_names import plain_name
from indexing.engines import SERVERS, Server
from indexing.engines.base import FORMAT, Manifest
from indexing.schema import variants
from indexing.schema.schema import Schema
from indexing.schema.searchable import ALL, checked_choice


def server_for(engine: str, **given: str | None) -> Server:
    """Each of url, user, password, api_key and ca_file that is not given comes from $MNSEARCH_…."""
    if given.get("url") and engine not in SERVERS:
        raise UsageError("--url needs --engine elasticsearch or opensearch")
    found = {name: value or os.environ.get(f"MNSEARCH_{name.upper()}") for name, value in given.items()}
    return Server(**{name: value for name, value in found.items() if value})


def stated(**given: Any) -> dict[str, Any]:
    """The arguments for `Schema` that a caller gave, checked, and fit to be read more than once."""
    settings = {name: value for name, value in given.items() if value is not None}
    if "variant" in settings:
        settings["variant"] = variants.resolve(settings["variant"])
    if "model_version" in settings:
        model.resolve(settings["model_version"])
    if "search_columns" in settings:
        settings["search_columns"] = checked_choice(settings["search_columns"])
    for name in settings.keys() & {"user_dictionary", "stop_words"}:
        if not isinstance(settings[name], str | bool | os.PathLike):
            settings[name] = list(settings[name])
    return settings


def _columns_of(model_version: int) -> dict[str, Any]:
    """Model 1 is chosen to share an index with the first release, which searches four fields."""
    return {"search_columns": ALL if model_version > model.FIRST else None}


def _in_newest_format(settings: dict[str, Any]) -> dict[str, Any]:
    """But an index of the first release's four fields stays one that it can share."""
    return settings | {"index_format": FORMAT if settings.get("search_columns") else 2}


def with_stored_names(given: dict[str, Any], columns: Mapping[str, str]) -> dict[str, Any]:
    """A column that the caller takes as a field is stored, and so searched, under the field's name."""
    if not isinstance(names := given.get("search_columns"), list):
        return given
    fields = {plain_name(name): field for field, name in columns.items()}
    return given | {"search_columns": checked_choice(fields.get(name) or name for name in names)}


def schema_for(manifest: Manifest | None, given: dict[str, Any], *, anew: bool = False) -> Schema:
    """A new index takes the newest model. Any other keeps all that the caller does not change.

    One that is built `anew` also takes the newest format.
    """
    if manifest is None:
        new: dict[str, Any] = {"model_version": model.newest()} | given
        return Schema(**_in_newest_format(_columns_of(new["model_version"]) | new))
    stored = manifest.settings
    settings = stored | given
    if settings["variant"] != stored["variant"]:
        settings["lemmas"] = given.get("lemmas")
    if settings["model_version"] != stored["model_version"] and stored.get("search_columns", ALL) == ALL:
        settings |= _columns_of(settings["model_version"]) | given
    if any(settings[name] != stored[name] for name in ("variant", "model_version")):
        del settings["weights"]
    return Schema(**_in_newest_format(settings) if anew else settings)
