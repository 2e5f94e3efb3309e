"""Laws of mortality and their fits, select tables and cohorts."""

import numpy as np
import pytest
from scipy import stats

import xlpension as xp
from tests.support.models import by_age, model_cases, model_table, published

LAWS = {
    "gompertz": ((5e-5, 1.1), stats.gompertz(5e-5 / np.log(1.1), scale=1 / np.log(1.1))),
    "weibull": ((6.5, 80), stats.weibull_min(6.5, scale=80)),
    "de_moivre": ((105,), stats.uniform(0, 105)),
    "exponential": ((0.02,), stats.expon(scale=50)),
    "log_logistic": ((7, 72), stats.fisk(7, scale=72)),
    "pareto": ((3, 150), stats.lomax(3, scale=150)),
    "burr": ((5, 4, 100), stats.burr12(5, 4, scale=100)),
}


@pytest.mark.parametrize("law", LAWS)
def test_a_law_is_scipys_distribution_and_serves_as_a_table(law):
    parameters, distribution = LAWS[law]
    table, ages = xp.law_table(law, *parameters), np.arange(100)
    assert xp.survival(0, ages, table) == pytest.approx(distribution.sf(ages), rel=1e-9)
    plain = sum(1.05**-t * distribution.sf(60 + t) for t in range(71)) / distribution.sf(60)
    assert xp.annuity_due(60, 0.05, table) == pytest.approx(plain)


def test_makeham_gives_the_standard_ultimate_table():
    assert xp.annuity_due(60, 0.05, xp.law_table("makeham", 0.00022, 2.7e-6, 1.124)) == pytest.approx(14.9041, abs=5e-5)


@pytest.mark.parametrize(
    ("law", "parameters"), [*((law, each[0]) for law, each in LAWS.items()), ("makeham", (7e-4, 5e-5, 1.09))]
)
def test_a_fit_recovers_a_laws_own_parameters(law, parameters):
    found = xp.law_fit(law, xp.law_table(law, *parameters), 20, 95).set_index("item").value
    assert found[: len(parameters)].tolist() == pytest.approx(parameters, rel=1e-6)
    assert found["MAPE"] < 1e-8
    assert xp.law_table(law, *found[:3]).qx[50] == pytest.approx(xp.law_table(law, *parameters).qx[50])


def test_a_fit_recovers_the_law_behind_simulated_deaths():
    ages, exposed = np.arange(25, 96), 400_000
    q = 1 - np.exp(-7e-4 - 5e-5 * 1.09**ages * 0.09 / np.log(1.09))
    crude = np.random.default_rng(1).binomial(exposed, q) / exposed
    found = xp.law_fit("makeham", np.column_stack([ages, crude])).value
    assert found[:3].tolist() == [
        pytest.approx(7e-4, rel=0.06),
        pytest.approx(5e-5, rel=0.06),
        pytest.approx(1.09, abs=1e-3),
    ]


def test_gompertz_is_a_straight_line_through_the_log_forces():
    ages = np.arange(30, 91)
    q = xp.qx(ages, "TMI2019_M")
    slope, intercept = np.polyfit(ages, np.log(-np.log(1 - q)), 1)
    errors = 1 - np.exp(-np.exp(intercept + slope * ages)) - q
    b = np.exp(intercept) * slope / np.expm1(slope)
    expected = [b, np.exp(slope), None, np.mean(abs(errors) / q), np.sqrt(np.mean(errors**2))]
    assert xp.law_fit("gompertz", "TMI2019_M", 30, 90).value.tolist() == [
        each and pytest.approx(each, rel=1e-6) for each in expected
    ]


@pytest.mark.parametrize("law", [*LAWS, "makeham"])
def test_every_law_fits_a_real_table_somehow(law):
    found = xp.law_fit(law, "TMI2019_F").value
    assert 1 < xp.annuity_due(56, 0.05, xp.law_table(law, *found[:3])) < 21


@pytest.mark.parametrize("law", ["gompertz", "weibull", "exponential", "log_logistic"])
def test_a_fit_recovers_the_law_behind_simulated_lifetimes(law):
    parameters, distribution = LAWS[law]
    lives = distribution.rvs(6000, random_state=2)
    found = xp.law_fit_lives(law, lives[lives < 85], np.full((lives >= 85).sum(), 85)).value
    assert found[: len(parameters)].tolist() == pytest.approx(parameters, rel=0.2 if law == "gompertz" else 0.04)
    at_the_truth = distribution.logpdf(lives[lives < 85]).sum() + distribution.logsf(85) * (lives >= 85).sum()
    assert 0 <= found[3] - at_the_truth < 5


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("gompertz", 1e-4), "B, c"),
        (("weibull", 6, 80, 1), "no others"),
        (("gompertz", 1.1, 1e-4), "c must be above 1"),
        (("makeham", 0, 1e-4, None), "A, B, c"),
        (("weibull", 0, 80), "shape must be above 0"),
    ],
)
def test_wrong_parameters_are_named(arguments, said):
    with pytest.raises(xp.PensionError, match=said):
        xp.law_table(*arguments)


def law_of(mortality):
    if mortality["law"] == "makeham":
        return xp.law_table("makeham", mortality.get("A", 0), mortality["B"], mortality["c"])
    return xp.law_table(*mortality.values())


@pytest.mark.parametrize("case", model_cases("survival", "deferred_q", "complete_expectation", "density"))
def test_published_values_of_laws(case):
    given, quantity = case["inputs"], case["quantity"]
    table, x, law = law_of(given["mortality"]), given["x"], given["mortality"]
    if quantity == "complete_expectation":
        alive = xp.survival(x, np.arange(given.get("n", 130 - x) + 1), table)
        # The trapezium rule, less its first error term, as a table has whole ages alone.
        found = np.trapezoid(alive) - law.get("B", 0) * law.get("c", 1) ** x / 12
    elif quantity == "density":
        found = xp.survival(x, given["t"], table) * law["B"] * law["c"] ** (x + given["t"])
    else:
        first, last = xp.survival(x, np.cumsum([given.get("defer", 0), given["t"]]), table)
        found = last if quantity == "survival" else first - last
    assert found == published(case)


@pytest.mark.parametrize("case", model_cases("weibull_fit"))
def test_published_fit_to_lifetimes(case):
    given = case["inputs"]
    found = xp.law_fit_lives("weibull", given["deaths"], given["censored"]).set_index("parameter").value
    assert found[given["parameter"]] == published(case)


GRID = [[60, 0.1, 0.2, 0.3], [61, 0.11, 0.21, 0.4], [62, None, None, 0.5], [63, None, None, 1]]
BY_ATTAINED_AGE = [[60, 0.1, None, None], [61, 0.11, 0.2, None], [62, None, 0.21, 0.3], [63, None, None, 0.4]]


@pytest.mark.parametrize(
    "grid",
    [
        GRID,
        [["x", "q[x]", "q[x]+1", "qx+2", "x+2"], *([*row, row[0] + 2] for row in GRID)],
        [["x", *["1000 q"] * 3], *([row[0], *(cell and 1000 * cell for cell in row[1:])] for row in GRID)],
        [["x", "q[x]", "q[x-1]+1", "qx"], *BY_ATTAINED_AGE, [64, None, None, 0.5], [65, None, None, 1]],
        [
            ["x", "l[x]", "l[x]+1", "lx+2"],
            [60, 1500, 1300, 1171.8],
            [61, 1000, 890, 703.1],
            [62, None, None, 421.86],
            [63, None, None, 210.93],
            [64, None, None, 0],
        ],
    ],
    ids=["bare", "with attained ages", "per thousand", "by attained age", "lives"],
)
def test_a_select_table_as_it_is_printed(grid):
    table = xp.select_table(grid, 61)
    assert (table.x.tolist(), table.qx.tolist()) == ([61, 62, 63, 64, 65], pytest.approx([0.11, 0.21, 0.4, 0.5, 1]))
    for age in (59, 62, 90):
        with pytest.raises(xp.OutOfRange, match="no select rates"):
            xp.select_table(grid, age)


def select_grid(mortality):
    if "table" in mortality:
        table = model_table(mortality["table"])
        ultimate, select = (
            dict(by_age(mortality["table"])),
            {int(age): rates for age, rates in table["select"].items()},
        )
        return [[x, *select.get(x, [None] * 2), ultimate.get(x + 2)] for x in range(min(select), max(ultimate) - 1)]

    def q(x, duration, factor):
        times = duration + (np.arange(2000) + 0.5) / 2000
        return 1 - np.exp(-np.mean(factor ** np.maximum(2 - times, 0) * (0.00022 + 2.7e-6 * 1.124 ** (x + times))))

    if "q_factor_by_duration" in mortality:
        return [[x, 0.8 * q(x, 0, 1), q(x, 1, 1)] for x in range(20, 129)]
    return [[x, *(q(x, duration, 0.9) for duration in range(3))] for x in range(18, 128)]


@pytest.mark.parametrize(
    "case", model_cases("select_lx", "life_annuity", "insurance", "fractional_select_q", topic="select")
)
def test_published_select_values(case):
    given, quantity = case["inputs"], case["quantity"]
    if quantity == "fractional_select_q":
        table = xp.select_table([[60, *given["l_from_selection"]]], 60)
        waits = given["defer"], given["defer"] + given["years"]
        first, last = (xp.survival(60 + given["start"], years, table, given["within"]) for years in waits)
        assert first - last == published(case)
        return
    mortality, x = given["mortality"], given["x"]
    if "q" in mortality:
        table = xp.select_table([[x, *mortality["q"]]], x)
    else:
        is_select = "law" in mortality or mortality.get("select")
        table = xp.select_table(select_grid(mortality), x) if is_select else by_age(mortality["table"])
    age, n, defer = x + given.get("duration", 0), given.get("n"), given.get("defer", 0)
    if quantity == "select_lx":
        found = xp.lx(x + 2, "SULT") / xp.survival(age, x + 2 - age, table)
    elif quantity == "life_annuity":
        found = xp.annuity_due(age, given["i"], table, n)
    else:
        found = xp.pure_endowment(age, defer, given["i"], table) * xp.insurance(age + defer, given["i"], table, n)
        found += xp.pure_endowment(age, n, given["i"], table) if given.get("endowment") else 0
    assert given.get("amount", 1) * found == published(case)


@pytest.mark.parametrize("case", model_cases("projected_q"))
def test_published_improved_rates(case):
    given = case["inputs"]
    table = xp.cohort_table(by_age(given["table"]), by_age(given["scale"]), 2000, 2000 + given["years"] - given["age"])
    assert xp.qx(given["age"], table) == published(case)


def test_a_cohort_improves_from_the_base_year_and_its_table_still_closes():
    table = xp.cohort_table("TMI2019_M", [[0, 0.02], [65, 0.01]], 2019, 1980)
    factors = [0.98**-9, 1, 0.98**25, 0.99**31]
    assert xp.qx([30, 39, 64, 70], table) == pytest.approx(xp.qx([30, 39, 64, 70], "TMI2019_M") * factors)
    assert (table.x.iloc[-1], table.qx.iloc[-1]) == (111, 1)
