"""The benefits of one cause of exit, from a service table."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from xlpension.actuarial.annuities import life_annuity
from xlpension.actuarial.arrays import Floats, Numbers
from xlpension.actuarial.curve import Rate, discount
from xlpension.actuarial.decrements import Bands
from xlpension.actuarial.instalments import Payments
from xlpension.actuarial.life_table import LifeTable

Paid: TypeAlias = Literal["lump", "pension", "deferred"]


@dataclass(frozen=True)
class ServiceTable:
    """Those in service at each whole age, and those who leave in that year by each cause that the table has."""

    ages: Floats
    lives: Floats
    exits: dict[str, Floats]


@dataclass(frozen=True)
class ExitBenefit:
    """Exits fall `into` their year, but those of the last row at its exact age, from which a deferred pension runs too.
    `amounts` are by the age at the start of the year of exit. Only a pension needs a `table`."""

    service: ServiceTable
    cause: str
    amounts: Bands
    into: float
    i: Rate
    paid: Paid
    table: LifeTable | None
    payments: Payments

    def exit_ages(self, x: float) -> Floats:
        ages = self.service.ages[self.service.ages >= x]
        return np.minimum(ages + self.into, float(ages[-1]))

    def chances(self, x: float) -> Floats:
        ahead = self.service.ages >= x
        return self.service.exits[self.cause][ahead] / float(self.service.lives[ahead][0])

    def values(self, x: float) -> Floats:
        """The present value at x of the exits in each year from x on."""
        amounts = self.amounts.at(self.service.ages[self.service.ages >= x])
        values: Floats = self.chances(x) * amounts * discount(self.i, self.exit_ages(x) - x) * self.values_of_1(x)
        return values

    def values_of_1(self, x: float) -> Numbers:
        """Of the benefit, at each exit."""
        if self.table is None or self.paid == "lump":
            return 1.0
        ages = self.exit_ages(x)
        wait = ages[-1] - ages if self.paid == "deferred" else 0.0
        return life_annuity(self.table, self.i, ages, self.payments, defer=wait, elapsed=ages - x)

    def working_by_year(self, x: float, growth: float) -> Floats:
        """The value of each payment of 1 a year, rising by `growth`, made in service before the last age."""
        ahead = self.service.ages >= x
        years, lives = self.service.ages[ahead][:-1] - x, self.service.lives[ahead]
        values: Floats = lives[:-1] / lives[0] * discount(self.i, years) * (1 + growth) ** years
        return values

    def working(self, x: float, growth: float) -> float:
        return float(self.working_by_year(x, growth).sum())

    def shares_earned(self, x: float, entry: float, age: float) -> Floats:
        """Under projected unit credit, the share of each of `values` that belongs to service before `age`."""
        service_at_exit = self.exit_ages(x) - entry
        return np.where(service_at_exit > age - entry, (age - entry) / np.maximum(service_at_exit, 1e-9), 1.0)

    def earned_by(self, x: float, entry: float, age: float) -> float:
        return float(self.values(x) @ self.shares_earned(x, entry, age))

    def level_cost(self, x: float, entry: float, growth: float) -> float:
        """Under entry age normal, for the year from x."""
        first = float(self.values(entry).sum()) / self.working(entry, growth)
        return float(first * (1 + growth) ** (x - entry)) if x < self.service.ages[-1] else 0.0
