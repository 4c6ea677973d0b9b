"""The public sets by name: from `$MNSEARCH_DATA`, or else from the cache, downloaded if need be."""

import os
import warnings
from collections.abc import Callable
from pathlib import Path

from analyzer.errors import UsageError
from analyzer.files.cache import cache_folder
from qrels.datasets.catalog import GROUPS, SETS
from qrels.datasets.dataset import Dataset
from qrels.datasets.download import DataError, DownloadError

__all__ = ["GROUPS", "SETS", "DataError", "DownloadError", "locate", "resolve"]

_CONVERSION = 2  # Part of the cache's name, so that a change of a converter is never served stale.
_Notify = Callable[[str], object]


def _root(members: list[Dataset]) -> Path:
    chosen = os.environ.get("MNSEARCH_DATA")
    if chosen and not Path(chosen).is_dir():
        raise DataError(f"$MNSEARCH_DATA names {chosen}, which is not a folder")
    if chosen and any(dataset.is_in(Path(chosen)) for dataset in members):
        return Path(chosen)
    return _cached()


def _cached() -> Path:
    return cache_folder() / f"data-{_CONVERSION}"


def _obtain(dataset: Dataset, root: Path, notify: _Notify) -> Path:
    if not dataset.is_in(root):
        if root != _cached():
            raise DataError(f"{root} lacks {dataset.place}")
        dataset.build(root, cache_folder() / dataset.name)
    if (digest := dataset.digest(root)) != dataset.sha256:
        notify(
            f"{root / dataset.place} is not the {dataset.name} behind our figures (SHA-256 {digest[:12]}, "
            f"not {dataset.sha256[:12]}), so yours may differ from them."
        )
    return root / dataset.place


def locate(name: str, notify: _Notify = warnings.warn) -> Path:
    """A set's file or folder, or a group's folder. Raises `DataError` if none of it can be had.

    `notify` is told of a set that is not the one behind our figures, and of those that a group lacks.
    """
    if name in SETS:
        return _obtain(SETS[name], _root([SETS[name]]), notify)
    if name not in GROUPS:
        raise UsageError(f"unknown set '{name}'; choose from {', '.join([*SETS, *GROUPS])}")
    root, found, lacking = _root(GROUPS[name]), [], []
    for dataset in GROUPS[name]:
        try:
            found.append(_obtain(dataset, root, notify))
        except DownloadError:
            raise
        except DataError as error:
            lacking.append(f"{error}.")
    if not found:
        raise DataError("\n".join(lacking))
    for message in lacking:
        notify(message)
    return found[0].parent


def resolve(given: str | Path, notify: _Notify = warnings.warn) -> Path:
    """What a user typed: a path if there is one, or else perhaps the name of a set."""
    named = isinstance(given, str) and (given in SETS or given in GROUPS) and not Path(given).exists()
    return locate(str(given), notify) if named else Path(given)
