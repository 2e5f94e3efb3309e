"""Filling in a template and reading a report, as a user's spreadsheet program would."""

import io
import pickle
import re
import subprocess
import sys
import zipfile
from functools import cache
from pathlib import Path

import pytest
from openpyxl import load_workbook

from xlpension.description.addresses import cell_name
from xlpension.description.blocks import PERCENT, Choices, Input
from xlpension.description.book import defined_name
from xlpension.description.values import Values
from xlpension.render.layout import Layout

ROOT = Path(__file__).parents[2]
WORKBOOKS = ROOT / "workbooks"
# Every template that has inputs, as it was released.
FORMAT_1 = ROOT / "released" / "format-1"
# Release 223dfe8, in which psak219 and valuation are format 2.
FORMAT_2 = ROOT / "released" / "format-2"
LISTS = ROOT / "tests" / "inputs" / "lists"


def named_cells(workbook, name):
    ((sheet, address),) = workbook.defined_names[defined_name(name)].destinations
    cells = workbook[sheet][address]
    return cells if isinstance(cells, tuple) else ((cells,),)


@cache
def _without_far_blanks(template):
    """openpyxl takes seconds over the 28,000 formatted blanks below each staff list."""
    workbook = load_workbook(template)
    for sheet in workbook:
        for place in [place for place, cell in sheet._cells.items() if cell.row > 150 and cell.value is None]:
            del sheet._cells[place]
    return pickle.dumps(workbook)


def opened(template):
    workbook = pickle.loads(_without_far_blanks(template))
    for sheet in workbook:
        # Pickling loses how these make a missing row or column.
        sheet.row_dimensions.default_factory, sheet.column_dimensions.default_factory = (
            sheet._add_row,
            sheet._add_column,
        )
    if template.suffix == ".xlsm":
        workbook.vba_archive = zipfile.ZipFile(io.BytesIO(template.read_bytes()))
    return workbook


def filled(template, folder, change=None, source=WORKBOOKS, suffix=".xlsm", **inputs):
    """A saved copy of the template. A list of rows replaces a whole input table."""
    workbook = opened(source / f"{template}{suffix}")
    for name, value in inputs.items():
        rows = value if isinstance(value, list) else [[value]]
        for down, row in enumerate(named_cells(workbook, name)):
            for across, cell in enumerate(row):
                cell.value = rows[down][across] if down < len(rows) and across < len(rows[down]) else None
    if change:
        change(workbook)
    workbook.save(folder / f"{template}{suffix}")
    return folder / f"{template}{suffix}"


def stored_values(path):
    """Of every cell of every sheet."""
    sheets = load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
    return [cell for sheet in sheets for row in sheet.values for cell in row]


def report_rows(path, sheet):
    rows = load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)[sheet].iter_rows(
        values_only=True
    )
    return [[cell for cell in row if cell is not None] for row in rows]


def report_row(path, sheet, first):
    """The rest of the first row in which a cell equals `first`."""
    return next(row[row.index(first) + 1 :] for row in report_rows(path, sheet) if first in row)


def cells_of(book, inputs=None):
    """The engine's value of each cell of the template, by sheet, row and column."""
    pages = Layout(Values(book, inputs)).pages
    return {(page.name, *place): cell.value for page in pages for place, cell in page.every_cell().items()}


def differences(sheets, expected):
    """Where a spreadsheet program's rows differ from `cells_of`, or show an error."""
    found = []
    for (sheet, row, column), value in expected.items():
        rows = sheets[sheet]
        cell = rows[row][column] if row < len(rows) and column < len(rows[row]) else ""
        value = "" if value is None else value
        if cell != (value if isinstance(value, str) else pytest.approx(value, rel=1e-9, abs=1e-6)):
            found.append((sheet, cell_name(row, column), cell, value))
    cells = [(sheet, cell) for sheet, rows in sheets.items() for row in rows for cell in row]
    return found + [(sheet, cell) for sheet, cell in cells if re.fullmatch(r"#[A-Z/0]+[!?]?|Err:\d+", str(cell))]


def another_input(book):
    """An input of the first sheet and a new value for it: its first rate, or else its first choice."""
    entries = [entry for entry in book.inputs.values() if isinstance(entry, Input)]
    rates = [entry for entry in entries if entry.format == PERCENT and entry.default is not None]
    if rates:
        return rates[0], round(rates[0].default + 0.0025, 6)
    entry = next(entry for entry in entries if isinstance(entry.allows, Choices))
    return entry, next(option for option in entry.allows.options if option != entry.default)


def run(*arguments, cwd=ROOT):
    command = [sys.executable, "-m", "xlpension", *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", timeout=300)
