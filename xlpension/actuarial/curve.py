"""Discounting at one rate or on a curve."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias, cast

import numpy as np

from xlpension.actuarial.arrays import Floats, Numbers
from xlpension.actuarial.interest import compounded


@dataclass(frozen=True)
class Curve:
    """Yearly effective rates. Spot rates are linear between the terms, and flat outside them. With `are_forward`,
    each rate is earned from the term before it until its own, and the last runs on."""

    terms: tuple[float, ...]
    rates: tuple[float, ...]
    are_forward: bool = False

    @classmethod
    def flat(cls, i: float) -> "Curve":
        return cls((0.0,), (i,))

    @cached_property
    def is_flat(self) -> bool:
        return len(set(self.rates)) == 1

    def spot(self, t: Floats) -> Floats:
        if not self.are_forward:
            return np.interp(t, self.terms, self.rates)
        t = np.maximum(t, 1e-9)
        return np.expm1(self._accumulated_force(t) / t)

    def discount(self, t: Floats) -> Floats:
        if self.are_forward and not self.is_flat:
            return np.exp(-self._accumulated_force(t))
        return np.exp(-t * np.log1p(self.rates[0] if self.is_flat else self.spot(t)))

    def _accumulated_force(self, t: Floats) -> Floats:
        ends, forces = np.array((0.0, *self.terms)), np.log1p(self.rates)
        by_each_end = np.append(0.0, np.cumsum(np.diff(ends) * forces))
        beyond: Floats = np.maximum(t - ends[-1], 0) * forces[-1]
        within: Floats = np.interp(t, ends, by_each_end)
        return within + beyond

    def shifted(self, change: float) -> "Curve":
        return replace(self, rates=tuple(rate + change for rate in self.rates))


Rate: TypeAlias = float | Curve


def discount(i: Rate, t: Numbers, elapsed: Numbers = 0.0) -> Numbers:
    """The value of 1 that is due in t years, when `elapsed` years of a curve have gone by."""
    if not isinstance(i, Curve):
        return compounded(i, -t)
    return i.discount(cast("Floats", elapsed + t)) / i.discount(cast("Floats", elapsed))
