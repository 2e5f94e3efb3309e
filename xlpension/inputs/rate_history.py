"""A history of interest rates as it is pasted: one column, or dates beside rates in any order."""

import re
from datetime import date
from itertools import pairwise, takewhile
from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.errors import BadValue
from xlpension.inputs.dates import date_of, day_first_serial, written_date
from xlpension.inputs.names import as_text, one_cell, squeezed
from xlpension.inputs.numbers import ANY, is_blank, is_many, read_number, shown
from xlpension.inputs.ranges import Rows, range_rows
from xlpension.inputs.units import bare_rate, has_own_unit, in_unit, unit_of
from xlpension.language import tr

FEWEST_RATES = 5
# A first column below this counts periods or years, and holds no dates.
_FIRST_SERIAL = 2200
_HIGHEST_RATE = 0.3
_DATE_HEADINGS = ("tanggal", "date", "periode", "period", "bulan", "month")
_OF_NO_USE = re.compile(
    "|no|nomor|open|high|low|vol|change|pembukaan|tertinggi|terendah|perubahan|.*(pers|release|link).*"
)


class History(NamedTuple):
    """Oldest first. `steps` are the years from each date to the next, if there are dates. One that `is_numbered` has
    numbers in their place."""

    rates: Floats
    steps: Floats | None
    is_numbered: bool = False


def read_history(value: object, name: str) -> History:
    rows = _without_empty_ends(range_rows(value) if is_many(value) else [[one_cell(value, name)]])
    while rows and len(rows[0]) > 2 and all(is_blank(row[-1]) for row in rows):
        rows = [row[:-1] for row in rows]
    if len(rows) == 1:
        rows = [[cell] for cell in rows[0]]
    if rows and len(rows[0]) > 2:
        rows = _date_and_rate(rows)
    if rows and len(rows[0]) > 2:
        raise BadValue(tr("{name} must be one column of rates, or two columns: date and rate.", name=name))
    headings = list(takewhile(_is_heading, rows))
    if len(headings) > FEWEST_RATES and len(headings) == len(rows):
        raise BadValue(tr("{name} has no rates in its last column; put dates first, and rates beside them.", name=name))
    title = " ".join(str(row[-1] or "") for row in headings)
    rows = _without_empty_ends([row for row in rows if row not in headings and not _is_source(row)])
    has_dates = any(len(row) == 2 and not is_blank(row[0]) for row in rows)
    if has_dates:
        rows = [row for row in rows if not all(map(is_blank, row))]
    if len(rows) < FEWEST_RATES:
        raise BadValue(
            tr("{name} has {count} rates, but a fit needs {fewest}.", name=name, count=len(rows), fewest=FEWEST_RATES)
        )
    rates = _rates([row[-1] for row in rows], title, name)
    return _in_order([row[0] for row in rows], rates, name) if has_dates else History(rates, None)


def _date_and_rate(rows: Rows) -> Rows:
    """Of a wider table, as Bank Indonesia and investing.com give one. Any other comes back as it is."""
    for top, row in enumerate(rows[:FEWEST_RATES]):
        titles = [squeezed(as_text(cell)) for cell in row]
        dates = [place for place, title in enumerate(titles) if title in _DATE_HEADINGS]
        rates = [place for place, title in enumerate(titles) if place not in dates and not _OF_NO_USE.fullmatch(title)]
        if len(dates) == len(rates) == 1:
            pairs = [[each[dates[0]], each[rates[0]]] for each in rows[top + 1 :]]
            is_a_quote = titles[rates[0]] in ("price", "terakhir")
            # Its English pages put the month first.
            if titles[rates[0]] == "price" and not any(_is_day_first(day) for day, _ in pairs):
                pairs = [[_month_first(day), rate] for day, rate in pairs]
            return [[row[dates[0]], "Yield (%)" if is_a_quote else row[rates[0]]], *pairs]
    is_numbered = [as_text(row[0]) for row in rows] == [str(number) for number in range(1, len(rows) + 1)]
    return [row[1:] for row in rows] if is_numbered and day_first_serial(rows[0][1]) else rows


def _is_day_first(cell: object) -> bool:
    written = written_date(cell)
    return bool(written and written.either_way and written.day > 12)


def _month_first(cell: object) -> object:
    written = written_date(cell)
    serial = written.swapped().serial(2099) if written and written.either_way else None
    return date_of(serial) if serial else cell


def _without_empty_ends(rows: Rows) -> Rows:
    filled = [place for place, row in enumerate(rows) if not all(map(is_blank, row))]
    return rows[filled[0] : filled[-1] + 1] if filled else []


def _is_heading(row: list[object]) -> bool:
    """Words with no figure, or a title with nothing beside it."""
    if is_blank(row[-1]):
        return len(row) == 2 and isinstance(row[0], str) and day_first_serial(row[0]) is None
    is_dated = len(row) == 2 and not is_blank(row[0]) and _serial(row[0]) is not None
    if is_dated or re.match(r"\s*(#[A-Z]|\d+([.,]\d| ?%))", str(row[-1])):
        return False
    return isinstance(row[-1], str) and bool(re.search("[a-z]{2}|^[ri]$", str(bare_rate(row[-1])).lower()))


def _is_source(row: list[object]) -> bool:
    return bool(re.match(r"\W*(sumber|source)", str(row[0]).lower()))


def _rates(cells: list[object], title: str, name: str) -> Floats:
    places = (tr("Rate {number} of {name}", number=number, name=name) for number in range(1, len(cells) + 1))
    numbers = [read_number(bare_rate(cell), place, small=True) for cell, place in zip(cells, places, strict=True)]
    bare = [number for number, cell in zip(numbers, cells, strict=True) if not has_own_unit(cell)]
    # A cell that is formatted as 6% holds 0.06 already, whatever its heading says.
    unit = unit_of(title) if max(bare, default=0) > _HIGHEST_RATE else 1.0
    scaled = [
        number if has_own_unit(cell) else in_unit(number, unit) for number, cell in zip(numbers, cells, strict=True)
    ]
    return ANY.read_many(np.array(scaled), name)


def _in_order(dates: list[object], rates: Floats, name: str) -> History:
    keys = np.array([_key(cell, name) for cell in dates])
    order = np.argsort(keys)
    for earlier, later in pairwise(order):
        if keys[earlier] == keys[later]:
            raise BadValue(tr("{name} has two rates for {date}; keep one.", name=name, date=shown(dates[later])))
    if keys.min() < 1900:
        return History(rates[order], None, is_numbered=True)
    return History(rates[order], np.diff(keys[order]) / (365.25 if keys.min() >= _FIRST_SERIAL else 1))


def _key(cell: object, name: str) -> float:
    serial = _serial(one_cell(cell, name))
    if serial is None:
        given = tr("blank") if is_blank(cell) else shown(cell)
        raise BadValue(tr("A date in {name} is {given}; write it as 17/12/2025.", name=name, given=given))
    return serial


def _serial(cell: object) -> float | None:
    """A date's serial number, a year, or a period's number. A month counts from its first day."""
    if not isinstance(cell, date) and re.fullmatch(r"\d{1,4}(\.0)?", str(cell).strip()):
        return float(str(cell))
    spellings = [cell, f"1 {cell}", f"{cell}-01"] if isinstance(cell, str) else [cell]
    return next((serial for each in spellings if (serial := day_first_serial(each)) is not None), None)
