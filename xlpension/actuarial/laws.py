"""Laws of mortality. Each is given by its cumulative hazard H, so that the chance of reaching age x is exp(−H(x))."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.actuarial.life_table import LifeTable


class Parameter(NamedTuple):
    """It lies above `least`. A fit starts from each of `guesses`. One with a `default` is not fitted."""

    name: str
    guesses: tuple[float, ...] = ()
    least: float = 0.0
    default: float | None = None


class Law(NamedTuple):
    hazard: Callable[..., Floats]
    parameters: tuple[Parameter, ...]

    def forces(self, ages: Floats, parameters: Sequence[float]) -> Floats:
        """−ln p for the year from each age. It is infinite where nobody is left."""
        now, a_year_on = self.hazard(ages, *parameters), self.hazard(ages + 1, *parameters)
        return np.where(np.isfinite(a_year_on), a_year_on - now, np.inf)

    def table(self, name: str, parameters: Sequence[float], last_age: int) -> LifeTable:
        return LifeTable.closed(name, 0, -np.expm1(-self.forces(np.arange(float(last_age)), parameters)))


def _gompertz(x: Floats, b: float, c: float) -> Floats:
    hazard: Floats = b * np.expm1(x * np.log(c)) / np.log(c)
    return hazard


def _burr(x: Floats, c: float, k: float, scale: float) -> Floats:
    return k * np.log1p((x / scale) ** c)


_B, _C = Parameter("B", (1e-5, 1e-3)), Parameter("c", (1.09,), least=1.0)
_SHAPE, _SCALE = Parameter("shape", (1.0, 6.0)), Parameter("scale", (75.0,))
LAWS = {
    "gompertz": Law(_gompertz, (_B, _C)),
    "makeham": Law(lambda x, a, b, c: a * x + _gompertz(x, b, c), (Parameter("A", (5e-4,)), _B, _C)),
    "weibull": Law(lambda x, shape, scale: (x / scale) ** shape, (_SHAPE, _SCALE)),
    "de_moivre": Law(
        lambda x, omega, alpha=1.0: -alpha * np.log(np.maximum(1 - x / omega, 0)),
        (Parameter("omega", (210.0,)), Parameter("alpha", default=1.0)),
    ),
    "exponential": Law(lambda x, rate: rate * x, (Parameter("rate", (0.01,)),)),
    "log_logistic": Law(lambda x, shape, scale: _burr(x, shape, 1.0, scale), (_SHAPE, _SCALE)),
    "pareto": Law(lambda x, shape, scale: _burr(x, 1.0, shape, scale), (_SHAPE, _SCALE)),
    "burr": Law(_burr, (Parameter("c", (1.0, 6.0)), Parameter("k", (1.0, 10.0)), _SCALE)),
}
