"""Every table by its name."""

import pkgutil
from collections.abc import Sequence
from importlib import import_module

from analyzer.errors import UsageError
from eval.published import tables
from eval.published.cells import Maker


def makers() -> dict[str, Maker]:
    found: dict[str, Maker] = {}
    for module in pkgutil.iter_modules(tables.__path__, f"{tables.__name__}."):
        own = import_module(module.name).TABLES
        assert not found.keys() & own.keys(), f"{module.name} takes another table's name"
        found |= own
    return found


def select(names: Sequence[str]) -> dict[str, Maker]:
    known = makers()
    for name in names:
        if name not in known:
            raise UsageError(f"unknown table '{name}'; choose from {', '.join(known)}")
    return {name: known[name] for name in names or known}
