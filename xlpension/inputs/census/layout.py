"""Choosing the sheet of a census, its heading, and the columns that the user has named."""

import re
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import numpy as np

from xlpension.errors import BadFile, BadValue, UnknownName
from xlpension.inputs.census.grid.cells import Grid, Source
from xlpension.inputs.census.listing import Listing
from xlpension.inputs.census.options import FIELDS, FIELDS_THAT_ADD, CensusOptions
from xlpension.inputs.census.samples import without_leftover_columns, without_leftover_rows
from xlpension.inputs.census.sentences import about_list, about_rows
from xlpension.inputs.census.tables.headings import HEADER_DEPTH, Heading, find_heading
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.dates import date_of
from xlpension.inputs.names import as_text, column_index, column_letters, did_you_mean, squeezed
from xlpension.inputs.numbers import shown
from xlpension.language import tr
from xlpension.notices import NOTE, WARNING, quoted

# Enough of these make a sheet a list of people, and not a page of notes or totals.
_OF_A_LIST = 3


class _Headed(NamedTuple):
    grid: Grid
    heading: Heading


def find_layout(source: Source, options: CensusOptions, as_at: date | None) -> Listing:
    named = _named_columns(options.columns or "")
    grid, heading = _the_list(source, options.sheet, named)
    # A link to an empty cell gives 0.
    if source.is_bare_range and options.first_cell and options.first_cell != "0":
        grid = _starting_at(grid, options.first_cell)
    grid, leftovers = without_leftover_columns(grid)
    grid, leftover_rows = without_leftover_rows(grid)
    if leftovers or leftover_rows:
        heading = _heading(grid, named)
    chosen = {field: _places(grid, heading, field, text) for field, text in named.items()}
    listing = Listing(grid, heading, chosen, options, as_at)
    summed = [place for field in ("salary", "allowance") for place in listing.chosen.get(field, [])]
    if len(summed) > len(set(summed)):
        raise BadValue(tr("columns gives one column as both salary and allowance, which counts it twice."))
    _check_surroundings(listing, [other for other in source.grids if other.sheet != grid.sheet])
    if grid.guessed_encoding:
        listing.of_list(WARNING, None, about_list.NOT_UNICODE)
    if grid.strays:
        listing.of_list(WARNING, None, about_list.strays(grid.strays))
    if numbers := [grid.row_number(row) for row in leftover_rows]:
        listing.of_list(WARNING, None, about_rows.sample_rows(len(numbers), numbers[0], numbers[-1]))
    for place in leftovers:
        listing.of_list(WARNING, place, about_rows.SAMPLE_COLUMN)
    return listing


def _check_surroundings(listing: Listing, other_sheets: list[Grid]) -> None:
    """What the file says around the list."""
    of_people = [grid.sheet for grid in other_sheets if _heading(grid, {}).score >= 2]
    if of_people:
        level = NOTE if listing.options.sheet else WARNING
        listing.of_list(level, None, about_list.other_sheets(quoted(", ".join(of_people))))
    dated = re.findall(
        r"\b(?:per|periode|bulan|as [oa][ft]|tahun)\b[\w :/.-]{0,20}?\b(20\d\d)\b", listing.preamble.lower()
    )
    if dated and listing.is_dated and max(map(int, dated)) < date_of(listing.today - 92).year:
        listing.of_list(WARNING, None, about_list.ANOTHER_YEARS_LIST)
    looks = listing.grid.looks
    struck = [row for (look, _), rows in looks.styled.items() if look.kind == "struck" for row in rows]
    for rows, sentence in (looks.hidden_rows, about_rows.HIDDEN), (struck, about_rows.STRUCK):
        listing.flag(WARNING, np.isin(np.arange(len(listing.grid)) + listing.grid.top, rows), None, sentence)


def _the_list(source: Source, sheet: str | None, named: dict[str, str]) -> _Headed:
    grids = source.grids
    # A workbook's own list lies where its name says.
    if sheet is not None and source.checksum and any(grid.sheet for grid in grids):
        names = [grid.sheet for grid in grids]
        grids = [grid for grid in grids if squeezed(grid.sheet) == squeezed(sheet)]
        if not grids:
            raise UnknownName(
                tr(
                    "{source} has no sheet {sheet}{ending}",
                    source=source.name,
                    sheet=shown(sheet),
                    ending=did_you_mean(sheet, names),
                )
            )
    headed = [_Headed(grid, _heading(grid, named)) for grid in grids]
    lists = [each for each in headed if each.heading.score >= _OF_A_LIST]
    lists = [each for each in lists if Meaning.BIRTH_DATE in each.heading.meanings] or lists
    if len(lists) > 1:
        names = [each.grid.sheet for each in lists]
        raise BadFile(
            tr(
                "{source} has a list on each of {listed}; name one in the setting sheet.",
                source=source.name,
                listed=", ".join(names),
            )
        )
    best = max(lists or headed, key=lambda each: each.heading.score, default=None)
    if best is None or not best.heading.titles:
        raise BadFile(
            tr(
                "{source} has no heading such as Nama, Tgl Lahir, TMT and Gaji in its first {header_depth} "
                "rows; add one, or name the headings in the setting columns.",
                source=source.name,
                header_depth=HEADER_DEPTH,
            )
        )
    return best


def _starting_at(grid: Grid, address: str) -> Grid:
    cell = re.fullmatch(r"\$?([A-Z]{1,3})\$?([1-9]\d*)", address.upper())
    if cell is None:
        raise BadValue(tr("first_cell is {address}, but it must be an address such as B5.", address=shown(address)))
    return replace(grid, top=int(cell[2]) - 1, left=column_index(cell[1]))


def _named_columns(text: str) -> dict[str, str]:
    pairs = [part.partition("=") for part in text.split(";") if part.strip(" -")]
    named: dict[str, str] = {}
    for name, equals, title in pairs:
        field = name.strip().lower()
        if field not in FIELDS or not equals:
            raise UnknownName(
                tr(
                    "columns names {field}, but it must be FIELD=COLUMN, for one of {listed}.",
                    field=shown(field),
                    listed=", ".join(FIELDS),
                )
            )
        if field in named:
            raise BadValue(tr("columns gives {field} twice; to add columns, write {field}=F+G.", field=field))
        named[field] = title.strip()
    return named


def _heading(grid: Grid, named: dict[str, str]) -> Heading:
    rows = [grid.row(index) for index in range(min(len(grid), HEADER_DEPTH))]
    heading = find_heading(rows)
    titles = {squeezed(part) for title in named.values() for part in title.split("+") if len(part) > 2}
    for index, row in enumerate(rows if heading.score < 2 else []):
        if titles & set(map(squeezed, row)):
            return Heading.of_one_row(index, list(map(as_text, row)))
    return heading


def _places(grid: Grid, heading: Heading, field: str, text: str) -> list[int]:
    letters = [column_letters(grid.left + place) for place in range(len(heading.titles))]

    def matches(title: str, *namings: list[str]) -> list[int]:
        """By the first way of naming the columns under which any has that name."""
        for names in namings:
            if found := [place for place, name in enumerate(names) if name and squeezed(name) == squeezed(title)]:
                return found
        return []

    places = []
    is_one_heading = matches(text, heading.titles, heading.last_lines)
    for title in [text] if is_one_heading else filter(None, text.split("+")):
        found = matches(title, heading.titles, heading.last_lines, letters)
        if not found:
            ending = did_you_mean(title, heading.titles)
            raise UnknownName(
                tr(
                    "columns gives {field} as {title}, which heads no column{ending}",
                    field=field,
                    title=shown(title.strip()),
                    ending=ending,
                )
            )
        if len(found) > 1:
            both = f" {tr('and')} ".join(letters[place] for place in found)
            raise BadValue(
                tr(
                    "columns gives {field} as {title}, which heads {both}; give the letter of one.",
                    field=field,
                    title=shown(title),
                    both=both,
                )
            )
        places += found
    if len(places) > len(set(places)):
        raise BadValue(
            tr("columns gives {field} as {text}, which counts one column twice.", field=field, text=shown(text))
        )
    if len(places) > 1 and field not in FIELDS_THAT_ADD:
        raise BadValue(
            tr(
                "columns gives {field} as {text}, but only {listed} take several.",
                field=field,
                text=shown(text),
                listed=", ".join(FIELDS_THAT_ADD),
            )
        )
    return places
