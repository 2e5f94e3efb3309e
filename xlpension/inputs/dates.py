"""Dates as people write them. A date is held as Excel's serial number of days."""

import re
from calendar import monthrange
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlpension.actuarial.arrays import Floats, Numbers
from xlpension.errors import BadValue
from xlpension.inputs.names import one_cell
from xlpension.inputs.numbers import is_blank, shown
from xlpension.language import tr

DAY_ZERO = date(1899, 12, 30)
DAY_ZERO_1904 = date(1904, 1, 1)
_users_day_zero = ContextVar("users_day_zero", default=DAY_ZERO)
_LAST_SERIAL = 110_000
_MONTHS = (
    "jan(uar[iy])?",
    "[fp]eb(ruar[iy])?",
    "mar(et|ch)?|mrt",
    "apr(il)?",
    "mei|may",
    "jun[ie]?",
    "jul[iy]?",
    "ag(t|s|u|st|us|ust|ustus)|aug(ust)?",
    "sep(t|tember)?",
    "o[kc]t(ober)?",
    "no[vp](ember)?",
    "de[sc](ember)?",
)
# 17/08/1975 and 1975-08-17, which are most of a long list.
_USUAL = re.compile(r"(?=.{10}$)(\d\d|\d{4})[/-](\d\d)[/-](\d\d|\d{4})")
_TIME = re.compile(r"[ t]+\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*([ap]m|z|wib|wita|wit)?$")


class Written(NamedTuple):
    """`either_way` means that day and month are both digits, and were taken to come in that order."""

    year: int
    month: int
    day: int
    either_way: bool = False

    def swapped(self) -> "Written":
        return self._replace(month=self.day, day=self.month)

    def serial(self, latest_year: int) -> float | None:
        """A two-digit year is the last one up to `latest_year`. None if there is no such day."""
        year = self.year if self.year >= 100 else latest_year - (latest_year - self.year) % 100
        try:
            return serial_of(date(year, self.month, self.day)) if 1900 <= year <= 2200 else None
        except ValueError:
            return None


@contextmanager
def counting_from(day_zero: date) -> Iterator[None]:
    """Numbers that are read as dates count from that day, as those of a workbook with the 1904 date system do."""
    before = _users_day_zero.set(day_zero)
    try:
        yield
    finally:
        _users_day_zero.reset(before)


def users_day_zero() -> date:
    return _users_day_zero.get()


def serial_of(day: date) -> float:
    return float(day.toordinal() - DAY_ZERO.toordinal())


def date_of(serial: float) -> date:
    return DAY_ZERO + timedelta(days=int(serial))


def as_days(serials: Numbers) -> NDArray[np.datetime64]:
    """numpy dates, with NaT for NaN."""
    days = np.datetime64(DAY_ZERO) + np.nan_to_num(serials).astype("timedelta64[D]")
    return np.where(np.isnan(serials), np.datetime64("NaT", "D"), days)


def in_years(serials: Numbers) -> Floats:
    """A date's place in time, with each month a twelfth of a year and each day a 31st of a month. So the
    years between two dates are whole on every anniversary, which days / 365.25 are not."""
    days = as_days(np.nan_to_num(serials))
    months = days.astype("datetime64[M]")
    return np.where(np.isnan(serials), np.nan, months.astype(int) * 31 + (days - months).astype(int)) / 372


def years_between(first: Numbers, second: Numbers) -> Floats:
    return np.round((in_years(second) - in_years(first)) * 372) / 372


def years_from(start: date, end: date) -> float:
    return float(years_between(serial_of(start), serial_of(end)))


def months_later(day: date, months: int) -> date:
    """The end of a month stays so."""
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    last_day = monthrange(year, month + 1)[1]
    is_month_end = day.day == monthrange(day.year, day.month)[1]
    return date(year, month + 1, last_day if is_month_end else min(day.day, last_day))


def written_date(value: object) -> Written | None:
    if type(value) is str and (usual := _USUAL.fullmatch(value)):
        left, month, right = map(int, usual.groups())
        return Written(left, month, right) if len(usual[1]) == 4 else Written(right, month, left, True)
    if isinstance(value, np.datetime64):
        value = value.astype("datetime64[D]").item()
    if isinstance(value, date):
        return Written(value.year, value.month, value.day)
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return None
    text = _TIME.sub("", str(value).strip().lower().lstrip("'"))
    if re.fullmatch(r"\d{8}(\.0)?", text):
        first = Written(int(text[:4]), int(text[4:6]), int(text[6:8]))
        return first if first.serial(0) else Written(int(text[4:8]), int(text[2:4]), int(text[:2]), True)
    # Four digits of text are a year, and not a day in the 1900s.
    if re.fullmatch(r"\d{5}([.,]\d+)?", text) or not isinstance(value, str):
        serial = float(text.replace(",", "."))
        day_zero = DAY_ZERO if isinstance(value, str) else users_day_zero()
        return written_date(day_zero + timedelta(days=int(serial))) if 2200 < serial < _LAST_SERIAL else None
    return _from_parts(re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text)))


def day_first_serial(value: object) -> float | None:
    """Of a date that stands alone, with no column to show its order or century. None if it is no date."""
    written = written_date(value)
    return written.serial(2099) if written else None


def _from_parts(parts: list[str]) -> Written | None:
    if len(parts) != 3:
        return None
    numbers = [part for part in parts if part.isdecimal() and len(part) <= 4]
    if len(numbers) == 3:
        a, b, c = map(int, numbers)
        if len(parts[0]) == 4:
            return Written(a, b, c)
        return Written(c, b, a, True) if len(parts[2]) in (2, 4) else None
    months = [month for month, name in enumerate(_MONTHS, 1) for part in parts[:2] if re.fullmatch(name, part)]
    if len(numbers) != 2 or not months:
        return None
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return Written(int(year), months[0], int(day)) if len(year) in (2, 4) else None


@dataclass(frozen=True)
class Dates:
    """What a cell that holds one date may be. Day comes before month."""

    def read(self, value: object, name: str) -> float:
        value = one_cell(value, name)
        serial = day_first_serial(value)
        if not serial:
            given = tr("blank") if is_blank(value) else shown(value)
            raise BadValue(tr("{name} is {given}, but it must be a date such as 31/12/2026.", name=name, given=given))
        return serial


DATE = Dates()
