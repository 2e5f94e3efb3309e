"""A curve in the place of i."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import xlpension as xp
from tests.support.models import by_age, model_cases, published
from tests.support.staff import FULL_PLAN, staff
from xlpension.catalogue.cells import call
from xlpension.catalogue.registry import functions

T, W = "TMI2019_M", "TMI2019_F"
FORWARDS = [0.08, 0.07, 0.02, -0.01, 0.06]
CURVE = xp.yield_curve(FORWARDS, "forward")
ALIVE = xp.life_table(T).lx.tolist() + [0.0] * 60
ARGUMENTS = {"x": 40.5, "y": 37.25, "entry": 25.5, "start": 30, "retire": 58, "n": 12.3, "defer": 2.5, "m": 4, "t": 3}
ARGUMENTS |= {"table": T, "table_x": T, "table_y": W, "growth": 0.03, "guarantee": 4.6, "exits": 0.02, "years": 20}
ARGUMENTS |= {"benefit": 900, "fund": 50, "accruing": 30, "accrued": 400, "accrued_z": 500, "frozen": 70, "initial": 99}
ARGUMENTS |= {"salary": 100, "share": 0.1, "final_salary": 200, "method": "EAN"}
ONE_RATE_ALONE = {"COMMUTATION", "COMMUTATION_TABLE", "JOINT_COMMUTATION", "STATIONARY_NC", "STATIONARY_AL"}
WITH_I = [each for each in functions() if "i" in each.help.arguments and not each.name.startswith("EXIT_")]


def v(t):
    """On CURVE, year by year."""
    rates = FORWARDS + FORWARDS[-1:] * 200
    return np.prod([1 / (1 + rate) for rate in rates[: int(t)]]) / (1 + rates[int(t)]) ** (t - int(t))


def lives(age):
    return np.interp(age, range(len(ALIVE)), ALIVE)


def annuity(x, years=90, start=0, m=1, clock=0):
    dates = start + np.arange(years * m) / m
    return sum(v(clock + t) / v(clock) * lives(x + t) / lives(x) for t in dates) / m


@pytest.mark.parametrize("fractional", ["udd", "woolhouse"])
@pytest.mark.parametrize("function", WITH_I, ids=lambda each: each.name)
def test_a_curve_that_is_flat_for_life_equals_the_plain_rate(function, fractional):
    """It bends after 900 years, so that it is summed as a curve."""
    given = ARGUMENTS | {"fractional": fractional, "column": "D"}

    def at(i):
        return call(function.name, [i if p.name == "i" else given.get(p.name) for p in function.parameters])

    flat, bent = (xp.yield_curve([0.05, last], "forward", [900, 901]) for last in (0.05, 0.09))
    plain = at(0.05)
    if function.name.startswith("STATIONARY"):
        given["entry"], plain = 25, xp.__getattr__(function.name.lower())(25, 58, 0.05, T)
    assert at(flat) == plain
    if function.name in ONE_RATE_ALONE:
        assert "give one rate" in at(bent).why
    elif function.returns_table:
        assert np.array(at(bent)[1:]) == pytest.approx(np.array(plain[1:]), rel=1e-10, abs=1e-8)
    else:
        assert at(bent) == pytest.approx(plain, rel=1e-10)


@given(st.floats(20, 57), st.sampled_from([1, 12]))
def test_each_contract_is_its_plain_sum(x, m):
    assert xp.annuity_due(x, CURVE, T, 10, 2, m) == pytest.approx(annuity(x, 10, 2, m))
    assert xp.annuity_immediate(x, CURVE, T, 6, m=m) == pytest.approx(annuity(x, 6, 1 / m, m))
    assert xp.pure_endowment(x, 3.5, CURVE, T) == pytest.approx(v(3.5) * lives(x + 3.5) / lives(x))
    assert xp.pvfb(x, 58, 1, CURVE, T) == pytest.approx(annuity(x, start=58 - x))
    deaths = sum(v(t + 1) * (lives(x + t) - lives(x + t + 1)) for t in range(100)) / lives(x)
    assert xp.insurance(x, CURVE, T) == pytest.approx(deaths)
    both = sum(v(t) * lives(x + t) / lives(x) * lives(30 + t) / lives(30) for t in range(100))
    assert xp.joint_annuity_due(x, 30, CURVE, T, T) == pytest.approx(both)


def test_a_guarantee_and_a_joint_pension_go_on_along_the_curve():
    guaranteed = lives(62) / lives(60) * sum(v(t) for t in range(2, 5)) + annuity(60, start=5)
    assert xp.annuity_due(60, CURVE, T, defer=2, guarantee=3) == pytest.approx(guaranteed)
    joint = sum(v(3 + t) * lives(58 + t) ** 2 for t in range(60)) / (lives(56) * lives(54))
    assert xp.joint_pvfb(56, 54, 58, 1, CURVE, T, T) == pytest.approx(joint)


def test_a_level_cost_is_what_a_member_entering_today_would_pay():
    cost = annuity(25, start=33) / annuity(25, 33)
    assert xp.ean_nc(40, 25, 58, 1, CURVE, T) == pytest.approx(cost)
    assert xp.ean_al(40, 25, 58, 1, CURVE, T) == pytest.approx(annuity(40, start=18) - cost * annuity(40, 18))
    assert xp.cost_schedule("EAN", 25, 58, 1, CURVE, T).NC[0] == pytest.approx(cost)


@pytest.mark.parametrize("method", ["UC", "PUC", "PRORATE", "EAN", "ILP", "AAN", "AGG"])
@given(rates=st.lists(st.floats(-0.02, 0.15), min_size=2, max_size=12), kind=st.sampled_from(["spot", "forward"]))
def test_the_liability_rolls_forward_at_each_years_own_rate(method, rates, kind):
    held = np.array(rates + rates[-1:] * 40)[:40]
    growth_of_1 = np.cumprod(1 + held) if kind == "forward" else (1 + held) ** np.arange(1, 41)
    in_each_year = growth_of_1 / np.append(1, growth_of_1[:-1])
    rows = xp.cost_schedule(method, 25, 45, 1, xp.yield_curve(rates, kind), T, 0.04, 12, 0.03, start=27)
    for now, later in zip(rows.itertuples(), rows[1:].itertuples(), strict=False):
        staying = lives(later.age) / lives(now.age) * 0.97
        assert (now.AL + now.NC) * in_each_year[int(now.age) - 25] == pytest.approx(staying * later.AL)


def test_ages_broadcast_beside_a_curve_and_plain_rates_still_do():
    ages = np.tile(np.arange(25.0, 55), 100)
    assert xp.ean_al(ages, 25, 58, 1, CURVE, T)[:30] == pytest.approx(
        [xp.ean_al(x, 25, 58, 1, CURVE, T) for x in ages[:30]]
    )
    as_cells = [list(CURVE), *CURVE.to_numpy().tolist(), [None] * 3]
    assert call("ANNUITY_DUE", [[[60], [61]], as_cells, T]) == [[pytest.approx(annuity(x))] for x in (60, 61)]
    grid = pd.DataFrame({"low": [0.04, 0.05], "high": [0.06, 0.07]})
    assert xp.annuity_due(60, grid, T).shape == (2, 2)


def test_a_pasted_spot_curve_serves_as_i():
    pasted = [["IBPA", None], ["Tenor Year", "Today"], [1, 6.0], [3, 7.0]]
    assert xp.annuity_certain(4, pasted) == pytest.approx(1 + 1 / 1.06 + 1.065**-2 + 1.07**-3)


def test_a_whole_plan_takes_a_curve_either_way():
    man = [["sex", "birth_date", "entry_date", "salary"], ["M", "1970-12-31", "2000-12-31", 100]]
    plan = {"valuation_date": "2026-12-31", "retire": 58, "growth": 0, "accrual": 0.02, "table_m": T, "table_f": W}
    expected = 0.02 * 28 * 1200 * annuity(56, start=2)
    assert xp.value_members(man, plan | {"i": CURVE}).PVFB[0] == pytest.approx(expected)
    assert xp.value_members(man, plan, curve=CURVE).PVFB[0] == pytest.approx(expected)
    with pytest.raises(xp.BadValue, match="keep one"):
        xp.value_members(man, plan | {"i": CURVE}, curve=CURVE)
    rows = xp.member_trace(staff(5), FULL_PLAN | {"i": CURVE})
    assert ((1 + rows.spot) ** -rows.time).tolist() == pytest.approx(list(map(v, rows.time)))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (([0.05, 0.06], "forward", [2, 1]), "must be above 0 and rise"),
        (([0.05, 0.06], "spot", [1]), "each rate needs its term"),
        (([5, 6], "spot"), "did you mean 5%"),
        (([0.05, None, 0.06], "spot"), "blank"),
        (([None, None], "forward"), "is empty"),
    ],
)
def test_a_bad_curve_is_refused(arguments, said):
    with pytest.raises(xp.PensionError, match=said):
        xp.yield_curve(*arguments)


@pytest.mark.parametrize("case", model_cases("life_annuity", topic="term_structure"))
def test_published_annuities(case):
    given = case["inputs"]
    function = xp.annuity_immediate if given["arrears"] else xp.annuity_due
    table, curve = by_age(given["mortality"]["table"]), xp.yield_curve(given["i"], "forward")
    assert function(given["x"], curve, table, given["n"], given["defer"]) == published(case)


@pytest.mark.parametrize("case", model_cases("present_value_on_spot_rates", "forward_rate"))
def test_published_discounting(case):
    given = case["inputs"]
    discount = xp.yield_curve(given["spot"], "spot").set_index("term")["discount"]
    if "flows" in given:
        assert discount @ np.array(given["flows"]) == published(case)
    else:
        assert (discount[given["a"]] / discount[given["b"]]) ** (1 / (given["b"] - given["a"])) - 1 == published(case)
