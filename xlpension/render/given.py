"""A report's inputs: the workbook's own, checked cell by cell, and any given on the command line."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from xlpension.description.blocks import Choices, Input, InputTable
from xlpension.description.book import Book, defined_name
from xlpension.errors import BadFile, BadValue, UnknownName
from xlpension.inputs.census.grids import Source, grid_of
from xlpension.inputs.census.sources import read_source
from xlpension.inputs.names import did_you_mean, one_cell, read_choice
from xlpension.inputs.numbers import is_blank, shown
from xlpension.inputs.ranges import is_omitted
from xlpension.render.saved import SavedRange, SavedWorkbook


def read_inputs(saved: SavedWorkbook, book: Book, overrides: Mapping[str, Any]) -> dict[str, Any]:
    inputs = {}
    spellings = {spelling: name for name in book.inputs for spelling in (name, defined_name(name))}
    for given, value in overrides.items():
        name = spellings.get(given.strip().lower())
        if name is None:
            raise UnknownName(f"{saved.name} has no input {shown(given)}{did_you_mean(given, book.inputs)}")
        entry = book.inputs[name]
        if isinstance(entry, Input):
            inputs[name] = _read(entry, value, name)
        elif entry.census and isinstance(value, Path):
            inputs[name] = read_source(value, name)
        else:
            raise BadValue(f"{name} is a range, which --set cannot fill; change it in the workbook.")
    for name, entry in book.inputs.items():
        if name in inputs:
            continue
        cells = saved.range(name)
        if isinstance(entry, InputTable) and (
            below := cells._replace(top=cells.bottom, bottom=cells.bottom + 1).filled()
        ):
            raise BadFile(f"{below[0]} lies below the range {name}; insert rows inside the range to lengthen it.")
        if isinstance(entry, InputTable) and entry.census:
            grid = grid_of(cells.sheet, cells.rows, cells.top, cells.left)
            inputs[name] = None if is_omitted(cells.rows[1:]) else Source(name, [grid])
        elif isinstance(entry, InputTable):
            inputs[name] = _read_rows(entry, cells)
        else:
            inputs[name] = _read(entry, cells.rows, f"{name} ({cells.address(0, 0)})")
    return inputs


def _read_rows(table: InputTable, cells: SavedRange) -> list[list[Any]]:
    if len(cells.rows[0]) != len(table.columns):
        raise BadFile(
            f"{table.name} ({cells.address(0, 0)}) has {len(cells.rows[0])} columns, but it must keep "
            f"the template's {len(table.columns)}."
        )
    return [
        [None] * len(row)
        if all(map(is_blank, row))
        else [
            _read(entry, cell, f"{entry.name} ({cells.address(down, across)})")
            for across, (entry, cell) in enumerate(zip(table.columns, row, strict=True))
        ]
        for down, row in enumerate(cells.rows)
    ]


def _read(entry: Input, value: Any, place: str) -> Any:
    value, allows = one_cell(value, place), entry.allows
    if is_blank(value) and entry.optional:
        return None
    if allows is None:
        return value
    if isinstance(allows, Choices):
        return allows.read(value, place) if allows.read else read_choice(value, place, allows.options)
    return allows.read(value, place)
