"""The public sets, for tables. Each is looked for once, however many cells ask for it."""

from functools import cache
from pathlib import Path

from analyzer.terminal.console import notice
from qrels.datasets import DataError, locate


@cache
def _outcome(name: str) -> Path | DataError:
    try:
        return locate(name, notice)
    except DataError as error:
        return error


def located(name: str) -> Path:
    """A set's or a group's path. Where it cannot be had, the error skips the table or cell that asked."""
    if isinstance(outcome := _outcome(name), DataError):
        raise outcome
    return outcome
