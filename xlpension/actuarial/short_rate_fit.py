"""Fitting a model of the short rate to rates that were observed every dt years."""

from typing import NamedTuple

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.actuarial.short_rates import Model, ShortRate


class Line(NamedTuple):
    """Each rate regressed on the one before. `squares` is the sum of the squared residuals."""

    intercept: float
    slope: float
    squares: float


def regression(model: Model, rates: Floats) -> Line:
    """CIR's variance is in proportion to the rate, so there each pair is divided by its root."""
    before, after = rates[:-1], rates[1:]
    weights = before**-0.5 if model == "cir" else np.ones_like(before)
    design = np.column_stack([weights, before * weights])
    intercept, slope = np.linalg.lstsq(design, after * weights, rcond=None)[0]
    residuals = (after - intercept - slope * before) * weights
    return Line(float(intercept), float(slope), float(residuals @ residuals))


def from_the_line(model: Model, line: Line, dt: float, divisor: int) -> ShortRate:
    """The slope is e^(−a·dt), and the residuals' variance σ²(1 − e^(−2a·dt)) / 2a."""
    a = float(-np.log(line.slope) / dt)
    sigma = float(np.sqrt(line.squares / divisor * 2 * a / (1 - line.slope**2)))
    return ShortRate(model, a, line.intercept / (1 - line.slope), sigma)


def most_likely_cir(rates: Floats, dt: float, start: ShortRate) -> ShortRate:
    """a may come out negative, but the drift at 0, a·b, cannot."""
    from scipy.optimize import minimize
    from scipy.stats import ncx2

    def of(parameters: Floats) -> ShortRate:
        a, log_drift, log_sigma = parameters
        return ShortRate("cir", float(a), float(np.exp(log_drift) / a), float(np.exp(log_sigma)))

    def unlikelihood(parameters: Floats) -> float:
        scale, freedom, centre = of(parameters).transition(rates[:-1], dt)
        total = np.log(scale) * (len(rates) - 1) - np.sum(ncx2.logpdf(rates[1:] / scale, freedom, centre))
        return float(total) if np.isfinite(total) else np.inf

    first = np.array([start.a, np.log(abs(start.a) * max(abs(start.b), rates.mean() / 10)), np.log(start.sigma)])
    return of(
        minimize(unlikelihood, first, method="Nelder-Mead", options={"xatol": 1e-8, "fatol": 1e-10, "maxfev": 3000}).x
    )


def mean_percentage_error(fitted: ShortRate, rates: Floats, dt: float) -> float:
    """Of each rate as it was expected one step before. A rate of 0 has no percentage error."""
    actual, forecast = rates[1:], fitted.expected(rates[:-1], dt)
    errors = np.abs((forecast - actual) / actual)[actual != 0]
    return float(errors.mean()) if len(errors) else 0.0
