"""What a user sees on opening a workbook."""

import pytest

from tests.support.workbooks import WORKBOOKS, filled, named_cells, opened, report_row
from xlpension.description.blocks import Choices, Input
from xlpension.description.values import Values
from xlpension.render.layout import Layout
from xlpension.render.report import write_report
from xlpension.templates import TEMPLATES, template

# What Excel's ribbon and bars, or LibreOffice's with its sidebar, leave of 1366 by 768.
WIDTH, HEIGHT = 1070, 470
EVERY = pytest.mark.parametrize("name", [name for name in TEMPLATES if name != "self-test"])


@EVERY
def test_the_inputs_and_results_fit_a_small_screen_and_there_is_one_chart(name):
    page = Layout(Values(template(name))).pages[0]
    scale = opened(WORKBOOKS / f"{name}.xlsm").worksheets[0].sheet_view.zoomScale or 100
    figures = [place for place, cell in page.cells.items() if cell.look in ("input", "result", "correct")]
    bottom, right = max(page.button.bottom, *(row for row, _ in figures)), max(column for _, column in figures)
    assert page.pixels_across(0, right) * scale / 100 <= WIDTH
    assert page.height_of(0, bottom) * 4 / 3 * scale / 100 <= HEIGHT
    assert len(page.charts) == 1


@EVERY
def test_no_list_offers_a_code(name):
    entries = [entry for entry in template(name).inputs.values() if isinstance(entry, Input)]
    lists = [entry.allows for entry in entries if isinstance(entry.allows, Choices)]
    assert [option for each in lists if not each.words for option in each.options if option.islower()] == []


@pytest.mark.parametrize("typed", ["sejak masuk", "from entry", "entry"])
def test_a_word_or_its_code_gives_the_same_report(typed, tmp_path):
    assert named_cells(opened(WORKBOOKS / "psak219.xlsm"), "attribution")[0][0].value == "24 tahun terakhir"
    report = write_report(filled("psak219", tmp_path, attribution=typed, lang="English"))
    assert report_row(report, "Summary", "Attribution")[0] == "from entry"
    by_code = Values(template("psak219"), {"attribution": "entry"})["dbo"]
    assert (
        report_row(report, "Summary", "Defined benefit obligation")[0] == by_code != Values(template("psak219"))["dbo"]
    )
