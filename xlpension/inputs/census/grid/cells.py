"""The cells of a census, before any meaning is read into them."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import zip_longest
from typing import TypeVar, cast

import numpy as np

from xlpension.actuarial.arrays import Indices, Objects
from xlpension.errors import BadFile, CellError
from xlpension.inputs.dates import DAY_ZERO, users_day_zero
from xlpension.inputs.numbers import is_blank
from xlpension.inputs.sheet_looks import Looks
from xlpension.inputs.xlsx import SheetCells
from xlpension.language import tr

T = TypeVar("T")
MOST_ROWS = 10_000_000
MOST_CELLS = 200_000_000
_MOST_SHARED, _ENOUGH_TO_TELL = 100_000, 10_000
_MOST_REMEMBERED = 12


@dataclass(frozen=True)
class Grid:
    """One sheet, as columns of equal length. `top` and `left` place its first cell in the sheet.
    `widths` are the fields in each row of a text file. `strays` are addresses of far cells that were not read.
    Of a file that `has_unread_looks`, the colours, formats and comments cannot be seen.
    A number that is a date counts from `day_zero`."""

    sheet: str
    columns: list[Objects]
    top: int = 0
    left: int = 0
    widths: Indices | None = None
    guessed_encoding: bool = False
    strays: Sequence[str] = ()
    looks: Looks = field(default_factory=Looks)
    has_unread_looks: bool = False
    day_zero: date = field(default_factory=users_day_zero)

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def row(self, index: int) -> list[object]:
        return [column[index] for column in self.columns]

    def row_number(self, index: int) -> int:
        """As the user sees it in the sheet."""
        return self.top + index + 1


@dataclass(frozen=True, eq=False)
class Source:
    """A bare range does not know where in its sheet it lies. A file has its SHA-256 as `checksum`."""

    name: str
    grids: list[Grid]
    is_bare_range: bool = False
    checksum: str = ""
    _memo: dict[Hashable, tuple[object, object]] = field(default_factory=dict)

    def remembered(self, what: Hashable, work_out: Callable[[], T], depends_on: object = None) -> T:
        """The last result of each of the latest kinds is kept, for as long as someone holds these cells."""
        if what not in self._memo or self._memo[what][0] != depends_on:
            self._memo[what] = depends_on, work_out()
        _, result = self._memo[what] = self._memo.pop(what)
        if len(self._memo) > _MOST_REMEMBERED:
            del self._memo[next(iter(self._memo))]
        return cast("T", result)

    @property
    def day_zero(self) -> date:
        """All the sheets of a workbook share it."""
        return self.grids[0].day_zero if self.grids else DAY_ZERO

    @property
    def has_only_a_heading(self) -> bool:
        return all(is_blank(cell) for grid in self.grids for column in grid.columns for cell in column[1:])


def grid_of(sheet: str, rows: Sequence[Sequence[object]], top: int = 0, left: int = 0) -> Grid:
    check_size(len(rows), max(map(len, rows), default=0))
    return Grid(sheet, transposed(rows, {}), top, left)


def grid_of_sheet(sheet: str, cells: SheetCells, rows: Sequence[Sequence[object]], top: int = 0, left: int = 0) -> Grid:
    """`rows` are that sheet's, or a part of them."""
    grid = grid_of(sheet, rows, top, left)
    return replace(grid, strays=cells.strays, looks=cells.looks, day_zero=cells.day_zero)


def transposed(rows: Sequence[Sequence[object]], seen: dict[int, "SeenTexts"]) -> list[Objects]:
    """Equal texts in a column become one object, by way of `seen`, which keeps millions of rows small."""
    return [seen.setdefault(place, SeenTexts()).shared(cells) for place, cells in enumerate(zip_longest(*rows))]


class SeenTexts:
    """Those of one column. In one of IDs or names, in which hardly any recurs, they are not looked up."""

    def __init__(self) -> None:
        self._texts: dict[str, str] = {}
        self._count = 0

    def shared(self, cells: tuple[object, ...]) -> Objects:
        texts = self._texts
        if set(map(type, cells)) != {str}:
            kept = (texts.setdefault(c, c) if type(c) is str else c.code if type(c) is CellError else c for c in cells)
            return np.fromiter(kept, object, len(cells))
        if len(texts) > max(_ENOUGH_TO_TELL, 0.99 * self._count):
            return np.fromiter(cells, object, len(cells))
        if len(texts) > _MOST_SHARED:
            texts.clear()
        self._count += len(cells)
        only_texts = cast("tuple[str, ...]", cells)
        return np.fromiter(map(texts.setdefault, only_texts, only_texts), object, len(cells))


def check_size(rows: int, columns: int) -> None:
    if rows > MOST_ROWS:
        raise BadFile(tr("The census has more than the limit of {most_rows:,} rows.", most_rows=MOST_ROWS))
    if rows * columns > MOST_CELLS:
        raise BadFile(
            tr(
                "The census has {rows:,} rows and {columns:,} columns, over the limit of {most_cells:,} cells.",
                rows=rows,
                columns=columns,
                most_cells=MOST_CELLS,
            )
        )
