"""Frozen initial liability, two lives, causes of exit, and defined contributions."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import xlpension as xp
from tests.support.models import model_cases, published

T, W = "TMI2019_M", "TMI2019_F"
CURVE = xp.yield_curve([0.08, 0.07, 0.02, 0.06], "forward")
SERVICE = xp.service_table(25, 58, T, 0.03, 0.002, [[50, 0.05]])
# As a textbook prints it.
SMALL = [["x", "lx", "wx", "dx", "rx"], [60, 1000, 100, 20, "-"], [61, 880, 50, 30, 200], [62, 600, None, None, 600]]


@pytest.mark.parametrize("growth", [0, 0.04])
def test_frozen_initial_liability_pays_for_the_pension_and_spreads_a_loss(growth):
    plan = {"retire": 58, "benefit": 100, "i": 0.06, "table": T, "growth": growth}
    fund = 40
    initial = xp.fil_initial(40, 25, fund=fund, **plan)
    assert xp.fil_nc(40, fund=fund, frozen=initial, **plan) == pytest.approx(xp.ean_nc(40, 25, **plan))
    for t in range(18):
        frozen, next_frozen = xp.fil_balance(initial, [t, t + 1], 10, 0.06)
        payment = initial / sum(1.06**-k for k in range(10)) if t < 10 else 0
        assert (frozen - payment) * 1.06 == pytest.approx(next_frozen, abs=1e-9)
        cost = xp.fil_nc(40 + t, fund=fund, frozen=frozen, **plan)
        fund = (fund + cost + payment) * (0.9 if t == 3 else 1.06) / xp.survival(40 + t, 1, T)
    assert fund == pytest.approx(100 * xp.annuity_due(58, 0.06, T))


def test_a_groups_rate_is_one_members_cost_when_it_is_that_member():
    rate = xp.fil_rate([xp.pvfb(40, 58, 100, 0.06, T)] * 2, [xp.annuity_due(40, 0.06, T, 18)] * 2, 80, 30)
    assert rate == pytest.approx(xp.fil_nc(40, 58, 100, 40, 15, 0.06, T))


@pytest.mark.parametrize(
    ("cost", "liability"), [(xp.joint_ean_nc, xp.joint_ean_al), (xp.joint_puc_nc, xp.joint_puc_al)]
)
@given(gap=st.integers(-6, 6), i=st.floats(0, 0.1))
def test_a_joint_liability_rolls_forward_from_nil_to_the_pensions_value(cost, liability, gap, i):
    x = np.arange(30, 57 - max(gap, 0))
    costs, liabilities = (each(x, x + gap, 30, 56, 1, i, T, W) for each in (cost, liability))
    both_live = xp.survival(x, 1, T) * xp.survival(x + gap, 1, W)
    assert ((liabilities + costs) * (1 + i) / both_live)[:-1] == pytest.approx(liabilities[1:])
    assert (liabilities[0], costs[-1]) == (0, 0)
    assert liabilities[-1] == pytest.approx(xp.joint_pvfb(x[-1], x[-1] + gap, 56, 1, i, T, W))


@pytest.mark.parametrize("method", ["UC", "PUC", "PRORATE", "EAN", "ILP", "AAN", "AGG"])
def test_a_named_method_gives_its_schedules_rows(method):
    plan = {
        "entry": 25,
        "retire": 58,
        "benefit": 9,
        "i": 0.06,
        "table": T,
        "growth": 0.04,
        "m": 12,
        "exits": 0.02,
        "start": 30,
    }
    rows = xp.cost_schedule(method, **plan)
    assert xp.method_nc(method, rows.age, **plan) == pytest.approx(rows.NC.to_numpy())
    assert xp.method_al(method, rows.age, **plan) == pytest.approx(rows.AL.to_numpy(), abs=1e-12)


def test_exits_by_hand():
    amounts = [[60, 10], [61, 20]]
    first, second = 0.1 * 10 / 1.05**0.5, 0.05 * 20 / 1.05**1.5
    assert xp.exit_pvfb("withdrawal", 60, SMALL, amounts, 0.05) == pytest.approx(first + second)
    assert xp.exit_al("PUC", "berhenti", 60, 50, SMALL, amounts, 0.05) == pytest.approx(
        first * 10 / 10.5 + second * 10 / 11.5
    )
    assert xp.exit_nc("PUC", "withdrawal", 60, 50, SMALL, amounts, 0.05) == pytest.approx(
        first * 0.5 / 10.5 + second / 11.5
    )
    assert xp.exit_nc("EAN", "withdrawal", 61, 60, SMALL, amounts, 0.05) == pytest.approx(
        (first + second) / (1 + 0.88 / 1.05)
    )
    assert xp.exit_pvfb("death", 60, SMALL, 1, CURVE, timing="end") == pytest.approx(0.02 / 1.08 + 0.03 / 1.08 / 1.07)
    pensions = 0.2 / 1.05 * xp.annuity_due(61, 0.05, T) + 0.6 / 1.05**2 * xp.annuity_due(62, 0.05, T)
    assert xp.exit_pvfb("retirement", 60, SMALL, 1, 0.05, "pension", T, "start") == pytest.approx(pensions)
    deferred = 50 / 880 * xp.survival(61.5, 0.5, T) * xp.annuity_due(61, CURVE, T, defer=1) / xp.survival(61, 1, T)
    assert xp.exit_pvfb("withdrawal", 61, SMALL, 1, CURVE, "deferred", T) == pytest.approx(deferred)


@pytest.mark.parametrize("method", ["PUC", "EAN"])
@pytest.mark.parametrize("cause", ["death", "withdrawal", "disability", "retirement"])
def test_each_causes_liability_rolls_forward_less_its_benefits(method, cause):
    x, amounts = np.arange(25, 59), [[age, age - 20] for age in range(25, 59)]
    costs, liabilities = (
        each(method, cause, x, 25, SERVICE, amounts, 0.06, growth=0.03) for each in (xp.exit_nc, xp.exit_al)
    )
    paid = SERVICE[f"q_{cause}"] * (x - 20) * 1.06**0.5
    staying = SERVICE.lx.shift(-1) / SERVICE.lx
    assert (((liabilities + costs) * 1.06 - paid) / staying)[:-1].tolist() == pytest.approx(liabilities[1:], abs=1e-10)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"cause": "disability"}, "no column for disability"),
        ({"x": 59}, "nobody of that age"),
        ({"paid": "pension"}, "Give table"),
        ({"table": T}, "Give table"),
        ({"service": SMALL[1:]}, "must have a heading"),
        ({"service": [["x", "lx", "lain"], [60, 9, 1], [61, 8, 8]]}, "head each with a cause"),
        ({"service": [["x", "lx", "death"], [60, 9, 5], [61, 8, 8]]}, "At age 60, more leave"),
        ({"benefit": [[61, 1], [60, 2]]}, "ages that rise"),
    ],
)
def test_a_bad_service_table_is_refused(change, said):
    with pytest.raises(xp.PensionError, match=said):
        xp.exit_pvfb(**{"cause": "death", "x": 60, "service": SMALL, "benefit": 1, "i": 0.05} | change)


@pytest.mark.parametrize("case", model_cases("unit_credit"))
def test_published_unit_credit_with_two_ages_of_retirement(case):
    given = case["inputs"]
    (_, at_60), (_, at_61) = given["retiring"]
    service = [
        ["x", "lx", "retirement"],
        *([x, given["lx"], at_60 * (x == 60)] for x in range(55, 61)),
        [61, at_61, at_61],
    ]
    basis = (0.05, "pension", "SULT", "start", 12, "woolhouse")

    def pension(age):
        return 0.016 * (age - 30) * np.mean([50_000 * 1.03 ** (age - 54 - back) for back in (1, 2, 3)])

    if given["method"] == "PUC":
        function = xp.exit_al if given["figure"] == "AL" else xp.exit_nc
        found = function("PUC", "retirement", 55, 30, service, [[60, pension(60)], [61, pension(61)]], *basis)
    else:
        earned = pension(55) if given["figure"] == "AL" else pension(56) - pension(55)
        found = xp.exit_pvfb("retirement", 55, service, earned, *basis)
    assert found == published(case)


@given(st.integers(0, 30), st.sampled_from([1, 4, 12]), st.floats(-0.02, 0.12), st.booleans())
def test_an_account_is_its_month_by_month_balance(years, m, i, in_arrears):
    balance = 500.0
    for k in range(years * m):
        paid = 0.1 * 1000 / m * 1.04 ** (k / m)
        balance = (balance + paid * (not in_arrears)) * (1 + i) ** (1 / m) + paid * in_arrears
    assert xp.dc_fund(1000, 0.1, years, i, 0.04, m, "arrears" if in_arrears else "advance", 500) == pytest.approx(
        balance
    )


def test_an_account_on_a_curve():
    assert xp.dc_fund(1000, 0.1, 3, CURVE) == pytest.approx(((100 * 1.08 + 100) * 1.07 + 100) * 1.02)


@pytest.mark.parametrize(
    "case", model_cases("dc_fund", "dc_monthly_pension", "replacement_ratio", "dc_fund_monthly_arrears")
)
def test_published_defined_contributions(case):
    given = case["inputs"]
    if "months" in given:
        rates = [(1 + given[name]) ** 12 - 1 for name in ("monthly_return", "monthly_growth")]
        assert xp.dc_fund(given["salary"], given["share"], given["months"] / 12, *rates, 12, "arrears") == published(
            case
        )
        return
    force, years = given["growth_force"], given["years"]
    fund = xp.dc_fund(
        given["salary"], given["share"], years, np.expm1(given["delta"]), np.expm1(force), timing="continuous"
    )
    last_pay = given["salary"] * np.exp(force * years) * -np.expm1(-force) / force
    annuity = (60, 0.05, "SULT", 12, 10, "woolhouse")
    found = {"dc_fund": fund, "dc_monthly_pension": xp.dc_pension(fund, *annuity) / 12}
    assert found.get(case["quantity"], xp.replacement_ratio(fund, last_pay, *annuity)) == published(case)
