"""The made-up people of the two whole-plan templates, and what is left of them when a real list is pasted in."""

import random
from dataclasses import replace
from datetime import date
from functools import lru_cache
from typing import Any

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.inputs.census.findings import as_text
from xlpension.inputs.census.grids import Grid
from xlpension.inputs.dates import day_first_serial, serial_of
from xlpension.inputs.ranges import Rows

_ID, _NAME, _SEX, _BIRTH, _ENTRY, _PAY, _EXTRA = range(7)
# A template's range has fewer rows than this, and its sample starts at the top.
_ROWS_SEARCHED = 2_100


def day(year: int, month: int, day_of_month: int) -> float:
    return serial_of(date(year, month, day_of_month))


# Released workbooks hold these rows, and they are known by them, so they never change.
def _made_up_staff(seed: int, count: int, oldest: int) -> Rows:
    """ID, name, sex, birth, entry and monthly pay, for people aged 23 to `oldest` at the end of 2026."""
    draw, rows = random.Random(seed).random, []
    for number in range(1, count + 1):
        age = 23 + draw() * (oldest - 23)
        service = (age - 21) * (0.25 + 0.7 * draw())
        birth, entry = (float(round(day(2026, 12, 31) - 365.25 * years)) for years in (age, service))
        pay = round((4.2e6 + 3e6 * draw()) * 1.035**service, -4)
        rows.append([f"R{number:03}", f"Rekaan {number:03}", "LP"[draw() < 0.45], birth, entry, pay])
    return rows


def company_staff() -> Rows:
    rows: Rows = [[*row, None if number % 5 else 20_000_000] for number, row in enumerate(_made_up_staff(11, 44, 56))]
    rows[4][_ENTRY] = day(2026, 4, 1)
    return [["NIK", "Nama", "L/P", "Tgl Lahir", "Tgl Masuk", "Upah", "Saldo DPLK"], *rows]


def company_staff_last_year() -> Rows:
    heading, *now = company_staff()
    rows = [
        [*row[:_PAY], round(row[_PAY] / (1.04 + number % 4 / 50), -3), row[_EXTRA] and 18_900_000]
        for number, row in enumerate(now)
        if row[_ENTRY] <= day(2025, 12, 31)
    ]
    rows[6][_PAY] = round(rows[6][_PAY] / 1.3, -3)
    return [heading, *rows, ["R045", "Rekaan 045", "L", day(1970, 6, 9), day(1996, 2, 1), 11_400_000, None]]


def fund_members() -> Rows:
    rows = [[*row, "Aktif", None] for row in _made_up_staff(5, 48, 56)]
    others = [("Ditunda", 1979), ("Ditunda", 1974), *(("Pensiunan", 1969 - 3 * k) for k in range(7))]
    for number, (status, born) in enumerate([*others, ("Janda", 1962), ("Janda", 1955)], len(rows) + 1):
        sex = "P" if status == "Janda" or number % 3 == 0 else "L"
        birth, pension = day(born, number % 12 + 1, 17), 1_500_000 + 350_000 * (number % 7)
        rows.append([f"R{number:03}", f"Rekaan {number:03}", sex, birth, None, None, status, pension])
    return [["No. Induk", "Nama", "L/P", "Tgl Lahir", "Tgl Masuk", "Gaji", "Status", "Manfaat Pensiun"], *rows]


@lru_cache(maxsize=1)
def _samples() -> tuple[Rows, ...]:
    return company_staff(), company_staff_last_year(), fund_members()


@lru_cache(maxsize=1)
def _dates_by_label() -> dict[str, set[float]]:
    dates: dict[str, set[float]] = {}
    for row in (row for sample in _samples() for row in sample[1:]):
        for label in (row[_ID], row[_NAME]):
            dates.setdefault(label, set()).update(filter(None, (row[_BIRTH], row[_ENTRY])))
    return dates


def _serial(cell: Any) -> float | None:
    return day_first_serial(cell) if as_text(cell) else None


def sample_rows(grid: Grid) -> Floats:
    """The rows that have a made-up person's ID or name, and one of that person's dates."""
    made_up, dates = np.zeros(len(grid), bool), _dates_by_label()
    for column in grid.columns[:_ENTRY]:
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


def _is_words(cell: Any) -> bool:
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
        for place in range(_ENTRY, min(len(sample[0]), len(grid.columns)))
        if _is_column_of(sample, grid, place) and _serial(grid.columns[_BIRTH][1]) != sample[1][_BIRTH]
    }
    if not leftovers or sample_rows(grid)[1]:
        return grid, []
    columns = [np.full(len(grid), None) if place in leftovers else column for place, column in enumerate(grid.columns)]
    return replace(grid, columns=columns), sorted(leftovers)


def _is_column_of(sample: Rows, grid: Grid, place: int) -> bool:
    if len(grid) < len(sample) or grid.columns[place][0] != sample[0][place]:
        return False
    cells = grid.columns[place][:_ROWS_SEARCHED]
    found = [as_text(_serial(cell) if isinstance(cell, date) else cell) for cell in cells]
    return found[: len(sample)] == [as_text(row[place]) for row in sample] and not any(found[len(sample) :])
