"""Annuities and insurance on one life."""

from typing import Annotated

import numpy as np

from xlpension.actuarial import annuities, interest
from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.curve import Curve, Rate
from xlpension.actuarial.instalments import Payments
from xlpension.actuarial.life_table import LifeTable
from xlpension.catalogue.checks import require, require_in_table
from xlpension.catalogue.kinds import (
    FOR_LIFE,
    Age,
    Defer,
    Fractional,
    Frequency,
    Growth,
    Interest,
    Table,
    Term,
    Years,
    each,
)
from xlpension.catalogue.registry import function
from xlpension.inputs.numbers import YEARS
from xlpension.language import marked

Guarantee = Annotated[Numbers, each(YEARS, "Years paid even after death, once the payments start. Default 0.")]


def _annuity(
    x: Numbers, i: Rate, table: LifeTable, n: Numbers, defer: Numbers, guarantee: Numbers, payments: Payments
) -> Numbers:
    require_in_table(table, x=x)
    value = annuities.life_annuity(table, i, x, payments, None if n is FOR_LIFE else n, defer)
    if isinstance(guarantee, np.ndarray) or guarantee:
        message = marked("guarantee is {guarantee}, but it cannot be longer than n, which is {n}.")
        require(guarantee <= n, message, guarantee=guarantee, n=n)
        value = value + annuities.guarantee_value(table, i, x, payments, guarantee, defer)
    return value


@function
def annuity_due(
    x: Age,
    i: Interest,
    table: Table,
    n: Term = FOR_LIFE,
    defer: Defer = 0.0,
    m: Frequency = 1,
    growth: Growth = 0.0,
    guarantee: Guarantee = 0.0,
    fractional: Fractional = "udd",
) -> Numbers:
    """Present value of 1 a year, paid in advance while a life aged x survives. With m > 1, deaths are
    spread evenly within each year of age; give fractional "woolhouse" for the textbooks' 11/24 rule.

    The sum of v^t·l(x+t)/l(x) over the payment dates. Growth starts a year after the payments do.

    Examples:
        =ANNUITY_DUE(58, 5%, "TMI2011_M") -> 12.558295
        =ANNUITY_DUE(60, 5%, "SULT", 20) -> 12.3816
        =ANNUITY_DUE(65, 5%, "SULT", , , 12, , , "woolhouse") -> 13.091
    """
    return _annuity(x, i, table, n, defer, guarantee, Payments(int(m), growth, fractional == "woolhouse"))


@function
def annuity_immediate(
    x: Age,
    i: Interest,
    table: Table,
    n: Term = FOR_LIFE,
    defer: Defer = 0.0,
    m: Frequency = 1,
    growth: Growth = 0.0,
    guarantee: Guarantee = 0.0,
    fractional: Fractional = "udd",
) -> Numbers:
    """Present value of 1 a year, paid at the end of each period while a life aged x survives. With m > 1,
    deaths are spread evenly within each year of age, unless fractional is "woolhouse".

    Examples:
        =ANNUITY_IMMEDIATE(20, 5%, "SULT") -> 18.966
    """
    payments = Payments(int(m), growth, fractional == "woolhouse", in_arrears=True)
    return _annuity(x, i, table, n, defer, guarantee, payments)


@function
def annuity_certain(n: Years, i: Interest, m: Frequency = 1, growth: Growth = 0.0) -> Numbers:
    """Present value of 1 a year for n years, paid in advance, with no mortality.

    With level payments this is (1 − v^n) / d(m), for fractional n too.

    Examples:
        =1 / ANNUITY_CERTAIN(15, 6%) -> 0.097135
    """
    if isinstance(i, Curve):
        return annuities.certain_on_a_curve(i, n, int(m), growth)
    return interest.annuity_certain(n, i, int(m), growth)


@function
def pure_endowment(x: Age, n: Years, i: Interest, table: Table) -> Numbers:
    """Present value of 1 paid in n years, if a life aged x is then alive.

    Examples:
        =PURE_ENDOWMENT(60, 5, 5%, "SULT") -> 0.76687
    """
    require_in_table(table, x=x)
    return annuities.pure_endowment(table, i, x, n)


@function
def insurance(x: Age, i: Interest, table: Table, n: Term = FOR_LIFE) -> Numbers:
    """Present value of 1 paid at the end of the year in which a life aged x dies.

    Args:
        n: Years of cover. Omit for whole life.

    Examples:
        =INSURANCE(60, 5%, "SULT") -> 0.29028
    """
    require_in_table(table, x=x)
    return annuities.insurance(table, i, x, None if n is FOR_LIFE else n)
