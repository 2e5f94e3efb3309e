"""Each step is worked back from what it prints, and the last is the function's value."""

import random
import re

import pytest
from click.testing import CliRunner

import xlpension as xp
from xlpension.catalogue.registry import functions, lookup
from xlpension.cli import app
from xlpension.functions.working.recipes import RECIPES

NAMES = [*RECIPES, "METHOD_NC", "METHOD_AL"]
SERVICE = [["x", "lx", "death", "withdrawal", "retirement"]]
SERVICE += [[x, 1000 - 20 * (x - 20), 5, 15, 0] for x in range(20, 58)] + [[58, 240, 0, 0, 240]]


def worked_back(printed, lang):
    plain = printed.replace(".", "").replace(",", ".") if lang == "id" else printed.replace(",", "")
    python = plain.replace("×", "*").replace("−", "-").replace("^", "**")
    assert re.fullmatch(r"[\d. ()*/+-]+", python), printed
    return eval(python)


def arguments_for(name, chance):
    pick = chance.choice
    part = 0 if name.startswith("EXIT") else pick([0, 0, 0.25])
    x = pick([30, 41, 50, 58] if name.startswith("EXIT") else [24, 30, 41, 50, 62]) + part
    paid = pick(["lump", "pension", "deferred"])
    given = {
        **{"x": x, "y": x - 2, "entry": 24, "start": min(x, 27), "retire": 58, "benefit": 3.6e7},
        **{"accrued": 1e7, "accruing": 9e5, "accrued_z": 2e7, "fund": pick([0, 5e7]), "frozen": 1e7, "initial": 8e7},
        "i": pick([0.05, 0.05, 0.085, 0.0, -0.01, [["term", "spot"], [1, 0.04], [15, 0.07]]]),
        **{"table": "TMI2019_M", "table_x": "TMI2011_M", "table_y": "TMI2011_F"},
        "n": pick([10, 7.5, 90] + [None] * (name not in ("ANNUITY_CERTAIN", "PURE_ENDOWMENT"))),
        **{"defer": pick([0, 0, 5, 2.5]), "m": pick([1, 1, 12]), "growth": pick([0.0, 0.0, 0.04])},
        **{"guarantee": pick([0, 0, 5, 2.3]), "fractional": pick(["udd", "woolhouse"]), "exits": pick([None, 0.03])},
        **{"t": pick([0, 4, 20]), "years": 15, "pvfb": [5e8, 3e8, 2e8, 1e8, 7e7], "future_pay": [4e9, 1e9]},
        "method": pick(["PUC", "EAN"] + ["UC", "PRORATE", "ILP", "AAN", "AGG"] * name.startswith("METHOD")),
        **{"cause": pick(["death", "withdrawal", "retirement"]), "service": SERVICE, "paid": paid},
        "timing": pick(["start", "middle", "end"]),
    }
    if name.startswith("EXIT") and paid == "lump":
        given["table"] = None
    return [given[parameter.name] for parameter in lookup(name).parameters]


@pytest.mark.parametrize("name", NAMES)
def test_each_step_works_back_to_the_functions_value(name):
    chance = random.Random(name)
    for trial in range(40):
        arguments, lang = arguments_for(name, chance), ("id", "en")[trial % 2]
        steps = xp.xp_steps([name, *arguments], lang)
        for printed, answer in zip(steps["values"], steps["answer"], strict=True):
            sizes = [worked_back(each, lang) for each in re.findall(r"\d[\d.,]*", printed)]
            # A difference of two ten-digit figures is only as good as the larger.
            within = 1e-8 * max(sizes) if "−" in printed else 0
            assert worked_back(printed, lang) == pytest.approx(answer, rel=1e-6, abs=within), (arguments, printed)
        assert steps["answer"].iloc[-1] == getattr(xp, name.lower())(*arguments)
        assert max(map(len, [*steps["formula"], *steps["values"]])) <= 255
        symbols = [formula.partition(" = ")[0] for formula in steps["formula"]]
        assert len(set(symbols)) == len(symbols), (arguments, symbols)


def test_every_annuity_and_cost_method_has_a_working():
    wanted = {
        each.name for each in functions() if re.search("ANNUITY|PVFB|_NC$|_AL$", each.name) and not each.returns_table
    }
    assert wanted - set(NAMES) == {"STATIONARY_NC", "STATIONARY_AL"}  # a population, and no one member


def test_the_commutation_values_are_those_of_the_paper():
    """Hutabalian, Widana and Harini; their table has more decimals than ours."""
    steps = xp.xp_steps(["EAN_NC", 30, 24, 56, 47048256, 0.05, "TASPEN2012"], "en")
    answers = dict(zip(steps["formula"], steps["answer"], strict=True))
    assert answers["N(r) = Σ D(r + t)"] == pytest.approx(78_744, abs=0.5)
    assert answers["N(e) = Σ D(e + t)"] == pytest.approx(579_169, abs=0.5)
    assert answers["NC(x) = PVFB(e) / ä(e:r − e)"] == pytest.approx(7_403_240.695, rel=1e-5)


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        (12.5, "must be a cell whose formula"),
        (["QX", 30, "SULT"], "no working for QX"),
        (["PVFB", 30, 200, 1, 0.05, "SULT"], "retire is 200"),
    ],
)
def test_what_cannot_be_shown_is_refused(cell, said):
    with pytest.raises(xp.PensionError, match=said):
        xp.xp_steps(cell)


def test_the_command_prints_the_steps():
    printed = CliRunner().invoke(app, ["calc", "ANNUITY_DUE", "60", "5%", "SULT", "--steps"]).output
    assert re.search(r"ä\(x\) = N\(x\) / D\(x\)\n +=.*\n += 14\.904\d+\n$", printed)
