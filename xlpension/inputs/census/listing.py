"""A staff list while it is being read: its columns, what each is used for, and what has been found."""

import re
from datetime import date
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats, Indices, Mask
from xlpension.inputs.census import columns
from xlpension.inputs.census.columns import Cells
from xlpension.inputs.census.findings import Finding
from xlpension.inputs.census.grid.cells import Grid
from xlpension.inputs.census.options import CensusOptions
from xlpension.inputs.census.tables.headings import Heading
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.dates import serial_of
from xlpension.inputs.names import as_text, column_letters, squeezed
from xlpension.notices import ERROR, quoted

_ENOUGH_TO_TELL = 2_000


class Use(NamedTuple):
    """A column that gives or checks a field. `values` are its cells as they were read, if they are figures."""

    field: str
    place: int
    values: Floats | None = None


class _Flag(NamedTuple):
    level: str
    rows: Indices
    place: int | None
    sentence: str


class Listing:
    """Every array has one element for each row of the sheet. `chosen` are the columns that the user named for a
    field, of which there may be none. `fatal` is set by a fault of the whole list, which no exclusion mends."""

    def __init__(
        self, grid: Grid, heading: Heading, chosen: dict[str, list[int]], options: CensusOptions, as_at: date | None
    ) -> None:
        self.grid, self.heading, self.chosen, self.options = grid, heading, chosen, options
        self.is_dated = as_at is not None
        self.today = serial_of(as_at or date.today())
        self.below_heading = np.arange(len(grid)) > heading.row
        self.blanks = np.full(len(grid), np.nan)
        self.uses: list[Use] = []
        self.found: list[Finding] = []
        self.fatal = False
        self.faulty = np.zeros(len(grid), bool)
        # Columns that a question has named already, so that they need no warning as well.
        self.asked_about: set[int] = set()
        self._flags: list[_Flag] = []
        self._cells: dict[int, Cells] = {}
        self._first_cells: dict[int, Cells] = {}
        self._amounts: dict[int, Floats] = {}

    def headed(self, *meanings: Meaning) -> list[int]:
        """The columns with such a heading, but for those that the user named for a field."""
        named = {place for places in self.chosen.values() for place in places}
        return [
            place for place, meaning in enumerate(self.heading.meanings) if meaning in meanings and place not in named
        ]

    def candidates(self, field: str, *meanings: Meaning) -> list[int]:
        return list(self.chosen[field]) if field in self.chosen else self.headed(*meanings)

    def titled(self, field: str, pattern: str) -> list[int]:
        """As `candidates`, among the unused columns, by a pattern for their whole title."""
        headed = [place for place in self.unused_places() if re.fullmatch(pattern, squeezed(self.title(place)))]
        return self.chosen.get(field, headed)

    def use(self, field: str, place: int, values: Floats | None = None) -> None:
        self.uses.append(Use(field, place, values))

    def place_of(self, field: str) -> int | None:
        return next(iter(self.places_of(field)), None)

    def places_of(self, *fields: str) -> list[int]:
        return [use.place for use in self.uses if use.field in fields]

    def unused_places(self) -> list[int]:
        used = {use.place for use in self.uses}
        return [place for place in range(len(self.grid.columns)) if place not in used]

    def meaning(self, place: int) -> Meaning:
        """Left of the first column there is none."""
        return self.heading.meanings[place] if place >= 0 else Meaning.UNKNOWN

    def title(self, place: int) -> str:
        return self.heading.titles[place]

    @cached_property
    def preamble(self) -> str:
        """All that stands above the heading's last row, and is no part of the heading."""
        texts = (as_text(cell) for row in range(self.heading.row) for cell in self.grid.row(row))
        return " ".join(text for text in texts if not any(title.startswith(text) for title in self.heading.titles))

    def letter(self, place: int) -> str:
        return column_letters(self.grid.left + place)

    def label(self, *places: int) -> str:
        return ", ".join(f"{self.letter(place)} ({quoted(self.title(place))})".removesuffix(" ()") for place in places)

    def cells(self, place: int) -> Cells:
        if place not in self._cells:
            self._cells[place] = self.cells_once(place)
        return self._cells[place]

    def cells_once(self, place: int) -> Cells:
        """Not kept, as the unused columns of a long list would fill the memory."""
        if place in self._cells:
            return self._cells[place]
        column = self.grid.columns[place].copy()
        column[~self.below_heading] = None
        return Cells(column)

    def first_cells(self, place: int) -> Cells:
        """Enough of a column's first filled cells to tell what it holds."""
        if place not in self._first_cells:
            column = self.grid.columns[place][self.heading.row + 1 :]
            filled = (cell for cell in column if cell is not None and cell != "")
            self._first_cells[place] = Cells(np.fromiter(islice(filled, _ENOUGH_TO_TELL), object))
        return self._first_cells[place]

    def amounts(self, place: int) -> Floats:
        if place not in self._amounts:
            self._amounts[place] = columns.amounts(self.cells(place), self.options.decimal_mark)
        return self._amounts[place]

    def forget_cells(self) -> None:
        self._cells.clear()
        self._amounts.clear()

    def of_list(self, level: str, place: int | None, sentence: str) -> None:
        self.at_rows(level, np.array([self.heading.row]), place, sentence)
        self.fatal |= level == ERROR

    def ask(self, places: list[int], sentence: str) -> None:
        self.asked_about.update(places)
        self.of_list(ERROR, places[-1] if places else None, sentence)

    def flag(self, level: str, holds: Mask, place: int | None, sentence: str) -> None:
        """A finding for each of those rows, if it turns out to hold a member who is valued."""
        self._flags.append(_Flag(level, np.flatnonzero(holds), place, sentence))

    def raise_flags(self, valued: Mask) -> None:
        for level, rows, place, sentence in self._flags:
            self.at_rows(level, rows[valued[rows]], place, sentence)
        self._flags.clear()

    def at_rows(self, level: str, rows: Indices, place: int | None, sentence: str) -> None:
        grid, column = self.grid, "" if place is None else self.label(place)
        naming = [] if place is None else self.places_of("id", "name")
        for row in rows.tolist():
            cells = grid.row(row) if place is None else [grid.columns[place][row]]
            value = " ".join(filter(None, map(as_text, cells)))[:80]
            member = " ".join(filter(None, (columns.plain_text(grid.columns[each][row]) for each in naming)))
            if row == self.heading.row:
                value = member = ""
            self.found.append(Finding(level, grid.sheet, grid.row_number(row), column, value, sentence, member))
        self.faulty[rows] |= level == ERROR
