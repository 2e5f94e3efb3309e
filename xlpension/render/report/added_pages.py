"""The user's own sheets in a report, each cell at its own address."""

from collections.abc import Collection, Iterator
from itertools import chain, count

from xlpension.description.blocks import Sheet
from xlpension.render.page import Area, Cell, Page
from xlpension.saved.added_sheets import AddedSheet

_LONGEST_NAME = 31
# A longer text runs over into the next cell, as it did in the workbook, and a much longer one wraps.
_WIDEST = 45


def added_page(sheet: AddedSheet, taken: Collection[str]) -> Page:
    name = next(name for name in _names(sheet.name) if name.lower() not in map(str.lower, taken))
    page = Page(Sheet(name, name, "", [], column_width=9), name, is_reported=True)
    page.least_widths = {column: _WIDEST for (_, column), cell in sheet.cells.items() if len(str(cell.value)) > _WIDEST}
    for place, (value, style) in sheet.cells.items():
        look = "bare bold" if style.bold else "bare"
        page.cells[place] = Cell(value, "note" if len(str(value)) > 2 * _WIDEST else look, style.number_format)
    bottom, right = map(max, zip(*sheet.cells, strict=True))
    page.blocks.append(Area(0, 0, bottom, right))
    page.fit(right + 1)
    page.widths = [min(width, _WIDEST) for width in page.widths]
    return page


def _names(name: str) -> Iterator[str]:
    endings = chain([""], (f" ({number})" for number in count(2)))
    return (name[: _LONGEST_NAME - len(ending)] + ending for ending in endings)
