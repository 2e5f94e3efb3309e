"""A client's list gives the right figure, or a question. Every person in `lists` is made up."""

import io
from datetime import date

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook
from openpyxl.styles import Font

import xlpension as xp
from tests.support.workbooks import LISTS, run
from xlpension.inputs.census.options import CENSUS_SETTINGS
from xlpension.inputs.census.reader import read_census
from xlpension.inputs.census.sources import read_source
from xlpension.inputs.dates import date_of
from xlpension.inputs.settings import read_settings

BASIS = {"valuation_date": "31/12/2026", "retire": 56, "i": 0.07, "growth": 0.05}
BASIS |= {"table_m": "TMI2019_M", "table_f": "TMI2019_F"}
PSAK = BASIS | {"regime": "PP35/2021", "attribution": "last24"}
PEOPLE = {"NIK": "A1|A2", "Nama": "Peserta A|Peserta B", "JK": "L|P", "Tgl Lahir": "17/08/1975|15/04/1980"}
HIRED, PROMOTED = "21/03/2000|28/10/2004", "01/04/2022|01/10/2021"
NIPS = "197508172000031001|198004152004102002"
USUAL = {"Tgl Masuk": HIRED, "Gaji Pokok": "6000000|4500000"}


def listed(more, without=()):
    """The two people, with more columns; each column's cells have bars between them."""
    columns = {title: cells for title, cells in (PEOPLE | USUAL).items() if title not in without} | more
    return [list(columns), *map(list, zip(*(cells.split("|") for cells in columns.values()), strict=True))]


def read(source, **options):
    options = {"valuation_date": "31/12/2026", "purpose": "statutory"} | options
    return read_census(read_source(source, "census"), read_settings(options, CENSUS_SETTINGS))


def found(census, level):
    return "\n".join(str(finding) for finding in census.findings if finding.level == level)


def obligation(census, **options):
    return xp.value_statutory(census, PSAK | options).set_index("item").loc["dbo", "this_year"]


@pytest.mark.parametrize(
    ("file", "right"),
    [
        ("membership-date.csv", 267_250_702),
        ("promotion-date.csv", 152_085_794),
        ("two-promotion-dates.csv", 152_085_794),
        ("government-payroll.csv", 152_085_794),
        ("resign-date.csv", 119_180_645),
        ("two-status-columns.csv", 153_735_777),
        ("status-tidak-aktif.csv", 153_735_777),
        ("html-as-xls.xls", 153_735_777),
        ("fixed-allowance.csv", 234_562_594),
        ("many-columns.csv", 153_735_777 * 9 / 8),
    ],
)
def test_layouts_of_public_exports(file, right):
    assert obligation(LISTS / file) == pytest.approx(right, abs=1)


def test_a_leaver_is_listed_by_name():
    census = read(LISTS / "resign-date.csv")
    assert found(census, "warning") == (
        'row 3, column D (Resign Date) "2024-06-30": Left by the valuation date, and is not valued. [E02 Peserta B]'
    )
    assert census.totals == (2, 0, 1, 1, 1, 0, 9e6, 0)


def test_every_column_is_accounted_for():
    headings = (LISTS / "many-columns.csv").read_text().splitlines()[0].split(",")
    census = read(LISTS / "many-columns.csv")
    assert [column.heading for column in census.columns] == headings
    assert all(column.heading in found(census, "note") for column in census.columns if column.field == "unused")
    assert census.columns[-1] == ("entry_date", "U", "TGL_AWAL_BEKERJA", "21-03-2000", "2000-03-21", None)


def test_the_command_shows_how_the_list_was_read():
    done = run("census", LISTS / "fixed-allowance.csv")
    lines = [" ".join(line.split()) for line in done.stderr.splitlines()]
    assert "allowance G Tunjangan Tetap 2000000 2,000,000 3,500,000" in lines
    assert obligation(pd.read_csv(io.StringIO(done.stdout))) == pytest.approx(234_562_594, abs=1)


def test_a_misspelt_heading_is_suggested_and_quotes_are_no_part_of_an_id():
    assert "did you mean J (Salery)? If so, give the setting columns: salary=J" in found(
        read(LISTS / "single-quotes.csv"), "error"
    )
    assert list(read(LISTS / "single-quotes.csv", columns="salary=J").members["id"]) == ["1001", "1002"]


def test_a_civil_servant_is_hired_as_cpns_and_paid_by_todays_step():
    census = read(LISTS / "cpns-and-pns.csv", regulation="PP5/2024")
    assert list(map(date_of, census.members["entry_date"])) == [date(2000, 3, 1), date(2005, 1, 1)]
    # The scale's IV/a at 26 years and III/d at 20; as at the last promotion they were at 22 and 16.
    assert list(census.members["salary"]) == [4_920_200, 4_301_200]
    as_listed = read(LISTS / "cpns-and-pns.csv", regulation="PP5/2024", columns="grade_date=")
    assert list(as_listed.members["salary"]) == [
        xp.gaji_pokok(*step, "PP5/2024") for step in (("IV/a", 22), ("III/d", 16))
    ]


NO_HIRE_DATES = [
    "TMT Jabatan",
    "TMT (Golongan)",
    "Tgl Kepesertaan",
    "Tanggal Masuk BPJS",
    "Position Start Date",
    "tmtpangkat",
    "Tgl Bergabung DPLK",
    "Date of Promotion",
    "Tgl Mulai Kontrak",
    "TMT Unit Kerja",
    "Tgl Masuk Asrama",
]


@pytest.mark.parametrize("title", NO_HIRE_DATES)
def test_another_date_is_never_the_hire_date_nor_advised_as_it(title):
    assert obligation(listed({title: PROMOTED})) == pytest.approx(175_921_946, abs=1)
    asked = found(read(listed({title: PROMOTED}, without=["Tgl Masuk"])), "error")
    assert "no column for entry_date" in asked
    assert "entry_date=F" not in asked


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ({"TMT": PROMOTED, "Masa Kerja": "26 thn 9 bln|22 thn 2 bln"}, "do not agree with G (Masa Kerja)"),
        ({"Start Date": PROMOTED, "NIP": NIPS}, "do not agree with G (NIP)"),
        ({"Gol": "IV/a|III/d", "TMT": PROMOTED}, "may be the date of that grade"),
        ({"TMT": PROMOTED, "Tahun Masuk": "2000|2004"}, "do not agree with G (Tahun Masuk)"),
        ({"TMT": PROMOTED, "Masa Kerja": "4|5", "NIP": NIPS}, "do not agree with H (NIP)"),
        ({"Effective Date": PROMOTED}, "no column for entry_date"),
        ({"NIP": NIPS, "Years of Service": "4|5"}, "in the NIP does not agree"),
        ({"Join Date": HIRED, "Hire Date": PROMOTED}, "Which is the first day of employment"),
    ],
)
def test_a_guess_at_the_hire_date_that_the_list_disputes_is_a_question(more, said):
    assert said in found(read(listed(more, without=["Tgl Masuk"])), "error")


@pytest.mark.parametrize(
    "more",
    [
        {"Gol": "IV/a|III/d", "TMT": HIRED, "Masa Kerja (bulan)": "321|266"},
        {"Join Date": PROMOTED, "Hire Date": HIRED, "Lama Bekerja": "26,8|22,2"},
        {"TMT": HIRED, "Usia": "46|41", "MK": "21|17"},
        {"TMT": PROMOTED, "Tgl Mulai Kerja": HIRED},
        {"Tgl Pengangkatan": PROMOTED, "Tanggal Diterima": HIRED},
    ],
)
def test_the_rest_of_the_list_settles_the_hire_date(more):
    assert obligation(listed(more, without=["Tgl Masuk"])) == pytest.approx(175_921_946, abs=1)


@pytest.mark.parametrize(
    "more",
    [
        *({"Status": f"Tetap|{word}"} for word in ("Resigned", "PHK", "Non-Aktif", "Meninggal dunia", "Pensiun dini")),
        {"Employment Status": "Full-time|Terminated"},
        {"Status Karyawan": "Probation|Habis kontrak"},
        {"Status": "|Mengundurkan diri"},
        {"Active": "Yes|No"},
        {"Archived": "False|True"},
        {"flag_aktif": "1|0"},
        {"Still Employed": "Yes|No", "Status Karyawan": "Tetap|Tetap"},
        {"Status": "Resign per 31 Jan 2027|Resign 2025"},
        {"is_active": "1|0"},
        {"Resign": "N|Y"},
        {"Resign": "|30/06/2024"},
        {"Tgl Berhenti": "-|31/12/2026"},
        {"Termination Date": "9999-12-31|2020-02-02", "Status": "Permanent|Permanent"},
        {"Last Working Day": "0000-00-00|30 Juni 2024"},
        {"Tanggal Keluar": "15/01/2027|15/01/2026", "Status": "Resign|Resign"},
        {"Status": "Aktif|Pensiunan", "Manfaat Pensiun": "|2000000"},
    ],
    ids=str,
)
def test_the_second_has_left(more):
    census = read(listed(more | {"Gaji Pokok": "6000000|"}))
    assert (found(census, "error"), list(census.members["id"])) == ("", ["A1"])
    assert "is not valued. [A2 Peserta B]" in found(census, "warning")


def test_someone_hired_again_is_valued_once():
    rows = listed({"NIK": "A1|A1", "Tgl Keluar": "31/12/2002|31/12/2002"})
    assert [list(read(rows).members["name"]), found(read(rows), "error")] == [["Peserta B"], ""]


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ({"Status": "Aktif|Aktif", "Tgl Keluar": "|30/06/2024"}, "but a status says active"),
        ({"Status Karyawan": "Aktif|Aktif", "Status Kepesertaan": "Aktif|Nonaktif"}, "but a status says active"),
        ({"Status": "Aktif|Akan resign"}, "Status must be"),
        ({"Status": "Aktif|Tidak Resign"}, "Status must be"),
        ({"Status": "Aktif|Pensiun 2027"}, "Status must be"),
        ({"Status": "Tetap|Harian", "Gaji Pokok": "6000000|200000"}, "daily pay × 30"),
        ({"Paid Per": "Month|Year"}, "read as monthly"),
        ({"Tunjangan Tetap 2025": "1|2", "Tunjangan Tetap 2026": "3|4"}, "are the same allowance"),
        ({"Tunjangan Tetap": "1|2", "Fixed Allowance (yearly)": "12|24"}, "are the same allowance"),
        ({"Status": "A|K"}, "Status must be"),
        ({"Status": "1|0"}, "None of these is a known status"),
        ({"Tgl Keluar": "|Juni"}, "not a real date"),
        ({"Mata Uang": "IDR|USD"}, "not in rupiah like the others"),
        ({"Valas": "IDR|SGD"}, "not in rupiah like the others"),
        ({"Tipe Gaji": "Bulanan|Harian"}, "daily pay × 30"),
        ({"Tunjangan Tetap": "1000000|#N/A"}, "not a number"),
        ({"Tunjangan Tetap": "2000000|1500000", "Total Gaji": "9000000|7000000"}, "salary=F+G or columns: salary=H"),
        ({"Tunj. Jabatan": "2000000|1500000", "Total Upah": "8000000|6000000"}, "Several columns could be salary"),
    ],
    ids=str,
)
def test_what_cannot_be_settled_is_a_question(more, said):
    errors = found(read(listed(more)), "error")
    assert said in errors
    assert "status=" not in errors


@pytest.mark.parametrize(
    "more",
    [
        {"Keterangan": "|meninggal 3 Mei"},
        {"Kondisi": "Sehat|Sudah keluar"},
        {"Nama": "Peserta A|Peserta B (Alm.)"},
        {"Status Karyawan": "PKWTT|PKWT 2"},
        {"Jenis Perjanjian": "PKWTT|PKWT"},
        {"Akhir Kontrak": "|30/06/2027"},
        {"End Date": "|30/06/2024"},
        {"Tgl Off": "|30/06/2024"},
        {"Resgin Date": "|30/06/2024"},
        {"Tgl Pensiun": "17/08/2033|15/04/2038"},
        {"Status Payroll": "OK|HOLD"},
        {"Tunjangan Jabatan": "500000|0"},
        {"Uang Makan": "500000|500000"},
        {"Tunjangn Tetap": "500000|500000"},
        {"Currency": "USD|USD"},
        {"Seniority Date": "01/01/1995|01/01/2001"},
        {"Usia": "51|36"},
        {"Keterangan": "|MD"},
        {"Eligible": "Y|N"},
        {"Insentif Tetap": "500000|0"},
        {"T. Keluarga": "500000|0"},
        {"Bobot": "1|1"},
        {"Alasan Berhenti": "|Pindah domisili"},
        {"Tahun Keluar": "|2025"},
        {"Diakui Sejak": "01/01/1995|01/01/2001"},
        {"Batas Kerja": "55|58"},
        {"Jabatan (Rp)": "2000000|0"},
        {"Kategori": "Bulanan Tetap|KHL"},
    ],
    ids=str,
)
def test_a_column_that_could_change_the_figure_is_named_in_a_warning(more):
    census = read(listed(more))
    assert (found(census, "error"), list(census.members["salary"])) == ("", [6e6, 4.5e6])
    assert f"({next(iter(more))})" in found(census, "warning")


HARMLESS = {
    "Tempat Lahir": "Solo|Medan",
    "Alamat": "Jl. Melati 1|Jl. Mawar 2",
    "No. Rekening": "1234567|7654321",
    "Status Pajak": "K/1|TK/0",
    "Status Pernikahan": "Kawin|Janda",
    "Tgl Lahir Pasangan": "01/01/1980|",
    "Jabatan": "Staff|Manager",
    "Lembur": "300000|0",
    "Tunjangan Tidak Tetap": "300000|200000",
    "PPh 21": "90000|50000",
    "Gaji Bersih": "5900000|4400000",
    "HP": "081200000001|081200000002",
    "Usia": "51|46",
    "Masa Kerja": "26|22",
    "Tgl Keluar": "|",
    "Currency": "IDR|IDR",
    "TMT Jabatan": PROMOTED,
    "Status": "Tetap|Aktif",
    "Kode Pos": "40111|10110",
    "Employee Type": "Staff|Manager",
    "Tgl Berhenti": "Masih bekerja|s/d sekarang",
    "Barcode": "1234567|7654321",
    "Bagian": "Barang Keluar|Produksi",
    "Status Rumah": "Kontrak|Milik",
    "Tgl Akhir Probation": "21/06/2000|28/01/2005",
    "Tgl Lulus": "01/01/1998|01/01/2003",
}


@settings(max_examples=25)
@given(st.lists(st.sampled_from(sorted(HARMLESS)), unique=True), st.randoms(use_true_random=False))
def test_harmless_columns_in_any_order_change_nothing_and_raise_no_warning(titles, draw):
    columns = list(zip(*listed({title: HARMLESS[title] for title in titles}), strict=True))
    draw.shuffle(columns)
    census = read(list(map(list, zip(*columns, strict=True))))
    assert found(census, "error") + found(census, "warning") == ""
    assert str(census.members) == str(read(listed({})).members)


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
    assert list(census.members["salary"]) == [6e6, 4.5e6]
    assert "pensionable, give the setting columns: salary=F+G" in found(census, "warning")


def test_a_wage_beside_an_allowance_is_a_question_and_net_pay_is_no_wage():
    beside = listed({"Upah": "8000000|6000000", "Tunjangan Tetap": "2000000|1500000"}, without=["Gaji Pokok"])
    assert "Does this wage include G" in found(read(beside), "error")
    for title in ("Gaji Bersih", "Gaji (Take Home Pay)", "Gaji Awal"):
        assert "no column for salary" in found(read(listed({title: "5|4"}, without=["Gaji Pokok"])), "error")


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


def test_every_kind_of_fault_comes_in_one_refusal():
    heading, first, _ = listed({"Catatan": "|"})
    rows = [[f"B{number}", *first[1:3], "31/02/1980", *first[4:]] for number in range(30)]
    with pytest.raises(xp.BadValue) as refusal:
        obligation([heading, *rows, ["C1", "Peserta C", "X", *first[3:6], "meninggal"]])
    assert all(
        part in str(refusal.value) for part in ("not a real date", "20 more rows", "Sex must be", "seems to have left")
    )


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
        assert "column G" in found(census, "warning")
        assert "salary=" not in found(census, "warning")


def test_what_a_workbook_says_beside_its_cells(tmp_path):
    book = Workbook()
    for row in [["Data karyawan per 31 Desember 2023"], *listed({})]:
        book.active.append(row)
    book.active.row_dimensions[3].hidden = True
    book.active["B4"].font = Font(strike=True)
    book.create_sheet("Resign").append(["NIK", "Nama", "Tgl Resign"])
    book.save(tmp_path / "a.xlsx")
    warnings = [(each.row, each.said()) for each in read(tmp_path / "a.xlsx").warnings]
    expected = [(2, "Resign seem to be about people"), (2, "of a year before"), (3, "hidden"), (4, "struck through")]
    assert [
        (row, words) for (row, words), (at, said) in zip(expected, warnings, strict=True) if at == row and words in said
    ] == expected


def test_a_fund_is_told_of_membership():
    census = read(listed({"Tgl Kepesertaan": PROMOTED, "Peserta DP": "Ya|Tidak"}), purpose="fund")
    assert all(part in found(census, "warning") for part in ("counted from hire", "no member of the fund"))


def test_a_unit_on_basic_pay_alone_is_a_question():
    yearly = {"Annual Basic Salary": "72000000|54000000"}
    assert "this one does not" in found(read(listed(yearly | {"Fixed Allowance": "1|1"}, ["Gaji Pokok"])), "error")
    both = listed(yearly | {"Fixed Allowance (per year)": "24000000|18000000"}, ["Gaji Pokok"])
    assert obligation(both) == pytest.approx(234_562_594, abs=1)


@pytest.mark.parametrize("before", ["No SK", "Band", "Gaji Pokok"])
def test_a_bare_tmt_after_anything_but_personal_details_is_a_warning(before):
    rows = listed({before: "6000000|4500000", "TMT": PROMOTED}, ["Tgl Masuk"])
    assert f"make sure that it is not the date of {'E' if before == 'Gaji Pokok' else 'F'}" in found(
        read(rows), "warning"
    )


def test_tmt_under_an_unknown_heading_is_no_hire_date():
    rows = listed({"Nomor": "a/1|a/2", "TMT": PROMOTED}, ["Tgl Masuk"])
    assert "no column for entry_date" in found(read([[*[""] * 5, "Sertifikasi", ""], *rows]), "error")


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
    assert [list(members[field]) for field in ("contributions", "past_pay", "retire")] == [[1, 2], [3, 4], [55, 58]]


def test_two_statuses_that_name_different_pensions_are_a_question():
    rows = listed({"Status": "Aktif|Ditunda", "Status Kerja": "Aktif|Pensiun dini", "Manfaat Pensiun": "|1000000"})
    assert "different pensions" in found(read(rows, purpose="fund"), "error")


def test_a_row_excluded_for_an_error_is_a_warning_beside_the_result():
    with pytest.warns(xp.PensionWarning, match=r"row 3 \(A2 Peserta B\): Excluded for an error"):
        obligation(listed({"JK": "L|X"}), exclude_errors="yes")


def test_proposed_pay_is_not_todays():
    assert "no column for salary" in found(read([[*[""] * 5, "Usulan 2027"], *listed({})]), "error")
