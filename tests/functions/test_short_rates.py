"""Vasicek's model and CIR: prices, curves and fits."""

from datetime import date
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

import xlpension as xp
from tests.support.models import model_cases, published

EITHER = pytest.mark.parametrize("model", ["vasicek", "cir"])
RATES = [0.06, 0.0575, 0.055, 0.05, 0.0475, 0.045, 0.045, 0.0425, 0.045, 0.0475, 0.045, 0.0425]


def fit(*arguments):
    return xp.short_rate_fit(*arguments).set_index("item")


def euler_path(model, a, b, sigma, count, dt, seed):
    """In steps twenty times finer than those observed."""
    rate, path, step = b, [], dt / 20
    for shock in np.random.default_rng(seed).standard_normal(20 * count).tolist():
        rate += a * (b - rate) * step + sigma * (abs(rate) if model == "cir" else 1) ** 0.5 * step**0.5 * shock
        path.append(rate)
    return path[::20]


@pytest.mark.parametrize("case", model_cases("vasicek_zero_price", "cir_zero_price"))
def test_published_prices(case):
    assert xp.bond_price(case["quantity"].partition("_")[0], **case["inputs"]) == published(case)


@EITHER
@settings(max_examples=25)
@given(t=st.floats(0.1, 80), a=st.sampled_from([0, 1e-9, 1e-4, 0.02, 0.5, 30]), sigma=st.sampled_from([0, 1e-7, 0.01]))
def test_a_price_solves_the_models_differential_equations(model, t, a, sigma):
    def slopes(_, state):
        _, b_of_t = state
        convexity = sigma**2 * b_of_t**2 / 2
        return [-a * 0.06 * b_of_t + convexity * (model == "vasicek"), 1 - a * b_of_t - convexity * (model == "cir")]

    log_a, b_of_t = solve_ivp(slopes, (0, t), [0, 0], method="LSODA", rtol=1e-11, atol=1e-13).y[:, -1]
    assert xp.bond_price(model, t, 0.04, a, 0.06, sigma) == pytest.approx(np.exp(log_a - 0.04 * b_of_t), rel=1e-7)


@EITHER
def test_the_three_kinds(model):
    def value(*more, sigma=0.02):
        return xp.annuity_certain(30, xp.short_rate_curve(model, 0.04, 0.3, 0.06, sigma, *more))

    assert value() == pytest.approx(xp.bond_price(model, np.arange(30), 0.04, 0.3, 0.06, 0.02).sum())
    means = 0.06 - 0.02 * np.exp(-0.3 * np.arange(29))
    assert value("expected") == pytest.approx(1 + np.cumprod(1 / (1 + means)).sum())
    assert value("simulated", sigma=0) == pytest.approx(value("expected"))
    assert value("simulated", 50, 7) == value("simulated", 90, 7) != value("simulated", 50, 8)


@EITHER
def test_simulated_rates_have_the_models_mean_and_variance(model):
    a, b, sigma, r0, t = 0.4, 0.06, 0.03, 0.02, 3
    rates = [xp.short_rate_curve(model, r0, a, b, sigma, "simulated", 4, seed).forward[t] for seed in range(1500)]
    left = np.exp(-a * t)
    variance = sigma**2 / (2 * a) * (1 - left**2)
    if model == "cir":
        variance = sigma**2 / a * (r0 * (left - left**2) + b / 2 * (1 - left) ** 2)
    assert np.mean(rates) == pytest.approx(b + (r0 - b) * left, abs=3.5 * (variance / 1500) ** 0.5)
    assert np.var(rates) == pytest.approx(variance, rel=0.13)


@pytest.mark.parametrize("case", model_cases("vasicek_fit"))
def test_published_fits(case):
    given = case["inputs"]
    assert fit("vasicek", given["series"], given["dt"], given["method"]).value[given["parameter"]] == published(case)


@pytest.mark.parametrize("method", ["ols", "mle"])
@pytest.mark.parametrize(("model", "sigma"), [("vasicek", 0.012), ("cir", 0.08)])
def test_a_fit_recovers_the_parameters_of_simulated_rates(model, sigma, method):
    """Over 1,000 years, three standard errors are 19% of a, 4% of b and 3.5% of sigma."""
    found = fit(model, euler_path(model, 0.5, 0.06, sigma, 4000, 0.25, seed=1), 0.25, method)
    assert found.value["a"] == pytest.approx(0.5, rel=0.2)
    assert found.value["b"] == pytest.approx(0.06, rel=0.06)
    assert found.value["sigma"] == pytest.approx(sigma, rel=0.04)
    assert set(found.warning) == {""}


def test_mape_is_that_of_the_regressions_forecasts():
    slope, intercept = np.polyfit(RATES[:-1], RATES[1:], 1)
    errors = [abs(intercept + slope * before - after) / after for before, after in pairwise(RATES)]
    found = fit("vasicek", RATES, 1 / 12).value
    assert (found["MAPE"], found["r0"]) == (pytest.approx(np.mean(errors)), RATES[-1])


MONTHS = "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split()  # noqa: SIM905
DATED = [
    [f"{17 + k % 3} {month} 2025", f"{100 * rate:.2f} %"]
    for k, (month, rate) in enumerate(zip(MONTHS, RATES, strict=True))
]


@pytest.mark.parametrize(
    "pasted",
    [
        [["Tanggal", "BI-Rate"], *DATED[::-1], [None, None]],
        [
            ["Suku bunga acuan", None],
            ["Bulan", "Bunga (%)"],
            *([f"{m} 2025", 100 * r] for m, r in zip(MONTHS, RATES, strict=True)),
        ],
        [[date(2025, k + 1, 1), f"{100 * rate:.2f}%".replace(".", ",")] for k, rate in enumerate(RATES)],
        [[f"2025-{k + 1:02}", rate] for k, rate in enumerate(RATES)],
        [["BI rate (%)"], *([rate] for rate in RATES), [""]],
        [[None, rate] for rate in RATES],
        [RATES],
        [[*row, None] for row in DATED],
    ],
    ids=["newest first", "per cent", "dates", "months", "a column", "no dates", "a row", "an empty column"],
)
def test_a_history_as_people_paste_it(pasted):
    found = fit("cir", pasted, 1 / 12)
    assert found.value.tolist() == pytest.approx(fit("cir", RATES, 1 / 12).value.tolist())
    assert set(found.warning) == {""}


@pytest.mark.parametrize(
    ("arguments", "item", "said"),
    [
        (("vasicek", [0.03, 0.032, 0.036, 0.041, 0.05, 0.062], 1), "a", "do not revert"),
        (("cir", [0.03, 0.032, 0.036, 0.041, 0.05, 0.062], 1, "mle"), "a", "do not revert"),
        (("cir", euler_path("cir", 0.2, 0.02, 0.25, 400, 1 / 52, seed=3), 1 / 52), "sigma", "Feller"),
        (("vasicek", DATED, 1 / 4), "MAPE", "about dt apart"),
        (("vasicek", DATED[:4] + DATED[6:], 1 / 12), "MAPE", "about dt apart"),
        (("vasicek", [100 * rate for rate in RATES], 1 / 12), "r0", "per cent"),
    ],
)
def test_a_doubtful_fit_warns(arguments, item, said):
    model, rates, *rest = arguments
    rates = np.abs(rates) if model == "cir" else rates
    with pytest.warns(xp.PensionWarning, match=said):
        assert said in fit(model, rates, *rest).warning[item]


@pytest.mark.parametrize(
    ("rates", "said"),
    [
        (RATES[:3], "needs 5"),
        ([0.05] * 9, "do not change"),
        ([0.05, 0.06] * 5, "unrelated or opposed"),
        ([*RATES, 0], "above 0"),
        ([*RATES[:5], None, *RATES[5:]], "Rate 6 of rates is blank"),
        ([*DATED, DATED[0]], "two rates for"),
        ([*DATED, ["besok", 0.05]], "A date in rates"),
        ([[1, *row] for row in DATED], "two columns"),
    ],
)
def test_a_history_that_cannot_be_fitted(rates, said):
    with pytest.raises(xp.PensionError, match=said):
        xp.short_rate_fit("cir", rates, 1 / 12)
