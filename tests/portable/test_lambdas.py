"""Every LAMBDA against the Python engine, in IronCalc, and against Excel's documented limits."""

import random
import re

import pytest
from openpyxl import load_workbook

import xlpension as xp
from tests.support.ironcalc import results
from tests.support.workbooks import FORMAT_1
from xlpension.catalogue.cells import call
from xlpension.catalogue.registry import lookup
from xlpension.errors import CellError
from xlpension.inputs.pay_scales import GRADES
from xlpension.inputs.standard_tables import TABLE_NAMES
from xlpension.portable.library import library
from xlpension.portable.sources import definitions

PUBLIC = [name for name in definitions() if not name.startswith("xp.")]
OWN = xp.life_table("TMI2011_F")[15:100]
OWN_Q, OWN_L = (OWN[["x", column]].to_numpy().tolist() for column in ("qx", "lx"))


def is_error(value):
    return isinstance(value, str) and re.fullmatch(r"#(NUM!|VALUE!|N/A|DIV/0!|CALC!|REF!)", value) is not None


def test_every_released_lambda_is_still_there():
    names = load_workbook(FORMAT_1 / "portable" / "joint-life.xlsx").defined_names
    assert len(released := {name for name in names if name.isupper()}) == 50
    assert released <= set(PUBLIC)


def test_a_lambda_has_its_functions_arguments():
    for name in PUBLIC:
        assert f"{name}({', '.join(definitions()[name].parameters)})" == lookup(name).signature


def random_arguments(function, draw):
    def years(low, high):
        return draw.choice([float(draw.randint(low, high)), round(draw.uniform(low, high), 3)])

    def rate():
        return draw.choice([0.0, 0.05, *[round(draw.uniform(-0.02, 0.12), 4)] * 4])

    entry = years(20, 35)
    start, retire = entry + years(0, 10), entry + draw.randint(15, 32)
    given = {
        "entry": entry,
        "start": start,
        "retire": retire,
        "x": draw.choice([start, start + years(0, 35), start + 3]),
    }
    given |= {"y": given["x"] + years(0, 3), "n": years(6, 30), "defer": years(0, 9), "guarantee": years(0, 6)}
    given |= {"m": years(1, 12) if "SPREAD" in function.name else draw.choice([1, 2, 12]), "t": draw.randint(0, 9)}
    given |= {"service": years(0, 40), "years": years(1, 30), "grade": draw.choice(GRADES)}
    given |= {"accrual": 0.025, "floor": 0.3, "cap": 0.8, "accrued_z": 400.0, "ul0": draw.uniform(-500, 500)}
    given["exits"] = draw.choice([0.03, [[25, 0.1], [40, 0.02]], [["age", "rate"], [30, 0.2], [31, 0.1], [None, None]]])
    given["i_actual"] = (
        rate() if function.name == "SPREAD_LIMIT" or draw.random() < 0.5 else [*([rate()] for _ in range(9)), [None]]
    )
    arguments = []
    for name, kind, optional, _ in function.parameters:
        if name.startswith("table"):
            value = draw.choice([*[draw.choice(TABLE_NAMES)] * 4, OWN_Q, OWN_L, [["x", "lx"], *OWN_L, [None, None]]])
        elif isinstance(kind.allows, tuple):
            value = draw.choice(kind.allows)
        else:
            value = given.get(
                name, rate() if name in ("i", "i_l", "i_a", "growth") else round(draw.uniform(500, 9000), 2)
            )
        arguments.append(draw.choice([None, "", value, value, value]) if optional else value)
    return arguments


@pytest.mark.parametrize("name", PUBLIC)
@pytest.mark.hosts
def test_a_lambda_agrees_with_the_engine_and_refuses_what_it_refuses(name):
    function, draw = lookup(name), random.Random(name)
    cases = [random_arguments(function, draw) for _ in range(25)]
    sound = next(case for case in cases if not isinstance(call(name, case), CellError))
    for place, parameter in enumerate(function.parameters):
        bad = ["TMI*", -5.5, 1500.0, 5.0, 150.0, 19.0, [[None]] if not parameter.optional else "x"]
        cases += [[*sound[:place], value, *sound[place + 1 :]] for value in bad]
    compared = 0
    for case, found in zip(cases, results([(name, case) for case in cases]), strict=True):
        expected = call(name, case)
        if isinstance(expected, CellError):
            assert is_error(found), (case, expected)
        else:
            # Where the value is 0 but for rounding, as a deficit can be, only the rounding can be compared.
            assert found == pytest.approx(expected, rel=1e-9, abs=1e-9 * (abs(expected) < 1e-6)), case
            compared += 1
    assert compared >= 15


def test_what_is_not_covered_or_is_malformed_gives_an_error():
    with_gap = [*OWN_Q[:30], *OWN_Q[31:]]
    calls = [
        ("QX", [[[30], [40]], "SULT"]),
        ("ANNUITY_DUE", [58, "5%", "SULT"]),
        ("QX", [30, "TMI IV pria"]),
        ("GAJI_POKOK", ["3a", 0, "PP5/2024"]),
        ("SPREAD_F", [1, [[100], [90], [80]], 5, 0.05, 0.05, 0.05, 5]),
        ("SPREAD_F", [3, 100, 5, 0.05, 0.05, [[0.1], [None], [0.1], [0.1]], 5]),
        ("QX", [30, [["x", "px"], *([x, 1 - q] for x, q in OWN_Q)]]),
        ("QX", [30, [[x, 1 - q] for x, q in OWN_Q]]),
        ("QX", [30, [[x, q, q] for x, q in OWN_Q]]),
        ("QX", [30, with_gap]),
        ("QX", [30, [*OWN_Q[:30], [45, None], *OWN_Q[31:]]]),
        ("QX", [30, [*OWN_Q[:30], [45, "0,1"], *OWN_Q[31:]]]),
        ("QX", [30, [*OWN_Q[:30], [45, 1.2], *OWN_Q[31:]]]),
        ("QX", [30, [*OWN_Q[:30], [45, 1.0], *OWN_Q[31:]]]),
        ("PVFB", [30, 56, 1, 0.05, "SULT", 1, [[40, 0.1], [30, 0.1]]]),
        ("PVFB", [30, 56, 1, 0.05, "SULT", 1, 1.0]),
        ("PVFB", [30, 56, 1, 0.05, "SULT", 1, [["< 30", "6% p.a."], [30, 0.03]]]),
        ("PVFB", [30, 56, 1, 0.05, "SULT", 1, [["Usia", "Laju (%)"], [30, 0.5], [40, 0.2]]]),
        ("QX", [30, [["No", "qx"], *OWN_Q]]),
        ("ANNUITY_DUE", [30, 0.05, OWN_Q[:46]]),
        ("ANNUITY_DUE", [30, 0.05, OWN_L[:46]]),
    ]
    assert [place for place, found in enumerate(results(calls)) if not is_error(found)] == []


# Excel's specifications and limits; and [MS-XLSX] 2.2.2, which lists the functions that carry _xlfn.
FROM_2007 = (
    "ABS AND COLUMNS COUNT COUNTA EXP IF INDEX INT ISERROR ISNUMBER LEFT LEN LN MATCH MAX MIN OR RIGHT ROUND "
    "ROWS SEARCH SUM TRANSPOSE"
)
PREFIXED = "DROP HSTACK ISOMITTED LAMBDA LET MAP REDUCE SCAN SEQUENCE TAKE VSTACK"
LIKE_A_CELL = re.compile(r"[a-z]{1,3}\d+|r\d*|c\d*|r\d*c\d*", re.IGNORECASE)


@pytest.mark.parametrize("name", definitions())
def test_a_definition_is_within_excels_limits(name):
    formula = library(["x", "i", "ul0_"])[name]
    bare = re.sub(r'"[^"]*"', "", formula)
    assert len(formula) <= 8192
    assert max(bare[:end].count("(") - bare[:end].count(")") for end in range(len(bare))) <= 64
    assert 10 < len(definitions()[name].help) <= 255
    assert re.fullmatch(r"[A-Za-z][\w.]{0,254}", name) and not LIKE_A_CELL.fullmatch(name)
    assert set(re.findall(r"([\w.]+)\(", bare)) <= {
        *FROM_2007.split(),
        *(f"_xlfn.{f}" for f in PREFIXED.split()),
        *definitions(),
    }
    for local in re.findall(r"_xl(?:pm|op)\.([\w.]+)", bare):
        assert "." not in local and not LIKE_A_CELL.fullmatch(local)
    optional = [p for p in definitions()[name].parameters if p.startswith("[")]
    assert bare.count("_xlop.") == len(optional)
    assert all(len(number.replace(".", "").strip("0")) <= 15 for number in re.findall(r"\d[\d.]*", bare))
