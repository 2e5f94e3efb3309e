"""Two independent lives."""

from typing import Annotated

import numpy as np

from xlpension.actuarial.annuities import life_annuity
from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.instalments import Payments
from xlpension.actuarial.joint import Couple, years_to_first_retirement
from xlpension.actuarial.life_table import LifeTable
from xlpension.catalogue.checks import require, require_in_table
from xlpension.catalogue.kinds import (
    FOR_LIFE,
    Age,
    Benefit,
    Defer,
    Fractional,
    Frequency,
    Fund,
    Instalments,
    Interest,
    OneRate,
    Retire,
    SecondAge,
    TableX,
    TableY,
    Term,
    Years,
    choice,
)
from xlpension.catalogue.registry import function
from xlpension.language import marked


def _couple(x: Numbers, y: Numbers, table_x: LifeTable, table_y: LifeTable) -> Couple:
    require_in_table(table_x, x=x)
    require_in_table(table_y, y=y)
    return Couple(table_x, table_y)


@function
def joint_survival(x: Age, y: SecondAge, n: Years, table_x: TableX, table_y: TableY) -> Numbers:
    """The probability that two independent lives, aged x and y, both live n more years.

    Examples:
        =JOINT_SURVIVAL(20, 20, 44, "SULT", "SULT") -> 0.90407
    """
    return _couple(x, y, table_x, table_y).survival(x, y, n)


@function
def joint_commutation(
    column: Annotated[str, choice(("D", "N"), "The column.")],
    x: Age,
    y: SecondAge,
    i: OneRate,
    table_x: TableX,
    table_y: TableY,
) -> Numbers:
    """A joint commutation value: D = v^((x+y)/2)·l(x)·l(y), and N is its sum as both lives age.

    Examples:
        =JOINT_COMMUTATION("N", 60, 60, 5%, "SULT", "SULT")
            / JOINT_COMMUTATION("D", 60, 60, 5%, "SULT", "SULT") -> 13.2497
    """
    couple = _couple(x, y, table_x, table_y)
    return couple.commutation_d(i, x, y) * (couple.annuity_due(i, x, y) if column == "N" else 1.0)


@function
def joint_annuity_due(
    x: Age,
    y: SecondAge,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    n: Term = FOR_LIFE,
    defer: Defer = 0.0,
    m: Frequency = 1,
    fractional: Fractional = "udd",
) -> Numbers:
    """Present value of 1 a year, paid in advance while both lives survive.

    Examples:
        =JOINT_ANNUITY_DUE(60, 60, 5%, "SULT", "SULT") -> 13.2497
    """
    payments = Payments(int(m), woolhouse=fractional == "woolhouse")
    return _couple(x, y, table_x, table_y).annuity_due(i, x, y, payments, n, defer)


@function
def last_survivor_annuity_due(
    x: Age,
    y: SecondAge,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    n: Term = FOR_LIFE,
    defer: Defer = 0.0,
    m: Frequency = 1,
    fractional: Fractional = "udd",
) -> Numbers:
    """Present value of 1 a year, paid in advance while at least one of the two lives survives.

    Examples:
        =LAST_SURVIVOR_ANNUITY_DUE(60, 60, 5%, "SULT", "SULT") -> 16.558
    """
    after_x = reversionary_annuity_due(x, y, i, table_x, table_y, n, defer, m, fractional)
    payments = Payments(int(m), woolhouse=fractional == "woolhouse")
    return life_annuity(table_x, i, x, payments, n, defer) + after_x


@function
def reversionary_annuity_due(
    x: Age,
    y: SecondAge,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    n: Term = FOR_LIFE,
    defer: Defer = 0.0,
    m: Frequency = 1,
    fractional: Fractional = "udd",
) -> Numbers:
    """Present value of 1 a year, paid in advance to the life aged y after the life aged x has died.

    The annuity on y less the joint annuity; n and defer count from today, not from the death.

    Examples:
        =REVERSIONARY_ANNUITY_DUE(65, 65, 5%, "SULT", "SULT") -> 1.8667
    """
    payments = Payments(int(m), woolhouse=fractional == "woolhouse")
    both = _couple(x, y, table_x, table_y).annuity_due(i, x, y, payments, n, defer)
    return life_annuity(table_y, i, y, payments, n, defer) - both


@function
def joint_pvfb(
    x: Age,
    y: SecondAge,
    retire: Retire,
    benefit: Benefit,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    m: Instalments = 1,
) -> Numbers:
    """Present value of a pension paid while both lives survive: benefit × D(r,r) / D(x,y) × ä(r,r). That ratio
    defers by the mean of the two waits until retirement, a convention of the Indonesian joint-life papers.

    When both are past retirement, it is the value of the pension in payment.

    Examples:
        =JOINT_PVFB(46, 43, 56, 111306307.01, 2.5%, "TMI1999_M", "TMI1999_F") -> 1023887119
    """
    couple = _couple(x, y, table_x, table_y)
    require_in_table(table_x, retire=retire)
    require_in_table(table_y, retire=retire)
    message = marked("retire is {retire}, between x and y, but the two lives must be on the same side of it.")
    require((x - retire) * (y - retire) >= 0, message, retire=retire)
    return benefit * couple.pvfb(i, x, y, retire, Payments(int(m)))


@function
def joint_agg_nc(
    x: Age,
    y: SecondAge,
    retire: Retire,
    benefit: Benefit,
    fund: Fund,
    i: Interest,
    table_x: TableX,
    table_y: TableY,
    m: Instalments = 1,
) -> Numbers:
    """Aggregate premium for two lives: (JOINT_PVFB − fund) / the joint annuity until the elder retires.
    JOINT_PVFB defers by the mean of the two waits, a convention of the Indonesian joint-life papers.

    Examples:
        =JOINT_AGG_NC(46, 43, 56, 111306307.01, 277172123, 2.5%, "TMI1999_M", "TMI1999_F") -> 86089458.4
    """
    unfunded = joint_pvfb(x, y, retire, benefit, i, table_x, table_y, m) - fund
    is_paying = years_to_first_retirement(x, y, retire) > 0
    return np.where(is_paying, unfunded / Couple(table_x, table_y).working(i, x, y, retire), 0.0)
