import zipfile
from datetime import date
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from tests.support.workbooks import WORKBOOKS, filled, named_cells, report_row, report_rows
from xlpension import PensionError, __version__
from xlpension.hosts.button import report_on_copy
from xlpension.render.new import copy_template
from xlpension.render.report import write_report
from xlpension.render.report.writing import why_it_must_stay

SPREADING = WORKBOOKS / "spreading.xlsm"


def funds(i_a, earned, al=17.167074, nc=0.339728):
    share = 1 / sum((1 + i_a) ** -t for t in range(5))
    fund = [al]
    for _ in range(50):
        paid = nc + share * (al - fund[-1]) + al / (1 + i_a) - al / 1.04
        fund.append((1 + earned) * (fund[-1] + paid - 1))
    return fund


def reported_funds(report, sheet):
    return {row[0]: row[3] for row in report_rows(report, sheet) if len(row) > 10 and isinstance(row[0], int)}


@pytest.mark.parametrize("typed_in_the_workbook", [False, True])
def test_a_changed_return_reaches_every_correct_table(tmp_path, typed_in_the_workbook):
    if typed_in_the_workbook:
        report = write_report(filled("spreading", tmp_path, i_actual="0,05"))
    else:
        report = write_report(SPREADING, tmp_path / "r.xlsx", {"i_actual": "5%"})
    for sheet, i_a in (("Tabel 4.1", 0.03), ("Tabel 4.2", 0.045), ("Tabel 4.3", 0.06)):
        found, expected = reported_funds(report, sheet), funds(i_a, 0.05)
        assert len(found) == 27
        assert found == pytest.approx({t: expected[t] for t in found}, abs=1e-5)


def test_a_report_holds_values_charts_assumptions_and_its_origin(tmp_path):
    workbook = filled("spreading", tmp_path, table="TMI IV pria", lang="en")
    before = workbook.read_bytes()
    report = write_report(workbook)
    assert workbook.read_bytes() == before
    assert report_row(report, "Summary", "Mortality table")[0] == "TMI 2019, males"
    text = str(report_rows(report, "Summary"))
    assert all(part in text for part in (__version__, str(date.today()), "Tabel Mortalitas Indonesia IV"))
    assert not [c for sheet in load_workbook(report) for row in sheet.iter_rows() for c in row if c.data_type == "f"]
    assert sum(name.startswith("xl/charts/chart") for name in zipfile.ZipFile(report).namelist()) == 6


def test_inputs_are_found_after_a_sheet_is_renamed(tmp_path):
    def rename(workbook):
        workbook["Ringkasan"].title = "Budi's, 2026"
        for name in workbook.defined_names.values():
            name.value = name.value.replace("'Ringkasan'!", "Ringkasan!").replace("Ringkasan!", "'Budi''s, 2026'!")

    report = write_report(filled("spreading", tmp_path, rename, m=9, lang="en"))
    assert report_row(report, "Summary", "Spread period, years")[0] == 9


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"i_actual": 5}, r"i_actual \(Ringkasan!E9\) is 5, .*did you mean 5%"),
        ({"i_l": None}, r"i_l \(Ringkasan!E8\) is blank"),
        ({"m": "#DIV/0!"}, r"m \(Ringkasan!E10\) holds the error #DIV/0!"),
        ({"b": "=1+1"}, "never calculated"),
        ({"retire": 20}, "retire is 20, but it must be above entry"),
        ({"entry": 20}, "entry is 20, but .* covers ages 25 to"),
        ({"table": "TMI2012_M"}, "did you mean TMI201"),
        ({"table": "own", "own_table": [[25, 0.1], [27, 0.1]]}, "from age 25 to 27"),
        ({"returns": [[0.05]]}, "i_actual"),
        ({"returns": [[0.05], [None], [0.05]]}, "blank"),
        ({"years": 2000}, "years .* is 2000"),
    ],
)
def test_bad_inputs_are_refused_and_the_old_report_is_kept(tmp_path, inputs, message):
    (tmp_path / "r.xlsx").write_bytes(b"old")
    with pytest.raises(PensionError, match=message):
        write_report(filled("spreading", tmp_path, **inputs), tmp_path / "r.xlsx")
    assert (tmp_path / "r.xlsx").read_bytes() == b"old"


@pytest.mark.parametrize(
    ("name", "target", "message"),
    [
        ("i_l", "Ringkasan!#REF!", "has lost its input i_l"),
        ("xlpension_format", "99", "newer xlpension"),
        ("xlpension_template", '"unheard-of"', "newer xlpension"),
    ],
)
def test_a_workbook_whose_names_have_changed(tmp_path, name, target, message):
    workbook = filled("spreading", tmp_path, lambda book: setattr(book.defined_names[name], "value", target))
    with pytest.raises(PensionError, match=message):
        write_report(workbook)


def test_rows_below_an_input_table_are_not_dropped(tmp_path):
    workbook = filled(
        "spreading", tmp_path, lambda b: setattr(named_cells(b, "returns")[-1][0].offset(1), "value", 0.1)
    )
    with pytest.raises(PensionError, match="lies below the range returns"):
        write_report(workbook)


@pytest.mark.parametrize("content", [b"", b"age,q\n", SPREADING.read_bytes()[:5000]], ids=["empty", "csv", "cut"])
def test_a_file_that_is_no_workbook(tmp_path, content):
    (tmp_path / "w.xlsm").write_bytes(content)
    with pytest.raises(PensionError, match="not a workbook"):
        write_report(tmp_path / "w.xlsm")


def test_a_workbook_that_is_no_template(tmp_path):
    Workbook().save(tmp_path / "w.xlsx")
    with pytest.raises(PensionError, match="not made from an xlpension template"):
        write_report(tmp_path / "w.xlsx")


def test_the_report_never_replaces_the_workbook(tmp_path):
    workbook = filled("spreading", tmp_path).rename(tmp_path / "w.xlsx")
    with pytest.raises(PensionError, match="the workbook itself"):
        write_report(workbook, tmp_path / "." / "w.xlsx")


def test_the_report_replaces_no_workbook_but_an_earlier_report(tmp_path):
    Workbook().save(tmp_path / "staff.xlsx")
    for theirs in (tmp_path / "staff.xlsx", copy_template("blank", tmp_path, portable=True)):
        before = theirs.read_bytes()
        with pytest.raises(PensionError, match="not a report"):
            write_report(SPREADING, theirs)
        assert theirs.read_bytes() == before
    write_report(SPREADING, tmp_path / "r.xlsx")
    assert (
        report_row(
            write_report(SPREADING, tmp_path / "r.xlsx", {"m": 9, "lang": "en"}), "Summary", "Spread period, years"
        )[0]
        == 9
    )


@pytest.mark.parametrize("locked_by", ["Windows", "LibreOffice"])
def test_a_locked_report_is_said_so_and_kept(tmp_path, monkeypatch, locked_by):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    (tmp_path / "r.xlsx").write_bytes(b"old")
    if locked_by == "Windows":
        monkeypatch.setattr(Path, "replace", refuse)
    else:
        (tmp_path / ".~lock.r.xlsx#").touch()
    before = sorted(path.name for path in tmp_path.iterdir())
    with pytest.raises(PensionError, match="open in another program"):
        write_report(SPREADING, tmp_path / "r.xlsx")
    assert sorted(path.name for path in tmp_path.iterdir()) == before
    assert (tmp_path / "r.xlsx").read_bytes() == b"old"


def test_a_report_that_was_typed_in_is_kept_and_the_button_takes_another_name(tmp_path):
    workbook = copy_template("spreading", tmp_path)
    report = write_report(workbook)
    typed_in = load_workbook(report)
    typed_in.active["Z2"] = "Periksa lagi"
    typed_in.save(report)
    before = report.read_bytes()
    with pytest.raises(PensionError, match="has been edited"):
        write_report(workbook)
    for _ in range(2):
        assert report_on_copy(str(workbook), str(workbook)) == str(tmp_path / "spreading-report-2.xlsx")
    assert report.read_bytes() == before


@pytest.mark.parametrize(("saved_by", "is_replaced"), [(None, True), ("Aktuaris", False)])
def test_an_earlier_releases_report_is_replaced_unless_someone_saved_it(saved_by, is_replaced, tmp_path):
    earlier = Workbook()
    earlier.properties.creator, earlier.properties.lastModifiedBy = "xlpension", saved_by
    earlier.save(tmp_path / "r.xlsx")
    assert (why_it_must_stay(tmp_path / "r.xlsx") == "") is is_replaced
