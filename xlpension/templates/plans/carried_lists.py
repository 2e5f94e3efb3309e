"""A staff list in next year's workbook: as last year's list, and as a start for the new one."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple, cast

import numpy as np

from xlpension.description.blocks import DAY, PLAIN, RUPIAH, TEXT, InputTable
from xlpension.description.contents import CellRows, Scalar
from xlpension.errors import PensionError
from xlpension.inputs.census.answers import AMOUNTS
from xlpension.inputs.census.clean import cleaned
from xlpension.inputs.census.grid.cells import Source
from xlpension.inputs.census.grid.sources import read_source
from xlpension.inputs.census.options import CensusOptions, is_a_date
from xlpension.inputs.census.reader import Census, read_census
from xlpension.inputs.census.tables.sheets import find_table
from xlpension.inputs.dates import serial_of
from xlpension.inputs.names import column_index, squeezed
from xlpension.inputs.numbers import is_blank
from xlpension.inputs.sheet_xml import NEVER_CALCULATED
from xlpension.templates.plans.staff_lists import FIRST_CELL, list_table

# A longer list makes a workbook too slow to edit.
MOST_CARRIED = 20_000
_HEADINGS = {
    "id": "NIK",
    "name": "Nama",
    "sex": "Jenis Kelamin",
    "birth_date": "Tgl Lahir",
    "entry_date": "Tgl Masuk",
    "salary": "Gaji",
    "status": "Status",
    "pension": "Manfaat Pensiun",
    "retire": "Usia Pensiun",
    "contributions": "Akumulasi Iuran",
    "dplk": "Saldo DPLK",
    "past_pay": "Akumulasi Gaji",
    "count": "Bobot",
    "leaving_date": "Tgl Keluar",
    "contract_start": "Mulai Kontrak",
    "contract_end": "Akhir Kontrak",
    "group": "Kelompok",
    "entity": "Entitas",
}
_WORDS = {
    "sex": {"M": "Laki-laki", "F": "Perempuan"},
    "status": {
        "active": "Aktif",
        "contract": "PKWT",
        "deferred": "Ditunda",
        "pensioner": "Pensiunan",
        "disability pensioner": "Pensiun cacat",
        "spouse": "Janda/duda",
    },
}


class Carried(NamedTuple):
    """`rows` begin with the heading. `shapes` are the columns' number formats."""

    rows: CellRows
    shapes: Sequence[str]

    def table(self, name: str) -> InputTable:
        return list_table(name, self.rows, self.shapes)


def _shape_of(field: str) -> str:
    if is_a_date(field):
        return DAY
    if field in AMOUNTS:
        return RUPIAH
    return TEXT if field in ("id", "name", "group", "entity") else PLAIN


def as_valued(census: Census, dates_as_text: bool, answered: Sequence[str] = ()) -> Carried:
    """Those who were valued, under plain headings. A date in text is safe from any later `date_order`. A heading that
    has been `answered` was another column's, so it is not used."""
    columns: dict[str, list[Scalar]] = {}
    for field, column in cleaned(census).items():
        is_known = {"id": census.ids_are_sound, "name": any(census.members.name)}.get(field, field in _HEADINGS)
        if is_known:
            cells = [_WORDS.get(field, {}).get(cell, cell) for cell in column[:MOST_CARRIED].tolist()]
            columns[field] = [str(cell) if dates_as_text and isinstance(cell, date) else _plain(cell) for cell in cells]
    taken = set(map(squeezed, answered))
    spellings = ((_HEADINGS[field], field, f"{_HEADINGS[field]} Karyawan") for field in columns)
    heading: list[Scalar] = [next((each for each in own if squeezed(each) not in taken), own[0]) for own in spellings]
    rows = [list(row) for row in zip(*columns.values(), strict=True)] if len(census) <= MOST_CARRIED else []
    shapes = [TEXT if dates_as_text and _shape_of(field) == DAY else _shape_of(field) for field in columns]
    return Carried([heading, *rows], shapes)


def _plain(cell: object) -> Scalar:
    if isinstance(cell, date):
        return serial_of(cell)
    return None if is_blank(cell) or cell != cell or cell == NEVER_CALCULATED else cast("Scalar", cell)


def as_pasted(source: Source, census: Census, options: CensusOptions, dates: tuple[date, date]) -> Carried | None:
    """The user's own cells, if in their new place they read the same at the first date, and can be valued at the
    second."""
    if census.listed > MOST_CARRIED:
        return None
    table = find_table(source, replace(options, first_cell=None))
    grid = table.parts[0].grid
    columns = grid.columns
    if len(table.parts) > 1:
        columns = [np.append(np.array([table.title(place)], object), table.column(place)) for place in table.places]
    rows = [list(map(_plain, row)) for row in zip(*columns, strict=True)]
    while all(cell is None for cell in rows[-1]):
        rows.pop()
    try:
        in_place, reading = read_source(rows, census.name), replace(options, first_cell=FIRST_CELL)
        again, later = (read_census(in_place, reading, day) for day in dates)
    except PensionError:
        return None
    if later.refusal(options.exclude_errors) or not _are_alike(census, again):
        return None
    fields = {column_index(each.column) - grid.left: each.field for each in census.columns}
    has_dates = [any(isinstance(cell, date) for cell in column) for column in columns]
    return Carried(rows, [DAY if dated else _shape_of(fields.get(place, "")) for place, dated in enumerate(has_dates)])


def _are_alike(one: Census, other: Census) -> bool:
    """Without IDs, those are the rows' numbers, which may have moved."""
    first, second = cleaned(one), cleaned(other)
    fields = [field for field in first if field != "id" or one.ids_are_sound]
    return first.keys() == second.keys() and all(
        np.array_equal(first[field].astype(str), second[field].astype(str)) for field in fields
    )
