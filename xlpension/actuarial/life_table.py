"""Life tables, with deaths spread uniformly within each year of age."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import overload

import numpy as np

from xlpension.actuarial.arrays import Floats, Indices, Numbers
from xlpension.actuarial.interpolation import interpolated
from xlpension.language import marked

RADIX = 100_000.0
# The closing rate of a table that ends early, as a function returns it. It shows as 1, yet is not the user's own 1.
ADDED_ONE = 1 - 1e-15


@dataclass(frozen=True, eq=False)
class LifeTable:
    """Yearly rates `q` from `first_age`, of which the last, and only the last, is 1.
    A table `ends_early` if that 1 was added to rates that stopped while many were still alive."""

    name: str
    first_age: int
    q: Floats
    ends_early: bool = False

    @classmethod
    def closed(cls, name: str, first_age: int, rates: Floats) -> "LifeTable":
        """End the table at its first rate of 1, or add that rate at the next age."""
        q = np.append(np.minimum(rates, 1.0), 1.0)
        return cls(name, first_age, q[: int(np.argmax(q >= 1)) + 1])

    @property
    def last_age(self) -> int:
        return self.first_age + len(self.q) - 1

    @cached_property
    def run_on(self) -> "LifeTable":
        """With the last rate below 1 held for one more year."""
        return LifeTable.closed(self.name, self.first_age, np.append(self.q[:-1], self.q[-2]))

    @cached_property
    def ages(self) -> Floats:
        """Every whole age, and the one after the last, at which nobody is left."""
        return np.arange(self.first_age, self.last_age + 2.0)

    @cached_property
    def lives(self) -> Floats:
        """l at each of `ages`."""
        surviving: Floats = np.append(1.0, np.cumprod(1 - self.q))
        return RADIX * surviving

    @overload
    def survivors(self, x: Floats) -> Floats: ...
    @overload
    def survivors(self, x: Numbers) -> Numbers: ...
    def survivors(self, x: Numbers) -> Numbers:
        return interpolated(self.lives, x - self.first_age)

    def survival(self, x: Numbers, n: Numbers) -> Numbers:
        return self.survivors(x + n) / self.survivors(x)

    def survivors_at_constant_force(self, x: Numbers) -> Numbers:
        """With a constant force within each year of age, in place of evenly spread deaths."""
        whole = np.floor(x)
        lives: Numbers = self.survivors(whole) * (1 - self.rate_at(whole)) ** (x - whole)
        return lives

    def rate_at(self, whole_age: Floats) -> Floats:
        """The tabulated q; 1 past the table's end."""
        rows: Indices = np.clip(whole_age - self.first_age, 0, len(self.q) - 1).astype(np.intp)
        return self.q[rows]

    def death_rate(self, x: Numbers) -> Numbers:
        """The chance of dying within a year, arranged to give the tabulated rate exactly at whole ages."""
        whole = np.floor(x)
        part, q = x - whole, self.rate_at(whole)
        return ((1 - part) * q + part * (1 - q) * self.rate_at(whole + 1)) / (1 - part * q)


def makeham(name: str, a: float, b: float, c: float, first_age: int, last_age: int) -> LifeTable:
    """The table whose force of mortality is a + b·c^x."""
    ages = np.arange(first_age, last_age, dtype=float)
    over_one_year = (c - 1) / np.log(c) if c != 1 else 1.0
    return LifeTable.closed(name, first_age, -np.expm1(-a - b * c**ages * over_one_year))


def adjusted(table: LifeTable, factor: float, age_shift: int) -> LifeTable:
    """Rates `factor` times those of a life `age_shift` years older. The closing rate stays 1."""
    first_age = table.first_age - age_shift
    rates = factor * table.q[max(-first_age, 0) : -1]
    changed = LifeTable.closed(table.name, max(first_age, 0), rates)
    return replace(changed, ends_early=True) if table.ends_early and rates.max(initial=0) < 1 else changed


def of_a_cohort(table: LifeTable, improvement: Floats, age_in_base_year: float) -> LifeTable:
    """`improvement` is the yearly fall in each age's rate but the last, which stays 1."""
    years_on = table.ages[:-2] - age_in_base_year
    changed = LifeTable.closed(table.name, table.first_age, table.q[:-1] * (1 - improvement) ** years_on)
    return replace(changed, ends_early=table.ends_early and changed.last_age == table.last_age)


def blended(a: LifeTable, b: LifeTable, weight_a: float) -> LifeTable:
    """The weighted mean of two tables' rates, from the later of their first ages, and no further than one that
    ends early."""
    early_ends = [table.last_age for table in (a, b) if table.ends_early]
    first_age = max(a.first_age, b.first_age)
    ages = np.arange(first_age, min(early_ends, default=max(a.last_age, b.last_age)), dtype=np.float64)
    rates = b.rate_at(ages) + weight_a * (a.rate_at(ages) - b.rate_at(ages))
    return replace(LifeTable.closed(marked("the blend"), first_age, rates), ends_early=bool(early_ends))
