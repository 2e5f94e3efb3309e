"""Preparing a sheet's XML for calamine, which lays out every cell up to the farthest, and reads an error as a blank."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import IO, NamedTuple

from xlpension.inputs.names import column_index

# A program that does not calculate saves a formula with no value, which must not pass for a blank.
NEVER_CALCULATED = "#NEVER CALCULATED"
# A cell beyond so many empty rows or columns belongs to no list.
FAR_ROWS, FAR_COLUMNS = 10_000, 200
_CHUNK = 1 << 22
_ROW_START = re.compile(rb"<(?:\w+:)?row[ >/]")
_PLAIN_ROW_START = re.compile(rb"<row[ >/]")
_ROW_NUMBER = re.compile(rb'<(?:\w+:)?row[^>]* r="(\d+)"')
_FILLED = re.compile(rb'c [^>]*?r="([A-Z]+)(\d+)"[^>]*(?<!/)>\s*<(?:\w+:)?(?:v>|v |is>|f[ >])')
_BEYOND_Z = re.compile(rb' r="([A-Z]{2,3})\d+"[^>]*(?<!/)><(?!/)')
_FORMULA_CELL = rb"<((?:\w+:)?)c( [^>]*)?><\1f(?:[^>]*/>|[^>]*>[^<]*</\1f>)%b</\1c>"
_NO_VALUE = re.compile(_FORMULA_CELL % rb"(?:<\1v ?/>|<\1v></\1v>)?")
_ZERO_VALUE = re.compile(_FORMULA_CELL % rb"<\1v>0</\1v>")


class Prepared(NamedTuple):
    """`strays` are the addresses of the cells that were taken out for lying far from the rest."""

    xml: bytes
    strays: list[str]


def prepared(part: IO[bytes], awaits_calculation: bool) -> Prepared:
    """A workbook `awaits_calculation` if it asks to be calculated when it is opened."""
    kept: list[bytes] = []
    strays: list[str] = []
    last_row = 0
    for piece in _pieces(part):
        numbered = _ROW_NUMBER.match(piece)
        if numbered and last_row and int(numbered[1]) > last_row + FAR_ROWS:
            strays += [(cell[1] + cell[2]).decode() for cell in _FILLED.finditer(piece)]
            continue
        last_row = int(numbered[1]) if numbered else last_row
        kept.append(piece)
    xml = _without_far_columns(b"".join(kept), strays).replace(b' t="e"', b' t="str"')
    if not (b"</f>" in xml or b":f>" in xml or b"<f " in xml):
        return Prepared(xml, strays)
    if awaits_calculation and _has_only_placeholders(xml):
        xml = _ZERO_VALUE.sub(_marked, xml)
    return Prepared(_NO_VALUE.sub(_marked, xml), strays)


def _has_only_placeholders(xml: bytes) -> bool:
    """XlsxWriter, and programs like it, store 0 for every formula."""
    return len(_ZERO_VALUE.findall(xml)) == len(re.findall(rb"<(?:\w+:)?f[ >/]", xml))


def without_empty_rows(part: IO[bytes]) -> bytes:
    return b"".join(_pieces(part))


def _pieces(part: IO[bytes]) -> Iterator[bytes]:
    """What comes before the rows, each row that holds something, and what comes after them."""
    rest = b""
    while chunk := part.read(_CHUNK):
        text = rest + chunk
        last = max(text.rfind(b"<row "), text.rfind(b":row r="), 0)
        last = max(text.rfind(b"<", 0, last + 1), 0)
        whole_rows, rest = text[:last], text[last:]
        # Formats alone, as when whole columns are coloured, can fill a million rows.
        if _matters(whole_rows):
            yield from filter(_matters, _split_at_rows(whole_rows))
    end = re.search(rb"</(?:\w+:)?sheetData>", rest)
    if end is None:
        yield rest
    else:
        yield from filter(_matters, _split_at_rows(rest[: end.start()]))
        yield rest[end.start() :]


def _split_at_rows(xml: bytes) -> list[bytes]:
    """Most files have no prefix on their tags, and a search for fixed letters is far quicker."""
    row_start = _ROW_START if b":row" in xml else _PLAIN_ROW_START
    starts = [0, *(found.start() for found in row_start.finditer(xml)), len(xml)]
    return [xml[start:end] for start, end in pairwise(starts)]


def _matters(rows: bytes) -> bool:
    """A row with no number is placed by those before it, so it stays even if it is empty."""
    return not _ROW_NUMBER.match(rows) or b"v>" in rows or b"is>" in rows or b"f>" in rows


def _without_far_columns(xml: bytes, strays: list[str]) -> bytes:
    used = sorted({column_index("Z"), *(column_index(letters.decode()) for letters in set(_BEYOND_Z.findall(xml)))})
    last = next((near for near, far in pairwise(used) if far - near > FAR_COLUMNS), None)
    if last is None:
        return xml

    def kept(cell: re.Match[bytes]) -> bytes:
        if column_index(cell[1].decode()) <= last:
            return cell[0]
        strays.append((cell[1] + cell[2]).decode())
        return b""

    return re.sub(rb'(?s)<(?:\w+:)?c [^>]*?r="([A-Z]{2,3})(\d+)"[^>]*(?<!/)>.*?</(?:\w+:)?c>', kept, xml)


def _marked(cell: re.Match[bytes]) -> bytes:
    prefix, attributes = cell[1], cell[2] or b""
    if b't="str"' in attributes:  # calculated, and the result is empty text
        return cell[0]
    attributes = re.sub(rb' t="\w+"', b"", attributes)
    return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (
        prefix,
        attributes,
        prefix,
        NEVER_CALCULATED.encode(),
        prefix,
        prefix,
    )
