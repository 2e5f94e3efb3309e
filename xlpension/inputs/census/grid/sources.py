"""A census from a file, a range or a data frame. A file is known by its content, whatever its name ends in."""

import io
import os
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from xlpension.actuarial.arrays import Objects
from xlpension.errors import BadFile, BadValue
from xlpension.inputs.census.grid.cells import MOST_CELLS, Grid, Source, grid_of, grid_of_sheet
from xlpension.inputs.census.grid.html_tables import html_grids
from xlpension.inputs.census.grid.recent import recent_or
from xlpension.inputs.census.grid.text_files import encoding_of, text_grid
from xlpension.inputs.files import COMPOUND_FILE_START, ZIP_START, read_file
from xlpension.inputs.names import one_cell
from xlpension.inputs.numbers import is_many
from xlpension.inputs.ranges import range_rows
from xlpension.inputs.sheet_looks import Looks, Merge
from xlpension.inputs.xlsx import Xlsx, is_xlsx, reading
from xlpension.language import tr

if TYPE_CHECKING:
    import pandas as pd


def read_source(value: Any, name: str) -> Source:
    if isinstance(value, Source):
        return value
    if isinstance(value, os.PathLike):
        content = read_file(Path(value))
        return Source(Path(value).name, _file_grids(Path(value), content), checksum=sha256(content).hexdigest())
    return recent_or(lambda: _from_memory(value, name), value, name)


def _from_memory(value: Any, name: str) -> Source:
    if hasattr(value, "columns"):
        value = value.reset_index() if any(value.index.names) else value
        columns = [np.append(np.array([title], object), _objects(cells)) for title, cells in value.items()]
        return Source(name, [Grid("", columns)])
    if not is_many(value):
        one_cell(value, name)
        raise BadValue(
            tr("{name} must be a range with its heading row (in Python, a data frame or a pathlib.Path).", name=name)
        )
    return Source(name, [grid_of("", range_rows(value))], is_bare_range=True)


def _objects(series: "pd.Series") -> Objects:
    """Equal values share one object, which keeps millions of dates small."""
    codes, distinct = series.factorize()
    values: Objects = np.append(cast("pd.Index", distinct).to_numpy(dtype=object), np.array([None]))
    return values.take(codes)


def _file_grids(path: Path, content: bytes) -> list[Grid]:
    if content.startswith((ZIP_START, COMPOUND_FILE_START)):
        return _xlsx_grids(content, path.name) if is_xlsx(content) else _older_grids(content, path.name)
    encoding = encoding_of(content)
    start = content[:100_000].decode(encoding, "ignore").lstrip()
    if start.startswith("<") and (tables := html_grids(content.decode(encoding, "replace"))):
        return tables
    if "\0" in start or start.startswith(("<", "%PDF", "{")):
        raise BadFile(
            tr("{file} is neither a workbook nor CSV; open it in a spreadsheet and save it as .xlsx.", file=path.name)
        )
    return [text_grid(content, encoding, path.name)]


def _xlsx_grids(content: bytes, file_name: str) -> list[Grid]:
    workbook = Xlsx(content, file_name)
    sheets = ((sheet, workbook.cells(sheet, MOST_CELLS)) for sheet in workbook.sheet_parts)
    return [grid_of_sheet(sheet, cells, cells.rows) for sheet, cells in sheets]


def _older_grids(content: bytes, file_name: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    with reading(file_name):
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [sheet.name for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        grids = []
        for sheet in map(workbook.get_sheet_by_name, names):
            looks = Looks(merges=[Merge(*first, *last) for first, last in sheet.merged_cell_ranges or ()])
            grid = grid_of(sheet.name, sheet.to_python(skip_empty_area=False))
            grids.append(replace(grid, looks=looks, has_unread_looks=True))
        return grids
