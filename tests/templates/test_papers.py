"""Four papers' printed figures by the workbooks' own formulas, and the correct ones from a separate calculation."""

import pytest

import xlpension as xp
from tests.support.workbooks import filled, named_cells, report_row, report_rows
from xlpension.description.values import Values
from xlpension.errors import CellError, PensionError
from xlpension.render.report import write_report
from xlpension.templates import template

ACCRUED, PUC, JOINT, ENTRY, PAY = (
    Values(template(name)) for name in ("accrued-benefit", "puc-vs-aggregate", "joint-life", "entry-age", "gaji-pokok")
)
TO_THE_CENT = {"abs": 0.005, "rel": 0}


@pytest.mark.parametrize(
    ("table", "key"), [(1, "b"), (1, "B"), (1, "PVFB"), (2, "PTL"), (2, "AL"), (3, "NC"), (3, "SC")]
)
def test_accrued_benefit_tabel_4_4_the_papers_way(table, key):
    rows = zip(*(ACCRUED.column(f"compared_{table}", c) for c in ("x", f"printed_{key}", f"paper_{key}")), strict=True)
    # At 58 the printed b and B are other quantities; PTL at 28 lost its last digit.
    compared = [row for row in rows if row[1] is not None and (row[0], key) not in ((58, "b"), (58, "B"))]
    assert len(compared) >= 5
    for x, printed, paper in compared:
        assert paper == pytest.approx(printed, rel=3e-4 if (x, key) == (28, "PTL") else 3e-5)


def test_accrued_benefit_correct():
    _, benefit, annuity, value, cost, liability, factor = ACCRUED.column("headline", "correct")
    assert [benefit, value, cost, liability] == pytest.approx(
        [29_819_729.03, 74_131_496.62, 1_047_635.23, 5_505_261.02], **TO_THE_CENT
    )
    assert [annuity, factor] == pytest.approx([12.558295, 1.412548], abs=5e-7)
    d_1, d_99, n_0, _, m_0, _, m_bar_0 = ACCRUED.column("commutation_compared", "correct")
    assert (round(d_1, 2), round(d_99, 3)) == (94_474.29, 2.565)
    assert [n_0, m_0, m_bar_0] == pytest.approx([2_008_205.9, 4_371.1, 4_479.1], abs=0.05)


def test_undoing_the_slips_gives_the_correct_figures():
    right = {"salaries": 31, "annuity": 12.558295, "power": 1, "power_ptl": 1, "ahead": 0, "salaries_r": 31}
    values = Values(ACCRUED.book, {f"paper_{name}": value for name, value in right.items()})
    assert values.column("headline", "paper") == pytest.approx(values.column("headline", "correct"), rel=1e-7)


def test_puc_and_aggregate():
    printed, paper, correct = (PUC.column("headline", key) for key in ("printed", "paper", "correct"))
    assert [round(annuity, 2) for annuity in paper[1:3]] == printed[1:3]
    assert paper[:1] + paper[3:6] == pytest.approx(printed[:1] + printed[3:6], rel=1e-5)
    assert paper[6] == pytest.approx(16.6e6, abs=0.05e6)
    assert correct[3] == pytest.approx(120_836_738.39, **TO_THE_CENT)
    assert PUC.column("schedule", "aggregate")[:32] == pytest.approx([7_403_246.92] * 32, **TO_THE_CENT)
    assert Values(PUC.book, {"paper_carried": 1}).cell("headline", "paper", 6) == pytest.approx(
        7_403_246.92, **TO_THE_CENT
    )


def test_every_method_on_the_sheet_ends_at_the_pensions_value():
    ends = [PUC.cell("liabilities", column.key, 32) for column in PUC.book.table("liabilities").columns[1:]]
    assert ends == pytest.approx([47_048_256 * 13.423] * 8, rel=1e-6)


def test_joint_life():
    assert len(JOINT.column("tabel_1", "printed")) == 26
    assert JOINT.column("tabel_1", "paper") == pytest.approx(JOINT.column("tabel_1", "printed"), rel=1e-6)
    printed, paper, correct = (JOINT.column("headline", key) for key in ("printed", "paper", "correct"))
    assert paper[:3] == pytest.approx(printed[:3], **TO_THE_CENT)
    assert paper[4] == pytest.approx(printed[4], rel=1e-6)
    assert [paper[3], correct[3], correct[5]] == pytest.approx([17.317056, 13.682504, 8.673710], abs=5e-7)
    assert correct[6] == pytest.approx(86_089_458.38, **TO_THE_CENT)
    # The reference PVFB is for the pension as printed, to the cent.
    assert correct[4] * printed[2] / correct[2] == pytest.approx(1_023_887_119.23, **TO_THE_CENT)


def test_entry_age():
    for table in ("tabel_2", "tabel_4"):
        assert ENTRY.column(table, "paper")[2:] == pytest.approx(ENTRY.column(table, "printed")[2:], abs=2)
    assert {way.en for way in ENTRY.column("tabel_3", "paper")} == {"not reached"}
    _, _, mode, _, largest = ENTRY.column("headline", "first")
    assert [mode, largest] == pytest.approx([2_694_511.18, 8_905_792.63], **TO_THE_CENT)
    assert ENTRY["head_count"] == 40
    assert ENTRY.column("tabel_1", "own")[:6] == pytest.approx(ENTRY.column("tabel_1", "printed")[:6], abs=0.0251)


def test_a_career_with_a_promotion_that_cuts_grade_service():
    inputs = {"grade": "II/d", "service": 11, "promotions": [[9, "IV/e", None], [2, "III/a", 5]]}
    values = Values(PAY.book, inputs)
    assert values.column("career", "grade")[:3] == ["II/d", "II/d", "III/a"]
    assert values.column("career", "service")[:4] == [11, 12, 8, 9]
    assert (values["last_pay"], values["pension"]) == (6_373_200, 4_779_900)


def test_a_roster_with_gaps_and_more_rows_than_the_template_is_valued_whole(tmp_path):
    def lengthen(workbook):
        sheet, last = workbook["Peserta"], named_cells(workbook, "roster")[-1][0].row
        for row in range(last + 1, last + 51):
            for column, cell in enumerate(["=x", "P", 52, 22_968_060], 2):
                sheet.cell(row, column, cell).data_type = "s" if isinstance(cell, str) else "n"
        name = workbook.defined_names["roster"]
        name.value = name.value.removesuffix(str(last)) + str(last + 50)

    rows = [["a", "L", 32, 22_968_060], [], [None, "P", 32, 22_968_060]]
    report = write_report(filled("entry-age", tmp_path, lengthen, roster=rows, lang="en"))
    assert report_row(report, "Summary", "Members") == [52]
    total = (2 * 2_694_511.18 + 50 * 8_905_792.63) * 1.05**3
    assert report_row(report, "Summary", "Total NC at valuation") == [pytest.approx(total)]
    assert report_rows(report, "By member")[-1][1] == "=x"


def test_an_own_table_reaches_the_report(tmp_path):
    own = xp.life_table("TASPEN2012")[["x", "qx"]].to_numpy().tolist()
    report = write_report(filled("accrued-benefit", tmp_path, table="OWN", own_table=own, retire=56, lang="en"))
    assert report_row(report, "Summary", "Annuity at retirement")[-1] == pytest.approx(13.42, abs=0.005)


@pytest.mark.parametrize(
    ("name", "inputs", "said"),
    [
        ("accrued-benefit", {"z": 58}, "must be below the retirement age"),
        ("accrued-benefit", {"grade": "V/a"}, "must be a grade from I/a to IV/e"),
        ("accrued-benefit", {"grade": "I/b"}, "grade I/b is at 3 years"),
        ("accrued-benefit", {"roster": [["a", "I/a", 0, 40, 30]]}, "younger than their entry age"),
        ("puc-vs-aggregate", {"start": 20}, "start must be from the entry age"),
        ("entry-age", {"roster": []}, "roster is empty"),
        ("entry-age", {"roster": [["a", "L", None, 5]]}, r"entry \(Peserta!D\d+\) is blank"),
        ("joint-life", {"x": 56}, "below the retirement age"),
        ("gaji-pokok", {"promotions": [[4, "III/b"], [4, "III/c"]]}, "same year"),
    ],
)
def test_bad_input_gets_its_sentence(name, inputs, said, tmp_path):
    with pytest.raises(PensionError, match=said):
        write_report(filled(name, tmp_path, **inputs))


def test_the_commutation_sheets_plain_formulas_give_the_functions_values():
    for name in ("D", "N", "C", "M", "CBAR", "MBAR"):
        expected = xp.commutation(name, list(range(112)), 0.05, "TMI2011_M")
        assert ACCRUED.column("commuted", name) == [*map(pytest.approx, expected), *[""] * 19]


def test_a_table_that_ends_early_gives_no_commutation_sum():
    values = Values(ACCRUED.book, {"table": "OWN", "own_table": [[age, 0.01] for age in range(20, 70)]})
    assert values.cell("commuted", "D", 20) == pytest.approx(100_000 / 1.05**20)
    assert isinstance(values.cell("commuted", "N", 20), CellError)


@pytest.mark.parametrize("i", [None, 5.0])
def test_a_rate_that_the_functions_refuse_gives_no_commutation_figure(i):
    assert isinstance(Values(ACCRUED.book, {"i": i}).cell("commuted", "D", 20), CellError)
