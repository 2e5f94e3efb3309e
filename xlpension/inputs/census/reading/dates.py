"""The dates of a staff list. The order of day and month that one column shows holds for those that show none."""

from datetime import date
from functools import cached_property

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census.reading.draft import Draft
from xlpension.inputs.census.sentences import about_list
from xlpension.inputs.census.tables.cells import DateColumn, mostly
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.census.words.statuses import is_nothing
from xlpension.inputs.dates import date_of, written_date
from xlpension.notices import ERROR, NOTE

# A two-digit year of birth makes the member at least 14; other dates may lie a little ahead.
_YEARS_AHEAD = {"birth_date": -14, "leaving_date": 10, "contract_end": 10}
_MAIN_DATES = (Meaning.BIRTH_DATE, Meaning.HIRE_DATE, Meaning.START_DATE, Meaning.LEAVING_DATE)


class DateColumns:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._columns: dict[int, DateColumn] = {}
        self._serials: dict[tuple[int, int], Floats] = {}

    def read(self, place: int, field: str = "entry_date") -> Floats:
        """Serial numbers, with NaN where a cell holds no date."""
        latest_year = date_of(self._draft.today).year + _YEARS_AHEAD.get(field, 1)
        if (place, latest_year) not in self._serials:
            self._serials[place, latest_year] = self._column(place).serials(self._order(place), latest_year)
        return self._serials[place, latest_year]

    def use(self, field: str, place: int, serials: Floats | None = None) -> Floats:
        """For a column on which a figure rests, so that a doubt about its order is a question."""
        draft, column = self._draft, self._column(place)
        serials = self.read(place, field) if serials is None else serials
        draft.use(field, place, serials)
        if draft.options.date_order:
            return serials
        if column.proves_day_first and column.proves_month_first:
            draft.ask([place], about_list.BOTH_ORDERS)
        elif column.half_swapped:
            draft.ask([place], about_list.HALF_SWAPPED)
        elif self._order(place) == "mdy":
            draft.remark(NOTE, about_list.MONTH_FIRST, place)
        return serials

    def use_optional(self, field: str, place: int, needed_of: Mask | bool = True) -> None:
        """A dash, or a date in the year 9999, says that there is none."""
        has_none = self._draft.table.cells(place).where(is_nothing)
        serials = self.use(field, place, np.where(has_none, np.nan, self.read(place, field)))
        self._draft.flag(ERROR, about_list.UNREADABLE[field], place, np.isnan(serials) & ~has_none & needed_of)

    def holds_dates(self, place: int) -> bool:
        """Judged by the first cells, for a column whose heading does not say."""
        cells = self._draft.first_cells(place)
        serials = DateColumn(cells, "").serials("dmy", 2099)
        # A formula gets dates as numbers, so a number passes if it falls in a working life, from 1968 to 2064.
        is_date = ((serials > 25_000) & (serials < 60_000)) | cells.where(is_plainly_a_date)
        return mostly(is_date, ~cells.where(is_nothing))

    def _column(self, place: int) -> DateColumn:
        if place not in self._columns:
            self._columns[place] = DateColumn(self._draft.table.cells(place), self._draft.title(place))
        return self._columns[place]

    def _order(self, place: int) -> str:
        return self._draft.options.date_order or self._column(place).order or self._lists_order

    @cached_property
    def _lists_order(self) -> str:
        chosen = [place for field in ("birth_date", "entry_date") for place in self._draft.chosen.get(field, [])]
        orders = (self._column(place).order for place in [*chosen, *self._draft.headed(*_MAIN_DATES)])
        return next(filter(None, orders), "dmy")


def is_plainly_a_date(cell: object) -> bool:
    return isinstance(cell, date) or (
        isinstance(cell, str) and not cell.strip().isdecimal() and bool(written_date(cell))
    )
