"""Who is still employed, who has a pension and who has left, from every column that says."""

import re
from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Codes, Floats, Mask
from xlpension.inputs.census.causes import Reason, read_reasons
from xlpension.inputs.census.date_columns import DateColumns
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.options import FUND, STATUTORY
from xlpension.inputs.census.sentences import about_contracts, about_leavers, about_list, about_unused
from xlpension.inputs.census.status_words import (
    ACTIVE,
    DEFERRED,
    DISABLED_WORDS,
    NOT_PLAINLY_PKWT,
    PENSIONER,
    Says,
    is_nothing,
    what_an_answer_says,
    what_it_said_on,
    what_it_says,
)
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.names import squeezed
from xlpension.notices import ERROR, NOTE, WARNING

_PENSIONS = (Says.DEFERRED_PENSION, Says.RETIRED, Says.WIDOWED)
_OF_LEAVING = (Meaning.HAS_LEFT, Meaning.ABOUT_LEAVING)
_EMPLOYED = (Says.AT_WORK, Says.PERMANENT, Says.CONTRACT)


class Standing(NamedTuple):
    """`status` is a place in STATUSES. `kind_known` marks those said to be permanent, or on a contract.
    `leaving` is a date of leaving that is still to come, and `left_on` one that has come."""

    status: Codes
    left: Mask
    kind_known: Mask
    on_contract: Mask
    leaving: Floats
    left_on: Floats
    reason: Codes


class _Said(NamedTuple):
    """What each status column says of each row."""

    by_place: dict[int, Codes]
    size: int

    def that(self, *what: Says) -> Mask:
        in_any_column = np.zeros(self.size, bool)
        for said in self.by_place.values():
            in_any_column |= np.isin(said, what)
        return in_any_column


def read_standing(listing: Listing, dates: DateColumns, rows: Mask, entry: Floats, pension: Floats) -> Standing:
    """`rows` are those that list a person."""
    said = _Said(_status_columns(listing, dates, rows), len(rows))
    leaving, dated_in = _leaving_dates(listing, dates, entry)
    gone_by_date = leaving <= listing.today
    goes_later = leaving > listing.today
    status = np.full(len(rows), ACTIVE, np.int8)
    for pension_status in _PENSIONS:
        status[said.that(pension_status)] = pension_status
    # A list made after the valuation date shows as gone some who were still there on that date.
    still_there = goes_later & said.that(Says.LEFT, *_PENSIONS)
    listing.flag(NOTE, still_there, dated_in, about_leavers.LEFT_LATER)
    status[still_there] = ACTIVE
    gone_by_status = said.that(Says.LEFT) & ~goes_later
    left = (gone_by_date | gone_by_status) & (status == ACTIVE)

    # Of a date and two statuses, two that agree settle it.
    disputed = left & said.that(Says.AT_WORK) & (gone_by_date != said.that(Says.LEFT))
    listing.flag(ERROR, disputed & gone_by_date, dated_in, about_leavers.ACTIVE_BUT_LEFT)
    for place, says in said.by_place.items():
        listing.flag(ERROR, disputed & (says == Says.LEFT), place, about_leavers.ACTIVE_BUT_LEFT)
    # Beside a spouse, a death is that of the member.
    reason = read_reasons(listing)
    has_died = rows & (reason == Reason.DEATH) & ~goes_later & (left | np.isin(status, (DEFERRED, PENSIONER)))
    has_a_pension = (pension > 0) & (listing.options.purpose != STATUTORY)
    listing.at_rows(
        ERROR, np.flatnonzero(has_died & has_a_pension), listing.place_of("pension"), about_leavers.DIED_WITH_PENSION
    )
    is_owed = left & has_a_pension & ~has_died
    listing.flag(ERROR, is_owed, listing.place_of("pension"), about_leavers.LEFT_WITH_PENSION)
    left &= ~disputed & ~is_owed
    left = rows & (left | has_died | _owed_nothing(listing, status))

    dead_members = has_died & (listing.options.purpose == FUND)
    for place in listing.places_of("status", "reason")[-1:]:
        listing.at_rows(NOTE, np.flatnonzero(dead_members & ~has_a_pension), place, about_leavers.DIED)
    _list_leavers(listing, said, left & ~dead_members, gone_by_date, dated_in)
    _check_statuses(listing, said, status, gone_by_date)
    kind_known = said.that(Says.PERMANENT, Says.CONTRACT)
    on_contract = _on_contract(listing, said, rows & ~left & (status == ACTIVE))
    to_come, past = (
        np.where(when, leaving, np.nan) if dated_in is not None else leaving for when in (goes_later, gone_by_date)
    )
    return Standing(
        status,
        left,
        kind_known,
        on_contract,
        leaving=to_come,
        left_on=past,
        reason=reason * (left | (status != ACTIVE)),
    )


def _on_contract(listing: Listing, said: _Said, active: Mask) -> Mask:
    """Nobody is, in a fund, which has one benefit for all its members."""
    for place, says in said.by_place.items():
        here = active & (says == Says.CONTRACT)
        if listing.options.purpose == FUND:
            listing.flag(WARNING, here, place, about_contracts.IN_A_FUND)
        elif here.any():
            in_doubt = listing.cells(place).where(lambda cell: bool(NOT_PLAINLY_PKWT.search(squeezed(cell))))
            in_doubt |= _is_called_permanent(listing, said)
            listing.flag(WARNING, here & in_doubt, place, about_contracts.MAY_BE_NO_EMPLOYEE)
    return active & said.that(Says.CONTRACT) & (listing.options.purpose != FUND)


def _is_called_permanent(listing: Listing, said: _Said) -> Mask:
    """In so many words: a contract worker too may be called staff, or full-time."""
    called = np.zeros(said.size, bool)
    for place, says in said.by_place.items():
        in_words = listing.cells(place).where(lambda cell: bool(re.search("tetap|pkwtt|permanen", squeezed(cell))))
        called |= in_words & (says != Says.CONTRACT)
    return called


def _owed_nothing(listing: Listing, status: Codes) -> Mask:
    """In an employer's own list, a pensioner is someone who has left."""
    if listing.options.purpose == STATUTORY:
        return np.isin(status, _PENSIONS)
    if listing.options.purpose == FUND or listing.place_of("pension") is not None:
        return np.zeros(len(status), bool)
    return np.isin(status, Says.RETIRED)


def _status_columns(listing: Listing, dates: DateColumns, rows: Mask) -> dict[int, Codes]:
    understood, strange = {}, []
    for place in listing.candidates("status", Meaning.STATUS, Meaning.CATEGORY, Meaning.IS_ACTIVE, Meaning.HAS_LEFT):
        if listing.meaning(place) is Meaning.HAS_LEFT and dates.holds_dates(place):
            continue
        said = _column_says(listing, place)
        kinds = set(map(Says, np.unique(said[rows]).tolist())) - {Says.NOTHING}
        if Says.MARRIED_OR_NOT in kinds and kinds.isdisjoint(_EMPLOYED):
            listing.of_list(NOTE, place, about_leavers.MARITAL)
        elif kinds == {Says.UNKNOWN}:
            if listing.meaning(place) in (Meaning.STATUS, Meaning.IS_ACTIVE):
                strange.append(place)
        elif kinds:
            understood[place] = said
            listing.use("status", place)
    is_known = any(listing.meaning(place) is not Meaning.CATEGORY for place in understood)
    if not is_known:
        for place in strange:
            listing.ask([place], about_leavers.STRANGE_STATUSES)
    return understood


def _column_says(listing: Listing, place: int) -> Codes:
    cells, meaning = listing.cells(place), listing.meaning(place)
    # A column of yes and no that the user names as the status says who is active.
    if meaning is Meaning.IS_ACTIVE or (place in listing.chosen.get("status", []) and meaning is Meaning.UNKNOWN):
        return cells.coded(lambda cell: what_an_answer_says(cell, Says.AT_WORK, Says.LEFT))
    if meaning in _OF_LEAVING:
        return cells.coded(lambda cell: what_an_answer_says(cell, Says.LEFT, Says.NOTHING))
    said = cells.coded(lambda cell: what_it_said_on(cell, listing.today))
    # In an employer's list with no pensions in it, a widow is an employee.
    if listing.options.purpose == STATUTORY and listing.place_of("pension") is None:
        is_alone = set(np.unique(said).tolist()) <= {Says.WIDOWED, Says.NOTHING}
        said[said == Says.WIDOWED] = Says.MARRIED_OR_NOT if is_alone else Says.UNKNOWN
    # Beside pensions, the disabled are pensioners. In an employer's list they may be at work.
    if listing.place_of("pension") is not None:
        is_disabled = cells.where(lambda cell: bool(DISABLED_WORDS.search(str(cell).lower())))
        said[is_disabled & (said == Says.UNKNOWN)] = Says.RETIRED
    return said


def _leaving_dates(listing: Listing, dates: DateColumns, entry: Floats) -> tuple[Floats, int | None]:
    """The latest in any such column, as one may hold the notice and another the last day; and the first column."""
    places = listing.candidates("leaving_date", Meaning.LEAVING_DATE)
    if "leaving_date" not in listing.chosen:
        places += filter(dates.holds_dates, listing.headed(Meaning.HAS_LEFT))
    latest = listing.blanks
    for place in places:
        nothing = listing.cells(place).where(_is_no_leaving_date)
        serials = np.where(nothing, np.nan, dates.use("leaving_date", place))
        listing.flag(ERROR, np.isnan(serials) & ~nothing, place, about_list.UNREADABLE["leaving_date"])
        listing.flag(WARNING, serials < entry, place, about_leavers.REHIRED)
        latest = np.fmax(latest, np.where(serials < entry, np.nan, serials))
    return latest, places[0] if places else None


def _is_no_leaving_date(cell: object) -> bool:
    until_now = isinstance(cell, str) and bool(re.search(r"sekarang|saat ini|present|now", cell.lower()))
    return is_nothing(cell) or until_now or what_it_says(cell) is Says.AT_WORK


def _list_leavers(listing: Listing, said: _Said, left: Mask, by_date: Mask, dated_in: int | None) -> None:
    sentence = about_leavers.LEFT_A_FUND if listing.options.purpose == FUND else about_leavers.LEFT
    listing.at_rows(WARNING, np.flatnonzero(left & by_date), dated_in, sentence)
    unlisted = left & ~by_date
    for place, says in said.by_place.items():
        here = unlisted & np.isin(says, (Says.LEFT, *_PENSIONS))
        listing.at_rows(WARNING, np.flatnonzero(here), place, sentence)
        unlisted &= ~here


def _check_statuses(listing: Listing, said: _Said, status: Codes, gone_by_date: Mask) -> None:
    is_told = said.that(*_EMPLOYED, *_PENSIONS, Says.LEFT) | gone_by_date
    for place, says in said.by_place.items():
        names_another_pension = np.isin(says, _PENSIONS) & (status != ACTIVE) & (says != status)
        listing.flag(ERROR, names_another_pension, place, about_leavers.TWO_PENSIONS)
        if listing.meaning(place) is Meaning.CATEGORY:
            continue
        unknown = np.isin(says, (Says.UNKNOWN, Says.MARRIED_OR_NOT))
        is_at_work = said.that(Says.AT_WORK)
        listing.flag(ERROR, unknown & ~is_at_work, place, about_leavers.BAD_STATUS)
        listing.flag(WARNING, unknown & is_at_work, place, about_unused.UNUSED_STATUS)
        # Where only leavers are marked, a blank is someone who has not left.
        if np.isin(says, _EMPLOYED).any():
            listing.flag(ERROR, (says == Says.NOTHING) & ~is_told, place, about_list.BLANK)
