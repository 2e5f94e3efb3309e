"""Who is still employed, who has a pension and who has left, from all that the list says of each person."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from xlpension.actuarial.arrays import Codes, Floats, Mask
from xlpension.inputs.census.codes import ACTIVE, DEFERRED, PENSIONER, PENSIONS, Reason, Says
from xlpension.inputs.census.options import FUND, STATUTORY
from xlpension.inputs.census.reading.result import Reading


@dataclass(frozen=True)
class Standing:
    """`status` is a place in STATUSES. `leaving` is the date of leaving, past or to come. Those whose standing is
    `disputed`, or who `are_owed` a pension though they have left, count as staying, so that their rows are checked."""

    status: Codes
    left: Mask
    on_contract: Mask
    leaving: Floats
    left_later: Mask
    disputed: Mask
    has_died: Mask
    has_a_pension: Mask
    are_owed: Mask

    @property
    def staying(self) -> Mask:
        return ~self.left

    @property
    def active(self) -> Mask:
        return self.staying & np.isin(self.status, ACTIVE)


def standing_of(reading: Reading, hired: Floats, pension: Floats, blanks: Floats) -> Standing:
    purpose = reading.options.purpose
    # One column may hold the notice, and another the last day. A date before the hire is of an earlier employment.
    dates = (np.where(serials < hired, np.nan, serials) for serials in reading.columns_of("leaving_date"))
    leaving: Floats = reduce(np.fmax, dates, blanks)
    gone_by_date, goes_later = leaving <= reading.today, leaving > reading.today

    status = np.full(len(hired), ACTIVE, np.int8)
    for pension_status in PENSIONS:
        status[reading.said_that(pension_status)] = pension_status
    # A list made after the valuation date shows as gone some who were still there on that date.
    left_later = goes_later & reading.said_that(Says.LEFT, *PENSIONS)
    status[left_later] = ACTIVE

    said_to_have_left = reading.said_that(Says.LEFT)
    left = (gone_by_date | (said_to_have_left & ~goes_later)) & (status == ACTIVE)
    # Of a date and two statuses, two that agree settle it.
    disputed = left & reading.said_that(Says.AT_WORK) & (gone_by_date != said_to_have_left)
    # Beside a spouse, a death is that of the member.
    has_died = (reading.reasons == Reason.DEATH) & ~goes_later & (left | np.isin(status, (DEFERRED, PENSIONER)))
    has_a_pension = (pension > 0) & (purpose != STATUTORY)
    are_owed = left & has_a_pension & ~has_died
    left = (left & ~disputed & ~are_owed) | has_died | _owed_nothing(reading, status)

    on_contract = ~left & (status == ACTIVE) & reading.said_that(Says.CONTRACT) & (purpose != FUND)
    return Standing(status, left, on_contract, leaving, left_later, disputed, has_died, has_a_pension, are_owed)


def _owed_nothing(reading: Reading, status: Codes) -> Mask:
    """In an employer's own list, a pensioner is someone who has left."""
    if reading.options.purpose == STATUTORY:
        return np.isin(status, PENSIONS)
    if reading.options.purpose == FUND or reading.place_of("pension") is not None:
        return np.zeros(len(status), bool)
    return np.isin(status, Says.RETIRED)
