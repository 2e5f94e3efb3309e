"""Every UDF through xlwings' own call_udf, with values as Excel sends them."""

import io
import re
from datetime import datetime
from decimal import Decimal
from types import SimpleNamespace

import pytest

from tests.support.xlwings_stubs import real_udfs
from xlpension.catalogue.registry import functions, lookup
from xlpension.description.formulas import evaluate_formula

MODULE = "xlpension.hosts.excel.udfs"
OMITTED, DIV_0, NOT_AVAILABLE = -2147352572, -2146826281, -2146826246
EVERY = pytest.mark.parametrize("function", functions(), ids=lambda f: f.name)


@pytest.fixture(scope="module")
def udfs():
    with real_udfs() as module:
        yield module


@pytest.fixture
def call(udfs):
    def call(name, *arguments):
        omitted = [OMITTED] * (len(lookup(name).parameters) - len(arguments))
        return udfs.call_udf(MODULE, name, (*arguments, *omitted))

    return call


@EVERY
def test_the_examples(function, call):
    def through_xlwings(name, arguments):
        sent = (OMITTED if a is None else tuple(map(tuple, a)) if isinstance(a, list) else a for a in arguments)
        rows = call(name, *sent)
        return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows

    for example in function.help.examples:
        found = evaluate_formula(example.formula, through_xlwings)
        assert found == pytest.approx(example.expected, abs=example.tolerance)


@pytest.mark.parametrize(
    "function", [f for f in functions() if f.parameters and f.name != "XP_WHY"], ids=lambda f: f.name
)
def test_an_error_value_comes_out_as_itself(function, call):
    assert call(function.name, *[DIV_0] * len(function.parameters))[0][0].startswith("#DIV/0! xlpension: ")


@EVERY
def test_help_fits_excels_dialog(function, udfs):
    declared = getattr(udfs.get_udf_module(MODULE, None), function.name).__xlfunc__
    assert (declared["category"], declared["volatile"]) == ("xlpension", False)
    assert [argument["name"] for argument in declared["args"]] == [p.name for p in function.parameters]
    assert all(10 < len(part["doc"]) <= 255 for part in [declared["ret"], *declared["args"]])


def test_the_call_for_its_steps_may_hold_a_table(call):
    recorded = ("ANNUITY_DUE", 60.0, 0.25, ((60.0, 0.5), (61.0, 1.0)), None, None)
    assert call("XP_STEPS", recorded, "en")[-1][-1] == pytest.approx(1 + 0.5 / 1.25)


def test_rows_and_columns_keep_their_shape(call):
    assert call("ANNUITY_CERTAIN", ((1.0,), (2.0,)), ((0.0, 0.25),)) == [[1, 1], [2, pytest.approx(1.8)]]
    assert call("ANNUITY_CERTAIN", (1.0, 2.0), 0.0) == [[1, 2]]


def test_a_bad_element_spoils_its_own_cell(call):
    cells = [row[0] for row in call("QX", ((0.0,), (None,), (NOT_AVAILABLE,), (150.0,), (True,)), "TMI2019_M")]
    assert cells[0] == 0.00524
    assert [cell.split()[0] for cell in cells[1:]] == ["#VALUE!", "#N/A", "#NUM!", "#VALUE!"]


def test_currency_text_blanks_and_dates(call):
    assert call("ANNUITY_CERTAIN", Decimal("2"), "25%", None, "") == [[pytest.approx(1.8)]]
    assert "must be a number" in call("ANNUITY_CERTAIN", datetime(2026, 1, 5), 0.05)[0][0]


def test_a_failure_passed_on_as_text_stays_a_failure(call):
    ((failed,),) = call("QX", 150.0, "SULT")
    assert call("ANNUITY_CERTAIN", failed, 0.05) == [[failed]]


def test_stock_import_functions_writes_a_wrapper_for_each(udfs):
    vba = io.StringIO()
    udfs.generate_vba_wrapper(MODULE, udfs.get_udf_module(MODULE, None), vba, SimpleNamespace(Name="Book.xlsm"))
    assert set(re.findall(r"^Function (\w+)", vba.getvalue(), re.MULTILINE)) == {f.name for f in functions()}
    assert "Function ANNUITY_CERTAIN(n, i, Optional m, Optional growth)" in vba.getvalue()


def test_serial_numbers_of_1904_are_1462_days_smaller(udfs):
    def findings(module, born, hired):
        census = (("sex", "birth_date", "entry_date", "salary"), ("M", born, hired, 5e6))
        return udfs.call_udf(module, "CHECK_CENSUS", (census, OMITTED, "columns"))

    for found in findings(MODULE, 29586.0, 39082.0), findings(f"{MODULE}_1904", 29586.0 - 1462, 39082.0 - 1462):
        assert all(day in str(found) for day in ("1980-12-31", "2006-12-31"))
