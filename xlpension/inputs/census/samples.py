"""The made-up people of the two whole-plan templates, and what is left of them when a real list is pasted in."""

import random
from dataclasses import replace
from datetime import date
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from xlpension.actuarial.arrays import Mask
from xlpension.inputs.census.grid.cells import Grid
from xlpension.inputs.dates import day_first_serial, serial_of
from xlpension.inputs.names import as_text

SampleRow: TypeAlias = tuple[str | float | None, ...]
# Where the samples have these columns.
_BIRTH_COLUMN, _ENTRY_COLUMN = 3, 4
# A template's range has fewer rows than this, and its sample starts at the top.
_ROWS_SEARCHED = 2_100


def day(year: int, month: int, day_of_month: int) -> float:
    return serial_of(date(year, month, day_of_month))


class _Person(NamedTuple):
    """The columns that every sample begins with. Pay is monthly."""

    id: str
    name: str
    sex: str
    birth: float
    entry: float | None
    pay: float | None


# Released workbooks hold these rows, and they are known by them, so they never change.
def _made_up_staff(seed: int, count: int, oldest: int) -> list[_Person]:
    """Aged 23 to `oldest` at the end of 2026."""
    draw, people = random.Random(seed).random, []
    for number in range(1, count + 1):
        age = 23 + draw() * (oldest - 23)
        service = (age - 21) * (0.25 + 0.7 * draw())
        birth = float(round(day(2026, 12, 31) - 365.25 * age))
        entry = float(round(day(2026, 12, 31) - 365.25 * service))
        pay = round((4.2e6 + 3e6 * draw()) * 1.035**service, -4)
        sex = "P" if draw() < 0.45 else "L"
        people.append(_Person(f"R{number:03}", f"Rekaan {number:03}", sex, birth, entry, pay))
    return people


_COMPANY_HEADING = ("NIK", "Nama", "L/P", "Tgl Lahir", "Tgl Masuk", "Upah", "Saldo DPLK")
_FUND_HEADING = ("No. Induk", "Nama", "L/P", "Tgl Lahir", "Tgl Masuk", "Gaji", "Status", "Manfaat Pensiun")
_JOINER, _PROMOTED = "R005", "R008"


def _employees() -> list[_Person]:
    staff = _made_up_staff(11, 44, 56)
    return [person._replace(entry=day(2026, 4, 1)) if person.id == _JOINER else person for person in staff]


def company_staff() -> list[SampleRow]:
    rows: list[SampleRow] = [_COMPANY_HEADING]
    for number, person in enumerate(_employees()):
        rows.append((*person, None if number % 5 else 20_000_000))
    return rows


def company_staff_last_year() -> list[SampleRow]:
    rows: list[SampleRow] = [_COMPANY_HEADING]
    for number, person in enumerate(_employees()):
        if person.pay and person.entry and person.entry <= day(2025, 12, 31):
            pay = round(person.pay / (1.04 + number % 4 / 50), -3)
            if person.id == _PROMOTED:
                pay = round(pay / 1.3, -3)
            rows.append((*person._replace(pay=pay), None if number % 5 else 18_900_000))
    leaver = _Person("R045", "Rekaan 045", "L", day(1970, 6, 9), day(1996, 2, 1), 11_400_000)
    return [*rows, (*leaver, None)]


def fund_members() -> list[SampleRow]:
    rows: list[SampleRow] = [(*person, "Aktif", None) for person in _made_up_staff(5, 48, 56)]
    deferred = [("Ditunda", 1979), ("Ditunda", 1974)]
    pensioners = [("Pensiunan", 1969 - 3 * k) for k in range(7)]
    widows = [("Janda", 1962), ("Janda", 1955)]
    for number, (status, born) in enumerate([*deferred, *pensioners, *widows], len(rows) + 1):
        sex = "P" if status == "Janda" or number % 3 == 0 else "L"
        person = _Person(f"R{number:03}", f"Rekaan {number:03}", sex, day(born, number % 12 + 1, 17), None, None)
        rows.append((*person, status, 1_500_000 + 350_000 * (number % 7)))
    return [_FUND_HEADING, *rows]


@lru_cache(maxsize=1)
def _samples() -> tuple[list[SampleRow], ...]:
    return company_staff(), company_staff_last_year(), fund_members()


@lru_cache(maxsize=1)
def _dates_by_label() -> dict[object, set[object]]:
    """Under each made-up person's ID, and under their name."""
    dates: dict[object, set[object]] = {}
    for _heading, *rows in _samples():
        for member_id, name, _sex, birth, entry, *_ in rows:
            for label in (member_id, name):
                dates.setdefault(label, set()).update(filter(None, (birth, entry)))
    return dates


def _serial(cell: object) -> float | None:
    return day_first_serial(cell) if as_text(cell) else None


def sample_rows(grid: Grid) -> Mask:
    """The rows that have a made-up person's ID or name, and one of that person's dates."""
    made_up, dates = np.zeros(len(grid), bool), _dates_by_label()
    for column in grid.columns[:_ENTRY_COLUMN]:
        for row, cell in enumerate(column[:_ROWS_SEARCHED].tolist()):
            if isinstance(cell, str) and cell in dates and not made_up[row]:
                made_up[row] = not dates[cell].isdisjoint(map(_serial, grid.row(row)))
    return made_up


def is_sample(grid: Grid) -> bool:
    """Whether it lists made-up people and nobody else, however their pay has been changed."""
    made_up = sample_rows(grid)

    def lists_someone(row: int) -> bool:
        cells = [cell for cell in grid.row(row) if as_text(cell)]
        return len(cells) > 2 and any(
            _serial(cell) or len(as_text(cell)) == 18 for cell in cells if not _is_words(cell)
        )

    return bool(made_up.any()) and not any(map(lists_someone, np.flatnonzero(~made_up).tolist()))


def _is_words(cell: object) -> bool:
    return isinstance(cell, str) and not any(map(str.isdigit, cell))


def without_leftover_rows(grid: Grid) -> tuple[Grid, list[int]]:
    """A shorter list, pasted over the sample, leaves the sample's last rows below it."""
    made_up = sample_rows(grid)
    if not made_up.any() or is_sample(grid):
        return grid, []
    columns = [column.copy() for column in grid.columns]
    for column in columns:
        column[made_up] = None
    return replace(grid, columns=columns), np.flatnonzero(made_up).tolist()


def without_leftover_columns(grid: Grid) -> tuple[Grid, list[int]]:
    """A narrower list, pasted over the sample, leaves the sample's last columns beside it."""
    leftovers = {
        place
        for sample in _samples()
        for place in range(_ENTRY_COLUMN, min(len(sample[0]), len(grid.columns)))
        if _is_column_of(sample, grid, place) and _serial(grid.columns[_BIRTH_COLUMN][1]) != sample[1][_BIRTH_COLUMN]
    }
    if not leftovers or sample_rows(grid)[1]:
        return grid, []
    columns = [np.full(len(grid), None) if place in leftovers else column for place, column in enumerate(grid.columns)]
    return replace(grid, columns=columns), sorted(leftovers)


def _is_column_of(sample: list[SampleRow], grid: Grid, place: int) -> bool:
    if len(grid) < len(sample) or grid.columns[place][0] != sample[0][place]:
        return False
    cells = grid.columns[place][:_ROWS_SEARCHED]
    found = [as_text(_serial(cell) if isinstance(cell, date) else cell) for cell in cells]
    return found[: len(sample)] == [as_text(row[place]) for row in sample] and not any(found[len(sample) :])
