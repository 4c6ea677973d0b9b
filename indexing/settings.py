"""Settles what an index is made with: what it records, what the caller says, and the environment."""

import os
from typing import Any

from analyzer import model
from analyzer.errors import UsageError
from indexing.engines import SERVERS, Server
from indexing.engines.base import Manifest
from indexing.ranking import variants
from indexing.recipe import Recipe


def server_for(engine: str, **given: str | None) -> Server:
    """Each of url, user, password, api_key and ca_file that is not given comes from $MNSEARCH_…."""
    if given.get("url") and engine not in SERVERS:
        raise UsageError("--url needs --engine elasticsearch or opensearch")
    found = {name: value or os.environ.get(f"MNSEARCH_{name.upper()}") for name, value in given.items()}
    return Server(**{name: value for name, value in found.items() if value})


def stated(**given: Any) -> dict[str, Any]:
    """The arguments for `Recipe` that a caller gave, checked, and fit to be read more than once."""
    settings = {name: value for name, value in given.items() if value is not None}
    if "variant" in settings:
        settings["variant"] = variants.resolve(settings["variant"])
    if "model_version" in settings:
        model.resolve(settings["model_version"])
    for name in settings.keys() & {"user_dictionary", "stop_words"}:
        if not isinstance(settings[name], str | bool | os.PathLike):
            settings[name] = list(settings[name])
    return settings


def recipe_for(manifest: Manifest | None, given: dict[str, Any]) -> Recipe:
    """A new index takes the newest model. Any other keeps all that the caller does not change."""
    if manifest is None:
        new: dict[str, Any] = {"model_version": model.newest()} | given
        return Recipe(**new)
    stored = manifest.settings
    settings = stored | given
    if settings["variant"] != stored["variant"]:
        settings["lemmas"] = given.get("lemmas")
    if any(settings[name] != stored[name] for name in ("variant", "model_version")):
        del settings["weights"]
    return Recipe(**settings)
