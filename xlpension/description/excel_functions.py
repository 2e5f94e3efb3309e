"""The few of Excel's own operators and functions that the templates use, with Excel's rules for
blanks, text and errors. The LibreOffice tests hold them against a real spreadsheet."""

import math
import operator
import statistics
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from typing import TypeAlias, TypeGuard

from xlpension.description.contents import CellRows, Scalar, Value
from xlpension.errors import CellError
from xlpension.inputs.census.grid.cells import Source
from xlpension.language import tr

# A number as (0, number, ""), and a text as (1, 0, text).
_Rank: TypeAlias = tuple[int, float, str]

_ERROR_TYPES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")


class Failed(Exception):
    """Carries an error value out of the expression that met it."""

    def __init__(self, code: str, why: str) -> None:
        self.error = CellError(code, why)


def checked(value: Value) -> Value:
    if isinstance(value, CellError):
        raise Failed(*value)
    return value


def number(value: Value) -> float:
    if checked(value) is None:
        return 0.0
    if not isinstance(value, int | float):
        raise Failed("#VALUE!", tr("{value!r} stands where a number is needed.", value=value))
    return float(value)


def _as_rows(value: Value) -> CellRows:
    if isinstance(value, Source):
        raise TypeError("only xlpension's own functions can read a staff list")
    return value if isinstance(value, list) else [[value]]


def _cells(*values: Value) -> list[Scalar]:
    return [cell for value in values for row in _as_rows(value) for cell in row]


def _is_number(value: Value) -> TypeGuard[float]:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _numbers(*values: Value) -> list[float]:
    return [cell for cell in map(checked, _cells(*values)) if _is_number(cell)]


def _text(value: Value) -> str:
    return f"{value:.15g}" if _is_number(value) else str(checked(value) or "")


def _rank(value: Value, other: Value) -> _Rank:
    """Numbers sort below text, text ignores case, and a blank takes the other side's type."""
    if checked(value) is None:
        value = "" if isinstance(other, str) else 0.0
    return (0, value, "") if isinstance(value, int | float) else (1, 0, str(value).lower())


def _elementwise(apply: Callable[[Value, Value], Scalar]) -> Callable[[Value, Value], Value]:
    def spread(a: Value, b: Value) -> Value:
        if isinstance(a, list) and isinstance(b, list):
            return [[apply(*pair) for pair in zip(*rows, strict=True)] for rows in zip(a, b, strict=True)]
        if isinstance(a, list):
            return [[apply(cell, b) for cell in row] for row in a]
        if isinstance(b, list):
            return [[apply(a, cell) for cell in row] for row in b]
        return apply(a, b)

    return spread


def _arithmetic(apply: Callable[[float, float], float]) -> Callable[[Value, Value], Value]:
    return _elementwise(lambda a, b: apply(number(a), number(b)))


def _comparison(apply: Callable[[_Rank, _Rank], bool]) -> Callable[[Value, Value], Value]:
    return _elementwise(lambda a, b: apply(_rank(a, b), _rank(b, a)))


def _index(rows: Value, row: Value, column: Value = 1) -> Value:
    rows = _as_rows(checked(rows))
    down, across = int(number(row)), int(number(column))
    if not (1 <= down <= len(rows) and 0 <= across <= len(rows[0])):
        raise Failed("#REF!", tr("Row {down}, column {across} is outside the range.", down=down, across=across))
    return rows[down - 1][across - 1]


def _match(wanted: Value, cells: Value, kind: Value = 1) -> float:
    key = _rank(wanted, None)
    ranks = [(place, _rank(cell, None)) for place, cell in enumerate(_cells(cells), 1) if cell is not None]
    below = [place for place, rank in ranks if rank[0] == key[0] and rank <= key]
    found = below[-1:] if kind else [place for place, rank in ranks if rank == key]
    if not found:
        raise Failed("#N/A", tr("{wanted!r} is not in the list.", wanted=wanted))
    return float(found[0])


def _counta(*values: Value) -> float:
    """A staff list counts as one cell, which is enough to ask whether there is one."""
    return float(
        sum(1 if isinstance(value, Source) else sum(cell is not None for cell in _cells(value)) for value in values)
    )


def _mode(*values: Value) -> float:
    numbers = _numbers(*values)
    if len(set(numbers)) == len(numbers):
        raise Failed("#N/A", tr("No value occurs twice."))
    return statistics.mode(numbers)


def _round(value: Value, digits: Value) -> float:
    step = Decimal(1).scaleb(-int(number(digits)))
    return float(Decimal(f"{number(value):.15g}").quantize(step, ROUND_HALF_UP))


def _error_type(value: Value) -> Value:
    return float(_ERROR_TYPES.index(value.code) + 1) if isinstance(value, CellError) else CellError("#N/A")


def _search(wanted: Value, within: Value) -> Value:
    """With no wildcards."""
    return float(_text(within).lower().find(_text(wanted).lower()) + 1) or CellError("#VALUE!")


def _sumif(keys: Value, condition: Value, amounts: Value) -> float:
    """For a condition of the form ">=58"."""
    least = float(_text(condition).removeprefix(">="))
    rows = zip(_cells(keys), _cells(amounts), strict=True)
    return math.fsum(number(amount) for key, amount in rows if _is_number(key) and key >= least)


def _sumproduct(*ranges: Value) -> float:
    rows = zip(*map(_cells, ranges), strict=True)
    return math.fsum(math.prod(cell if _is_number(cell) else 0 for cell in map(checked, row)) for row in rows)


EXCEL_FUNCTIONS: dict[str, Callable[..., Value]] = {
    "+": _arithmetic(operator.add),
    "-": _arithmetic(operator.sub),
    "*": _arithmetic(operator.mul),
    "/": _arithmetic(operator.truediv),
    "^": _arithmetic(math.pow),
    "&": _elementwise(lambda a, b: _text(a) + _text(b)),
    "=": _comparison(operator.eq),
    "<>": _comparison(operator.ne),
    "<": _comparison(operator.lt),
    ">": _comparison(operator.gt),
    "<=": _comparison(operator.le),
    ">=": _comparison(operator.ge),
    "ABS": lambda value: abs(number(value)),
    "AND": lambda *values: all(list(map(number, values))),
    "AVERAGE": lambda *values: statistics.fmean(_numbers(*values)),
    "COUNT": lambda *values: float(sum(map(_is_number, _cells(*values)))),
    "COUNTA": _counta,
    "ERROR.TYPE": _error_type,
    "INDEX": _index,
    "INT": lambda value: float(math.floor(number(value))),
    "ISNUMBER": _is_number,
    "LEFT": lambda value, count: _text(value)[: int(number(count))],
    "LEN": lambda value: float(len(_text(value))),
    "MATCH": _match,
    "MAX": lambda *values: max(_numbers(*values), default=0.0),
    "MEDIAN": lambda *values: statistics.median(_numbers(*values)),
    "MIN": lambda *values: min(_numbers(*values), default=0.0),
    "MODE": _mode,
    "OR": lambda *values: any(list(map(number, values))),
    "ROUND": _round,
    "ROWS": lambda rows: float(len(_as_rows(rows))),
    "SEARCH": _search,
    "SQRT": lambda value: math.sqrt(number(value)),
    "SUM": lambda *values: math.fsum(_numbers(*values)),
    "SUMIF": _sumif,
    "SUMPRODUCT": _sumproduct,
    "TRIM": lambda value: " ".join(filter(None, _text(value).split(" "))),
}
