"""Cost methods that spread the cost evenly over the years to retirement."""

from functools import partial
from typing import Annotated

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.cost_methods import aggregate_cost, level_cost, level_liability, prorated_liability
from xlpension.actuarial.tabulation import tabulated
from xlpension.catalogue.checks import require_career, require_start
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
    grouped,
)
from xlpension.catalogue.registry import function
from xlpension.functions.cost_methods import checked_basis
from xlpension.inputs.numbers import AGE, RATE

CostGrowth = Annotated[float, grouped(RATE, "Pay growth, for a level percentage of pay. Omit for a level amount.")]
Start = Annotated[Numbers, each(AGE, "The age at which funding starts, from entry to before retirement.")]


@function
def ean_nc(
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    growth: CostGrowth = 0.0,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Entry age normal cost for the year from age x: the level amount, or level percentage of pay, that buys
    the pension when paid yearly in advance from entry to retirement.

    PVFB(entry) / ä(entry : r − entry) × (1 + growth)^(x − entry), with the annuity rising by growth. Theses
    call it cost prorate: constant dollar with no growth, and constant percent with it.

    Examples:
        =EAN_NC(30, 24, 56, 47048256, 5%, "TASPEN2012") -> 7403246.92
    """
    require_career(x, entry, retire)
    basis = checked_basis(i, table, m, exits, fractional, x=x, entry=entry, retire=retire)
    return benefit * tabulated(partial(level_cost, basis, growth=growth), x, entry, retire)


@function
def ean_al(
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    growth: CostGrowth = 0.0,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Entry age normal liability at age x, just before that year's cost: PVFB less the value of future costs.

    Examples:
        =EAN_AL(56, 25, 56, 1, 4%, "ELT12_M") -> 12.548
    """
    require_career(x, entry, retire)
    basis = checked_basis(i, table, m, exits, fractional, x=x, entry=entry, retire=retire)
    return benefit * tabulated(partial(level_liability, basis, growth=growth), x, entry, retire)


@function
def ilp_nc(
    x: Age,
    start: Start,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Individual level premium: the level yearly cost that buys the whole pension from age start on.

    PVFB(start) / ä(start : r − start).

    Examples:
        =ILP_NC(40, 24, 56, 47048256, 5%, "TASPEN2012") -> 7403246.92
    """
    require_career(x, start, retire, "start")
    basis = checked_basis(i, table, m, exits, fractional, x=x, start=start, retire=retire)
    return benefit * tabulated(partial(level_cost, basis), x, start, retire)


@function
def ilp_al(
    x: Age,
    start: Start,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Individual level premium liability: PVFB less the value of future costs. It is 0 at age start.

    Examples:
        =ILP_AL(58, 40, 58, 1, 5%, "TMI2011_M") -> 12.558295
    """
    require_career(x, start, retire, "start")
    basis = checked_basis(i, table, m, exits, fractional, x=x, start=start, retire=retire)
    return benefit * tabulated(partial(level_liability, basis), x, start, retire)


@function
def aan_nc(
    x: Age,
    start: Start,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Attained age normal cost: level from age start, for the part of the pension not yet earned by then.

    (PVFB(start) − PUC_AL(start)) / ä(start : r − start).

    Examples:
        =AAN_NC(30, 24, 8, 56, 47048256, 5%, "TASPEN2012") -> 4935497.9
    """
    require_start(start, entry)
    require_career(x, start, retire, "start")
    basis = checked_basis(i, table, m, exits, fractional, x=x, start=start, retire=retire)
    return benefit * level_cost(basis, x, start, retire, opening=prorated_liability(basis, start, entry, retire))


@function
def aan_al(
    x: Age,
    start: Start,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Attained age normal liability: PVFB less the value of future costs. At age start it equals PUC_AL.

    Examples:
        =AAN_AL(24, 24, 8, 56, 47048256, 5%, "TASPEN2012") -> 40278912.80
    """
    require_start(start, entry)
    require_career(x, start, retire, "start")
    basis = checked_basis(i, table, m, exits, fractional, x=x, start=start, retire=retire)
    return benefit * level_liability(basis, x, start, retire, opening=prorated_liability(basis, start, entry, retire))


@function
def agg_nc(
    x: Age,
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
    """Aggregate cost for the year from age x: (PVFB − fund) / ä(x : r − x). It is negative when the fund
    exceeds PVFB.

    Examples:
        =AGG_NC(24, 56, 47048256, 0, 5%, "TASPEN2012") -> 7403246.92
    """
    basis = checked_basis(i, table, m, exits, fractional, x=x, retire=retire)
    return aggregate_cost(basis, x, retire, benefit, fund, growth)
