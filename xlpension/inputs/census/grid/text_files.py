"""The cells of a CSV, in any of the usual encodings, separators and quotation marks."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from xlpension.actuarial.arrays import Objects
from xlpension.errors import BadFile
from xlpension.inputs.census.grid.cells import Grid, SeenTexts, check_size, transposed
from xlpension.inputs.census.tables.headings import HEADER_DEPTH, fields_named
from xlpension.language import tr
from xlpension.progress import counted

MOST_COLUMNS = 1_000
# Few enough that the garbage collector has little to look through.
_BLOCK = 2_000


def encoding_of(content: bytes) -> str:
    marks = {"utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)}
    for encoding, starts in marks.items():
        if content.startswith(starts):
            return encoding
    for encoding, high_bytes in ("utf-16-le", content[1:400:2]), ("utf-16-be", content[:400:2]):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    for encoding in () if content.isascii() else ("utf-8-sig", "cp1252", "latin-1"):
        try:
            content.decode(encoding)
        except UnicodeDecodeError:
            continue
        return encoding
    return "ascii"


def text_grid(content: bytes, encoding: str, file_name: str) -> Grid:
    line_ends = max(content.count(b"\n"), content.count(b"\r"))
    check_size(line_ends, 1)
    start = content[:100_000].decode(encoding, "ignore")
    blocks: list[list[Objects]] = []
    widths: list[int] = []
    seen: dict[int, SeenTexts] = {}
    try:
        separator = _separator(start.splitlines()[:HEADER_DEPTH])
        quote = "'" if _is_single_quoted(start, separator) else '"'
        lines: Iterable[str] = io.TextIOWrapper(io.BytesIO(content), encoding, newline="")
        if quote == "'":
            # Whatever writes such a file does not double the apostrophe in Ma'ruf.
            lines = (re.sub(r"(?<=\w)'(?=\w| \w)", "''", line) for line in lines)
        reader = csv.reader(lines, delimiter=separator, quotechar=quote, skipinitialspace=True)
        for rows in _in_blocks(reader, line_ends):
            _check_widths(rows, file_name, len(widths))
            if reader.line_num != len(widths) + len(rows):
                _check_quotes(rows, separator, file_name, len(widths))
            widths += map(len, rows)
            check_size(len(widths), max([*map(len, rows), *map(len, blocks)]))
            blocks.append(transposed([row or [""] for row in rows], seen))
    except (csv.Error, UnicodeError) as error:
        raise BadFile(
            tr(
                "{file_name} cannot be read as CSV ({error}); look for an unclosed quotation mark.",
                file_name=file_name,
                error=error,
            )
        ) from None
    columns = [
        np.concatenate([block[k] if k < len(block) else np.full(len(block[0]), None) for block in blocks])
        for k in range(max(map(len, blocks), default=0))
    ]
    return Grid("", columns, widths=np.array(widths), guessed_encoding=encoding in ("cp1252", "latin-1"))


def _in_blocks(reader: Iterator[list[str]], about_so_many: int) -> Iterator[list[list[str]]]:
    with counted(tr("Reading"), about_so_many // _BLOCK + 1) as done:
        while rows := list(map(_without_empty_end, islice(reader, _BLOCK))):
            yield rows
            done()


def _separator(lines: list[str]) -> str:
    """The one under which a line names the most fields, or failing that the commonest."""

    def fitness(separator: str) -> tuple[int, int]:
        named = max(map(fields_named, csv.reader(lines, delimiter=separator)), default=0)
        return named, min((line.count(separator) for line in lines if line.strip()), default=0)

    return max(",;\t|", key=fitness)


def _is_single_quoted(start: str, separator: str) -> bool:
    """An apostrophe at the start alone only marks a cell as text."""
    cells = re.split(f"[{separator}\r\n]", start)
    in_single_quotes = sum(bool(re.fullmatch(r" ?'.*'", cell)) for cell in cells)
    in_double_quotes = sum(cell.lstrip().startswith('"') for cell in cells)
    begin_with_an_apostrophe = sum(cell.startswith("'") for cell in cells)
    return in_single_quotes > in_double_quotes + begin_with_an_apostrophe / 2


def _without_empty_end(row: list[str]) -> list[str]:
    """A spreadsheet pads every row out to its farthest formatted cell."""
    if len(row) > MOST_COLUMNS // 10 and not row[-1]:
        return row[: max((place + 1 for place, cell in enumerate(row) if cell), default=0)]
    return row


def _check_widths(rows: list[list[str]], file_name: str, before: int) -> None:
    if max(map(len, rows)) <= MOST_COLUMNS:
        return
    for number, row in enumerate(rows, before + 1):
        if len(row) > MOST_COLUMNS:
            raise BadFile(
                tr(
                    "{file_name}, row {number}: it has {count:,} fields, which is more than the limit of "
                    "{most_columns:,}; delete any stray cell at its end.",
                    file_name=file_name,
                    number=number,
                    count=len(row),
                    most_columns=MOST_COLUMNS,
                )
            )


def _check_quotes(rows: list[list[str]], separator: str, file_name: str, before: int) -> None:
    for number, row in enumerate(rows, before + 1):
        for cell in row:
            if re.search("[\r\n]", cell) and cell.count(separator) > 2 and re.search(r"\d[-/. ]\w+[-/. ]\d", cell):
                raise BadFile(
                    tr(
                        "{file_name}, row {number}: an unclosed quotation mark swallows the rows after it.",
                        file_name=file_name,
                        number=number,
                    )
                )
