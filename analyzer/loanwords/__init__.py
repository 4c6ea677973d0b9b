"""Finds loanwords in Mongolian text, and their Japanese counterparts. Needs the extra `loanwords`."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

from analyzer.errors import UnavailableError
from analyzer.files.textfile import StrPath

if TYPE_CHECKING:
    from analyzer.loanwords.methods import Method

METHODS = ("improved", "paper")
INSTALL = "pip install 'mongolian-search[loanwords]'"


def require(*modules: str) -> None:
    if not all(map(find_spec, modules)):
        raise UnavailableError(f"loanword commands need an extra: {INSTALL}")


def open_method(name: str, terms: StrPath | None = None) -> "Method":
    require("numpy", "rapidfuzz")
    from analyzer.loanwords.methods import ImprovedMethod, PaperMethod
    from analyzer.loanwords.terms import TermList

    return (PaperMethod if name == "paper" else ImprovedMethod)(TermList(terms))
