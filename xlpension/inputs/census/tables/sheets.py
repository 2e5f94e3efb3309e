"""Finding the list in a file: on one sheet, or on one for each branch."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from xlpension.errors import BadFile, BadValue, UnknownName
from xlpension.inputs.census.answers import IGNORE, Answers
from xlpension.inputs.census.findings import Remark
from xlpension.inputs.census.grid.cells import Grid, Source
from xlpension.inputs.census.options import CensusOptions
from xlpension.inputs.census.samples import without_leftover_columns, without_leftover_rows
from xlpension.inputs.census.sentences import about_list, about_rows
from xlpension.inputs.census.tables.chosen import chosen_columns
from xlpension.inputs.census.tables.headings import HEADER_DEPTH, Heading, find_heading
from xlpension.inputs.census.tables.rows import Aside, split_rows
from xlpension.inputs.census.tables.table import Part, Table
from xlpension.inputs.census.words.harmless import raises_doubt
from xlpension.inputs.census.words.meanings import Meaning
from xlpension.inputs.names import as_text, column_index, did_you_mean, squeezed
from xlpension.inputs.numbers import shown
from xlpension.language import tr
from xlpension.notices import NOTE, WARNING

# Enough of these make a sheet a list of people, and not a page of notes or totals.
_OF_A_LIST = 3


class _Headed(NamedTuple):
    grid: Grid
    heading: Heading


def find_table(source: Source, options: CensusOptions) -> Table:
    answers = options.columns or Answers()
    first, *others = _the_lists(source, options.sheet, answers)
    grid, heading = first
    # A link to an empty cell gives 0.
    if source.is_bare_range and options.first_cell and options.first_cell != "0":
        grid = _starting_at(grid, options.first_cell)
    grid, leftover_columns = without_leftover_columns(grid)
    grid, leftover_rows = without_leftover_rows(grid)
    if leftover_columns or leftover_rows:
        heading = _heading(grid, answers)
    remarks = [Remark(WARNING, about_rows.SAMPLE_COLUMN, place) for place in leftover_columns]
    if numbers := [grid.row_number(row) for row in leftover_rows]:
        remarks.append(Remark(WARNING, about_rows.sample_rows(len(numbers), numbers[0], numbers[-1])))

    chosen = chosen_columns(answers, heading, grid.left)
    parts: list[Part] = []
    asides: list[Aside] = []
    for each in (_Headed(grid, heading), *others):
        places = _same_columns(heading, each.heading) if parts else list(range(len(heading.titles)))
        if places is None:
            raise _several_lists(source, [first, *others])
        in_order = replace(each.grid, columns=[each.grid.columns[place] for place in places])
        rows, around = split_rows(in_order, heading._replace(row=each.heading.row), chosen)
        asides += [aside._replace(above=aside.above + sum(len(part.rows) for part in parts)) for aside in around]
        parts.append(Part(each.grid, each.heading.row, rows, places))
        remarks += _about_the_file(each.grid)
    unread = [each for each in source.grids if all(each.sheet != part.grid.sheet for part in parts)]
    table = Table(heading, chosen, parts, asides, unread, list(dict.fromkeys(remarks)))
    if others and not options.sheet and not _are_branches(table):
        raise _several_lists(source, [first, *others])
    return table


def is_about_people(grid: Grid) -> bool:
    return _heading(grid, Answers()).score >= 2


def _about_the_file(grid: Grid) -> Iterator[Remark]:
    if grid.guessed_encoding:
        yield Remark(WARNING, about_list.NOT_UNICODE)
    if grid.strays:
        yield Remark(WARNING, about_list.strays(grid.strays))
    if grid.has_unread_looks:
        yield Remark(NOTE, about_list.LOOKS_UNREAD)


def _the_lists(source: Source, sheet: str | None, answers: Answers) -> list[_Headed]:
    # A workbook's own list lies where its name says.
    if sheet is not None and source.checksum and any(grid.sheet for grid in source.grids):
        is_one_name = any(squeezed(grid.sheet) == squeezed(sheet) for grid in source.grids)
        grids = [_sheet_called(source, name) for name in ([sheet] if is_one_name else dict.fromkeys(sheet.split("+")))]
        lists = [_Headed(grid, _heading(grid, answers)) for grid in grids]
    else:
        headed = [_Headed(grid, _heading(grid, answers)) for grid in source.grids]
        lists = [each for each in headed if each.heading.score >= _OF_A_LIST]
        lists = [each for each in lists if Meaning.BIRTH_DATE in each.heading.meanings] or lists
        lists = lists or sorted(headed, key=lambda each: -each.heading.score)[:1]
    if not lists or not lists[0].heading.titles:
        raise BadFile(
            tr(
                "{source} has no heading such as Nama, Tgl Lahir, TMT and Gaji in its first {header_depth} "
                "rows; add one, or name the headings in the setting columns.",
                source=source.name,
                header_depth=HEADER_DEPTH,
            )
        )
    return lists


def _sheet_called(source: Source, name: str) -> Grid:
    for grid in source.grids:
        if squeezed(grid.sheet) == squeezed(name):
            return grid
    ending = did_you_mean(name, [grid.sheet for grid in source.grids])
    raise UnknownName(tr("{source} has no sheet {sheet}{ending}", source=source.name, sheet=shown(name), ending=ending))


def _same_columns(first: Heading, other: Heading) -> list[int] | None:
    """Where the other has each of the first's columns, if it has those and no more."""
    wanted, found = (list(map(squeezed, heading.titles)) for heading in (first, other))
    if wanted == found:
        return list(range(len(found)))
    return list(map(found.index, wanted)) if sorted(wanted) == sorted(set(found)) == sorted(found) else None


def _are_branches(table: Table) -> bool:
    """Not so if they hold the same people, as sheets for several months do, or if one may be of leavers."""
    if any(part.grid.looks.is_hidden or raises_doubt(part.grid.sheet) for part in table.parts):
        return False
    naming = (Meaning.NAME, Meaning.BIRTH_DATE) if Meaning.BIRTH_DATE in table.heading.meanings else (Meaning.ID,)
    columns = [table.cells(place).texts() for place in table.places if table.heading.meanings[place] in naming]
    people = set(zip(*columns, strict=True))
    return 2 * (len(table) - len(people)) < min(len(part.rows) or len(table) for part in table.parts)


def _several_lists(source: Source, lists: list[_Headed]) -> BadFile:
    return BadFile(
        tr(
            "{source} has a list on each of {listed}; name one in the setting sheet. Sheets with the same headings "
            "can be joined there with +.",
            source=source.name,
            listed=", ".join(each.grid.sheet for each in lists),
        )
    )


def _starting_at(grid: Grid, address: str) -> Grid:
    cell = re.fullmatch(r"\$?([A-Z]{1,3})\$?([1-9]\d*)", address.upper())
    if cell is None:
        raise BadValue(tr("first_cell is {address}, but it must be an address such as B5.", address=shown(address)))
    return replace(grid, top=int(cell[2]) - 1, left=column_index(cell[1]))


def _heading(grid: Grid, answers: Answers) -> Heading:
    """If none of its words is known, it is the row that has the headings that the user has named."""
    rows = [grid.row(index) for index in range(min(len(grid), HEADER_DEPTH))]
    heading = find_heading(rows)
    titles = {squeezed(part) for _, text in answers.named for part in text.split("+") if len(part) > 2}
    titles |= {squeezed(title) for title, field in answers.rows if field != IGNORE}
    for index, row in enumerate(rows if heading.score < 2 else []):
        if titles & set(map(squeezed, row)):
            return Heading.of_one_row(index, list(map(as_text, row)))
    return heading
