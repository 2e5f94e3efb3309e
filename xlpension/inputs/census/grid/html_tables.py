"""The tables of a web page, which is what many HR systems export under the name .xls."""

from dataclasses import replace
from html.parser import HTMLParser

from xlpension.inputs.census.grid.cells import Grid, grid_of
from xlpension.inputs.sheet_looks import Looks, Merge

_WIDEST_SPAN = 200


def html_grids(page: str) -> list[Grid]:
    """One grid, with the tables one below another, as a spreadsheet shows them: a page often repeats its heading."""
    parser = _Rows()
    parser.feed(page)
    parser.close()
    rows = [[" ".join(cell.split()) for cell in row] for row in parser.rows]
    return [replace(grid_of("", rows), looks=Looks(merges=parser.merges), has_unread_looks=True)] if rows else []


class _Rows(HTMLParser):
    """A merged cell has its text in its first place alone, as in a workbook."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.merges: list[Merge] = []
        self._in_cell: int | None = None
        # For each column that a merged cell reaches down, the number of its last row.
        self._covered_to: dict[int, int] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self._covered_to.clear()
        elif tag == "tr":
            self.rows.append([])
            self._in_cell = None
        elif tag in ("td", "th"):
            self._start_cell(dict(attrs))
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._in_cell = None

    def handle_data(self, data: str) -> None:
        if self._in_cell is not None:
            self.rows[-1][self._in_cell] += data

    def _start_cell(self, attributes: dict[str, str | None]) -> None:
        if not self.rows:
            self.rows.append([])
        row, number = self.rows[-1], len(self.rows)
        while self._covered_to.get(len(row), 0) >= number:
            row.append("")
        self._in_cell = len(row)
        across, down = min(_span(attributes.get("colspan")), _WIDEST_SPAN), _span(attributes.get("rowspan"))
        if down > 1:
            self.merges.append(Merge(number - 1, len(row), number + down - 2, len(row) + across - 1))
        for _ in range(across):
            self._covered_to[len(row)] = number + down - 1
            row.append("")


def _span(text: str | None) -> int:
    return max(int(text), 1) if text and text.strip().isdecimal() else 1
