"""A workbook that was filled in from a released template opens whole, and reports what its own release did."""

import pytest

from tests.support.workbooks import FORMAT_1, FORMAT_2, filled, report_row
from xlpension.render.report import write_report
from xlpension.saved.given import Given
from xlpension.saved.workbook import SavedWorkbook
from xlpension.templates import BLANK

HEADING = ["NIK", "Nama", "L/P", "Tgl Lahir", "Tgl Masuk", "Gaji Pokok"]
STAFF = [HEADING, ["A1", "Rekaan A", "L", "17/08/1975", "21/03/2000", 9e6]]
STAFF += [["A2", "Rekaan B", "P", "15/04/1988", "28/10/2012", 6e6]]
LAST_YEARS_STAFF = [HEADING, *([*row[:-1], row[-1] / 1.25] for row in STAFF[1:])]
OWN_TABLE = [[age, min(round(0.0005 * 1.09 ** (age - 20), 6), 1)] for age in range(20, 110)]
FILLED_IN = {
    "spreading": {"al": 80_000, "i_a": 0.055, "years": 3, "returns": [[0.02], [0.09], [-0.04]]},
    "accrued-benefit": {"i": 0.06, "roster": [["Rekaan A", "II/b", 3, 26, 41]]},
    "puc-vs-aggregate": {"final_salary": 48e6, "table": "OWN", "own_table": OWN_TABLE},
    "joint-life": {"i": 0.04, "y": 40, "table_y": "TMI2019_F"},
    "entry-age": {"replacement": 0.6, "roster": [["Rekaan A", "P", 31, 54e6], ["Rekaan B", "L", 24, 40e6]]},
    "gaji-pokok": {"grade": "II/c", "service": 3, "promotions": [[5, "II/d", None], [9, "III/a", 5]]},
    "funding-risk": {"sigma": 0.2, "m": 5, "paths": 500, "seed": 7},
    "valuation": {"census": STAFF, "method": "EAN", "assets": 4e8, "withdrawal": [[20, 0.03], [45, 0.01]]},
    "psak219": {"census": STAFF, "prior_census": LAST_YEARS_STAFF, "benefits_paid": 0, "curve": [[1, 0.06], [9, 0.07]]},
    "self-test": {"run": "YA"},
    "thesis": {"i": 0.055, "entry": 27},
}
# The sheet, the row's label and its figures, in the report that releases cd15e9e and 223dfe8 write for those inputs.
AS_RELEASED = {
    "spreading": [("Own plan", 2, [77038.218260, 2961.7817397])],
    "accrued-benefit": [
        ("Summary", "PVFB at entry", [32448847, 32448797.514, 50909954.788]),
        ("Tabel 4.5", "Rekaan A", ["II/b", 3, 26, 41, 23850720, 44898282.392, 1239598.3477]),
    ],
    "puc-vs-aggregate": [("Summary", "PVFB at entry", [120837426.4, 120836738.39, 174488991.15])],
    "joint-life": [("Summary", "Yearly premium", [58826124.29, 58826121.492, 59848591.394])],
    "entry-age": [("Summary", "Total AL at valuation", [29428326.785])],
    "gaji-pokok": [("Summary", "Last basic pay", [4435500])],
    "funding-risk": [("Summary", "Contribution, deviation", [82.171327341, 101.41952004])],
    "valuation": [("Summary", "Past-service liability", [1202537381.3]), ("Summary", "Deficit", [802537381.31])],
    "psak219": [
        ("Summary", "Defined benefit obligation", [220447915]),
        ("Summary", "Expense in profit or loss", [22864774]),
        ("Summary", "Loss (gain) in OCI", [38242756]),
    ],
    "self-test": [("Test", "Verdict", ["PASS"])],
    "thesis": [("Summary", "NC, PUC", [16583655.501, 14752041.407, 16347013.658])],
}
# The blank workbook has no inputs, and no report.
EDITIONS = [path for path in sorted(FORMAT_1.parent.rglob("*.xls?")) if path.stem != BLANK]


@pytest.mark.parametrize("edition", EDITIONS, ids=lambda path: str(path.relative_to(FORMAT_1.parent)))
def test_a_filled_in_copy_opens_whole_and_reports(edition, tmp_path):
    name = edition.stem
    workbook = filled(name, tmp_path, source=edition.parent, suffix=edition.suffix, lang="en", **FILLED_IN[name])
    saved = SavedWorkbook(workbook)
    inputs = Given(saved, saved.book, {}).inputs
    assert saved.format_version == (2 if edition.parent == FORMAT_2 and name in ("psak219", "valuation") else 1)
    for entry, typed in FILLED_IN[name].items():
        if entry.endswith("census"):
            assert [inputs[entry].grids[0].row(row)[: len(HEADING)] for row in range(len(typed))] == typed
        else:
            assert (inputs[entry][: len(typed)] if isinstance(typed, list) else inputs[entry]) == typed
    report = write_report(workbook)
    for sheet, label, figures in AS_RELEASED[name]:
        expected = [cell if isinstance(cell, str) else pytest.approx(cell, rel=1e-9) for cell in figures]
        assert report_row(report, sheet, label)[: len(figures)] == expected, label
