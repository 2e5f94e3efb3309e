"""Two models of the short rate: Vasicek's, dr = a(b − r)dt + σ·dW, and Cox, Ingersoll and Ross's, with σ·√r·dW."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from xlpension.actuarial.arrays import Floats, Numbers

Model: TypeAlias = Literal["vasicek", "cir"]


def _decay(a: float, t: Numbers) -> Numbers:
    """(1 − e^(−at)) / a, which is t when a is 0."""
    return -np.expm1(-a * t) / a if a else t


@dataclass(frozen=True)
class ShortRate:
    """`a` is the speed of reversion, and `b` the long-run mean."""

    model: Model
    a: float
    b: float
    sigma: float

    def expected(self, r0: Numbers, t: Numbers) -> Numbers:
        return r0 + self.a * (self.b - r0) * _decay(self.a, t)

    def log_price(self, r0: Numbers, t: Numbers) -> Numbers:
        """Of a bond that pays 1 in t years, with no market price of risk."""
        if self.model == "cir" and self.sigma > 1e-9:
            return self._cir_log_price(r0, t)
        mean_of_the_integral = self.b * t + (r0 - self.b) * _decay(self.a, t)
        return self._variance_of_the_integral(t) / 2 - mean_of_the_integral

    def _variance_of_the_integral(self, t: Numbers) -> Numbers:
        """The closed form loses all its digits as a·t nears 0, where its series serves."""
        a, z = self.a, self.a * t
        closed = (t - 2 * _decay(a, t) + _decay(2 * a, t)) / a**2 if a > 1e-100 else 0.0
        series = t**3 * (1 / 3 - z / 4 + 7 * z**2 / 60 - z**3 / 24 + 31 * z**4 / 2520)
        variance: Numbers = self.sigma**2 * np.where(z < 0.005, series, closed)
        return variance

    def _cir_log_price(self, r0: Numbers, t: Numbers) -> Numbers:
        """ln A − B·r0, arranged so that a long term does not overflow, nor a small σ lose digits."""
        a, variance = self.a, self.sigma**2
        gamma = float(np.sqrt(a**2 + 2 * variance))
        excess, decay = 2 * variance / (gamma + a), _decay(gamma, t)  # The first is γ − a.
        log_a: Numbers = -2 * a * self.b / variance * (excess * t / 2 + np.log1p(-excess * decay / 2))
        return log_a - r0 * decay / (1 - excess * decay / 2)

    def path(self, r0: float, years: int, seed: int) -> Floats:
        """The rate at the start of each year, drawn from its exact distribution."""
        # RandomState, since numpy promises never to change its stream.
        draw, rates = np.random.RandomState(np.random.PCG64(seed)), [r0]
        for _ in range(years - 1):
            if self.model == "vasicek" or not self.sigma:
                deviation = self.sigma * np.sqrt(_decay(2 * self.a, 1.0))
                rates.append(float(self.expected(rates[-1], 1.0) + deviation * draw.standard_normal()))
            else:
                scale, freedom, centre = self.transition(rates[-1], 1.0)
                rates.append(float(scale * draw.noncentral_chisquare(max(freedom, 1e-12), centre)))
        return np.array(rates)

    def transition(self, r: Numbers, dt: float) -> tuple[float, float, Numbers]:
        """Under CIR, the rate dt later is a multiple of a non-central chi-square: that multiple, the degrees of
        freedom, and the non-centrality."""
        scale = float(self.sigma**2 * _decay(self.a, dt) / 4)
        return scale, 4 * self.a * self.b / self.sigma**2, r * float(np.exp(-self.a * dt)) / scale

    @property
    def meets_feller(self) -> bool:
        """Whether CIR's rate never reaches 0."""
        return 2 * self.a * self.b >= self.sigma**2
