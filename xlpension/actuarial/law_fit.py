"""Fitting a law of mortality to a table's rates, or to lifetimes."""

from collections.abc import Callable
from itertools import product

import numpy as np

from xlpension.actuarial.arrays import Floats
from xlpension.actuarial.laws import Law

# The search is over the logarithm of each parameter's excess over its least. A law that is best in a limit, as Pareto's
# is for rates that rise, stops at these bounds.
_BOUNDS = (-40.0, 16.0)
# In the place of a figure that is infinite, so that the search turns back.
_FAR_OFF = 1e6


def _parameters(law: Law, logs: Floats) -> list[float]:
    return [each.least + float(np.exp(log)) for each, log in zip(law.parameters, logs, strict=False)]


def _best(law: Law, search: Callable[[Floats], tuple[float, Floats]]) -> list[float]:
    """`search` gives the least misfit that it finds from a start, and where."""
    starts = product(*(np.log(np.array(each.guesses) - each.least) for each in law.parameters if each.guesses))
    _, logs = min((search(np.array(start)) for start in starts), key=lambda found: found[0])
    return _parameters(law, logs)


def fitted_to_rates(law: Law, ages: Floats, q: Floats) -> list[float]:
    """By least squares on the logarithm of each year's force, which weighs young ages as much as old."""
    from scipy.optimize import least_squares

    observed = np.log(-np.log1p(-q))

    def misfits(logs: Floats) -> Floats:
        found = np.log(law.forces(ages, _parameters(law, logs))) - observed
        return np.where(np.isfinite(found), found, _FAR_OFF)

    def search(start: Floats) -> tuple[float, Floats]:
        found = least_squares(misfits, start, bounds=_BOUNDS, xtol=1e-14, ftol=1e-14, gtol=1e-14)
        return float(found.cost), found.x

    return _best(law, search)


def log_likelihood(law: Law, parameters: list[float], deaths: Floats, censored: Floats) -> float:
    """Σ ln μ over the deaths, less Σ H over everyone. μ is the slope of H."""
    step = 1e-5 * deaths
    force = (law.hazard(deaths + step, *parameters) - law.hazard(deaths - step, *parameters)) / (2 * step)
    return float(np.log(force).sum() - law.hazard(np.append(deaths, censored), *parameters).sum())


def fitted_to_lifetimes(law: Law, deaths: Floats, censored: Floats) -> list[float]:
    """By maximum likelihood."""
    from scipy.optimize import minimize

    def unlikelihood(logs: Floats) -> float:
        likelihood = log_likelihood(law, _parameters(law, logs), deaths, censored)
        return -likelihood if np.isfinite(likelihood) else _FAR_OFF**2

    def search(start: Floats) -> tuple[float, Floats]:
        bounds = [_BOUNDS] * len(start)
        found = minimize(
            unlikelihood,
            start,
            method="Nelder-Mead",
            bounds=bounds,
            options={"xatol": 1e-7, "fatol": 1e-9, "maxfev": 3000},
        )
        return float(found.fun), found.x

    return _best(law, search)
