"""One laid-out sheet, and the sizes that keep its text from being clipped."""

import re
import textwrap
from dataclasses import dataclass, field
from typing import NamedTuple, cast

from xlpension.description.blocks import Chart, Input, Sheet, Table
from xlpension.description.contents import Scalar
from xlpension.render.looks import LOOKS

ROW_HEIGHT = 15.0
# The pixels that the cells get of a screen 1,366 wide, beside LibreOffice's sidebar or at Windows' scale of 125%.
SMALL_SCREEN_WIDTH = 1070
_MARGIN_WIDTH = 1.5
_WIDEST_TEXT = 100
# Below so many rows, a long text shows its first line alone.
_MOST_WRAPPED = 2_000
# A4 inside its margins, in points.
_PAPER, _PAPER_ON_ITS_SIDE = (523.0, 740.0), (770.0, 495.0)
_POINTS_A_CHARACTER = 5.6
_SMALLEST_PRINT = 0.62


class Area(NamedTuple):
    """Rows and columns count from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


class Cell(NamedTuple):
    """`formula` is still in the description's notation, and belongs to that `row` of `table`."""

    value: Scalar
    look: str
    format: str = "General"
    span: int = 1
    formula: str | None = None
    table: str = ""
    row: int = 0


class Run(NamedTuple):
    """A column of values that look alike, kept whole since there may be very many."""

    values: list[Scalar]
    look: str
    format: str

    @property
    def widest(self) -> Cell:
        if set(map(type, self.values)) == {float}:
            return Cell(max(map(abs, cast("list[float]", self.values))), self.look, self.format)
        texts = [value for value in self.values if isinstance(value, str) and value]
        numbers = (abs(value) for value in self.values if isinstance(value, int | float))
        return Cell(max(texts, key=len) if texts else max(numbers, default=0), self.look, self.format)


@dataclass
class Page:
    sheet: Sheet
    name: str
    is_reported: bool = False
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)
    runs: dict[tuple[int, int], Run] = field(default_factory=dict)
    sources: dict[Area, Table] = field(default_factory=dict)
    reasons: dict[tuple[int, int], str] = field(default_factory=dict)
    least_widths: dict[int, float] = field(default_factory=dict)
    charts: list[tuple[Chart, Area]] = field(default_factory=list)
    validations: list[tuple[Input, Area]] = field(default_factory=list)
    # The sheet to which a cell leads.
    links: dict[tuple[int, int], str] = field(default_factory=dict)
    blocks: list[Area] = field(default_factory=list)
    on_one_page: bool = False
    button: Area | None = None
    header: Area | None = None
    # Of a long table: it repeats in print, but is not frozen on the screen.
    printed_header: Area | None = None
    widths: list[float] = field(default_factory=list)
    heights: dict[int, float] = field(default_factory=dict)

    @property
    def landscape(self) -> bool:
        width = sum(self.widths)
        if self.is_reported:
            upright, on_its_side = self._scale(_PAPER), self._scale(_PAPER_ON_ITS_SIDE)
            return upright < _SMALLEST_PRINT and on_its_side > upright
        long = self.on_one_page or any(block.bottom > 36 for block in self.blocks)
        return width > (160 if long else 105)

    def _scale(self, paper: tuple[float, float]) -> float:
        """At which the sheet prints."""
        across = paper[0] / (sum(self.widths) * _POINTS_A_CHARACTER)
        return min(across, paper[1] / self._height) if self.on_one_page else across

    @property
    def _height(self) -> float:
        return self.height_of(0, max((block.bottom for block in self.blocks), default=0))

    @property
    def prints_on_one_page(self) -> bool:
        """A report's sheet shrinks a little, rather than leave a few rows for another page."""
        _, height = _PAPER_ON_ITS_SIDE if self.landscape else _PAPER
        return self.on_one_page or (self.is_reported and height / self._height >= _SMALLEST_PRINT)

    @property
    def zoom(self) -> int:
        """The percentage at which the sheet's width fits a small screen."""
        width = self.pixels_across(0, len(self.widths) - 1)
        return next((zoom for zoom in (100, 95, 90) if width * zoom / 100 <= SMALL_SCREEN_WIDTH), 85)

    def pixels_across(self, left: int, right: int) -> int:
        return sum(int(width * 7) + 5 for width in self.widths[left : right + 1])

    def every_cell(self) -> dict[tuple[int, int], Cell]:
        return self.cells | {
            (row, column): Cell(value, run.look, run.format)
            for (top, column), run in self.runs.items()
            for row, value in enumerate(run.values, top)
        }

    def height_of(self, top: int, bottom: int) -> float:
        taller = sum(height - ROW_HEIGHT for row, height in self.heights.items() if top <= row <= bottom)
        return (bottom - top + 1) * ROW_HEIGHT + taller

    def fit(self, columns: int) -> None:
        """Widen columns for what cannot wrap, then heighten rows for what can."""
        self.widths = [
            self.least_widths.get(0, _MARGIN_WIDTH),
            *(self.least_widths.get(k) or self.sheet.column_width for k in range(1, columns)),
        ]
        wrapping = []
        widest = [(place, run.widest) for place, run in self.runs.items() if not LOOKS[run.look].wrap]
        widest += [
            ((row, column), Cell(value, run.look))
            for (top, column), run in self.runs.items()
            if LOOKS[run.look].wrap
            for row, value in enumerate(run.values[:_MOST_WRAPPED], top)
        ]
        for (row, column), cell in [*self.cells.items(), *widest]:
            if LOOKS[cell.look].wrap and isinstance(cell.value, str):
                wrapping.append((row, column, cell))
                if self.is_reported and cell.span == 1 and cell.look.endswith("header"):
                    self.widths[column] = max(self.widths[column], *(len(word) + 2 for word in cell.value.split(" ")))
            elif cell.span == 1 and cell.look != "name":
                self.widths[column] = max(self.widths[column], _width_needed(cell))
        for row, column, cell in wrapping:
            look = LOOKS[cell.look]
            room = sum(self.widths[column : column + cell.span]) * 10 / look.size * (1.08 if look.bold else 1.18)
            lines = sum(len(textwrap.wrap(line, int(room))) or 1 for line in str(cell.value).split("\n"))
            height = lines * look.size * 1.3 + 2
            if height > self.heights.get(row, ROW_HEIGHT):
                self.heights[row] = height

    def page_breaks(self) -> list[int]:
        """Rows that start a printed page, chosen so that no block short enough for one page is cut."""
        if self.prints_on_one_page:
            return []
        paper_width, paper_height = _PAPER_ON_ITS_SIDE if self.landscape else _PAPER
        room = paper_height * max(1.0, sum(self.widths) * _POINTS_A_CHARACTER / paper_width)
        breaks, start = [], 0
        for previous, block in zip(self.blocks, self.blocks[1:], strict=False):
            if self.height_of(start, block.bottom) > room and (
                self.height_of(block.top, block.bottom) <= room or self.height_of(start, previous.bottom) > room * 0.75
            ):
                breaks.append(start := block.top)
        return breaks


def _width_needed(cell: Cell) -> float:
    value = cell.value
    if isinstance(value, str):
        return min(len(value) + 2, _WIDEST_TEXT)
    if "yy" in cell.format:
        return 12
    if not isinstance(value, int | float):
        return 0
    digits = len(f"{abs(value) * (100 if '%' in cell.format else 1):,.0f}")
    decimals = re.search(r"\.0+", cell.format)
    return digits + (len(decimals[0]) if decimals else 0) + 3
