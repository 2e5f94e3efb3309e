"""The main job: from a saved workbook to a report."""

from collections.abc import Callable, Mapping
from pathlib import Path

from xlpension.description.blocks import Table
from xlpension.description.stamp import TEMPLATE_NAME
from xlpension.errors import BadFile
from xlpension.inputs.files import COMPOUND_FILE_START, read_file
from xlpension.inputs.xlsx import Xlsx
from xlpension.language import tr
from xlpension.render.csv_file import csv_parts
from xlpension.render.files import is_same_file, require_writable, write_together
from xlpension.render.layout import Layout
from xlpension.render.page import Page
from xlpension.render.parts import AUTHOR
from xlpension.render.report.added_pages import added_page
from xlpension.render.report.charts import HIDDEN_SHEET
from xlpension.render.report.contents import CONTENTS, contents_page
from xlpension.render.report.long_tables import csv_path, earlier_csvs
from xlpension.render.report.seal import is_untouched
from xlpension.render.report.xlsx_file import report_file
from xlpension.render.reported import Reported, refuse_errors, reported
from xlpension.saved.workbook import SavedWorkbook


def report_path(workbook: Path, suffix: str = ".xlsx") -> Path:
    return workbook.with_name(f"{workbook.stem}-report{suffix}")


def write_report(
    workbook: Path,
    out: Path | None = None,
    overrides: Mapping[str, object] | None = None,
    shown_as: str | None = None,
    tell: Callable[[str], None] = lambda _: None,
    style: Path | None = None,
) -> Path:
    """`shown_as` is the user's name for the workbook, when `workbook` is a temporary copy of it.
    `tell` gets each line that the user should see without opening the report. An `out` that ends in .docx is a
    Word document, which takes the styles, header and footer of the Word file `style`."""
    saved, overrides = SavedWorkbook(workbook, shown_as), overrides or {}
    out = out or report_path(workbook)
    lists = [file for file in overrides.values() if isinstance(file, Path)]
    _require_no_input(out, workbook, lists)
    if out.suffix.lower() == ".docx":
        from xlpension.render.document.writing import write_document

        write_document(saved, out, overrides, style, tell)
    elif style:
        raise BadFile(tr("--style is for a Word report; give --out a name that ends in .docx."))
    else:
        _write_workbook(saved, out, overrides, lists, tell)
    return out


def _write_workbook(
    saved: SavedWorkbook, out: Path, overrides: Mapping[str, object], lists: list[Path], tell: Callable[[str], None]
) -> None:
    _require_fit_target(out)
    report = reported(saved, overrides)
    values, notices = report.values, report.notices
    sourced = [block for block in values.book.blocks() if isinstance(block, Table) and block.source]
    csv_paths = {table.name: csv_path(out, table, lists) for table in sourced}
    csv_names = {name: path.name for name, path in csv_paths.items()}
    layout = Layout(values, values.language, report.record.in_short, csv_names, notices)
    refuse_errors(layout)
    long_tables = {csv_paths[name]: csv_parts(columns, "utf-8-sig") for name, columns in layout.overflow.items()}
    stale = [path for table in sourced for path in earlier_csvs(out, table, lists) if path not in long_tables]
    write_together({out: [report_file(layout, _pages(layout, report))], **long_tables})
    for notice in notices:
        tell(str(notice))
    for path in long_tables:
        tell(tr("note: a table too long for a sheet is in {path}.", path=path))
    for path in stale:
        path.unlink()
        tell(tr("note: {path} belonged to the report that this one replaces, and was removed.", path=path))


def _require_no_input(out: Path, workbook: Path, lists: list[Path]) -> None:
    if is_same_file(out, workbook):
        raise BadFile(tr("{out} is the workbook itself; name another file for the report.", out=out))
    if any(is_same_file(out, file) for file in lists):
        raise BadFile(tr("{out} is the census itself; name another file for the report.", out=out))


def _require_fit_target(out: Path) -> None:
    """Before the valuation, which may take minutes."""
    if out.suffix.lower() != ".xlsx":
        raise BadFile(
            tr("The report cannot be called {out}; its name must end in .xlsx or .docx.", out=out.name or out)
        )
    require_writable(out)
    if refusal := why_it_must_stay(out):
        raise BadFile(refusal)


def why_it_must_stay(path: Path) -> str:
    """Empty if a report may take that file's place."""
    no_report = tr("{out} is a workbook, but not a report, and was left as it is; name another file.", out=path)
    try:
        content = read_file(path)
        if content.startswith(COMPOUND_FILE_START):
            return no_report
        workbook = Xlsx(content, path.name)
    except BadFile:
        return ""
    if workbook.author() != AUTHOR or TEMPLATE_NAME in workbook.defined_names():
        return no_report
    edited = tr("{out} has been edited, or is no report, and was left as it is; name another file.", out=path)
    return "" if is_untouched(content) else edited


def _pages(layout: Layout, report: Reported) -> list[Page]:
    added: list[Page] = []
    taken = [page.name for page in layout.pages] + [layout.text(CONTENTS.name), HIDDEN_SHEET]
    for sheet in report.added_sheets:
        added.append(added_page(sheet, [*taken, *(page.name for page in added)]))
    first, *others = layout.pages
    return [first, contents_page(layout, [page.name for page in added], report.record), *others, *added]
