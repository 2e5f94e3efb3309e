"""Pay and pensions against one another, and against any plausible wage."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.inputs.census.findings import Remark
from xlpension.inputs.census.members.people import People
from xlpension.inputs.census.options import FUND
from xlpension.inputs.census.reading.result import Reading
from xlpension.inputs.census.sentences import about_list, about_pay, about_rows
from xlpension.notices import ERROR, WARNING

# The lowest civil-service pay is above this. A fund's pensionable pay may have been frozen long ago.
_LEAST_WAGE, _LEAST_PENSIONABLE_PAY = 1_500_000, 500_000
# About a year of the lowest provincial minimum wage, and far above most staffs' middle pay for a month.
_MOST_LIKELY_PAY = 30_000_000
# Between the middle pay of a part of the list and that of the rest. A month is over four weeks.
_ANOTHER_SCALE = 4
_MOST_PARTS = 200


def check_pay(reading: Reading, people: People) -> Iterator[Remark]:
    standing, place = people.standing, reading.place_of("salary")
    pay = np.where(standing.active, people.records.salary, np.nan)
    pensions = np.where(standing.staying & ~standing.active, people.records.pension, np.nan)
    yield from _against_the_median(pay, place)
    yield from _against_the_median(pensions, reading.place_of("pension"))
    parts = list(pairwise(reading.table.breaks))
    for start, end in parts if 1 < len(parts) <= _MOST_PARTS else ():
        here, rest = pay[start:end], np.append(pay[:start], pay[end:])
        here, rest = here[here > 0], rest[rest > 0]
        if 0 < here.size <= rest.size and not 1 / _ANOTHER_SCALE < np.median(here) / np.median(rest) < _ANOTHER_SCALE:
            yield Remark(WARNING, about_rows.ANOTHER_SCALE, place, reading.table.between(start, end), "active")


def check_level_of_pay(reading: Reading, people: People) -> Iterator[Remark]:
    """For a list whose wage bill the payroll has not borne out."""
    pay = people.records.salary[people.standing.active & (people.records.salary > 0)]
    least = _LEAST_PENSIONABLE_PAY if reading.options.purpose == FUND else _LEAST_WAGE
    if pay.size and np.median(pay) < least and reading.in_rupiah:
        yield Remark(WARNING, about_pay.TOO_LOW_FOR_A_MONTH, reading.place_of("salary"))
    if pay.size and np.median(pay) > _MOST_LIKELY_PAY:
        yield Remark(WARNING, about_pay.TOO_HIGH_FOR_A_MONTH, reading.place_of("salary"))


def _against_the_median(amounts: Floats, place: int | None) -> Iterator[Remark]:
    yield Remark(ERROR, about_list.NOT_POSITIVE, place, amounts <= 0)
    if (amounts > 0).any():
        usual = np.median(amounts[amounts > 0])
        times_off = np.maximum(amounts / usual, usual / np.where(amounts > 0, amounts, np.nan))
        yield Remark(ERROR, about_list.FAR_OFF, place, times_off > 500)
        yield Remark(WARNING, about_list.UNUSUAL, place, (times_off > 20) & (times_off <= 500))
