"""Tables in the layouts in which they are downloaded. The figures are made up."""

import math
from datetime import date

import numpy as np
import pytest

import xlpension as xp
from xlpension.errors import CellError
from xlpension.inputs.curves import read_curve
from xlpension.inputs.life_tables import read_table
from xlpension.inputs.rate_history import read_history

STARTS = [0, 1, *range(5, 90, 5)]
GROUPS = ["<1 year", "1-4 years", *(f"{age}-{age + 4} years" for age in STARTS[2:-1]), "85+ years"]
MEN = [round(0.004 * 1.28**k, 5) for k in range(len(STARTS) - 1)] + [1]
WOMEN = [q * 0.8 for q in MEN[:-1]] + [1]
OPEN_RATE = 0.2


def who(*years):
    rows = [
        ["", "", *(year for year in years for _ in range(2))],
        ["Indicator", "Age Group", *["Male", "Female"] * len(years)],
    ]
    rows += [
        ["nMx - age-specific death rate between ages x and x+n", group, *[OPEN_RATE] * 2 * len(years)]
        for group in GROUPS
    ]
    chance = "nqx - probability of dying between ages x and x+n"
    return rows + [[chance, group, *[m, f] * len(years)] for group, m, f in zip(GROUPS, MEN, WOMEN, strict=True)]


def wpp(*years):
    rows = [["LocID", "Location", "Time", "Sex", "AgeGrp", "AgeGrpStart", "AgeGrpSpan", "mx", "qx", "px"]]
    for year in years:
        for sex, rates in ("Male", MEN), ("Female", WOMEN):
            rows += [
                [360, "Indonesia", year, sex, "", x, 5, OPEN_RATE, q, 1 - q] for x, q in zip(STARTS, rates, strict=True)
            ]
    return rows


@pytest.mark.parametrize("download", [who, wpp])
@pytest.mark.parametrize(("name", "rates"), [("table_m", MEN), ("table_f", WOMEN)])
def test_an_abridged_table_keeps_its_survivors(download, name, rates):
    alive = np.cumprod([1, *(1 - read_table(download(2019), name).q)])
    assert alive[STARTS] == pytest.approx(np.cumprod([1, *(1 - q for q in rates[:-1])]))
    assert alive[95] / alive[85] == pytest.approx(math.exp(-10 * OPEN_RATE))


@pytest.mark.parametrize("download", [who, wpp])
def test_several_tables_in_one_are_a_question(download):
    with pytest.raises(xp.BadValue, match=r"2019 Male; .*2020 Male\. Which is meant"):
        read_table(download(2019, 2020), "table_m")
    with pytest.raises(xp.BadValue, match=r"Male; .*Female\. Which is meant"):
        xp.annuity_due(58, 0.05, download(2019))


def test_a_last_group_with_no_central_rate_does_not_end_every_life_at_85():
    rows = [["Age (x)", "Age interval (n)", "Probability of dying q(x,n)"]]
    with pytest.raises(xp.OutOfRange, match="ends at age 84"):
        xp.annuity_due(58, 0.05, rows + [[x, 5, q] for x, q in zip(STARTS, MEN, strict=True)])


RATES = [4.75, 5.0, 5.25, 5.5, 5.75, 6.0]
MONTHS = ["Juni", "Mei", "April", "Maret", "Februari", "Januari"]
NEWEST_FIRST = list(zip(range(6, 0, -1), MONTHS, RATES, strict=True))
BANK = [[7 - month, f"1 {name} 2025", f"{rate:.2f} %"] for month, name, rate in NEWEST_FIRST]


@pytest.mark.parametrize(
    "rows",
    [
        BANK,
        [["NO", "Tanggal", "BI-7Day-RR"], *BANK],
        [["No", "Tanggal", "BI-Rate", "Pranala Siaran Pers"], *([*row, "Lihat"] for row in BANK)],
        [["Date", "Price", "Open", "High", "Low", "Change %"]]
        + [[f"{month:02}/01/2025", f"{rate:.3f}", "6.1", "6.2", "6.0", "0.1%"] for month, _, rate in NEWEST_FIRST],
        [["Tanggal", "Terakhir", "Pembukaan", "Tertinggi", "Terendah", "Perubahan%"]]
        + [
            [f"01/{month:02}/2025", f"{rate:.3f}".replace(".", ","), 6, 6, 6, "0,1%"] for month, _, rate in NEWEST_FIRST
        ],
    ],
)
def test_a_history_of_rates(rows):
    history = read_history(rows, "rates")
    assert history.rates * 100 == pytest.approx(RATES[::-1])
    assert history.steps * 365.25 == pytest.approx([31, 28, 31, 30, 31])


@pytest.mark.parametrize("cell", ["5.1% (sementara)", "#DIV/0!", CellError("#DIV/0!"), "belum ada"])
def test_a_bad_first_rate_is_not_taken_for_a_heading(cell):
    rows = [["Tanggal", "Bunga"], [date(2024, 12, 1), cell], *([date(2025, month, 1), 0.05] for month in range(1, 7))]
    with pytest.raises(xp.PensionError, match="Rate 1 of rates"):
        read_history(rows, "rates")


def test_a_page_of_bond_yields():
    rows = [["", "Name", "Yield", "Prev.", "High", "Low", "Chg.", "Chg. %", "Time"]]
    for term, rate in ("6M", "5.100"), ("1Y", "5.250"), ("10Y", "6.375"):
        rows.append(["", f"Indonesia {term}", rate, "6.000", "6.500", "5.000", "-0.012", "-0.19%", "14:02:11"])
    curve = read_curve(rows, "curve")
    assert (curve.terms, curve.rates) == ((0.5, 1, 10), (0.051, 0.0525, 0.06375))
