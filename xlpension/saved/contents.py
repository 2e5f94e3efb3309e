"""What a workbook holds outside its inputs: formulas, numbers and labels."""

from collections.abc import Hashable, Iterable
from functools import cache
from typing import NamedTuple

from xlpension.inputs.sheet_formulas import formulas_in
from xlpension.inputs.sheet_looks import Place
from xlpension.inputs.xlsx import reading
from xlpension.saved.formula_text import Cells, parsed
from xlpension.saved.workbook import SavedWorkbook


class SheetContents(NamedTuple):
    formulas: dict[Place, str]
    numbers: dict[Place, float]
    labels: dict[Place, str]

    def marks(self) -> dict[Place, Hashable]:
        """What each cell would still hold if it were moved."""
        return {**self.labels, **self.numbers, **{at: parsed(text).shape for at, text in self.formulas.items()}}


class Contents:
    """`inputs` has the cells of each input that the workbook names."""

    def __init__(self, workbook: SavedWorkbook, input_names: Iterable[str]) -> None:
        self.workbook, self.sheet_names = workbook, list(workbook.file.sheet_parts)
        self.inputs = {
            name: Cells(cells.sheet, cells.top, cells.left, cells.bottom - 1, cells.right - 1)
            for name in input_names
            if (cells := workbook.whole_range(name))
        }
        self.sheet = cache(self._sheet)

    def input_at(self, sheet: str, row: int, column: int) -> str | None:
        for name, cells in self.inputs.items():
            if cells.sheet == sheet and cells.top <= row <= cells.bottom and cells.left <= column <= cells.right:
                return name
        return None

    def _sheet(self, name: str) -> SheetContents:
        with reading(self.workbook.name):
            formulas = formulas_in(self.workbook.file.sheet_xml(name))
        rows = self.workbook.sheet(name).rows
        constants = {(r, c): cell for r, row in enumerate(rows) for c, cell in enumerate(row) if cell != ""}
        for place in (*formulas.texts, *formulas.arrayed):
            constants.pop(place, None)
        for cells in (each for each in self.inputs.values() if each.sheet == name):
            for held in (constants, formulas.texts):
                for place in [
                    (r, c) for r, c in held if cells.top <= r <= cells.bottom and cells.left <= c <= cells.right
                ]:
                    del held[place]
        return SheetContents(
            formulas.texts,
            numbers={
                place: float(f"{cell:.12g}") for place, cell in constants.items() if isinstance(cell, int | float)
            },
            labels={place: cell for place, cell in constants.items() if isinstance(cell, str)},
        )
