"""Annuities, insurances and commutation columns on one life."""

from dataclasses import replace
from functools import partial

import numpy as np

from xlpension.actuarial.arrays import Floats, Numbers
from xlpension.actuarial.curve import Curve, Rate, discount
from xlpension.actuarial.instalments import YEARLY, Payments, by_date, summed_by_date
from xlpension.actuarial.interest import annuity_certain
from xlpension.actuarial.interpolation import interpolated
from xlpension.actuarial.life_table import LifeTable
from xlpension.actuarial.streams import stream


def pure_endowment(table: LifeTable, i: Rate, x: Numbers, n: Numbers, elapsed: Numbers = 0.0) -> Numbers:
    return discount(i, n, elapsed) * table.survival(x, n)


def life_annuity(
    table: LifeTable,
    i: Rate,
    x: Numbers,
    payments: Payments = YEARLY,
    n: Numbers | None = None,
    defer: Numbers = 0.0,
    elapsed: Numbers = 0.0,
) -> Numbers:
    """`elapsed` years of a curve have gone by at age x."""
    if isinstance(i, Curve):
        years = _years_of_life(table, x, n)
        return summed_by_date(partial(table.survival, by_date(x)), i, payments, years, defer, elapsed)
    v, m, start = 1 / (1 + i), payments.m, x + defer
    w = v * (1 + payments.growth)
    total: Numbers = 0.0
    for instalment in range(m):
        lag, times = (instalment + payments.in_arrears) / m, _times_paid(n, instalment, m)
        if payments.woolhouse:
            # Two-term Woolhouse values an instalment as a mix of its year's first and last day.
            worth = (1 - lag) * stream(table, w, start, times) + lag * v * stream(table, w, start + 1, times)
        else:
            worth = v**lag * stream(table, w, start + lag, times)
        total = total + worth / m
    return v**defer * total / table.survivors(x)


def _years_of_life(table: LifeTable, x: Numbers, n: Numbers | None) -> Numbers:
    """n, but no further than anyone lives."""
    longest = float(np.ceil(table.last_age + 1 - np.min(x)))
    return longest if n is None else np.minimum(n, longest)


def _times_paid(n: Numbers | None, instalment: int, m: int) -> Numbers | None:
    """How often the given instalment of the year falls due in n years."""
    if n is None or m == 1:
        return n
    years = np.floor(n)
    return years + np.clip((n - years) * m - instalment, 0, 1)


def guarantee_value(
    table: LifeTable, i: Rate, x: Numbers, payments: Payments, years: Numbers, defer: Numbers
) -> Numbers:
    """What it adds to make the first `years` of an annuity certain, once it has started."""
    certain = guaranteed_payments(i, payments, years, elapsed=defer)
    return pure_endowment(table, i, x, defer) * certain - life_annuity(table, i, x, payments, years, defer)


def guaranteed_payments(i: Rate, payments: Payments, years: Numbers, elapsed: Numbers) -> Numbers:
    """At their start. A part period counts pro rata, as it does in the life annuity that they replace."""
    if isinstance(i, Curve):
        return summed_by_date(np.ones_like, i, replace(payments, woolhouse=False), years, elapsed=elapsed)
    m, growth = payments.m, payments.growth
    periods = np.floor(years * m)
    shorter, longer = annuity_certain(periods / m, i, m, growth), annuity_certain((periods + 1) / m, i, m, growth)
    certain = shorter + (years * m - periods) * (longer - shorter)
    to_first_payment: float = (1 + i) ** (-payments.in_arrears / m)
    return certain * to_first_payment


def certain_on_a_curve(curve: Curve, n: Numbers, m: int, growth: float) -> Numbers:
    """A last part period has the share (1 − v^part) / (1 − v) of its payment, as it has in (1 − v^n) / d(m)."""
    periods = np.floor(n * m)
    part, log_v = n * m - periods, np.log(discount(curve, 1 / m, elapsed=periods / m))
    share = np.where(log_v == 0, part, np.expm1(log_v * part) / np.expm1(log_v))
    return summed_by_date(np.ones_like, curve, Payments(m, growth), (periods + share) / m)


def insurance(table: LifeTable, i: Rate, x: Numbers, n: Numbers | None = None) -> Numbers:
    """1 at the end of the year of death, years being counted from age x."""
    if isinstance(i, Curve):
        cover = _years_of_life(table, x, n)
        starts = np.arange(np.ceil(np.max(cover)))
        first, last = (table.survivors(by_date(x) + np.minimum(t, by_date(cover))) for t in (starts, starts + 1))
        claims: Floats = ((first - last) * i.discount(starts + 1)).sum(axis=-1)
        return claims / table.survivors(x)
    v = 1 / (1 + i)
    years = None if n is None else np.floor(n)
    value = v * (stream(table, v, x, years) - stream(table, v, x + 1, years))
    if n is not None and years is not None:
        value = value + v ** (years + 1) * (table.survivors(x + years) - table.survivors(x + n))
    return value / table.survivors(x)


COMMUTATION_COLUMNS = ("D", "N", "S", "C", "M", "R", "CBAR", "MBAR")
_SUMMED_FROM = {"N": "D", "S": "N", "M": "C", "R": "M", "MBAR": "CBAR"}


def commutation(column: str, table: LifeTable, i: float, x: Numbers) -> Numbers:
    """Each column is v^x times a quantity that is linear between whole ages."""
    return (1 + i) ** -x * interpolated(_undiscounted(column, table, i), x - table.first_age)


def _undiscounted(column: str, table: LifeTable, i: float) -> Floats:
    if column in _SUMMED_FROM:
        v = (1 + i) ** -np.arange(len(table.ages), dtype=float)
        terms = _undiscounted(_SUMMED_FROM[column], table, i) * v
        return np.cumsum(terms[::-1])[::-1] / v
    if column == "D":
        return table.lives
    deaths: Floats = np.append(table.lives[:-1] * table.q, 0.0)
    to_payment: float = (1 + i) ** (1.0 if column == "C" else 0.5)
    return deaths / to_payment
