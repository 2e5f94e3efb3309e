"""Reading the inputs back from a workbook that a user has filled in."""

import re
from datetime import date, datetime, time, timedelta
from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

from openpyxl.utils import range_boundaries

from xlpension.description.addresses import cell_name
from xlpension.description.book import Book, defined_name
from xlpension.description.contents import CellRows, Scalar
from xlpension.description.stamp import FORMAT_NAME, TEMPLATE_NAME
from xlpension.errors import BadFile, CellError, UnknownName
from xlpension.inputs.census.grid.cells import MOST_CELLS
from xlpension.inputs.dates import serial_of
from xlpension.inputs.files import read_file
from xlpension.inputs.sheet_xml import NEVER_CALCULATED
from xlpension.inputs.xlsx import SheetCells, Xlsx
from xlpension.language import tr
from xlpension.templates import BLANK, template

_ADDRESS = re.compile(r"('(?:[^']|'')+'|[^'!(),]+)!([A-Z]+\d+(?::[A-Z]+\d+)?|[A-Z]+:[A-Z]+|\d+:\d+)")
_TABLE = re.compile(r"([\w.]+)(?:\[(?:#All|#Data|\[#Headers\], ?\[#Data\])?\])?")
_ERROR = re.compile(r"#(N/A|[A-Z_]+[!?]|DIV/0!)")


class SavedRange(NamedTuple):
    """A block of one sheet. Its edges count from 0, and `bottom` and `right` lie just outside it."""

    sheet: str
    cells: SheetCells
    top: int
    left: int
    bottom: int
    right: int

    @property
    def rows(self) -> CellRows:
        rows = self.rows_as_saved
        for down, row in enumerate(rows):
            if NEVER_CALCULATED in row:
                raise BadFile(
                    tr(
                        "{address} holds a formula that was never calculated; open the workbook in a "
                        "spreadsheet program and save it.",
                        address=self.address(down, row.index(NEVER_CALCULATED)),
                    )
                )
        return rows

    @property
    def rows_as_saved(self) -> CellRows:
        """For a staff list, in which such a formula is an error only if its column is used."""
        columns = range(self.left, self.right)
        return [[self._cell(row, column) for column in columns] for row in range(self.top, self.bottom)]

    def address(self, row: int = 0, column: int = 0) -> str:
        return f"{self.sheet}!{cell_name(self.top + row, self.left + column)}"

    def filled(self) -> list[str]:
        """The addresses of the cells that hold something."""
        return [
            self.address(down, across)
            for down, row in enumerate(self.cells.rows[self.top : self.bottom])
            for across, cell in enumerate(row[self.left : self.right])
            if str(cell).strip()
        ]

    def to_the_sheets_end(self) -> "SavedRange":
        """From the same first cell to the last row and column in use."""
        rows = self.cells.rows
        return self._replace(bottom=max(len(rows), self.top + 1), right=max(len(rows[0]) if rows else 0, self.right))

    def _cell(self, row: int, column: int) -> Scalar:
        rows = self.cells.rows
        cell = rows[row][column] if row < len(rows) and column < len(rows[row]) else ""
        if isinstance(cell, str):
            return CellError(cell) if _ERROR.fullmatch(cell) else cell or None
        return _without_date_format(cell, self.cells.day_zero)


class SavedWorkbook:
    """Read once into memory; the file itself is never written."""

    def __init__(self, path: Path, shown_as: str | None = None) -> None:
        self.name = shown_as or path.name
        self.file = Xlsx(read_file(path), self.name)
        self.names = self.file.defined_names()
        self.sheet = cache(lambda name: self.file.cells(name, MOST_CELLS))

    @property
    def book(self) -> Book:
        """The description of the template that this workbook began as."""
        stamp, version = self.names.get(TEMPLATE_NAME), self.names.get(FORMAT_NAME, "")
        if stamp is None or not version.isdecimal():
            raise BadFile(
                tr("{name} was not made from an xlpension template; start one with `xlpension new`.", name=self.name)
            )
        if stamp.strip('"') == BLANK:
            raise BadFile(tr("{name} began as the blank workbook, which has no inputs to report on.", name=self.name))
        try:
            book = template(stamp.strip('"'))
        except UnknownName:
            book = None
        if book is None or int(version) > book.format_version:
            raise BadFile(
                tr(
                    "{name} comes from a newer xlpension (template {stamp}, format {version}); upgrade.",
                    name=self.name,
                    stamp=stamp,
                    version=version,
                )
            )
        return book

    @property
    def format_version(self) -> int:
        return int(self.names[FORMAT_NAME])

    def range(self, name: str) -> SavedRange:
        """An Excel table comes with its heading, and whole columns or rows end where the sheet's cells do."""
        sheet, address, total_rows = self._target(name)
        cells = self.sheet(sheet)
        left, top, right, bottom = range_boundaries(address)
        last_row, last_column = max(len(cells.rows), 1), len(cells.rows[0]) if cells.rows else 1
        found = SavedRange(
            sheet, cells, (top or 1) - 1, (left or 1) - 1, (bottom or last_row) - total_rows, right or last_column
        )
        if cell_name(found.top, found.left) in cells.strays:
            raise BadFile(
                tr(
                    "{name} ({address}) lies too far from the rest of its sheet; move it nearer.",
                    name=name,
                    address=found.address(),
                )
            )
        # A range may be drawn out to the sheet's last row, to be safe.
        return found._replace(bottom=min(found.bottom, max(last_row, found.top + 1)))

    def whole_range(self, name: str) -> SavedRange | None:
        """With its empty rows at the end, or None if the name stands for no cells."""
        try:
            found, (_, address, _) = self.range(name), self._target(name)
        except BadFile:
            return None
        return found._replace(bottom=max(found.bottom, range_boundaries(address)[3] or 0))

    def _target(self, name: str) -> tuple[str, str, int]:
        """The sheet and address that a name stands for, and the rows of totals at its foot."""
        target = self.names.get(defined_name(name).lower(), name).removeprefix("=")
        if address := _ADDRESS.fullmatch(re.sub(r"\$(?=[^!]*$)", "", target)):
            sheet = address[1][1:-1].replace("''", "'") if address[1].startswith("'") else address[1]
            if sheet in self.file.sheet_parts:
                return sheet, address[2], 0
        if (named := _TABLE.fullmatch(target)) and (table := self.file.tables().get(named[1].lower())):
            return table.sheet, table.cells, table.total_rows
        if target == name or "#REF!" in target:
            raise BadFile(
                tr(
                    "{name} has lost its input {entry}: the cell or its name was deleted; name a cell "
                    "{defined_name} again, or start from a new template.",
                    name=self.name,
                    entry=name,
                    defined_name=defined_name(name),
                )
            )
        raise BadFile(
            tr(
                "In {name} the name {entry} stands for {target}, which a report cannot follow; point it at "
                "one block of cells in this workbook, at whole columns, or at an Excel table.",
                name=self.name,
                entry=name,
                target=target,
            )
        )


def _without_date_format(cell: object, day_zero: date) -> Scalar:
    """A number pasted into a cell that is formatted for dates is still that number to a formula."""
    if isinstance(cell, timedelta):
        return cell / timedelta(days=1)
    if isinstance(cell, time):
        return _part_of_a_day(cell)
    if not isinstance(cell, date) or day_zero.year + 7 <= cell.year <= 2200:
        return cast("Scalar", cell)
    # Excel counts a 29 February 1900, which never was.
    days = serial_of(cell) - serial_of(day_zero) - (serial_of(cell) <= 60)
    return days + (_part_of_a_day(cell.time()) if isinstance(cell, datetime) else 0)


def _part_of_a_day(moment: time) -> float:
    return (datetime.combine(date.min, moment) - datetime.min) / timedelta(days=1)
