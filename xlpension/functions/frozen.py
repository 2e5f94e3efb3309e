"""Frozen initial liability."""

from typing import Annotated

import numpy as np

from xlpension.actuarial.annuities import guaranteed_payments
from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.cost_methods import aggregate_cost
from xlpension.actuarial.instalments import YEARLY
from xlpension.catalogue.checks import require
from xlpension.catalogue.kinds import (
    Age,
    Benefit,
    Entry,
    Exits,
    Fractional,
    Fund,
    Instalments,
    Interest,
    Retire,
    Table,
    each,
    series,
    single,
)
from xlpension.catalogue.registry import function
from xlpension.functions.cost_methods import checked_basis
from xlpension.functions.level_cost import CostGrowth, ean_al
from xlpension.inputs.numbers import ANY, NOT_NEGATIVE, WHOLE_YEARS, Limits
from xlpension.language import marked

_FROZEN = "What is still outstanding of the frozen initial liability."
_PERIOD = Limits("a whole number of years from 1 to 100", 1, 100, whole=True)


@function
def fil_initial(
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    fund: Fund,
    i: Interest,
    table: Table,
    growth: CostGrowth = 0.0,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """The liability that is frozen when funding starts at age x: EAN_AL less the fund then.

    Examples:
        =FIL_INITIAL(56, 25, 56, 1, 2, 4%, "ELT12_M") -> 10.548
    """
    return ean_al(x, entry, retire, benefit, i, table, growth, m, exits, fractional) - fund


@function
def fil_balance(
    initial: Annotated[Numbers, each(ANY, "The liability that was frozen.")],
    t: Annotated[Numbers, each(WHOLE_YEARS, "Years since then.")],
    years: Annotated[Numbers, each(_PERIOD, "The years over which it is paid off, by level payments in advance.")],
    i: Interest,
) -> Numbers:
    """What is left of a frozen liability after t years: initial × ä(years − t) / ä(years). The yearly payment is
    initial / ANNUITY_CERTAIN(years, i). A curve starts when it was frozen.

    Examples:
        =FIL_BALANCE(180, 1, 2, 25%) -> 100.000000
    """
    left = guaranteed_payments(i, YEARLY, np.maximum(years - t, 0.0), elapsed=t)
    return initial * left / guaranteed_payments(i, YEARLY, years, elapsed=0.0)


@function
def fil_nc(
    x: Age,
    retire: Retire,
    benefit: Benefit,
    fund: Fund,
    frozen: Annotated[Numbers, each(ANY, _FROZEN)],
    i: Interest,
    table: Table,
    growth: CostGrowth = 0.0,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Frozen initial liability normal cost for the year from age x: (PVFB − fund − frozen) / ä(x : r − x). The
    actuarial liability is fund + frozen, so gains and losses go into this cost.

    Examples:
        =FIL_NC(30, 56, 47048256, 0, FIL_INITIAL(30, 24, 56, 47048256, 0, 5%, "TASPEN2012"), 5%, "TASPEN2012")
            -> 7403246.92
    """
    basis = checked_basis(i, table, m, exits, fractional, x=x, retire=retire)
    return aggregate_cost(basis, x, retire, benefit, fund + frozen, growth)


@function
def fil_rate(
    pvfb: Annotated[Numbers, series(NOT_NEGATIVE, "Each member's PVFB, or their total.")],
    future_pay: Annotated[
        Numbers, series(NOT_NEGATIVE, "The present value of each one's future pay, or of 1 a year until retirement.")
    ],
    fund: Annotated[float, single(NOT_NEGATIVE, "The group's fund.")],
    frozen: Annotated[float, single(ANY, f"{_FROZEN} Omit for the aggregate method.")] = 0.0,
) -> Numbers:
    """A group's normal cost under frozen initial liability: (ΣPVFB − fund − frozen) / Σfuture_pay. It is a share of
    pay, or an amount for each member.

    Examples:
        =FIL_RATE({500;300}, {4000;1000}, 200, 100) -> 0.100000
    """
    total = float(np.sum(future_pay))
    require(total > 0, marked("future_pay is 0, so nobody is left to pay a cost."))
    return (float(np.sum(pvfb)) - fund - frozen) / total
