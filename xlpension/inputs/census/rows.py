"""Telling members from totals, headings and signatures. Every row that is left out gets a finding."""

import re
from itertools import pairwise

import numpy as np

from xlpension.actuarial.arrays import Floats, Indices, Mask
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.options import FUND
from xlpension.inputs.census.sentences import about_contracts, about_rows, about_unused
from xlpension.inputs.census.status_words import CONTRACT_WORDS, LEFT_WORDS, RETIRED_WORDS
from xlpension.inputs.census.tables.headings import fields_named
from xlpension.inputs.names import as_text
from xlpension.notices import ERROR, NOTE, WARNING

_TOTAL = re.compile(r"(sub|grand)?[ -]?(total|jumlah|jml)\b|j u m l a h|t o t a l")
_AVERAGE = re.compile(r"(rata-rata|average)\b")
_CLOSING = re.compile(
    r"(mengetahui|menyetujui|di(setujui|buat|periksa|susun)|catatan|keterangan|prepared|approved|notes?)\b"
)
_AROUND_A_CAPTION = re.compile(
    r"\b(daftar|karyawan|pegawai|pekerja|yang|sudah|telah|tahun|employees?|staff|dunia|[ivx]+)\b"
)


class RowKinds:
    """For each row, `dated` says that a date can be read, `facts` counts the readable dates, amounts and sex,
    and `labels` counts the ID and name."""

    def __init__(self, listing: Listing, dated: Mask, facts: Indices, labels: Indices) -> None:
        self._listing = listing
        self.members = dated & (facts >= 2) & listing.below_heading
        self._totals: list[int] = []
        self._captions: dict[int, str] = {}
        last = int(np.flatnonzero(self.members)[-1]) if self.members.any() else len(listing.grid)
        closing = False
        for row in np.flatnonzero(listing.below_heading & ~self.members).tolist():
            cells = [text.lower() for cell in listing.grid.row(row) if (text := as_text(cell).strip("\x1a"))]
            if not cells:
                continue
            closing = closing or (row > last and any(map(_CLOSING.match, cells)))
            if _numbers_the_columns(cells) or fields_named(cells) >= 3:
                self._leave_out(NOTE, row, about_rows.HEADING_ROW)
            elif not dated[row] and any(_TOTAL.match(cell) or _AVERAGE.match(cell) for cell in cells):
                if any(map(_TOTAL.match, cells)):
                    self._totals.append(row)
                self._leave_out(NOTE, row, about_rows.TOTAL_ROW)
            elif closing:
                self._leave_out(NOTE, row, about_rows.CLOSING_ROW)
            elif facts[row] + labels[row] >= 2 or (len(cells) >= 4 and row < last):
                self.members[row] = True
            else:
                self._captions[row] = " ".join(cells)
                self._leave_out(WARNING, row, about_rows.OTHER_ROW)
        self._check_widths()

    def check_captions(self, active: Mask) -> None:
        """A caption such as "Karyawan keluar" speaks for the rows under it, down to the next caption."""
        starts = [*self._captions, len(active)]
        for start, end in pairwise(starts):
            caption = self._captions[start]
            rest, mentions = re.subn(f"{LEFT_WORDS.pattern}|{RETIRED_WORDS.pattern}", "", caption)
            if mentions and not re.search("[a-z]{2}", _AROUND_A_CAPTION.sub("", rest)):
                level, sentence = ERROR, about_rows.under_caption(self._listing.grid.row_number(start))
            elif mentions:  # such as a department called Barang Keluar
                level, sentence = WARNING, about_unused.SEEMS_GONE
            elif CONTRACT_WORDS.search(caption):
                level, sentence = WARNING, about_contracts.seems_so(self._listing.options.purpose == FUND)
            else:
                continue
            rows = np.arange(len(active))
            self._listing.flag(level, active & (rows > start) & (rows < end), None, sentence)

    def check_totals(self, place: int, amounts: Floats) -> None:
        """A total is that of the members above it, back to the top, to a caption or to any earlier total."""
        if not self._totals:
            return
        running = np.cumsum(np.where(self.members, np.nan_to_num(amounts), 0))
        before = running[[0, *self._totals, *self._captions]]
        for row in self._totals:
            sums = np.append(running[row] - before, running[-1])
            if amounts[row] > 0 and not np.isclose(sums, amounts[row], rtol=1e-5).any():
                self._listing.at_rows(WARNING, np.array([row]), place, about_rows.unlike_the_total(running[row]))

    def _leave_out(self, level: str, row: int, sentence: str) -> None:
        self._listing.at_rows(level, np.array([row]), None, sentence)

    def _check_widths(self) -> None:
        grid, first = self._listing.grid, self._listing.heading.row + 1
        if grid.widths is not None:
            width = max(grid.widths[max(first - 2, 0) : first])
            wide = self.members & (grid.widths > width)
            for row in np.flatnonzero(wide).tolist():
                wide[row] = any(map(as_text, grid.row(row)[width:]))
            self._listing.flag(ERROR, wide, None, about_rows.TOO_WIDE)


def _numbers_the_columns(cells: list[str]) -> bool:
    """1, 2, 3 and so on. Excel reads (1) as -1."""
    return len(cells) > 2 and [cell.strip("()[]-. ") for cell in cells] == [str(k + 1) for k in range(len(cells))]
