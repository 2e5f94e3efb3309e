"""The checks that need no words: the payroll, the file's own totals, its shape, and last year's list."""

import pytest

import xlpension as xp
from tests.support.small_lists import PSAK, found, listed, read

HEADING = ["No", "NIK", "Nama", "JK", "Tgl Lahir", "Tgl Masuk", "Gaji Pokok"]


def five(**more):
    """On 4, 5, 6, 7 and 8 million, which is 30 million in all."""
    rows = [
        [k, f"A{k}", f"Peserta {'ABCDE'[k - 1]}", "L", f"1{k}/08/198{k}", f"2{k}/03/201{k}", (3 + k) * 1e6]
        for k in range(1, 6)
    ]
    return [HEADING + list(more), *(row + [cells[k] for cells in more.values()] for k, row in enumerate(rows))]


def line(*cells):
    return [*cells, *[None] * (len(HEADING) - len(cells))]


def payroll_warning(rows, **controls):
    return "".join(each.said() for each in read(rows, **controls).warnings if "payroll" in each.said())


@pytest.mark.parametrize(
    ("controls", "agreed"),
    [
        ({}, None),
        ({"control_count": 5}, True),
        ({"control_count": 5, "control_pay": "Rp 30.000.004"}, True),
        ({"control_count": 5, "control_pay": 30_000_100}, False),
        ({"control_count": 0}, False),
    ],
)
def test_the_list_is_agreed_only_if_each_control_is_met(controls, agreed):
    census = read(five(), **controls)
    assert (census.payroll.agreed, bool(census.warnings)) == (agreed, agreed is False)


@pytest.mark.parametrize(
    ("more", "controls", "cause"),
    [
        ({"Kemahalan": [1e5, 2e5, 0, 0, 4e5]}, (5, 30.7e6), "if column H (Kemahalan) is added."),
        ({"Lembur": [1e5] * 5, "X": [3e4] * 5}, (None, 30.65e6), "H (Lembur) is added and column I (X) is added."),
        ({"Tunjangan Tetap": [1e6] * 5}, (None, 30e6), "if column H (Tunjangan Tetap) is left out."),
        ({"Pintu": ["I", "O", "I", "O", "I"]}, (3, 18e6), "if the rows of Pintu: O are left out."),
        (
            {"Pintu": ["I", "O", "I", "O", "I"], "X": [1e5] * 5},
            (3, 18.3e6),
            "O are left out and column I (X) is added.",
        ),
        ({"Pintu": ["I", "O", "I", "O", "I"]}, (3, 11e6), "O are left out (in the head count alone)."),
        ({"Status": ["Tetap"] * 4 + ["PKWT"]}, (4, 22e6), "if the rows of contract workers are left out."),
        ({"Tgl Keluar": ["15/12/2026", "01/02/2026", "", "", ""]}, (4, 25e6), "left in the last month are counted."),
        ({}, (5, 2.5e6), "if the list's pay is for a year."),
        ({}, (6, None), "Not agreed to the payroll: 5 active people, but control_count is 6."),
    ],
)
def test_a_difference_names_what_would_explain_it(more, controls, cause):
    assert payroll_warning(five(**more), control_count=controls[0], control_pay=controls[1]).endswith(cause)


def test_the_payroll_bears_out_high_pay_and_is_not_held_against_last_year():
    high = listed({"Gaji Pokok": "60000000|45000000"})
    assert "very high" in found(read(high), "warning")
    assert read(high, control_pay=105e6).warnings == []
    plan = PSAK | {"prior_date": "31/12/2025", "prior_i": 0.07, "control_count": 2, "control_pay": 10.5e6}
    notices = xp.value_statutory(listed({}), plan, "notices", listed({"Gaji Pokok": "5700000|4300000"}))
    assert "payroll" not in " ".join(notices.english)


@pytest.mark.parametrize(
    ("above", "below", "is_met"),
    [
        ("Jumlah karyawan: 5", None, True),
        ("Jumlah karyawan: 6", None, False),
        ("Head count 4", None, False),
        (None, line("Total", None, "5 orang"), True),
        (None, line("Total", None, 7), False),
        (None, line("Total gaji: Rp 30.000.000"), True),
        ("Total gaji Rp 31.000.000", None, False),
    ],
)
def test_counts_and_sums_that_the_file_states(above, below, is_met):
    warnings = found(read([line(above), *five(), below or line()]), "warning")
    assert (warnings == "") is is_met
    assert "Unconfirmed" not in warnings


def test_one_person_under_two_ids():
    rows = five()
    rows[4][2:6] = ["PESERTA  A.", *rows[1][3:6]]
    assert [(each.row, each.said()[:15]) for each in read(rows).warnings] == [
        (2, "The same person"),
        (5, "The same person"),
    ]


def test_a_number_that_is_skipped_or_starts_again():
    heading, *rows = five()
    assert "row 4, column A (No)" in found(read([heading, *rows[:2], *rows[3:]]), "warning")
    rows[3][0], rows[4][0] = 1, 2
    assert "may be a second table" in found(read([heading, *rows[:3], line(), *rows[3:]]), "warning")
    assert read([heading, *rows[:3], line("Cabang Medan"), *rows[3:]]).warnings == []


def test_a_part_of_the_list_in_another_unit():
    heading, *rows = five()
    rows[3][-1], rows[4][-1] = 84e6, 96e6
    assert [each.row for each in read([heading, *rows[:3], line(), *rows[3:]]).warnings] == [6, 7]


def test_a_row_that_has_lost_a_field(tmp_path):
    lines = ["NIK,JK,Tgl Lahir,Tgl Masuk,Gaji Pokok,Tunjangan Tetap", "1,L,17/08/1975,21/03/2000,6000000,"]
    (tmp_path / "a.csv").write_text("\n".join([*lines, "2,P,15/04/1980,28/10/2004,1500000"]))
    assert "fewer fields than the others" in found(read(tmp_path / "a.csv"), "warning")


@pytest.mark.parametrize(
    ("last", "now", "said"),
    [
        ({"Saldo DPLK": [1e7] * 5}, {}, "In the last list, but not in this one: dplk."),
        ({}, {"Usia Pensiun": [58] * 5}, "In this list, but not in the last one: retire."),
        ({"Tunjangan Tetap": [1.5e6] * 5}, {}, "changed by -20% (the median)"),
        ({"Tunjangan Tetap": [0, 0, 6e7, 0, 0]}, {}, "very far from that in the last list: A3."),
    ],
)
def test_against_last_years_list(last, now, said):
    plan = PSAK | {"prior_date": "31/12/2025", "prior_i": 0.07}
    assert said in " ".join(xp.value_statutory(five(**now), plan, "notices", five(**last)).english)
