"""Headings, and what stands around a list."""

import pytest
from openpyxl import Workbook
from openpyxl.styles import Font

import xlpension as xp
from tests.support.small_lists import PROMOTED, USUAL, found, listed, obligation, read
from tests.support.workbooks import LISTS


def test_a_misspelt_heading_is_suggested_and_quotes_are_no_part_of_an_id():
    assert "did you mean J (Salery)? If so, give the setting columns: salary=J" in found(
        read(LISTS / "single-quotes.csv"), "error"
    )
    assert list(read(LISTS / "single-quotes.csv", columns="salary=J").members.id) == ["1001", "1002"]


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ("salary=F+F", "one column twice"),
        ("salary=F; allowance=F", "counts it twice"),
        ("birth_date=D+E", "take several"),
        ("salary=F; salary=E", "twice"),
        ("salary", "FIELD=COLUMN"),
    ],
)
def test_a_doubtful_choice_of_columns(columns, said):
    with pytest.raises(xp.PensionError, match=said):
        read(listed({}), columns=columns)


def test_a_heading_of_groups_above_whole_headings():
    upper = ["Data Pribadi", "", "", "", "Jabatan", "Kepegawaian", "Penghasilan", ""]
    rows = listed({"TMT": PROMOTED} | USUAL | {"Tunjangan Tetap": "2000000|1500000"}, without=USUAL)
    assert obligation([upper, *rows]) == pytest.approx(234_562_594, abs=1)


def test_what_the_rows_around_the_members_say():
    heading, first, second = listed({"Gaji Pokok": "6000|4500"})

    def line(*cells):
        return [*cells, *[None] * (6 - len(cells))]

    title = line("Daftar gaji (dalam ribuan rupiah)")
    assert obligation([title, heading, first, second]) == pytest.approx(175_921_946, abs=1)
    assert "very low for rupiah a month" in found(read([heading, first, second]), "warning")
    assert "caption in row 4" in found(read([title, heading, first, line("B. Karyawan keluar"), second]), "error")
    total = ["Jumlah", *[None] * 4, 10_500]
    assert found(read([title, heading, first, second, total]), "warning") == ""
    assert "a row may be missing" in found(read([title, heading, first, total]), "warning")


def test_what_a_workbook_says_beside_its_cells(tmp_path):
    book = Workbook()
    for row in [["Data karyawan per 31 Desember 2023"], *listed({})]:
        book.active.append(row)
    book.active.row_dimensions[3].hidden = True
    book.active["B4"].font = Font(strike=True)
    book.create_sheet("Resign").append(["NIK", "Nama", "Tgl Resign"])
    book.save(tmp_path / "a.xlsx")
    warnings = found(read(tmp_path / "a.xlsx"), "warning")
    for words in (
        "Lembar/sheet Resign (daftar/list, resign, #",
        "): NIK, Nama, Tgl Resign [seems to be about people",
        "of a year before",
        "hidden: A1",
        "through: A2",
    ):
        assert words in warnings


@pytest.mark.parametrize(
    ("title", "without"),
    [
        ("Gaji Bulanan (rata-rata 12 bulan)", "Gaji Pokok"),
        ("Gaji (periode Desember 2026)", "Gaji Pokok"),
        ("Upah (tidak termasuk tunjangan tidak tetap)", "Gaji Pokok"),
        ("Mulai Bekerja (tgl/bln/thn)", "Tgl Masuk"),
    ],
)
def test_words_in_brackets_that_only_explain(title, without):
    assert obligation(listed({title: USUAL[without]}, [without])) == pytest.approx(175_921_946, abs=1)


@pytest.mark.parametrize(
    "line",
    [
        "||Laporan Tahunan|||",
        "||Daftar Peserta Dana Pensiun|||",
        "Kenaikan gaji per tahun: 5%|||||",
        "Saldo DPLK dalam ribuan|||||",
        "|||Data Peserta||",
        "Personal||||Job Information|",
    ],
)
def test_a_title_right_above_the_heading_changes_nothing(line):
    assert obligation([line.split("|"), *listed({})]) == pytest.approx(175_921_946, abs=1)


def test_a_row_of_units_under_the_heading():
    heading, *rows = listed({"Gaji Pokok": "6000|4500"})
    units = ["", "", "(L/P)", "(tgl/bln/thn)", "(tgl/bln/thn)", "(Rp ribu)"]
    assert obligation([heading, units, *rows]) == pytest.approx(175_921_946, abs=1)


def test_the_fields_own_names_may_have_a_unit():
    members = read(listed({"Contributions (Rp)": "1|2", "Past pay 2026": "3|4", "Retire (age)": "55|58"})).members
    assert [list(members.contributions), list(members.past_pay), list(members.retire)] == [[1, 2], [3, 4], [55, 58]]


def test_a_link_to_an_empty_cell_gives_no_first_cell():
    assert read(listed({}), first_cell=0.0).columns[0].column == "A"
