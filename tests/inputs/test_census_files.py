"""The same cells come out of every kind of file, and stray ones cost nothing."""

import pytest
from openpyxl import Workbook

import xlpension as xp
from tests.support.packages import as_strict, formatted_rows, rewritten, with_prefixes, with_rows
from xlpension.inputs import sheet_xml
from xlpension.inputs.census.grid.sources import read_source
from xlpension.inputs.sheet_xml import NEVER_CALCULATED

ROWS = [["NIK", "Nama", "Gaji"], ["007", "Ma'ruf, S.E.", 5e6]]
SHEET = "xl/worksheets/sheet1.xml"


def cells(path, sheet=0):
    grid = read_source(path, "census").grids[sheet]
    return [grid.row(index) for index in range(len(grid))]


def saved(folder, rows=ROWS, **far):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for address, value in far.items():
        book.active[address] = value
    book.save(folder / "a.xlsx")
    return folder / "a.xlsx"


@pytest.mark.parametrize("change", [as_strict, with_prefixes, with_rows(SHEET, formatted_rows(3, 150_000))])
def test_other_ways_to_save_a_workbook(change, tmp_path):
    assert cells(rewritten(saved(tmp_path), change)) == ROWS


@pytest.mark.parametrize("change", [lambda _, content: content, with_prefixes])
@pytest.mark.parametrize("address", ["XFD2", "XFD30", "Z1048576", "XFD1048576"])
def test_a_far_cell_is_named_and_does_not_stretch_the_grid(address, change, tmp_path):
    (grid,) = read_source(rewritten(saved(tmp_path, **{address: "x"}), change), "census").grids
    assert (len(grid), len(grid.columns), grid.strays) == (2, 3, [address])


@pytest.mark.parametrize("change", [lambda _, content: content, with_prefixes])
def test_an_error_or_a_formula_with_no_value_is_no_blank(change, tmp_path):
    path = rewritten(saved(tmp_path, [["#N/A", "=1+1", "a_x000D_"]]), change)
    assert cells(path) == [["#N/A", NEVER_CALCULATED, "a\r"]]


@pytest.mark.parametrize(
    "text",
    [
        "NIK,Nama,Gaji\n'007','Ma'ruf, S.E.','5000000'\n",
        'NIK,Nama,Gaji{0}\n007,"Ma\'ruf, S.E.",5000000{0}\n'.format("," * 16_000),
        "<html><style>td {}</style><table><tr><th>NIK<th><b>Nama</b><th>Gaji</table>"
        "<table><tr><td>007</td><td>Ma&#39;ruf,<br>S.E.</td><td>&nbsp;5000000</td></tr></table>",
    ],
    ids=["single quotes", "padded", "html"],
)
def test_text_as_systems_export_it(text, tmp_path):
    (tmp_path / "a.xls").write_text(text)
    assert cells(tmp_path / "a.xls") == [ROWS[0], ["007", "Ma'ruf, S.E.", "5000000"]]


def test_merged_cells_of_a_web_page_keep_their_columns(tmp_path):
    heading = "<tr><td rowspan=2>NIK<td colspan=2>Tanggal<td rowspan=2>Gaji<tr><td>Lahir<td>Masuk"
    (tmp_path / "a.xls").write_text(f"<table>{heading}<tr><td>1<td>2<td>3<td>4</table>")
    assert cells(tmp_path / "a.xls") == [["NIK", "Tanggal", "", "Gaji"], ["", "Lahir", "Masuk", None], list("1234")]


def test_one_very_wide_row_is_refused_by_its_number(tmp_path):
    lines = ["A1,L,17/08/1975"] * 20_000
    lines[15_000] += "," * 16_380 + "x"
    (tmp_path / "a.csv").write_text("\n".join(lines))
    with pytest.raises(xp.BadFile, match="row 15001: it has 16,383 fields"):
        cells(tmp_path / "a.csv")


@pytest.mark.parametrize("change", [lambda _, content: content, with_prefixes])
@pytest.mark.parametrize("chunk", [7, 64, 1000])
def test_a_sheet_is_the_same_wherever_its_chunks_end(chunk, change, tmp_path, monkeypatch):
    rows = [[f"A{number}", "Peserta", float(number)] for number in range(30)]
    path = rewritten(rewritten(saved(tmp_path, rows), with_rows(SHEET, formatted_rows(31, 60))), change)
    monkeypatch.setattr(sheet_xml, "_CHUNK", chunk)
    assert cells(path) == rows
