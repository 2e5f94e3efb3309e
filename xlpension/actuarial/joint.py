"""Two independent lives."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.curve import Rate, discount
from xlpension.actuarial.instalments import YEARLY, Payments, by_date, summed_by_date
from xlpension.actuarial.life_table import LifeTable


@dataclass(frozen=True)
class Couple:
    table_x: LifeTable
    table_y: LifeTable

    def survival(self, x: Numbers, y: Numbers, n: Numbers) -> Numbers:
        return self.table_x.survival(x, n) * self.table_y.survival(y, n)

    def commutation_d(self, i: float, x: Numbers, y: Numbers) -> Numbers:
        return (1 + i) ** (-(x + y) / 2) * self.table_x.survivors(x) * self.table_y.survivors(y)

    def annuity_due(
        self,
        i: Rate,
        x: Numbers,
        y: Numbers,
        payments: Payments = YEARLY,
        n: Numbers | None = None,
        defer: Numbers = 0.0,
        elapsed: Numbers = 0.0,
    ) -> Numbers:
        """Level payments while both live. The product of two l's is not linear, so each date is summed."""
        longest = float(int(min(self.table_x.last_age - np.min(x), self.table_y.last_age - np.min(y))) + 2)
        years = longest if n is None else np.minimum(n, longest)
        return summed_by_date(partial(self.survival, by_date(x), by_date(y)), i, payments, years, defer, elapsed)

    def pvfb(self, i: Rate, x: Numbers, y: Numbers, retire: Numbers, payments: Payments) -> Numbers:
        """D(r,r) / D(x,y) × ä(r,r), in which the first factor discounts by the mean of the two waits."""
        first, second = np.maximum(x, retire), np.maximum(y, retire)
        wait = (first - x + second - y) / 2
        both_retire = self.table_x.survival(x, first - x) * self.table_y.survival(y, second - y)
        return discount(i, wait) * both_retire * self.annuity_due(i, first, second, payments, elapsed=wait)

    def working(self, i: Rate, x: Numbers, y: Numbers, retire: Numbers) -> Numbers:
        """The value of 1 a year while both live, until the elder retires."""
        return self.annuity_due(i, x, y, n=years_to_first_retirement(x, y, retire))


def years_to_first_retirement(x: Numbers, y: Numbers, retire: Numbers) -> Numbers:
    years: Numbers = np.maximum(retire - np.maximum(x, y), 0.0)
    return years
