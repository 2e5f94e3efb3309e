"""Two things added to a sheet after openpyxl has written it: the values of its formulas, which openpyxl cannot
store, and the rows of a long table, which it writes ten times as slowly."""

import re
from html import escape
from typing import NamedTuple

import numpy as np

from xlpension.description.contents import Scalar
from xlpension.language import tr
from xlpension.progress import tracked
from xlpension.render.numerals import numerals
from xlpension.render.user_text import FORMULA_STARTS, legal_text

_BLOCK = 5_000


class Tail(NamedTuple):
    """The part of a column that lies below everything else on its sheet."""

    letters: str
    values: list[Scalar]
    style: int
    quoted_style: int

    def cells(self, places: slice, first_row: int) -> list[str]:
        values = self.values[places]
        rows = range(first_row + places.start, first_row + places.start + len(values))
        start, style = f'<c r="{self.letters}', f'" s="{self.style}"'
        if set(map(type, values)) == {float}:
            numbers = zip(rows, numerals(np.array(values)), strict=True)
            return [f"{start}{row}{style}><v>{number}</v></c>" for row, number in numbers]
        rest = {value: self._after_the_address(value) for value in set(values)}
        return [f"{start}{row}{rest[value]}" for row, value in zip(rows, values, strict=True)]

    def _after_the_address(self, value: Scalar) -> str:
        if not isinstance(value, str):
            return f'" s="{self.style}"><v>{value}</v></c>'
        if not value:
            return f'" s="{self.style}"/>'
        style = self.quoted_style if value.startswith(FORMULA_STARTS) else self.style
        return f'" s="{style}" t="inlineStr"><is><t>{escape(legal_text(value), quote=False)}</t></is></c>'


class SheetPatch(NamedTuple):
    results: dict[str, float]
    first_row: int
    tails: list[Tail]
    heights: dict[int, float]

    def applied(self, part: bytes) -> bytes:
        def stored(match: re.Match[str]) -> str:
            return f"{match[1]}<v>{float(self.results[match[2]])}</v>"

        sheet = re.sub(r'(<c r="(\w+)"[^>]*><f>[^<]*</f>)<v(?: ?/>|></v>)', stored, part.decode())
        length = len(self.tails[0].values) if self.tails else 0
        blocks = (self._rows(start) for start in tracked(range(0, length, _BLOCK), tr("Writing")))
        return sheet.replace("</sheetData>", "".join([*blocks, "</sheetData>"])).encode()

    def _rows(self, start: int) -> str:
        by_row = zip(*(tail.cells(slice(start, start + _BLOCK), self.first_row) for tail in self.tails), strict=True)
        numbered = enumerate(by_row, self.first_row + start)
        return "".join(f'<row r="{row}"{self._height(row)}>{"".join(cells)}</row>' for row, cells in numbered)

    def _height(self, number: int) -> str:
        return f' ht="{self.heights[number - 1]}" customHeight="1"' if number - 1 in self.heights else ""
