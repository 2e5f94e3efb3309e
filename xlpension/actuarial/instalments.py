"""Annuities that are summed date by date, as those on a curve or on two lives must be."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from xlpension.actuarial.arrays import Floats, Numbers
from xlpension.actuarial.curve import Rate, discount

_CELLS_AT_ONCE = 500_000
# The chance of payment at each of some times from now, which run along the last axis.
Chance: TypeAlias = Callable[[Floats], Numbers]


@dataclass(frozen=True)
class Payments:
    """How 1 a year is paid. Growth is a step on each anniversary of the start."""

    m: int = 1
    growth: float = 0.0
    woolhouse: bool = False
    in_arrears: bool = False


YEARLY = Payments()


def by_date(figures: Numbers) -> Floats:
    """With an axis for the dates of payment."""
    return np.asarray(figures, np.float64)[..., None]


def summed_by_date(
    chance: Chance, i: Rate, payments: Payments, n: Numbers, defer: Numbers = 0.0, elapsed: Numbers = 0.0
) -> Floats:
    """Σ v(t)·chance(t) over the dates of n years' payments. A last part period pays pro rata."""
    m, n, defer, elapsed = payments.m, by_date(n), by_date(defer), by_date(elapsed)

    def worth(t: Floats) -> Numbers:
        return discount(i, t, elapsed) * chance(t)

    periods = np.arange(np.ceil(n.max() * m))
    total = np.zeros(np.broadcast(n, worth(defer)).shape[:-1])
    for block in np.array_split(periods, 1 + total.size * len(periods) // _CELLS_AT_ONCE):
        year, lag = block // m, (block % m + payments.in_arrears) / m
        if payments.woolhouse:
            # Two-term Woolhouse values an instalment as a mix of its year's first and last day.
            value = (1 - lag) * worth(defer + year) + lag * worth(defer + year + 1)
        else:
            value = worth(defer + year + lag)
        total += (np.clip(n * m - block, 0, 1) * (1 + payments.growth) ** year * value).sum(axis=-1)
    return total / m
