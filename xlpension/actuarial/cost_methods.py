"""Individual cost methods, per 1 of yearly pension, as small pieces over one present-value core."""

from dataclasses import dataclass

import numpy as np

from xlpension.actuarial.annuities import life_annuity, pure_endowment
from xlpension.actuarial.arrays import Numbers
from xlpension.actuarial.curve import Rate
from xlpension.actuarial.decrements import Bands, in_service
from xlpension.actuarial.instalments import YEARLY, Payments
from xlpension.actuarial.interest import compounded, geometric_sum
from xlpension.actuarial.life_table import LifeTable


@dataclass(frozen=True)
class Basis:
    """The core. The pension is paid as `pension` says; contributions are yearly in advance.

    A curve starts at the age `curve_from`, or without one at whichever age is being valued."""

    i: Rate
    table: LifeTable
    pension: Payments = YEARLY
    exits: Bands | None = None
    curve_from: float | None = None

    @property
    def service(self) -> LifeTable:
        return in_service(self.table, self.exits)

    def _elapsed(self, x: Numbers) -> Numbers:
        return 0.0 if self.curve_from is None else x - self.curve_from

    def pvfb(self, x: Numbers, retire: Numbers) -> Numbers:
        now = np.minimum(x, retire)
        wait, elapsed = retire - now, self._elapsed(x)
        reaching = pure_endowment(self.service, self.i, now, wait, elapsed)
        return reaching * life_annuity(self.table, self.i, np.maximum(x, retire), self.pension, elapsed=elapsed + wait)

    def working(self, x: Numbers, retire: Numbers, growth: float = 0.0) -> Numbers:
        """The value of 1 a year, rising by `growth`, from x until retirement or an earlier exit."""
        now = np.minimum(x, retire)
        return life_annuity(self.service, self.i, now, Payments(growth=growth), retire - now, elapsed=self._elapsed(x))


def earned_share(x: Numbers, entry: Numbers, retire: Numbers, growth: float = 0.0) -> Numbers:
    """The share of a career's service that lies behind age x; with `growth`, of its pay."""
    rise = np.log1p(growth)
    return geometric_sum(rise, np.minimum(x, retire) - entry) / geometric_sum(rise, retire - entry)


def prorated_cost(basis: Basis, x: Numbers, entry: Numbers, retire: Numbers, growth: float = 0.0) -> Numbers:
    share = compounded(growth, x - entry) / geometric_sum(np.log1p(growth), retire - entry)
    return np.where(x < retire, share * basis.pvfb(x, retire), 0.0)


def prorated_liability(basis: Basis, x: Numbers, entry: Numbers, retire: Numbers, growth: float = 0.0) -> Numbers:
    return earned_share(x, entry, retire, growth) * basis.pvfb(x, retire)


def level_cost(
    basis: Basis, x: Numbers, start: Numbers, retire: Numbers, growth: float = 0.0, opening: Numbers = 0.0
) -> Numbers:
    """The cost at x of the level (or steadily growing) premium that buys the pension from age `start`,
    when the liability at that age is `opening`."""
    first = (basis.pvfb(start, retire) - opening) / basis.working(start, retire, growth)
    return np.where(x < retire, first * compounded(growth, x - start), 0.0)


def level_liability(
    basis: Basis, x: Numbers, start: Numbers, retire: Numbers, growth: float = 0.0, opening: Numbers = 0.0
) -> Numbers:
    to_come = level_cost(basis, x, start, retire, growth, opening) * basis.working(x, retire, growth)
    # Exact at the start, where the subtraction would leave rounding dust.
    return np.where(x == start, opening, basis.pvfb(x, retire) - to_come)


def aggregate_cost(basis: Basis, x: Numbers, retire: Numbers, benefit: Numbers, met: Numbers, growth: float) -> Numbers:
    """What `met` leaves of the pension's value, spread over the years to come. Both are amounts, not per 1."""
    unfunded = benefit * basis.pvfb(x, retire) - met
    return np.where(x < retire, unfunded / basis.working(x, retire, growth), 0.0)


def stationary_plan(basis: Basis, entry: float, retire: float) -> tuple[float, float]:
    """Entry age normal NC and AL of a population with l members at each age, per 1 of benefit outgo."""
    years_to_retire = round(retire - entry)
    last_year = int(basis.table.last_age - np.floor(retire))
    ages = retire + np.arange(-years_to_retire, last_year + 1, dtype=np.float64)
    members = basis.table.survivors(ages)
    outgo = members[years_to_retire:].sum()
    cost = members @ level_cost(basis, ages, ages[0], retire)
    liability = members @ level_liability(basis, ages, ages[0], retire)
    return cost / outgo, liability / outgo
