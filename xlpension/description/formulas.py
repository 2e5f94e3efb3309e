"""Working out a formula through the catalogue."""

from collections.abc import Callable, Sequence
from typing import TypeAlias, cast

from xlpension.catalogue import cells
from xlpension.catalogue.cells import Answer
from xlpension.description.contents import Value
from xlpension.description.excel_functions import EXCEL_FUNCTIONS, Failed, number
from xlpension.description.syntax import Call, Constant, Node, Reference, parse
from xlpension.errors import CellError
from xlpension.language import tr

Caller: TypeAlias = Callable[[str, Sequence[Value]], Answer]


def _nothing_to_refer_to(reference: Reference) -> Value:
    raise LookupError(f"{reference} has no meaning outside a workbook")


def evaluate_formula(
    formula: str, call: Caller = cells.call, look_up: Callable[[Reference], Value] = _nothing_to_refer_to
) -> Value:
    """`call` answers the catalogue's functions, and `look_up` the names and columns."""
    return evaluate_node(parse(formula), call, look_up)


def last_call(formula: str, look_up: Callable[[Reference], Value], call: Caller = cells.call) -> list[Value]:
    """The name and arguments of the catalogue's function that the formula works out last, as XP_STEPS takes them."""
    found: list[Value] = []

    def recorded(name: str, arguments: Sequence[Value]) -> Answer:
        found[:] = [name, *arguments]
        return call(name, arguments)

    evaluate_formula(formula, recorded, look_up)
    return found


def evaluate_node(
    tree: Node, call: Caller = cells.call, look_up: Callable[[Reference], Value] = _nothing_to_refer_to
) -> Value:
    def value_of(node: Node) -> Value:
        if isinstance(node, Constant):
            return node.value
        if not isinstance(node, Call):
            return look_up(node)
        try:
            return applied(*node)
        except Failed as failure:
            return failure.error

    def applied(name: str, args: tuple[Node, ...]) -> Value:
        if name == "IF":
            return value_of(args[1] if number(value_of(args[0])) else args[2])
        if name == "IFERROR":
            first = value_of(args[0])
            return value_of(args[1]) if isinstance(first, CellError) else first
        values = [value_of(arg) for arg in args]
        if name not in EXCEL_FUNCTIONS:
            return cast("Value", call(name, values))
        try:
            return EXCEL_FUNCTIONS[name](*values)
        except ZeroDivisionError:
            return CellError("#DIV/0!", tr("These inputs lead to a division by zero."))
        except (OverflowError, ValueError):
            return CellError("#NUM!", tr("These inputs lead to a number that cannot be computed."))

    return value_of(tree)
