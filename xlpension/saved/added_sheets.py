"""A sheet that the user added, as the values that were saved in it."""

from typing import NamedTuple, cast

from xlpension.description.contents import Scalar
from xlpension.inputs.sheet_formulas import Place, styles_in
from xlpension.inputs.xlsx import CellStyle, reading
from xlpension.saved.workbook import SavedWorkbook

_PLAIN = CellStyle("General", bold=False)


class AddedCell(NamedTuple):
    value: Scalar
    style: CellStyle


class AddedSheet(NamedTuple):
    name: str
    cells: dict[Place, AddedCell]


def added_sheet(saved: SavedWorkbook, name: str) -> AddedSheet:
    with reading(saved.name):
        styles = dict(enumerate(saved.file.cell_styles()))
        style_of = styles_in(saved.file.sheet_xml(name))
    cells = {
        (row, column): AddedCell(cast("Scalar", value), styles.get(style_of.get((row, column), 0), _PLAIN))
        for row, values in enumerate(saved.sheet(name).rows)
        for column, value in enumerate(values)
        if value != ""
    }
    return AddedSheet(name, cells)
