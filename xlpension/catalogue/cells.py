"""Calling the catalogue from a cell: values in, values out, and every failure an error value."""

import math
from collections.abc import Sequence
from itertools import zip_longest
from textwrap import wrap
from typing import TypeAlias, cast

import numpy as np

from xlpension.actuarial.arrays import Numbers, Objects
from xlpension.catalogue.declaration import Function
from xlpension.catalogue.registry import lookup
from xlpension.catalogue.results import Cell, Columns, Headless, Prose, Result, cells_of
from xlpension.errors import CellError, PensionError
from xlpension.inputs.numbers import as_cells, is_many

# One cell's value, or rows of them.
Answer: TypeAlias = Cell | list[list[Cell]]
# Some versions of Excel are reported to fail a VBA function's whole array for one longer text.
_LONGEST_IN_AN_ARRAY = 255


def call(name: str, args: Sequence[object]) -> Answer:
    """In an array, a bad element spoils its own cell alone."""
    try:
        function = lookup(name)
        values = function.padded(args)
        arrays = {
            place: as_cells(value)
            for place, value in enumerate(values)
            if is_many(value)
            and function.broadcasts(function.parameters[place])
            and not function.parameters[place].is_one_thing(value)
        }
        if not arrays or not all(array.size for array in arrays.values()):
            return as_answer(function.compute(values))
        shape = function.shape_of(arrays)
    except PensionError as error:
        return CellError(error.code, str(error))
    flat = {place: np.broadcast_to(array, shape).ravel() for place, array in arrays.items()}
    try:
        # A fault that every element shares is found once, not once for each of them.
        for place, parameter in enumerate(function.parameters):
            if place not in arrays:
                parameter.read(values[place], True)
        results = _by_halves(function, values, flat)
    except PensionError as error:
        results = [CellError(error.code, str(error))] * math.prod(shape)
    width = shape[-1] if len(shape) > 1 else 1
    rows = [results[start : start + width] for start in range(0, len(results), width)]
    return results[0] if len(results) == 1 else rows


def call_for_columns(name: str, args: Sequence[object]) -> Columns | Answer:
    """As `call`, but a table stays in its columns, and a failure in making it is raised."""
    function = lookup(name)
    return cast("Columns", function.compute(args)) if function.returns_table else call(name, args)


def _by_halves(function: Function, values: list[object], flat: dict[int, Objects]) -> list[Cell]:
    """All elements in one call; where that fails, each half by itself, down to the elements at fault."""
    count = len(next(iter(flat.values())))
    for place, array in flat.items():
        values[place] = array[0] if count == 1 else array
    try:
        return list(np.broadcast_to(cast("Numbers", function.compute(values)), count).tolist())
    except PensionError as error:
        if count <= 1:
            return [CellError(error.code, str(error))]
    halves = slice(count // 2), slice(count // 2, None)
    return [
        result
        for half in halves
        for result in _by_halves(function, values, {place: array[half] for place, array in flat.items()})
    ]


def as_answer(result: Result | Answer) -> Answer:
    if not isinstance(result, dict):
        return cast("Answer", result)
    rows = [list(row) for row in zip(*map(cells_of, result.values()), strict=True)]
    if isinstance(result, Prose):
        rows = [line for row in rows for line in _in_lines(row)]
    return rows if isinstance(result, Headless) else [list(result), *rows]


def _in_lines(row: list[Cell]) -> list[list[Cell]]:
    """Each further line repeats the first cell, and holds the rest of the long texts."""
    first, *others = row
    return [[first, *line] for line in zip_longest(*map(_pieces, others), fillvalue="")]


def _pieces(cell: Cell) -> Sequence[Cell]:
    return (wrap(cell, _LONGEST_IN_AN_ARRAY) if isinstance(cell, str) else None) or [cell]
