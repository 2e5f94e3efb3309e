"""The list as a whole: repeated people, rows of another shape, and the counts and sums that the file itself states."""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from xlpension.actuarial.arrays import Floats, Mask, Objects
from xlpension.inputs.census.findings import Remark
from xlpension.inputs.census.members.people import People
from xlpension.inputs.census.reading.result import Reading, Stated
from xlpension.inputs.census.sentences import about_list, about_rows
from xlpension.inputs.census.tables.cells import amounts
from xlpension.inputs.names import as_text, squeezed
from xlpension.notices import ERROR, NOTE, WARNING


def check_shape(reading: Reading, people: People) -> Iterator[Remark]:
    yield from _repeats(reading, people)
    yield from _widths(reading)
    yield from _numbering(reading)
    for stated in reading.stated:
        yield from (_count if stated.what == "count" else _sum)(reading, people, stated)


def _repeats(reading: Reading, people: People) -> Iterator[Remark]:
    records, staying, place, lost = people.records, people.standing.staying, reading.place_of("id"), reading.lost_ids
    yield Remark(NOTE, about_list.NO_ID) if place is None else Remark(WARNING, about_list.NO_ID, place, people.nameless)
    if count := int((lost & staying).sum()):
        yield Remark(WARNING, about_list.lost_digits(count), place)
    # IDs that have lost their ends look alike, so those repeat only if name and birth do.
    same_id = _repeated(staying & ~lost, records.id) | _repeated(
        staying & lost, records.id, records.name, records.birth_date
    )
    yield Remark(ERROR, about_list.REPEATED, place, same_id)

    if (name_in := reading.place_of("name")) is not None:
        named = staying & (records.name != "")
        # Tidying every name would be slow, so it is done for those who share both dates, or the name as written.
        alike = _repeated(named, records.birth_date, people.hired)
        alike |= _repeated(named, records.birth_date, reading.table.cells(name_in).codes)
        same_person = np.zeros_like(alike)
        for tidied in (squeezed, _without_titles):
            names = records.name.copy()
            names[alike] = list(map(tidied, names[alike]))
            same_person |= _repeated(alike, records.birth_date, names)
    else:
        unknown = people.nameless & np.isnan(records.count)
        same_person = _repeated(unknown, records.birth_date, people.hired, records.sex, records.salary)
    yield Remark(WARNING, about_list.SAME_PERSON, name_in, same_person & ~same_id)


def _without_titles(name: str) -> str:
    """Ir. Budi Santoso, S.E. is BUDI SANTOSO."""
    return squeezed(re.sub(r",.*|\S*\.\S*", "", name)) or name


def _repeated(among: Mask, *columns: Floats | Objects | NDArray[np.int32]) -> Mask:
    import pandas as pd

    repeated = np.zeros(len(among), bool)
    if among.any():
        keys = pd.DataFrame({key: pd.Series(column[among], dtype=column.dtype) for key, column in enumerate(columns)})
        repeated[among] = keys.duplicated(keep=False)
    return repeated


def _widths(reading: Reading) -> Iterator[Remark]:
    """Of the rows of a text file."""
    grid, heading_row, rows, _ = reading.table.parts[0]
    if grid.widths is None:
        return
    width, widths = max(grid.widths[max(heading_row - 1, 0) : heading_row + 1]), grid.widths[rows]
    wide = widths > width
    for person in np.flatnonzero(wide).tolist():
        wide[person] = any(map(as_text, grid.row(rows[person])[width:]))
    yield Remark(ERROR, about_rows.TOO_WIDE, None, wide)
    # Some programs leave off the empty fields at the end of a row, and then no row ends in one.
    if (widths < width).any() and ((widths == width) & (grid.columns[width - 1][rows] == "")).any():
        yield Remark(WARNING, about_rows.TOO_SHORT, None, widths < width)


def _numbering(reading: Reading) -> Iterator[Remark]:
    """It may start again under a caption, or on another sheet."""
    table, place = reading.table, reading.numbered_in
    if place is None or len(table) < 3:
        return
    numbers = amounts(table.cells(place), None)
    steps = np.diff(numbers, prepend=0)
    if np.mean(steps == 1) > 0.5:
        is_odd = (steps > 1) | ((numbers == 1) & (steps < 1))
        restarts = [aside.above for aside in table.asides if aside.above < len(table)]
        is_odd[[person for person in restarts if numbers[person] == 1]] = False
        yield Remark(WARNING, about_rows.NUMBER_SKIPPED, place, is_odd, "listed")


def _possible_totals(reading: Reading, stated: Stated, values: Floats) -> Floats:
    """Of everyone, or of those between the figure and any other text, above it or below."""
    running = np.append(0, np.cumsum(np.nan_to_num(values)))
    others = [0, *(aside.above for aside in reading.table.asides), *reading.table.breaks]
    return np.append(np.abs(running[stated.above] - running[others]), running[-1])


def _count(reading: Reading, people: People, stated: Stated) -> Iterator[Remark]:
    everyone, active = np.ones(len(reading.table)), people.standing.active
    kinds = (everyone, everyone * active, everyone * (active & ~people.standing.on_contract))
    if not any(stated.figure in _possible_totals(reading, stated, kind) for kind in kinds):
        yield Remark(WARNING, about_rows.unlike_the_count(stated.figure, len(everyone)), spot=stated.spot)


def _sum(reading: Reading, people: People, stated: Stated) -> Iterator[Remark]:
    uses = [use for use in reading.uses if use.place == stated.place] or reading.uses_for("salary", "allowance")
    columns = [use.values / use.scale for use in uses if use.values is not None]
    if stated.place is None:
        columns += [people.wage, people.wage * people.standing.active]
    totals = [_possible_totals(reading, stated, column) for column in columns]
    if stated.figure > 0 and not any(np.isclose(each, stated.figure, rtol=1e-5).any() for each in totals):
        of_those_above = np.nansum(columns[0][: stated.above or None])
        yield Remark(WARNING, about_rows.unlike_the_total(of_those_above), stated.place, spot=stated.spot)
