"""Telling the rows of people from the text around them."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Indices, Mask
from xlpension.inputs.census.findings import Spot
from xlpension.inputs.census.grid.cells import Grid
from xlpension.inputs.census.tables.cells import Cells, amounts, date_reader
from xlpension.inputs.census.tables.chosen import Chosen
from xlpension.inputs.census.tables.headings import Heading, fields_named
from xlpension.inputs.census.words.meanings import PAY_MEANINGS, Meaning
from xlpension.inputs.census.words.statuses import sex_in
from xlpension.inputs.names import as_text

_TOTAL = re.compile(r"(sub|grand)?[ -]?(total|jumlah|jml)\b|j u m l a h|t o t a l")
_AVERAGE = re.compile(r"(rata-rata|average)\b")
_SIGNATURE = re.compile(r"(mengetahui|menyetujui|di(setujui|buat|periksa|susun)|prepared|approved)\b")
_NOTES = re.compile(r"(catatan|keterangan|notes?)\b")
_HIRE_DATES = (Meaning.HIRE_DATE, Meaning.START_DATE, Meaning.APPOINTMENT_DATE)


class Kind(Enum):
    TITLE = auto()
    HEADING = auto()
    TOTAL = auto()
    AVERAGE = auto()
    CAPTION = auto()
    SIGNATURE = auto()
    NOTE = auto()


class Aside(NamedTuple):
    """A row that lists nobody. `above` counts the people who come before it."""

    kind: Kind
    spot: Spot
    cells: list[object]
    above: int


def split_rows(grid: Grid, heading: Heading, chosen: Chosen) -> tuple[Indices, list[Aside]]:
    """The rows of people, and all the others that hold something."""
    facts = _Facts(grid, heading, chosen)
    people = facts.dated & (facts.count >= 2)
    last = int(np.flatnonzero(people)[-1]) if people.any() else len(grid)
    kinds = dict.fromkeys(range(heading.row), Kind.TITLE)
    closing = None
    for row in np.flatnonzero(~people)[heading.row + 1 :].tolist():
        cells = [text.lower() for cell in grid.row(row) if (text := as_text(cell).strip("\x1a"))]
        if not cells:
            continue
        if row > last and any(map(_SIGNATURE.match, cells)):
            closing = Kind.SIGNATURE
        if row > last and any(map(_NOTES.match, cells)):
            closing = Kind.NOTE
        if _numbers_the_columns(cells) or fields_named(cells) >= 3:
            kinds[row] = Kind.HEADING
        elif not facts.dated[row] and any(_TOTAL.match(cell) or _AVERAGE.match(cell) for cell in cells):
            kinds[row] = Kind.TOTAL if any(map(_TOTAL.match, cells)) else Kind.AVERAGE
        elif closing:
            kinds[row] = closing
        elif facts.count[row] + facts.labels(row) >= 2 or (len(cells) >= 4 and row < last):
            people[row] = True
        else:
            kinds[row] = Kind.CAPTION
    rows = np.flatnonzero(people)
    return rows, list(_asides(grid, heading, kinds, rows))


def _asides(grid: Grid, heading: Heading, kinds: dict[int, Kind], people: Indices) -> Iterator[Aside]:
    for row, kind in kinds.items():
        cells = grid.row(row)
        if kind is Kind.TITLE:
            cells = [None if _is_part_of(heading, as_text(cell)) else cell for cell in cells]
        if text := " ".join(filter(None, map(as_text, cells))):
            yield Aside(kind, Spot(grid.sheet, grid.row_number(row), text), cells, int(np.searchsorted(people, row)))


def _is_part_of(heading: Heading, text: str) -> bool:
    return any(title == text or title.startswith(f"{text} ") for title in heading.titles)


def _numbers_the_columns(cells: list[str]) -> bool:
    """1, 2, 3 and so on. Excel reads (1) as -1."""
    return len(cells) > 2 and [cell.strip("()[]-. ") for cell in cells] == [str(k + 1) for k in range(len(cells))]


class _Facts:
    """For each row, whether it is `dated`, and the `count` of what it has of a birth date, a hire date, a sex and an
    amount. The count stops at two, which is enough to make it a person's."""

    def __init__(self, grid: Grid, heading: Heading, chosen: Chosen) -> None:
        self._grid, self._heading, self._chosen = grid, heading, chosen
        self.count = np.zeros(len(grid), np.int8)
        self.dated = self._add("birth_date", Meaning.BIRTH_DATE)
        self._add("sex", Meaning.SEX)
        self.dated |= self._add("entry_date", *_HIRE_DATES)
        has_a_nip = self._add("id", Meaning.ID)
        self.dated |= has_a_nip
        self.count += has_a_nip
        self._add("salary", *PAY_MEANINGS, Meaning.PAY_RATE)
        self._add("pension", Meaning.PENSION)

    def labels(self, row: int) -> int:
        """The count of its ID and name."""
        columns = (self._places("id", Meaning.ID), self._places("name", Meaning.NAME))
        return sum(any(as_text(self._grid.columns[place][row]) for place in places) for places in columns)

    def _places(self, field: str, *meanings: Meaning) -> list[int]:
        return self._chosen.candidates(self._heading, field, *meanings)

    def _add(self, field: str, *meanings: Meaning) -> Mask:
        rows = np.flatnonzero(self.count < 2)
        rows = rows[rows > self._heading.row]
        has_it = np.zeros(len(self._grid), bool)
        for place in self._places(field, *meanings):
            has_it[rows] |= _readable(field, Cells(self._grid.columns[place][rows]), self._heading.titles[place])
        self.count += has_it
        return has_it


def _readable(field: str, cells: Cells, title: str) -> Mask:
    if field == "sex":
        return ~np.isnan(cells.numbers(lambda cell: sex_in(cell, p=1)))
    if field == "id":
        return cells.where(lambda cell: bool(re.fullmatch(r"'?(19|20)(\d[ .-]?){16}", as_text(cell))))
    if field.endswith("_date"):
        read = date_reader(title)
        return cells.where(lambda cell: read(cell) is not None)
    return ~np.isnan(amounts(cells, None))
