"""Cost methods that allocate the benefit to years of service."""

from functools import partial
from typing import Annotated

import numpy as np

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.cost_methods import prorated_cost, prorated_liability
from xlpension.actuarial.tabulation import tabulated
from xlpension.catalogue.checks import require, require_career
from xlpension.catalogue.kinds import (
    Age,
    Benefit,
    Entry,
    Exits,
    Fractional,
    Instalments,
    Interest,
    PayGrowth,
    Retire,
    Table,
    each,
)
from xlpension.catalogue.registry import function
from xlpension.functions.cost_methods import checked_basis, pvfb
from xlpension.inputs.numbers import NOT_NEGATIVE
from xlpension.language import marked

Accruing = Annotated[Numbers, each(NOT_NEGATIVE, "The yearly pension earned during the year from age x.")]
Accrued = Annotated[Numbers, each(NOT_NEGATIVE, "The yearly pension earned up to age x.")]
AccruedAtZ = Annotated[Numbers, each(NOT_NEGATIVE, "The yearly pension earned up to z, the earliest retirement age.")]


@function
def uc_nc(
    x: Age,
    retire: Retire,
    accruing: Accruing,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Unit credit (accrued benefit) normal cost: the present value of the pension earned in this year.

    Examples:
        =UC_NC(27, 58, 421416, 5%, "TMI2011_M") -> 1047635.23
    """
    basis = checked_basis(i, table, m, exits, fractional, x=x, retire=retire)
    return np.where(x < retire, accruing * tabulated(basis.pvfb, x, retire), 0.0)


@function
def uc_al(
    x: Age,
    retire: Retire,
    accrued: Accrued,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Unit credit (accrued benefit) liability: the present value of the pension earned so far.

    Examples:
        =UC_AL(31, 58, SALARY_TOTAL(421416, 4, 5%), 5%, "TMI2011_M") -> 5505261.02
    """
    return pvfb(x, retire, accrued, i, table, m, exits, fractional)


@function
def uc_sc(
    x: Age,
    retire: Retire,
    accruing: Accruing,
    accrued_z: AccruedAtZ,
    benefit: Benefit,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """The accrued benefit method's supplemental cost: the normal cost times accrued_z / (benefit − accrued_z).

    Examples:
        =UC_SC(27, 58, 421416, 1, 3, 5%, "TMI2011_M") -> 523817.6
    """
    message = marked(
        "accrued_z is {accrued}, but z must come before retirement, so it must be below benefit, which is {benefit}."
    )
    require(accrued_z < benefit, message, accrued=accrued_z, benefit=benefit)
    return accrued_z / (benefit - accrued_z) * uc_nc(x, retire, accruing, i, table, m, exits, fractional)


@function
def ptl(
    x: Age,
    retire: Retire,
    accrued: Accrued,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    fractional: Fractional = "udd",
) -> Numbers:
    """Plan termination liability: the present value of the pension earned so far, with death as the only exit.

    Examples:
        =PTL(58, 58, 1, 5%, "TMI2011_M") -> 12.558295
    """
    return pvfb(x, retire, accrued, i, table, m, None, fractional)


@function
def puc_nc(
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Projected unit credit normal cost for the year from age x: PVFB / (retire − entry).

    Theses also call it benefit prorate, constant dollar.

    Examples:
        =PUC_NC(24, 24, 56, 47048256, 5%, "TASPEN2012") -> 3776148.07
    """
    return prorate_nc(x, entry, retire, benefit, i, table, 0.0, m, exits, fractional)


@function
def puc_al(
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Projected unit credit liability: PVFB × (x − entry) / (retire − entry).

    Examples:
        =PUC_AL(24, 8, 56, 47048256, 5%, "TASPEN2012") -> 40278912.80
    """
    return prorate_al(x, entry, retire, benefit, i, table, 0.0, m, exits, fractional)


@function
def prorate_nc(
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    growth: PayGrowth,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Normal cost with the benefit prorated by salary: PVFB × this year's pay / the whole career's pay.

    Theses call it benefit prorate, constant percent.

    Examples:
        =PRORATE_NC(27, 27, 58, 29819729.03, 5%, "TMI2011_M", 5%) -> 1047635.23
    """
    require_career(x, entry, retire)
    basis = checked_basis(i, table, m, exits, fractional, x=x, entry=entry, retire=retire)
    return benefit * tabulated(partial(prorated_cost, basis, growth=growth), x, entry, retire)


@function
def prorate_al(
    x: Age,
    entry: Entry,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table: Table,
    growth: PayGrowth,
    m: Instalments = 1,
    exits: Exits = None,
    fractional: Fractional = "udd",
) -> Numbers:
    """Liability with the benefit prorated by salary: PVFB × pay so far / the whole career's pay.

    Examples:
        =PRORATE_AL(31, 27, 58, 29819729.03, 5%, "TMI2011_M", 5%) -> 5505261.02
    """
    require_career(x, entry, retire)
    basis = checked_basis(i, table, m, exits, fractional, x=x, entry=entry, retire=retire)
    return benefit * tabulated(partial(prorated_liability, basis, growth=growth), x, entry, retire)
