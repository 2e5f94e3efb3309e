"""A grid as a Word table, with a heading that repeats on each page."""

from collections.abc import Sequence
from html import escape
from itertools import groupby
from typing import NamedTuple

from docx.document import Document
from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml

from xlpension.render.document.grids import Grid
from xlpension.render.document.stationery import text_width
from xlpension.render.user_text import legal_text

# Twentieths of a point, for a digit of a table's text in any usual font.
_A_CHARACTER = 96
# A table of so many rows is not cut by the end of a page.
_KEPT_WHOLE = 16


class _Cell(NamedTuple):
    text: str
    style: str
    width: int
    span: int = 1


def characters_across(document: Document) -> float:
    return float(text_width(document).twips) / _A_CHARACTER


def add_table(document: Document, grid: Grid, keep_with_next: bool) -> None:
    """Written as XML, since python-docx takes minutes over a few thousand cells."""
    columns, full_width = grid.columns, text_width(document).twips
    widths = [int(share * full_width) for share in grid.shares(characters_across(document))]
    text, figure, table = (document.styles[name].style_id for name in ("Table Text", "Table Figure", "Report Table"))
    is_folded = [column.heading for column in columns].count(columns[0].heading) > 1
    styles = [text if column.is_text or (column is columns[0] and not is_folded) else figure for column in columns]

    def cells(texts: Sequence[str]) -> list[_Cell]:
        return list(map(_Cell, texts, styles, widths))

    headings = [cells([column.heading for column in columns])] if any(column.heading for column in columns) else []
    if any(column.group for column in columns):
        groups = groupby(zip(columns, widths, strict=True), lambda pair: pair[0].group)
        spans = [(group, [width for _, width in members]) for group, members in groups]
        headings.insert(0, [_Cell(group, text, sum(members), len(members)) for group, members in spans])
    rows = [*headings, *map(cells, zip(*(column.cells for column in columns), strict=True))]

    def stays_with_next(place: int) -> bool:
        if place == len(rows) - 1:
            return keep_with_next
        return len(rows) <= _KEPT_WHOLE or place < len(headings) + 2 or place >= len(rows) - 3

    written = "".join(_row(row, place < len(headings), stays_with_next(place)) for place, row in enumerate(rows))
    look = f'w:firstRow="{int(bool(headings))}" w:lastRow="{int(grid.closes)}" w:noHBand="1" w:noVBand="1"'
    flags = 0x600 | 0x20 * bool(headings) | 0x40 * grid.closes
    grid_columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    document.element.body.sectPr.addprevious(
        parse_xml(
            f'<w:tbl {nsdecls("w")}><w:tblPr><w:tblStyle w:val="{table}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/><w:tblLook w:val="{flags:04X}" {look}/></w:tblPr>'
            f"<w:tblGrid>{grid_columns}</w:tblGrid>{written}</w:tbl>"
        )
    )


def _row(cells: Sequence[_Cell], is_heading: bool, stays_with_next: bool) -> str:
    def written(cell: _Cell) -> str:
        span = f'<w:gridSpan w:val="{cell.span}"/>' * (cell.span > 1)
        layout = "<w:keepNext/>" * stays_with_next + '<w:jc w:val="center"/>' * (cell.span > 1)
        return (
            f'<w:tc><w:tcPr><w:tcW w:w="{cell.width}" w:type="dxa"/>{span}</w:tcPr>'
            f'<w:p><w:pPr><w:pStyle w:val="{cell.style}"/>{layout}</w:pPr>'
            f'<w:r><w:t xml:space="preserve">{escape(legal_text(cell.text))}</w:t></w:r></w:p></w:tc>'
        )

    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_heading}</w:trPr>{''.join(map(written, cells))}</w:tr>"
