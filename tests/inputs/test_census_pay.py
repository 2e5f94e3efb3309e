"""Which columns make up a month's pay."""

from decimal import Decimal

import pytest

from tests.support.small_lists import found, listed, obligation, read
from tests.support.workbooks import LISTS


@pytest.mark.parametrize(
    ("more", "columns"),
    [
        ({"Tunj. Tetap": "2000000|1500000", "Lembur": "1|2", "Gaji Bruto": "8000001|6000002"}, None),
        ({"Fixed Allowance (thousands)": "2000|1500"}, None),
        ({"Tunjangan Tetap Jabatan": "2000000|", "Tunjangan Tetap Keluarga": "-|1500000"}, None),
        ({"Tj Tetap A": "1500000|1000000", "Tj Tetap B": "500000|500000", "Total Tj Tetap": "2000000|1500000"}, None),
        ({"Upah (Gapok + Tunj. Tetap)": "8000000|6000000"}, None),
        ({"Tunjangan Tetap": "2000000|1500000", "PhDP": "5000000|4000000"}, None),
        ({"Transport": "2000000|1500000"}, "salary=F+G"),
        ({"Transport": "2000000|1500000"}, "salary=Gaji Pokok + Transport"),
        ({"Transport": "2000000|1500000"}, "allowance=G"),
        ({"Tj Tetap A": "500000|375000", "Tj Tetap B": "500000|375000", "Tj Tetap C": "1000000|750000"}, None),
        ({"Tunjangan Tetap": "2000000|1500000", "Rapel Tunjangan Tetap": "9|9", "Tunjangan Tetap Lama": "8|8"}, None),
        ({"Tunjangan Tetap": "2000000|1500000"}, "salary=F+G"),
    ],
    ids=str,
)
def test_the_wage_is_basic_pay_plus_fixed_allowances(more, columns):
    assert obligation(listed(more), columns=columns) == pytest.approx(234_562_594, abs=1)


def test_a_fund_values_basic_pay_and_warns_of_the_allowance():
    census = read(LISTS / "fixed-allowance.csv", purpose="fund")
    assert list(census.members.salary) == [6e6, 4.5e6]
    assert "Tunjangan Tetap: 2000000 ×1, 1500000 ×1 [if it is pensionable and not yet in the pay" in found(
        census, "warning"
    )


def test_a_wage_beside_an_allowance_is_a_question_and_net_pay_is_no_wage():
    beside = listed({"Upah": "8000000|6000000", "Tunjangan Tetap": "2000000|1500000"}, without=["Gaji Pokok"])
    assert "Does this wage include G" in found(read(beside), "error")
    for title in ("Gaji Bersih", "Gaji (Take Home Pay)", "Gaji Awal"):
        assert "no column for salary" in found(read(listed({title: "5|4"}, without=["Gaji Pokok"])), "error")


@pytest.mark.parametrize("title", ["Gaji 12 Bulan", "Gaji 1 Tahun", "Gaji Jan-Des 2026", "Gaji Disetahunkan"])
def test_a_years_pay(title):
    assert obligation(listed({title: "72000000|54000000"}, ["Gaji Pokok"])) == pytest.approx(175_921_946, abs=1)


@pytest.mark.parametrize(
    ("title", "cells", "level", "said"),
    [
        ("Total Upah", "72000000|54000000", "warning", "very high for a month's pay"),
        ("Gaji per Tahun 2026", "6000000|4500000", "error", "a year's pay, or a month's"),
        ("Gaji 13", "6000000|4500000", "error", "no column for salary"),
        ("Total Penghasilan", "6000000|4500000", "warning", "holds no overtime"),
    ],
)
def test_pay_whose_period_or_content_is_in_doubt(title, cells, level, said):
    assert said in found(read(listed({title: cells}, ["Gaji Pokok"])), level)


def test_no_advice_adds_an_allowance_to_a_total_or_to_itself():
    gross = listed({"Gross Salary": "8000000|6000000", "Fixed Allowance": "2000000|1500000"}, ["Gaji Pokok"])
    two_years = listed({"Tunjangan Tetap 2025": "1000000|1000000", "Tunjangan Tetap 2026": "2000000|1500000"})
    for census in (read(gross), read(two_years, columns="salary=F+H")):
        assert [(each.item, each.hint) for each in census.proposals if each.values] == [(census.columns[6].heading, "")]
        assert "salary=" not in found(census, "warning")


def test_a_unit_on_basic_pay_alone_is_a_question():
    yearly = {"Annual Basic Salary": "72000000|54000000"}
    assert "this one does not" in found(read(listed(yearly | {"Fixed Allowance": "1|1"}, ["Gaji Pokok"])), "error")
    both = listed(yearly | {"Fixed Allowance (per year)": "24000000|18000000"}, ["Gaji Pokok"])
    assert obligation(both) == pytest.approx(234_562_594, abs=1)


def test_proposed_pay_is_not_todays():
    assert "no column for salary" in found(read([[*[""] * 5, "Usulan 2027"], *listed({})]), "error")


def test_pay_from_a_database_is_read():
    rows = listed({})
    rows[1][-1], rows[2][-1] = Decimal("6000000.50"), Decimal(4_500_000)
    assert list(read(rows).members.salary) == [6_000_000.5, 4_500_000]


@pytest.mark.parametrize(("heading", "is_doubted"), [("DPLK", True), ("dplk", False), ("Saldo DPLK", False)])
def test_the_cleaned_lists_own_heading_is_not_doubted(heading, is_doubted):
    census = read(listed({heading: "30000000|20000000"}))
    assert ("monthly contribution" in found(census, "warning")) is is_doubted
