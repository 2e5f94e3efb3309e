"""The columns that no field reads. One that could change a figure gets a warning, and all the others are listed."""

import re
from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats, Mask
from xlpension.inputs.census import columns
from xlpension.inputs.census.choosing import misspelt_field, mostly
from xlpension.inputs.census.date_columns import DateColumns
from xlpension.inputs.census.groupings import GROUPINGS
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.options import FUND
from xlpension.inputs.census.sentences import about_contracts, about_unused
from xlpension.inputs.census.status_words import (
    LEFT_WORDS,
    RETIRED_WORDS,
    Says,
    is_nothing,
    what_an_answer_says,
    what_it_says,
)
from xlpension.inputs.census.words.meanings import PAY_MEANINGS, Meaning
from xlpension.inputs.census.words.vocabulary import what_it_is_of, words_in
from xlpension.notices import NOTE, WARNING

_ALLOWANCES = (Meaning.FIXED_ALLOWANCE, Meaning.ALLOWANCE)
_OTHER_PAY = (*PAY_MEANINGS, Meaning.OTHER_PAY, Meaning.SUM)
_STATUSES = (Meaning.STATUS, Meaning.OTHER_STATUS, Meaning.IS_ACTIVE, Meaning.HAS_LEFT)
_ENDINGS = (Meaning.LEAVING_DATE, Meaning.END_DATE, Meaning.CONTRACT_END, Meaning.RETIREMENT_DATE)
_BEGINNINGS = (Meaning.HIRE_DATE, Meaning.START_DATE, Meaning.APPOINTMENT_DATE, Meaning.MEMBERSHIP_DATE)
_FIGURES = (Meaning.PENSION, Meaning.DPLK, Meaning.CONTRIBUTIONS, Meaning.PAST_PAY, Meaning.RETIREMENT_AGE)
_VAGUE = (Meaning.UNKNOWN, Meaning.OTHER_DATE)
# A column with more different texts than this holds addresses or the like, and no status.
_MOST_STATUSES = 500
_TWO_MONTHS = 62


class Valued(NamedTuple):
    """What is known of those who are valued as active."""

    rows: Mask
    entry: Floats
    salary: Floats
    kind_known: Mask


def account_for_unused(listing: Listing, dates: DateColumns, valued: Valued) -> None:
    unused = [place for place in listing.unused_places() if place not in listing.asked_about]
    filled = [place for place in unused if not listing.first_cells(place).where(is_nothing).all()]
    for place in filled:
        _Unused(listing, dates, valued, place).check()
    for place in listing.places_of(*GROUPINGS):
        _Unused(listing, dates, valued, place).check_words()
    if (name := listing.place_of("name")) is not None:
        _check_names(listing, name)
    if listed := [place for place in unused if listing.title(place) or place in filled]:
        listing.of_list(NOTE, None, about_unused.unused(listing.label(*listed)))


def _check_names(listing: Listing, place: int) -> None:
    def has_a_remark(cell: object) -> bool:
        marked = isinstance(cell, str) and ("(" in cell or " - " in cell or cell[:3] in ("Alm", "ALM"))
        return marked and _what_a_remark_says(cell) is Says.LEFT

    listing.flag(WARNING, listing.cells(place).where(has_a_remark), place, about_unused.SEEMS_GONE)


class _Unused:
    def __init__(self, listing: Listing, dates: DateColumns, valued: Valued, place: int) -> None:
        self.listing, self.dates, self.valued, self.place = listing, dates, valued, place
        self.meaning, self.letter = listing.meaning(place), listing.letter(place)
        self.is_for_a_fund = listing.options.purpose == FUND

    def check(self) -> None:
        listing, meaning = self.listing, self.meaning
        if meaning is Meaning.PRIVATE_LIFE:
            return
        if meaning is Meaning.ABOUT_LEAVING:
            self._flag(~listing.cells_once(self.place).where(is_nothing), about_unused.SEEMS_GONE)
            return
        field = misspelt_field(meaning, listing.title(self.place))
        if field and (field in ("status", "allowance") or listing.place_of(field) is None):
            self._warn(about_unused.seems_to_be(field, self.letter))
        elif meaning in _ENDINGS:
            self._check_ending()
        elif meaning in (*_BEGINNINGS, *_VAGUE) and self.dates.holds_dates(self.place):
            self._check_other_dates()
        elif meaning in (*_ALLOWANCES, *_OTHER_PAY, *_FIGURES, Meaning.UNKNOWN, Meaning.POSITION):
            self._check_amounts()
        self.check_words()

    def _warn(self, sentence: str) -> None:
        self.listing.of_list(WARNING, self.place, sentence)

    def _flag(self, holds: Mask, sentence: str) -> None:
        self.listing.flag(WARNING, holds & self.valued.rows, self.place, sentence)

    def _check_ending(self) -> None:
        is_retirement = self.meaning is Meaning.RETIREMENT_DATE
        ends = self.dates.read(self.place, "retirement_date" if is_retirement else "leaving_date")
        ends = np.where(self.listing.cells(self.place).where(is_nothing), np.nan, ends)
        self._flag(ends <= self.listing.today, about_unused.HAS_PASSED)
        if is_retirement:
            self._warn(about_unused.RETIREMENT_DATES)
        elif self.meaning is not Meaning.LEAVING_DATE:
            self._flag(
                (ends > self.listing.today) & ~self.valued.kind_known, about_contracts.seems_so(self.is_for_a_fund)
            )

    def _check_other_dates(self) -> None:
        serials, entry, rows = self.dates.read(self.place), self.valued.entry, self.valued.rows
        both = rows & ~np.isnan(serials + entry)
        hired_in = self.listing.place_of("entry_date")
        hire_is_a_guess = self.listing.meaning(-1 if hired_in is None else hired_in) is not Meaning.HIRE_DATE
        if (self.meaning is not Meaning.UNKNOWN or hire_is_a_guess) and mostly(serials < entry - _TWO_MONTHS, both):
            self._warn(about_unused.EARLIER_THAN_HIRE)
        elif self.meaning is Meaning.MEMBERSHIP_DATE and self.is_for_a_fund and (serials > entry + _TWO_MONTHS).any():
            self._warn(about_unused.membership_not_counted(self.letter))
        elif self.meaning in _VAGUE and (rows & np.isnan(serials)).any() and mostly(serials > entry, both):
            self._warn(about_unused.may_be_leaving_dates(self.letter))

    def _check_amounts(self) -> None:
        listing, cells = self.listing, self.listing.first_cells(self.place)
        amounts = columns.amounts(cells, listing.options.decimal_mark)
        above_nil = amounts[amounts > 0]
        if not above_nil.size:
            return
        if self.meaning in _ALLOWANCES and self._could_be_added():
            self._warn(about_unused.unused_allowance(self._how_to_add(), self.is_for_a_fund))
        elif self.meaning not in (Meaning.UNKNOWN, Meaning.POSITION):
            self._warn(about_unused.UNUSED_FIGURES)
        elif np.isin(above_nil, range(55, 66)).all() and listing.place_of("retire") is None:
            self._warn(about_unused.may_be_retirement_ages(self.letter))
        elif mostly(amounts >= 0, ~cells.blank) and self._looks_like_money(above_nil):
            self._warn(about_unused.UNUSED_MONEY)

    def _could_be_added(self) -> bool:
        """Not to a total, which may hold it already, nor beside the same allowance of another date."""
        listing = self.listing
        in_use = listing.places_of("salary", "allowance")
        same = what_it_is_of(listing.title(self.place))
        totals = (Meaning.TOTAL_PAY, Meaning.FULL_WAGE, Meaning.SUM)
        return not any(listing.meaning(k) in totals or what_it_is_of(listing.title(k)) == same for k in in_use)

    def _how_to_add(self) -> str:
        listing = self.listing
        is_from_scale = listing.place_of("grade_service") is not None
        fields = ("allowance",) if is_from_scale or listing.place_of("salary") is None else ("salary", "allowance")
        letters = [listing.letter(use.place) for use in listing.uses if use.field in fields]
        return f"{fields[0]}={'+'.join([*letters, self.letter])}"

    def _looks_like_money(self, amounts: Floats) -> bool:
        """Round, and of about the size of pay, which years, codes and telephone numbers are not."""
        pay = self.valued.salary[self.valued.rows & (self.valued.salary > 0)]
        is_round = np.mean(amounts % 10 == 0) >= 0.5
        return bool(pay.size and is_round and 0.01 <= np.median(amounts) / np.median(pay) <= 100)

    def check_words(self) -> None:
        is_remark, is_status = self.meaning is Meaning.REMARK, self.meaning in _STATUSES
        texts = [cell for cell in self.listing.first_cells(self.place).distinct if isinstance(cell, str | bool)]
        if not (is_remark or is_status or 0 < len(texts) <= _MOST_STATUSES):
            return
        cells = self.listing.cells_once(self.place)
        said = cells.coded(_what_a_remark_says if is_remark else self._what_a_label_says)
        self._flag(np.isin(said, (Says.LEFT, Says.RETIRED, Says.DEFERRED_PENSION)), about_unused.SEEMS_GONE)
        self._flag((said == Says.CONTRACT) & ~self.valued.kind_known, about_contracts.seems_so(self.is_for_a_fund))
        not_understood = self.valued.rows & (said == Says.UNKNOWN)
        if is_remark:
            self._flag(not_understood, about_unused.REMARK)
        elif is_status and not_understood.any() and not (said == Says.MARRIED_OR_NOT).any():
            self._warn(about_unused.UNUSED_STATUS)
        elif self.is_for_a_fund and words_in(self.listing.title(self.place)).has("member", "scheme"):
            says_no = cells.where(lambda cell: what_an_answer_says(cell, Says.AT_WORK, Says.LEFT) is Says.LEFT)
            self._flag(says_no, about_unused.NO_MEMBER)
        elif self.meaning is Meaning.UNKNOWN and _is_yes_or_no(cells.distinct):
            self._warn(about_unused.UNUSED_STATUS)

    def _what_a_label_says(self, cell: object) -> Says:
        """A long text may hold any word, and so may a department, such as Barang Keluar."""
        words, says = len(str(cell).split()), what_it_says(cell)
        is_a_department = self.meaning is Meaning.POSITION and words > 1 and says is not Says.CONTRACT
        return Says.UNKNOWN if words > 6 or is_a_department else says


def _is_yes_or_no(cells: list[object]) -> bool:
    answers = {what_an_answer_says(cell, Says.AT_WORK, Says.LEFT) for cell in cells}
    return answers - {Says.NOTHING} == {Says.AT_WORK, Says.LEFT}


def _what_a_remark_says(cell: object) -> Says:
    text = cell.lower() if isinstance(cell, str) else ""
    if LEFT_WORDS.search(text) or RETIRED_WORDS.search(text):
        return Says.LEFT
    return Says.CONTRACT if re.search(r"\b(pkwt|kontrak)\b", text) else what_it_says(cell)
