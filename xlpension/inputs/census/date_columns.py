"""The dates of a staff list. The order of day and month that one column shows holds for those that show none."""

from datetime import date
from functools import cached_property

from xlpension.actuarial.arrays import Floats
from xlpension.inputs.census.columns import DateColumn
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.sentences import about_list
from xlpension.inputs.census.status_words import is_nothing
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.dates import date_of, written_date
from xlpension.notices import NOTE

YOUNGEST = 14
# A two-digit year of birth makes the member at least YOUNGEST; other dates may lie a little ahead.
_YEARS_AHEAD = {"birth_date": -YOUNGEST, "entry_date": 1, "leaving_date": 10, "contract_end": 10, "retirement_date": 50}
_MAIN_DATES = (Meaning.BIRTH_DATE, Meaning.HIRE_DATE, Meaning.START_DATE, Meaning.LEAVING_DATE)


class DateColumns:
    def __init__(self, listing: Listing) -> None:
        self._listing = listing
        self._columns: dict[int, DateColumn] = {}

    def read(self, place: int, field: str = "entry_date") -> Floats:
        """Serial numbers, with NaN where a cell holds no date."""
        latest_year = date_of(self._listing.today).year + _YEARS_AHEAD.get(field, 1)
        return self._column(place).serials(self._order(place), latest_year)

    def use(self, field: str, place: int) -> Floats:
        """As `read`, for a column on which a figure rests, so that a doubt about its order is a question."""
        listing, column, serials = self._listing, self._column(place), self.read(place, field)
        listing.use(field, place, serials)
        if listing.options.date_order:
            return serials
        if column.proves_day_first and column.proves_month_first:
            listing.ask([place], about_list.BOTH_ORDERS)
        elif column.half_swapped:
            listing.ask([place], about_list.HALF_SWAPPED)
        elif self._order(place) == "mdy":
            listing.of_list(NOTE, place, about_list.MONTH_FIRST)
        return serials

    def holds_dates(self, place: int) -> bool:
        """Judged by the first cells, for a column whose heading does not say."""
        cells = self._listing.first_cells(place)
        serials = DateColumn(cells, "").serials("dmy", 2099)
        # A formula gets dates as numbers, so a number passes if it falls in a working life, from 1968 to 2064.
        is_date = ((serials > 25_000) & (serials < 60_000)) | cells.where(_is_plainly_a_date)
        return bool(2 * is_date.sum() > (~cells.where(is_nothing)).sum())

    def _column(self, place: int) -> DateColumn:
        if place not in self._columns:
            self._columns[place] = DateColumn(self._listing.cells(place), self._listing.title(place))
        return self._columns[place]

    def _order(self, place: int) -> str:
        return self._listing.options.date_order or self._column(place).order or self._lists_order

    @cached_property
    def _lists_order(self) -> str:
        chosen = [place for field in ("birth_date", "entry_date") for place in self._listing.chosen.get(field, [])]
        orders = (self._column(place).order for place in [*chosen, *self._listing.headed(*_MAIN_DATES)])
        return next(filter(None, orders), "dmy")


def _is_plainly_a_date(cell: object) -> bool:
    return isinstance(cell, date) or (
        isinstance(cell, str) and not cell.strip().isdecimal() and bool(written_date(cell))
    )
