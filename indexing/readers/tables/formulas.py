"""Works out a simple formula of a workbook that no spreadsheet has calculated and saved."""

import operator
import re
from collections.abc import Callable

Cells = Callable[[str, int], str]  # by a column's letters and a row's number; may raise LookupError

_LONGEST = 32_767  # as in a spreadsheet's cell
_TOKEN = re.compile(r'"(?:[^"]|"")*"|[\w.$]+\(?|\S')
_CELL = re.compile(r"\$?([A-Z]{1,3})\$?(\d+)")


def _arithmetic(operation: Callable[[float, float], float]) -> Callable[[str, str], str]:
    return lambda left, right: f"{operation(float(left or 0), float(right or 0)):.15g}"


def _joined(*texts: str) -> str:
    return "".join(texts)


# From the loosest to the tightest.
_OPERATORS: list[dict[str, Callable[[str, str], str]]] = [
    {"&": operator.add},
    {"+": _arithmetic(operator.add), "-": _arithmetic(operator.sub)},
    {"*": _arithmetic(operator.mul), "/": _arithmetic(operator.truediv)},
]
_FUNCTIONS: dict[str, Callable[..., str]] = {
    "CONCATENATE": _joined,
    "CONCAT": _joined,
    "UPPER": str.upper,
    "LOWER": str.lower,
    "TRIM": lambda text: " ".join(text.split()),
    "HYPERLINK": lambda link, label=None: label or link,
}


class _Parser:
    def __init__(self, formula: str, row: int, cells: Cells) -> None:
        self._tokens = ["", *reversed(_TOKEN.findall(formula.removeprefix("=")))]
        self._cells, self._functions = cells, _FUNCTIONS | {"ROW": lambda: str(row)}

    def until(self, end: str) -> list[str]:
        values = [] if self._tokens[-1] == end else [self._expression()]
        while (token := self._tokens.pop()) == ",":
            values.append(self._expression())
        if token != end:
            raise ValueError(token)
        return values

    def _expression(self, level: int = 0) -> str:
        if level == len(_OPERATORS):
            return self._operand()
        value = self._expression(level + 1)
        while self._tokens[-1] in _OPERATORS[level] and len(value) <= _LONGEST:
            value = _OPERATORS[level][self._tokens.pop()](value, self._expression(level + 1))
        if len(value) > _LONGEST:
            raise ValueError("too long")
        return value

    def _operand(self) -> str:
        token: str = self._tokens.pop()
        if token.startswith('"'):
            return token[1:-1].replace('""', '"')
        if token == "(":
            (value,) = self.until(")")
            return value
        if token.endswith("("):
            return self._functions[token[:-1].removeprefix("_xlfn.").upper()](*self.until(")"))
        if cell := _CELL.fullmatch(token.upper()):
            return self._cells(cell[1], int(cell[2]))
        return f"{float(token):.15g}"


def value_of(formula: str, row: int, cells: Cells) -> str | None:
    """None if it takes more than joining texts, arithmetic and single cells."""
    try:
        (value,) = _Parser(formula, row, cells).until("")
    except (ValueError, LookupError, TypeError, ArithmeticError, RecursionError):
        return None
    return value
