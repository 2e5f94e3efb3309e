"""What a Python programmer sees: in a type checker, in help(), and when giving settings as dataclasses."""

import inspect
import pickle
import pydoc
import re
import subprocess
import sys
from dataclasses import FrozenInstanceError, replace
from datetime import date

import pandas as pd
import pytest

import xlpension as xp
from tests.support.staff import FULL_PLAN, staff
from tests.support.workbooks import ROOT
from xlpension.catalogue.registry import functions

TABLES = xp.DemographicAssumptions(table_m="TMI2019_M", table_f="TMI2019_F")
FINANCIAL = xp.FinancialAssumptions(i=0.07, growth=0.05)
BASIS = xp.StatutoryBasis(
    valuation_date=date(2026, 12, 31),
    retire=56,
    financial=FINANCIAL,
    demographic=replace(TABLES, withdrawal=[[20, 0.05], [40, 0.01]]),
    benefits=xp.StatutoryBenefits(regime="PP35/2021", attribution="last24", legal_floor=False),
)
BY_NAME = {"valuation_date": "31/12/2026", "retire": 56, "i": 0.07, "growth": 0.05, "legal_floor": "no"}
BY_NAME |= {"table_m": "TMI2019_M", "table_f": "TMI2019_F", "regime": "PP35/2021", "attribution": "last24"}
BY_NAME |= {"withdrawal": [[20, 0.05], [40, 0.01]]}
MISTAKES = {
    "xp.annuity_due(58)": "call-overload",
    "xp.anuity_due(58, 0.05, 'SULT')": "attr-defined",
    "xp.annuity_due(58, 0.05, 'SULT', deferr=2)": "call-overload",
    "xp.annuity_due(58, 0.05, 'SULT').sum()": "attr-defined",
    "xp.value_plan('staff.xlsx', {})": "arg-type",
    "xp.FinancialAssumptions(i=0.07)": "call-arg",
    "xp.FundingPolicy(method='PCU')": "arg-type",
    "xp.FundingPolicy().assets = 1": "misc",
}
SOUND = [
    "replace(financial, growth=financial.growth + 0.01 * this_year.valuation_date.month)",
    "single: float = xp.annuity_due(58, '5%', 'SULT', m=12)",
    "many: float = xp.annuity_due([58, 59], 0.05, [[58, 0.1], [59, 1]]).sum()",
]


def manuals_examples():
    return "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text("utf-8"), re.DOTALL))


@pytest.mark.hosts
def test_a_type_checker_passes_the_manuals_examples_and_finds_each_mistake(tmp_path):
    lines = [*manuals_examples().splitlines(), *SOUND, *MISTAKES]
    (tmp_path / "script.py").write_text("\n".join(lines), encoding="utf-8")
    command = [sys.executable, "-m", "mypy", "--strict", "--ignore-missing-imports", "script.py"]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    found = re.findall(r"(?m)^script\.py:(\d+): error: .*\[([\w-]+)\]$", said)
    assert {lines[int(number) - 1]: code for number, code in found} == MISTAKES, said


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    staff(6).to_excel(tmp_path / "staff.xlsx", index=False)
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(manuals_examples(), names)
    assert names["movement"].set_index("item").loc["opening", "amount"] == 2e9


def test_help_shows_plain_types_and_every_argument():
    for function in functions():
        public = getattr(xp, function.name.lower())
        shown = pydoc.plain(pydoc.render_doc(public))
        assert list(inspect.signature(public).parameters) == [parameter.name for parameter in function.parameters]
        assert not re.search(r"Annotated|Kind\(|xlpension\.\w+\.| at 0x", shown), shown
        assert all(f"{parameter.name}: " in public.__doc__ for parameter in function.parameters)
        assert pickle.loads(pickle.dumps(public)) is public


def test_a_funds_dataclasses_value_as_its_dict_does():
    def its_part(group):
        return group(**{name: FULL_PLAN[name] for name in inspect.signature(group).parameters if name in FULL_PLAN})

    basis = xp.ValuationBasis(
        valuation_date=date(2026, 12, 31),
        retire=56,
        financial=FINANCIAL,
        demographic=its_part(xp.DemographicAssumptions),
    )
    plan, members = xp.FundPlan(basis=basis, benefits=its_part(xp.PensionBenefits)), staff(12, inactive=0.3)
    pd.testing.assert_frame_equal(xp.value_members(members, plan), xp.value_members(members, FULL_PLAN))
    pd.testing.assert_frame_equal(
        xp.value_plan(members, plan, curve=0.06), xp.value_plan(members, FULL_PLAN | {"i": 0.06})
    )
    pd.testing.assert_frame_equal(xp.check_census(members, plan), xp.check_census(members, FULL_PLAN))


def test_what_last_years_basis_leaves_out_is_not_taken_from_this_year():
    last = replace(BASIS, valuation_date=date(2025, 12, 31), demographic=TABLES)
    plan = xp.StatutoryPlan(basis=BASIS, prior_basis=last, year=xp.StatutoryYear(prior_dbo=1e9))
    by_name = BY_NAME | {"prior_date": "31/12/2025", "prior_i": 0.07, "prior_dbo": 1e9, "prior_withdrawal": 0}
    moved = xp.value_statutory(staff(12), plan, "movement")
    pd.testing.assert_frame_equal(moved, xp.value_statutory(staff(12), by_name, "movement"))
    assert moved.set_index("item").loc["demographic", "amount"] < 0


@pytest.mark.parametrize(
    ("plan", "message"),
    [
        (xp.StatutoryPlan(basis=replace(BASIS, retire=5)), "retire is 5, but it must be an age from 30 to 80"),
        (xp.StatutoryPlan(basis=replace(BASIS, financial={"i": 0.07})), "must be xlpension.FinancialAssumptions"),
        (xp.StatutoryPlan(basis=BASIS, prior_basis=BASIS), "prior_date is 2026-12-31, but it must be before"),
        (xp.StatutoryPlan(basis=BASIS, prior_basis=FINANCIAL), "prior_basis is of type FinancialAssumptions"),
        (xp.StatutoryPlan(basis=BASIS, year=xp.StatutoryYear(prior_dbo=1)), "has no prior_basis"),
        (BASIS, "plan is of type StatutoryBasis, but it must be xlpension.StatutoryPlan"),
    ],
)
def test_a_dataclass_is_checked_as_a_dict_is(plan, message):
    with pytest.raises(xp.PensionError, match=message):
        xp.value_statutory(staff(3), plan)


def test_an_argument_that_could_be_meant_for_either_year_is_refused():
    last = replace(BASIS, valuation_date=date(2025, 12, 31))
    plan = xp.StatutoryPlan(basis=BASIS, prior_basis=last, year=xp.StatutoryYear(prior_dbo=1e9))
    with pytest.raises(xp.BadValue, match="withdrawal could be meant for this year or for both"):
        xp.value_statutory(staff(3), plan, withdrawal=0.02)
    assert xp.value_statutory(staff(3), plan, curve=0.06).set_index("item").loc["rate", "this_year"] == 0.06


@pytest.mark.parametrize("plan", [BY_NAME, xp.StatutoryPlan(basis=BASIS)])
def test_last_years_assumptions_with_no_date_are_not_dropped_in_silence(plan):
    assert "prior_date" not in str(xp.value_statutory(staff(3), plan, "notices").english.tolist())
    with pytest.warns(xp.PensionWarning, match="valued as a first year: prior_curve"):
        xp.value_statutory(staff(3), plan, "movement", prior_curve=0.07)


def test_settings_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        BASIS.retire = 58


def test_a_new_module_of_functions_needs_no_other_change(tmp_path):
    (tmp_path / "doubling.py").write_text(
        '"""Doubling."""\nfrom xlpension.catalogue.kinds import Age\n'
        "from xlpension.catalogue.registry import function\n"
        '@function\ndef twice(x: Age) -> float:\n    """Twice the age."""\n    return 2 * x\n'
    )
    script = (
        f"import xlpension as xp, xlpension.functions as families; families.__path__.append({str(tmp_path)!r});"
        "from xlpension.regenerate import derived_texts;"
        "print(xp.twice(21), [file for file, text in derived_texts().items() if 'twice' in text.lower()])"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    expected = "42.0 ['docs/functions.md', 'xlpension/__init__.pyi', 'tests/catalogue/public_api.txt']\n"
    assert done.stdout == expected, done.stderr


@pytest.mark.parametrize(("given", "fault"), [({"mm": 1}, "an unexpected keyword"), ({"i": 0}, "multiple values")])
def test_a_wrong_keyword_names_the_function(given, fault):
    with pytest.raises(TypeError, match=rf"annuity_due\(\) got {fault}"):
        xp.annuity_due(58, 0.05, "SULT", **given)
