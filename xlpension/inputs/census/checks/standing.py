"""Listing those who have left, and finding statuses and dates that contradict one another."""

from collections.abc import Iterator

import numpy as np

from xlpension.inputs.census.codes import ACTIVE, EMPLOYED, PENSIONS, Reason, Says
from xlpension.inputs.census.findings import Remark
from xlpension.inputs.census.members.people import People
from xlpension.inputs.census.options import FUND
from xlpension.inputs.census.reading.result import Reading
from xlpension.inputs.census.sentences import about_contracts, about_leavers, about_list
from xlpension.inputs.dates import years_between
from xlpension.notices import ERROR, NOTE, WARNING


def check_standing(reading: Reading, people: People, vesting: float) -> Iterator[Remark]:
    if not people.standing.staying.any():
        yield Remark(ERROR, about_leavers.ALL_LEFT if len(reading.table) else about_list.NO_MEMBERS)
    yield from _contradictions(reading, people)
    yield from _leavers(reading, people, vesting)
    yield from _statuses(reading, people)


def _contradictions(reading: Reading, people: People) -> Iterator[Remark]:
    standing, dated_in, pension_in = people.standing, reading.place_of("leaving_date"), reading.place_of("pension")
    for use in reading.uses_for("leaving_date"):
        if use.values is not None:
            yield Remark(WARNING, about_leavers.REHIRED, use.place, use.values < people.hired)
    yield Remark(NOTE, about_leavers.LEFT_LATER, dated_in, standing.left_later)
    yield Remark(
        ERROR, about_leavers.ACTIVE_BUT_LEFT, dated_in, standing.disputed & (standing.leaving <= reading.today)
    )
    for said in reading.said:
        yield Remark(ERROR, about_leavers.ACTIVE_BUT_LEFT, said.place, standing.disputed & (said.says == Says.LEFT))
        names_another = np.isin(said.says, PENSIONS) & (standing.status != ACTIVE) & (said.says != standing.status)
        yield Remark(ERROR, about_leavers.TWO_PENSIONS, said.place, names_another)
    yield Remark(
        ERROR, about_leavers.DIED_WITH_PENSION, pension_in, standing.has_died & standing.has_a_pension, "listed"
    )
    yield Remark(ERROR, about_leavers.LEFT_WITH_PENSION, pension_in, standing.are_owed)
    for ends in reading.columns_of("contract_end"):
        kind_is_unknown = ~np.isnan(ends) & ~reading.said_that(Says.PERMANENT, Says.CONTRACT)
        yield Remark(WARNING, about_contracts.SEEMS_SO, reading.place_of("contract_end"), kind_is_unknown)


def _leavers(reading: Reading, people: People, vesting: float) -> Iterator[Remark]:
    standing, is_for_a_fund = people.standing, reading.options.purpose == FUND
    dead_members = standing.has_died & is_for_a_fund
    for use in reading.uses_for("status", "reason")[-1:]:
        yield Remark(NOTE, about_leavers.DIED, use.place, dead_members & ~standing.has_a_pension, "listed")
    sentence = about_leavers.LEFT_A_FUND if is_for_a_fund else about_leavers.LEFT
    unlisted, by_date = standing.left & ~dead_members, standing.leaving <= reading.today
    if vesting and unlisted.any():
        service = years_between(people.records.entry_date, np.fmin(standing.leaving, reading.today))
        unvested = unlisted & (service < vesting) & (reading.reasons <= Reason.DISMISSAL)
        place = next(use.place for use in (*reading.uses_for("leaving_date", "status"), *reading.uses))
        yield Remark(NOTE, about_leavers.UNVESTED, place, unvested, "listed")
        unlisted = unlisted & ~unvested
    yield Remark(WARNING, sentence, reading.place_of("leaving_date"), unlisted & by_date, "listed")
    unlisted = unlisted & ~by_date
    for said in reading.said:
        here = unlisted & np.isin(said.says, (Says.LEFT, *PENSIONS))
        yield Remark(WARNING, sentence, said.place, here, "listed")
        unlisted = unlisted & ~here


def _statuses(reading: Reading, people: People) -> Iterator[Remark]:
    is_told = reading.said_that(*EMPLOYED, *PENSIONS, Says.LEFT) | (people.standing.leaving <= reading.today)
    is_at_work = reading.said_that(Says.AT_WORK)
    for said in (each for each in reading.said if each.binding):
        unknown = np.isin(said.says, (Says.UNKNOWN, Says.MARRIED_OR_NOT))
        yield Remark(ERROR, about_leavers.BAD_STATUS, said.place, unknown & ~is_at_work)
        # Where only leavers are marked, a blank is someone who has not left.
        if np.isin(said.says, EMPLOYED).any():
            untold = (said.says == Says.NOTHING) & ~is_told
            is_blank = untold if said.place is None else reading.table.cells(said.place).blank
            yield Remark(ERROR, about_list.BLANK, said.place, untold & is_blank)
            yield Remark(ERROR, about_leavers.NO_STATUS, said.place, untold & ~is_blank)
