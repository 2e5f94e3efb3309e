"""From a saved workbook to a Word report."""

from collections.abc import Callable, Mapping
from pathlib import Path

from xlpension.errors import BadFile
from xlpension.inputs.files import read_file
from xlpension.language import marked, tr
from xlpension.render.document.docx_file import document_file
from xlpension.render.document.seal import is_sealed
from xlpension.render.document.stationery import stationery
from xlpension.render.files import is_same_file, require_writable, write_atomically
from xlpension.render.layout import Layout
from xlpension.render.reported import refuse_errors, reported
from xlpension.saved.workbook import SavedWorkbook
from xlpension.templates.documents import outline_of


def may_be_replaced(path: Path) -> bool:
    return not path.is_file() or is_sealed(read_file(path))


def write_document(
    saved: SavedWorkbook, out: Path, overrides: Mapping[str, object], style: Path | None, tell: Callable[[str], None]
) -> None:
    outline = outline_of(saved.book.name)
    if style and is_same_file(out, style):
        raise BadFile(tr("{out} is the file of styles itself; name another file for the report.", out=out))
    require_writable(out)
    if not may_be_replaced(out):
        message = marked("{out} has been edited, or is no report, and was left as it is; name another file.")
        raise BadFile(tr(message, out=out))
    if style:
        # Before the valuation, which may take minutes.
        stationery(style, "en", "")
    report = reported(saved, overrides)
    refuse_errors(Layout(report.values, report.values.language))
    write_atomically(out, document_file(outline(report.values), report, style))
    for notice in report.notices:
        tell(str(notice))
