"""What the reader has to say about a census. Each sentence is written "Indonesian | English"."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.inputs.census.grids import Grid
from xlpension.inputs.names import column_letters
from xlpension.inputs.numbers import is_blank

ERROR, WARNING, NOTE = "error", "warning", "note"


class Finding(NamedTuple):
    level: str
    sheet: str
    row: int
    column: str
    value: str
    sentence: str

    def said(self, language: str = "en") -> str:
        return self.sentence.split(" | ")[language == "en"]

    def __str__(self) -> str:
        place = [
            f"sheet {self.sheet}" * bool(self.sheet),
            f"row {self.row}",
            f"column {self.column}" * bool(self.column),
        ]
        value = f' "{self.value}"' * bool(self.value)
        return f"{', '.join(filter(None, place))}{value}: {self.said()}"


def as_text(cell: Any) -> str:
    if is_blank(cell) or (isinstance(cell, float | date) and cell != cell):  # pandas has NaN and NaT for a blank
        return ""
    if isinstance(cell, date):
        return f"{cell:%Y-%m-%d}"
    return f"{cell:.0f}" if isinstance(cell, float) and cell.is_integer() else " ".join(str(cell).split())


@dataclass
class Findings:
    """Collects them for one sheet. `fatal` is set by a fault of the whole list, which no exclusion mends."""

    grid: Grid
    heading_row: int
    titles: list[str]
    found: list[Finding] = field(default_factory=list)
    fatal: bool = False

    def __post_init__(self) -> None:
        self.faulty = np.zeros(len(self.grid), bool)

    def at_rows(self, level: str, rows: Iterable[int], column: int | None, sentence: str) -> None:
        grid = self.grid
        name = "" if column is None else f"{column_letters(grid.left + column)} ({self.titles[column]})"
        for row in rows:
            cells = grid.row(row) if column is None else [grid.columns[column][row]]
            value = " ".join(filter(None, map(as_text, cells)))[:80] if row != self.heading_row else ""
            self.found.append(Finding(level, grid.sheet, grid.top + int(row) + 1, name, value, sentence))
            self.faulty[row] |= level == ERROR

    def where(self, level: str, holds: Floats, column: int | None, sentence: str) -> None:
        self.at_rows(level, np.flatnonzero(holds), column, sentence)

    def of_list(self, level: str, column: int | None, sentence: str) -> None:
        self.at_rows(level, [self.heading_row], column, sentence)
        self.fatal |= level == ERROR
