"""Defined contributions."""

from typing import Annotated, Literal

import numpy as np

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.curve import discount
from xlpension.catalogue.checks import require
from xlpension.catalogue.kinds import Fractional, Interest, Retire, Table, choice, each, grouped
from xlpension.catalogue.registry import function
from xlpension.functions.annuities import Guarantee, annuity_due
from xlpension.inputs.numbers import FREQUENCY, NOT_NEGATIVE, RATE, SHARE, Limits
from xlpension.language import marked

_CAREER = Limits("from 0 to 100 years", 0, 100)
Saved = Annotated[Numbers, each(NOT_NEGATIVE, "The fund at retirement.")]
PensionPayments = Annotated[float, grouped(FREQUENCY, "Pension payments a year, in advance. Default 1.")]


@function
def dc_fund(
    salary: Annotated[Numbers, each(NOT_NEGATIVE, "The yearly rate of pay now.")],
    share: Annotated[Numbers, each(SHARE, "The share of pay that is paid in, by employer and member together.")],
    years: Annotated[float, grouped(_CAREER, "Years of paying in. A last part period pays pro rata.")],
    i: Interest,
    growth: Annotated[
        float, grouped(RATE, "Yearly rise in pay, which comes a little with each contribution. Default 0.")
    ] = 0.0,
    m: Annotated[float, grouped(FREQUENCY, "Contributions a year. Default 1.")] = 1,
    timing: Annotated[
        Literal["advance", "arrears", "continuous"],
        choice(("advance", "arrears", "continuous"), "When each is paid. Default advance."),
    ] = "advance",
    fund: Annotated[Numbers, each(NOT_NEGATIVE, "The balance today. Default 0.")] = 0.0,
) -> Numbers:
    """The balance of a defined-contribution account after some years, with its return i.

    Contribution k, counting from 0, is share × salary / m × (1 + growth)^(k/m).

    Examples:
        =DC_FUND(1000, 10%, 2, 10%, 5%) -> 236.500000
    """
    per_year = 12 if timing == "continuous" else int(m)
    starts = np.arange(np.ceil(years * per_year)) / per_year
    lengths = np.minimum(years - starts, 1 / per_year)
    pay = lengths * (1 + growth) ** starts
    worth: Numbers
    if timing == "continuous":
        # Within each month, the discounted pay grows at one force.
        rise = np.log((1 + growth) ** lengths * discount(i, lengths, elapsed=starts))
        worth = discount(i, starts) * np.where(rise == 0, 1.0, np.expm1(rise) / rise)
    else:
        worth = discount(i, starts + lengths * (timing == "arrears"))
    return (fund + share * salary * float(np.sum(pay * worth))) / discount(i, years)


@function
def dc_pension(
    fund: Saved,
    retire: Retire,
    i: Interest,
    table: Table,
    m: PensionPayments = 1,
    guarantee: Guarantee = 0.0,
    fractional: Fractional = "udd",
) -> Numbers:
    """The yearly life pension that a fund buys at retirement: fund / ä(r). A curve starts then.

    Examples:
        =DC_PENSION(12558295, 58, 5%, "TMI2011_M") -> 1000000
    """
    return fund / annuity_due(retire, i, table, m=m, guarantee=guarantee, fractional=fractional)


@function
def replacement_ratio(
    fund: Saved,
    final_salary: Annotated[Numbers, each(NOT_NEGATIVE, "Pay in the last year of service.")],
    retire: Retire,
    i: Interest,
    table: Table,
    m: PensionPayments = 1,
    guarantee: Guarantee = 0.0,
    fractional: Fractional = "udd",
) -> Numbers:
    """The yearly pension that a fund buys, as a share of the last year's pay: DC_PENSION / final_salary.

    Examples:
        =REPLACEMENT_RATIO(12558295, 2500000, 58, 5%, "TMI2011_M") -> 0.400000
    """
    require(final_salary > 0, marked("final_salary is 0, but it must be above 0."))
    return dc_pension(fund, retire, i, table, m, guarantee, fractional) / final_salary
