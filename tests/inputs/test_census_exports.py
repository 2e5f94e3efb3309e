"""Lists as HR systems and branch offices give them. Every person is made up."""

import pytest

import xlpension as xp
from tests.support.small_lists import found, listed, obligation, read, saved_sheets
from xlpension.inputs.census.samples import day

# Of the two usual people, on 6 and 4.5 million; and with fixed allowances of 2 and 1.5 million.
ON_BASIC_PAY, WITH_ALLOWANCES = 175_921_946, 234_562_594


def table(columns):
    return [list(columns), *map(list, zip(*(cells.split("|") for cells in columns.values()), strict=True))]


EXPORTS = {
    "Odoo": {
        "Badge ID": "041|042",
        "Employee Name": "Peserta A|Peserta B",
        "Work Email": "a@example.com|b@example.com",
        "Job Position": "Officer|Officer",
        "Gender": "Male|Female",
        "Date of Birth": "1975-08-17|1980-04-15",
        "First Contract Date": "2000-03-21|2004-10-28",
        "Employee Type": "Employee|Employee",
        "Contracts/Wage": "6000000.00|4500000.00",
    },
    "BambooHR": {
        "Employee #": "11|12",
        "Last name, First name": "A, Peserta|B, Peserta",
        "Gender": "Male|Female",
        "Birth Date": "08/17/1975|04/15/1980",
        "Hire Date": "03/21/2000|10/28/2004",
        "Pay rate": "72,000,000.00 IDR|4,500,000.00 IDR",
        "Pay type": "Salary|Salary",
        "Paid per": "Year|Month",
    },
    "SAP": {
        "Pers.No.": "00001001|00001002",
        "Employee Name": "Peserta A|Peserta B",
        "Company Code": "1000|1000",
        "Personnel Area": "Jakarta|Medan",
        "Cost Center": "410100|410200",
        "Employment Status": "Active|Active",
        "Gender Key": "1|2",
        "Date of Birth": "17.08.1975|15.04.1980",
        "Entry Date": "21.03.2000|28.10.2004",
        "End Date": "31.12.9999|31.12.9999",
        "Basic Pay": "6.000.000,00|4.500.000,00",
        "Currency": "IDR|IDR",
    },
    "SAP's field names": {
        "PERNR": "1001|1002",
        "ENAME": "Peserta A|Peserta B",
        "GESCH": "1|2",
        "GBDAT": "19750817|19800415",
        "Hire Date": "20000321|20041028",
        "Basic Pay": "6000000|4500000",
    },
    "Frappe HR": {
        "Salary Slip ID": "Sal Slip/HR-EMP-00001/00012|Sal Slip/HR-EMP-00002/00012",
        "Employee": "HR-EMP-00001|HR-EMP-00002",
        "Employee Name": "Peserta A|Peserta B",
        "Gender": "Male|Female",
        "Date of Birth": "1975-08-17|1980-04-15",
        "Date of Joining": "2000-03-21|2004-10-28",
        "Designation": "Analyst|Engineer",
        "Start Date": "2026-12-01|2026-12-01",
        "End Date": "2026-12-31|2026-12-31",
        "Leave Without Pay": "0|0",
        "Payment Days": "31|31",
        "Basic": "6000000|4500000",
        "Gross Pay": "6000000|4500000",
        "Total Deduction": "100000|90000",
        "Net Pay": "5900000|4410000",
        "Currency": "IDR|IDR",
    },
}


@pytest.mark.parametrize("system", EXPORTS)
def test_an_export_is_read_unaided(system):
    assert found(read(table(EXPORTS[system])), "warning") == ""
    assert obligation(table(EXPORTS[system])) == pytest.approx(ON_BASIC_PAY, abs=1)


def test_a_pay_rate_with_no_period_or_by_the_hour_is_asked_about():
    export = dict(EXPORTS["BambooHR"], **{"Paid per": "Hour|Month"})
    assert "read as monthly" in found(read(table(export)), "error")
    del export["Paid per"]
    assert "no column for salary" in found(read(table(export)), "error")


def test_dapodik_with_pay_added_asks_only_about_the_date_of_appointment():
    export = {
        "No": "1|2",
        "Nama": "Peserta A|Peserta B",
        "NUPTK": "1149753655200013|2747758660300022",
        "JK": "L|P",
        "Tempat Lahir": "Solo|Medan",
        "Tanggal Lahir": "1975-08-17|1980-04-15",
        "NIP": "197508172000031001|",
        "Status Kepegawaian": "PNS|GTY/PTY",
        "Jenis PTK": "Guru Mapel|Guru Kelas",
        "Alamat Jalan": "Jl. Melati 1|Jl. Mawar 2",
        "RT": "1|4",
        "Desa/Kelurahan": "Sukamaju|Sukajadi",
        "Tugas Tambahan": "Kepala Sekolah|",
        "SK CPNS": "813/12/2000|",
        "Tanggal CPNS": "2000-03-21|",
        "SK Pengangkatan": "821/3/2002|12/YYS/2004",
        "TMT Pengangkatan": "2002-01-01|2004-10-28",
        "Lembaga Pengangkatan": "Pemerintah Kab/Kota|Ketua Yayasan",
        "Pangkat Golongan": "IV/a|",
        "Sumber Gaji": "APBD Kabupaten/Kota|Yayasan",
        "Nama Ibu Kandung": "Rekaan (Almh)|Rekaan",
        "NIP Suami/Istri": "|197901012005011001",
        "TMT PNS": "2002-01-01|",
        "Sudah Lisensi Kepala Sekolah": "Ya|Tidak",
        "Nama Wajib Pajak": "Peserta A|Peserta B",
        "Rekening Atas Nama": "Peserta A|Peserta B",
        "NIK": "3372011708750001|1271015504800002",
        "Karis/Karsu": "A 123|",
        "Gaji Pokok": "6000000|4500000",
    }
    assert [warning.column for warning in read(table(export)).warnings] == ["Q (TMT Pengangkatan)"]
    assert obligation(table(export)) == pytest.approx(ON_BASIC_PAY, abs=1)
    confirmed = [[row.item, row.answer or "entry_date"] for row in read(table(export)).proposals]
    assert read(table(export), columns=confirmed).warnings == []
    assert obligation(table(export), columns=confirmed) == pytest.approx(ON_BASIC_PAY, abs=1)


@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        (["Upah Tetap", "", ""], ["Gaji Pokok", "Tunj. Jabatan", "Tunj. Keluarga"]),
        (["Komponen Upah Tetap", "", ""], ["Pokok", "Tunjangan Jabatan", "Tunjangan Keluarga"]),
        (["Gaji Pokok", "Tunjangan Tetap", ""], ["", "Jabatan", "Keluarga"]),
        (["Gaji Pokok", "Tunjangan Tetap", ""], ["", "Transport", "Rumah"]),
        (["Komponen Upah", "", ""], ["Gaji Pokok", "Tunjangan Tetap Jabatan", "Tunjangan Tetap Keluarga"]),
    ],
    ids=str,
)
def test_a_merged_heading_over_the_parts_of_a_wage(upper, lower):
    heading, *rows = listed({"Gaji Pokok": "6000000|4500000", "A": "1500000|1000000", "B": "500000|500000"})
    census = [[*heading[:5], *upper], [*[""] * 5, *lower], *rows]
    assert found(read(census), "warning") == ""
    assert obligation(census) == pytest.approx(WITH_ALLOWANCES, abs=1)


@pytest.mark.parametrize(
    ("title", "cells"),
    [
        ("Masa Kerja Sebelumnya yang Diakui", "6 thn 3 bln|"),
        ("MK Bawaan Diakui (bulan)", "75|0"),
        ("Recognised Prior Service", "6.25|-"),
    ],
)
def test_recognised_earlier_service_counts_as_an_earlier_hire(title, cells):
    census = read(listed({"Tgl Masuk": "21/06/2006|28/10/2004", title: cells}))
    assert (list(census.members.entry_date), census.warnings) == ([day(2000, 3, 21), day(2004, 10, 28)], [])


@pytest.mark.parametrize("title", ["Masa Kerja Diakui", "Masa Kerja Sebelumnya"])
def test_service_that_may_be_the_whole_or_may_not_count_is_not_added(title):
    census = read(listed({title: "6|3"}))
    assert list(census.members.entry_date) == [day(2000, 3, 21), day(2004, 10, 28)]
    assert title in found(census, "warning")


def test_branches_are_joined_whatever_the_order_of_their_columns(tmp_path):
    heading, first, second = listed({"JK": "L|X"})
    file = saved_sheets(tmp_path / "a.xlsx", Medan=[heading, first], Bandung=[["Daftar"], heading[::-1], second[::-1]])
    assert [(error.sheet, error.row, error.value) for error in read(file).errors] == [("Bandung", 3, "X")]
    assert obligation(file, statuses="X=female") == pytest.approx(ON_BASIC_PAY, abs=1)


def test_sheets_that_may_not_be_branches(tmp_path):
    heading, first, second = listed({})
    for name, rows in ("Desember", [heading, first]), ("Resign", [heading, second]), ("B", [heading[1:], second[1:]]):
        with pytest.raises(xp.BadFile, match="name one in the setting sheet"):
            read(saved_sheets(tmp_path / "a.xlsx", Medan=[heading, first], **{name: rows}))
    file = saved_sheets(tmp_path / "a.xlsx", Medan=[heading, first], Arsip=[heading, second])
    assert "Unconfirmed: Lembar/sheet Arsip." in found(read(file), "warning")
    assert list(read(file, statuses="Lembar/sheet Arsip=left").members.id) == ["A1"]
    assert (len(read(file, sheet="Medan+Arsip")), read(file, sheet="Medan+Arsip").warnings) == (2, [])


def test_a_group_is_found_under_an_upper_heading_and_keeps_its_dash():
    upper = [*[""] * 4, "Kepegawaian", "", "Penggolongan"]
    assert read([upper, *listed({"Kelompok": "-A|-"})]).groups == ("-A",)
