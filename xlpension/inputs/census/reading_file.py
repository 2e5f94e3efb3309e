"""A saved reading, in which the user has filled in the answers."""

import csv
import io
import re
from pathlib import Path

from xlpension.errors import BadFile
from xlpension.inputs.census.answers import Answers, read_columns, read_statuses
from xlpension.inputs.census.grid.sources import read_source
from xlpension.inputs.census.grid.text_files import encoding_of
from xlpension.inputs.files import COMPOUND_FILE_START, ZIP_START, read_file
from xlpension.inputs.names import as_text, column_letters, read_choice
from xlpension.inputs.ranges import PlacedRows
from xlpension.language import tr

_HEADING = ["setting", "item", "answer"]
_READERS = {"columns": read_columns, "statuses": read_statuses}


def read_answers(path: Path) -> dict[str, Answers]:
    """By setting. The file may have been saved again by a spreadsheet, in any of its forms."""
    rows = [[*map(as_text, row), "", "", ""][:3] for row in _rows(path)]
    heading = next((number for number, row in enumerate(rows) if list(map(str.lower, row)) == _HEADING), None)
    if heading is None:
        raise BadFile(
            tr(
                "{file} is no saved reading, whose first columns are setting, item and answer; make one with "
                "`xlpension census LIST --save-reading FILE`.",
                file=path.name,
            )
        )

    def address(row: int, column: int) -> str:
        return f"{path.name}, {column_letters(column + 1)}{row + 1}"

    settings = {
        number: read_choice(row[0], f"setting ({address(number, -1)})", _READERS)
        for number, row in enumerate(rows)
        if number > heading and row[2]
    }
    answers = {}
    for setting, read in _READERS.items():
        own = (row[1:] if settings.get(number) == setting else ["", ""] for number, row in enumerate(rows))
        answers[setting] = read(PlacedRows(own, address), path.name)
    return answers


def _rows(path: Path) -> list[list[object]] | list[list[str]]:
    content = read_file(path)
    if content.startswith((ZIP_START, COMPOUND_FILE_START)):
        grid = read_source(path, "reading").grids[0]
        return [grid.row(index) for index in range(len(grid))]
    text = content.decode(encoding_of(content), "replace")
    separator = re.search(r'(?i)setting"?([,;\t|])', text)
    try:
        return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator[1] if separator else ","))
    except csv.Error:
        return []
