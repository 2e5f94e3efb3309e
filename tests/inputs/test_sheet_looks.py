"""What a spreadsheet shows of a sheet besides its values."""

import pytest
import xlsxwriter

from xlpension.inputs.sheet_looks import Look, Merge, unit_in_format
from xlpension.inputs.sheet_xml import NEVER_CALCULATED
from xlpension.inputs.xlsx import Xlsx


def written(tmp_path, write):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        write(book, book.add_worksheet("Data"))
    return Xlsx((tmp_path / "a.xlsx").read_bytes(), "a.xlsx").cells("Data", 1000)


def test_each_look_is_found_at_its_place(tmp_path):
    def write(book, sheet):
        sheet.write("B2", 1, book.add_format({"bg_color": "#FFC7CE", "font_strikeout": True}))
        sheet.write("B4", "x", book.add_format({"font_color": "#FF0000", "bg_color": "#FFFFFF"}))
        sheet.write_blank("B5", None, book.add_format({"bg_color": "#FFC7CE"}))
        sheet.write("C3", 5, book.add_format({"num_format": '#,##0" ribu"', "font_color": "#000000"}))
        sheet.merge_range("A2:A4", "Tetap")
        sheet.write_comment("C3", "sudah\nkeluar")
        sheet.set_row(2, options={"hidden": True})
        sheet.set_column("C:D", options={"hidden": True})

    looks = written(tmp_path, write).looks
    assert {key: rows.tolist() for key, rows in looks.styled.items()} == {
        (Look("fill", "FFC7CE"), 1): [1],
        (Look("struck"), 1): [1],
        (Look("font", "FF0000"), 1): [3],
        (Look("unit", "ribu"), 2): [2],
    }
    assert (looks.merges, looks.comments) == ([Merge(1, 0, 3, 0)], {(2, 2): "sudah keluar"})
    assert (looks.hidden_rows, looks.hidden_columns) == ([2], [2, 3])


@pytest.mark.parametrize(
    ("code", "unit"),
    [
        ('#,##0" rb"', "rb"),
        ('#,##0," rb"', ""),
        (r"0.0\ \j\t", "jt"),
        ("[$USD] #,##0", "USD"),
        ("[$$-409]#,##0.00", "$"),
        ('"Rp"#,##0" / hari"', "/ hari"),
        ('_("Rp"* #,##0_);_("Rp"* \\(#,##0\\);_("Rp"* "-"_);_(@_)', ""),
        ("[$Rp-421]#,##0", ""),
        ('"Rp "#,##0",00"', ""),
        ('[$-421]dd "bulan" mmmm yyyy', ""),
    ],
)
def test_the_unit_that_a_number_format_shows(code, unit):
    assert unit_in_format(code) == unit


@pytest.mark.parametrize(("stored", "read"), [((0, 0), [NEVER_CALCULATED] * 2), ((0, 4), [0, 4])])
def test_zeros_that_only_hold_the_place_of_results(stored, read, tmp_path):
    def write(_, sheet):
        sheet.write_formula("A1", "=2-2", None, stored[0])
        sheet.write_formula("B1", "=2+2", None, stored[1])

    assert written(tmp_path, write).rows == [read]
